// Builds the text of a generated file: arrays, and pieces of the user's own code. It is the part of
// an emitter that does not depend on the kind of parser.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "parser/generator/grammar.h"
#include "parser/generator/read/quoting.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

struct CodeOptions {
  std::string name_space;
  std::string output_path;  // for #line directives
  bool has_line_directives = true;
};

// What the generated code calls $n and @n, given n. No position means $$ and @$.
struct ValueNames {
  using Position = std::optional<int>;
  std::function<std::string(Position)> value;
  std::function<std::string(Position)> location;
  std::function<std::string(std::string_view, std::string_view)> member =
      [](std::string_view value, std::string_view tag) { return fmt::format("{}.{}", value, tag); };
};

// action_code.cpp. The rule must have an action.
std::string translate_action(const Grammar& grammar, const Rule& rule, const ValueNames& names,
                             Diagnostics& diagnostics);

class CodeWriter {
 public:
  CodeWriter(const Grammar& grammar, const Sources& sources, CodeOptions options,
             Diagnostics& diagnostics)
      : grammar_(grammar),
        options_(std::move(options)),
        diagnostics_(diagnostics),
        sources_(sources) {}

 protected:
  void write_heading();
  void write_terminal_names();
  std::string value_type() const;  // when there is no %union
  void write_value_type();

  // Nothing, if an error has been reported.
  std::optional<std::string> finish();
  std::size_t size() const { return out_.size(); }

  void copy(const CodeBlock& block);

  template <class... Args>
  void write(fmt::format_string<Args...> format, Args&&... args) {
    out_ += fmt::format(format, std::forward<Args>(args)...);
  }

  // Writes `element(index)` for each index, with commas, and breaks long lines.
  template <class Index, class Element>
  void elements(Indices<Index> indices, Element element) {
    constexpr std::size_t kWidth = 100;
    std::size_t line_start = out_.rfind('\n');
    for (const Index index : indices) {
      const std::string text = element(index);
      if (out_.size() - line_start + text.size() > kWidth) {
        line_start = out_.size();
        out_ += "\n    ";
      }
      out_.append(text).append(",");
    }
  }

  template <class Index, class Element>
  void array(std::string_view type, std::string_view name, Indices<Index> indices,
             Element element) {
    write("inline constexpr {} {}[] = {{\n    ", type, name);
    elements(indices, element);
    write("\n}};\n");
  }

  template <class Index, class Text>
  void strings(std::string_view name, Indices<Index> indices, Text text) {
    array("std::string_view", name, indices, [&](Index index) { return quote(text(index)); });
  }

  const Grammar& grammar_;
  const Directives& directives_ = grammar_.directives();
  const CodeOptions options_;
  Diagnostics& diagnostics_;
  const Sources& sources_;

 private:
  std::string out_;
  std::ptrdiff_t counted_ = 0;  // `lines_` is the number of lines in this much of `out_`
  std::ptrdiff_t lines_ = 0;
};

}  // namespace duet::grammar
