// The last step of the generator: writes an LR table and the grammar's semantic actions as C++.
// That is all that a driver, such as the one in parser/lalr/, needs in order to parse.
#pragma once

#include <optional>
#include <string>

#include "parser/generator/lr_table.h"
#include "parser/generator/read/quoting.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

struct CppOptions {
  std::string name_space;
  std::string output_path;  // for #line directives
};

class CppEmitter {
 public:
  CppEmitter(const Grammar& grammar, const LrTable& table, const Sources& sources,
             const CppOptions& options, Diagnostics& diagnostics)
      : grammar_(grammar),
        table_(table),
        sources_(sources),
        options_(options),
        diagnostics_(diagnostics) {}
  virtual ~CppEmitter() = default;

  // Returns nothing after reporting a mistake in an action, or more conflicts than %expect allows.
  // Throws Failure for a grammar with a cycle.
  std::optional<std::string> emit() &&;

 protected:
  // The workbench overrides these to write a whole parser.
  virtual void emit_includes() {
    write("#pragma once\n\n#include <cstdint>\n#include <string_view>\n");
  }
  virtual void emit_driver() {}
  virtual void emit_epilogue() {}
  virtual StateId destination(StateId /*from*/, StateId target) const { return target; }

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

  template <class Cell>
  void matrix(std::string_view name, Indices<Symbol> columns, Cell cell) {
    write("inline constexpr Entry {}[kStateCount][{}] = {{\n", name, columns.size());
    for (const StateId id : table_.automaton().ids()) {
      write("   {{");
      elements(columns, [&](Symbol symbol) { return std::to_string(cell(id, symbol)); });
      write("}},\n");
    }
    write("}};\n");
  }

  const Grammar& grammar_;
  const Directives& directives_ = grammar_.directives();
  const LrTable& table_;
  bool uses_locations_ = false;

 private:
  void emit_symbols();
  void emit_rules();
  void emit_tables();
  void emit_value_type();
  void emit_actions();

  const Sources& sources_;
  const CppOptions& options_;
  Diagnostics& diagnostics_;
  std::string out_;
  std::ptrdiff_t counted_ = 0;  // `lines_` is the number of lines in this much of `out_`
  std::ptrdiff_t lines_ = 0;
};

// The code may use `result`, `rhs` and `locate`, which the generated `run_action` provides.
// The rule must have an action.
std::string translate_action(const Grammar& grammar, const Rule& rule, Diagnostics& diagnostics);

}  // namespace duet::grammar
