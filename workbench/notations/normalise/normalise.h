// The step before the reader. A grammar that is pasted from course notes comes with their dress:
// LaTeX, Markdown, titles, rule numbers, the four-tuple. This takes all that off, and leaves plain
// rules. It changes nothing in quotes, and nothing without evidence.
#pragma once

#include <regex>
#include <set>
#include <string>
#include <vector>

#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

// A line that can be edited, and still knows where in the source each of its bytes came from.
class TrackedLine {
 public:
  // Stands for a byte in quotes while the line is being edited, so that no pattern matches it.
  static constexpr char kQuoted = '\x01';

  explicit TrackedLine(Offset start) : origins_{start} {}

  const std::string& text() const { return text_; }
  Span span(std::size_t begin, std::size_t end) const;

  void append(char byte) {
    text_ += byte;
    origins_.push_back(origins_.back() + 1);
  }
  void replace(std::size_t begin, std::size_t length, std::string_view with);
  void clear() { replace(0, text_.size(), ""); }
  TrackedLine split_off(std::size_t begin);
  void restore_quotations(const SourceFile& file);

  // A pattern takes time that grows faster than the line, so none matches a very long line.
  bool search(const std::regex& pattern, std::smatch& match, std::size_t from = 0) const;
  bool has(const std::regex& pattern) const;
  std::size_t position(const std::ssub_match& part) const { return part.first - text_.begin(); }

  // At every match, replaces the pattern's first group.
  void replace_group(const std::regex& pattern, std::string_view with);
  // At every match, keeps only the pattern's first group, with `margin` on each side of it.
  void keep_group(const std::regex& pattern, std::string_view margin = "");

 private:
  std::string text_;
  std::vector<Offset> origins_;  // of each byte, and of the end
};

struct NormalisedText {
  std::vector<TrackedLine> lines;
  // What a four-tuple, or the words around the rules, said.
  std::set<std::string> terminals;
  std::string start;
};

// Throws SyntaxError for a comment that is never closed.
NormalisedText normalise(const SourceFile& file, Diagnostics& diagnostics);

// ---- Its parts, in order

// characters.cpp. Also for a sentence that is typed in the same letters as its grammar.
void make_characters_plain(std::vector<TrackedLine>& lines);
std::string with_plain_letters(std::string_view text);

// markup.cpp
bool is_latex(const std::vector<TrackedLine>& lines);
void remove_latex(std::vector<TrackedLine>& lines, Diagnostics& diagnostics);
void remove_markdown(std::vector<TrackedLine>& lines);

// surroundings.cpp
void remove_surroundings(NormalisedText& text);

// For patterns: the name of a nonterminal, and an arrow that cannot be mistaken.
inline const std::string kNamePattern =
    R"((?:<[^<>]+>|⟨.+?⟩|(?:(?!→|←|•)[\w\x80-\xFF])+(?:-\w+)*'*))";
inline const std::string kArrowPattern = "(?:-?->|→|::=|←|<-)";

}  // namespace duet::grammar
