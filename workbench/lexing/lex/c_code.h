// The C in a file for lex, read just far enough to follow what an action does to the scanner. A
// statement has its structure, and an expression stays a list of tokens. Nothing is ever refused.
#pragma once

#include <map>
#include <span>
#include <string_view>
#include <vector>

namespace duet::lexing {

// Views into the source. There are no comments, and a directive such as #define is one token.
using CTokens = std::span<const std::string_view>;
std::vector<std::string_view> c_tokens(std::string_view code);

// The place after the bracket that closes the one at `open`, or the end.
std::size_t past_bracket(CTokens tokens, std::size_t open);

struct CStatement {
  enum class Kind { Block, Expression, If, Loop, Switch, Return, Break };

  Kind kind = Kind::Block;
  std::vector<std::string_view> expression;
  std::vector<CStatement> parts;
};

CStatement parse_c(CTokens tokens);

// A function or a macro.
struct CRoutine {
  CStatement body;
  bool is_macro;
};

// What the code outside the actions declares.
struct CProgram {
  std::map<std::string_view, CRoutine> routines;
  std::map<std::string_view, int> integers;  // variables, with their first values

  void add(std::string_view code);
};

}  // namespace duet::lexing
