// Cuts a grammar in blackboard notation or EBNF into tokens, as typed or as pasted from a book.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace duet::grammar {

struct BlackboardToken {
  enum class Kind {
    Word,       // E', if-statement, <unsigned integer>
    Quoted,     // "begin"
    Mark,       // + := ( | ->
    Directive,  // %left
    Operator,   // a Mark that has turned out to be part of EBNF
  };
  enum class Gap { None, Blank, NewLine };

  Kind kind;
  std::string text;  // without quotes, and with typographic characters made plain
  Span span;
  Gap gap;  // before it

  bool starts_line() const { return gap == Gap::NewLine; }
  bool is_mark(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
  bool is_operator(std::string_view mark) const { return kind == Kind::Operator && text == mark; }
};

// Throws SyntaxError.
std::vector<BlackboardToken> scan_blackboard(const SourceFile& file);

// Would the text be scanned as one Word, just as it is?
bool is_blackboard_word(std::string_view text);

}  // namespace duet::grammar
