// The lower half of the pattern parser: a place in the text, and the parts of a pattern that stand
// for one character.
#pragma once

#include <utility>

#include "workbench/lexing/patterns.h"

namespace duet::lexing {

class PatternScanner {
 protected:
  PatternScanner(PatternText text, PatternForm form, Diagnostics& diagnostics)
      : text_(std::move(text)), form_(form), diagnostics_(diagnostics) {}

  // Set by (?i:...), (?s:...) and (?x:...).
  struct Flags {
    bool ignores_case = false;
    bool dot_is_any = false;
    bool ignores_blanks = false;
  };

  bool is_rule() const { return form_ == PatternForm::Rule; }
  std::string_view rest() const { return text_.text().substr(at_); }
  bool sees(std::string_view text) const { return rest().starts_with(text); }
  bool accept(std::string_view text);
  bool at_end(std::size_t ahead = 0) const;

  // About the text from `begin` to here.
  [[noreturn]] void error(std::size_t begin, std::string message, std::string help = {}) const;

  void skip_comments();
  void read_flags(std::size_t begin);
  std::size_t number();
  char32_t next_character();
  CharacterSet plain_character();
  CharacterSet character_class();
  CharacterSet folded(const CharacterSet& set) const;

  PatternText text_;
  std::size_t at_ = 0;
  PatternForm form_;
  Flags flags_;
  Diagnostics& diagnostics_;

 private:
  void doubt(std::size_t begin, std::string_view message, std::string_view help);
  std::optional<CharacterSet> shorthand();
  std::optional<CharacterSet> class_of_c();
  CharacterSet bracketed();

  bool has_doubted_ = false;
};

}  // namespace duet::lexing
