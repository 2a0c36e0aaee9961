// A grammar's symbols and rules, numbered and named as Bison would. Programs can tell: they index
// yytname, and print the codes of tokens.
#pragma once

#include <string>
#include <vector>

#include "workbench/standalone/yacc/settings.h"

namespace duet::grammar::yacc {

// Every parser has these three tokens, whether or not its grammar names them.
inline constexpr int kEndToken = 0;
inline constexpr int kErrorToken = 1;
inline constexpr int kInvalidToken = 2;

struct NumberedSymbol {
  Symbol source = kNoSymbol;
  std::string name;  // as in yytname: NUMBER, '+' or "begin", with the quotes
  std::string id;    // if it has one that C can spell
  std::string type;
  int code = -1;  // that yylex returns for it
  // Whether `%destructor {} <*>` and the like apply to it.
  bool takes_defaults = true;
};

struct Numbering {
  Numbering(const Grammar& grammar, const Settings& settings);

  // The number of a symbol as a directive spells it, or -1.
  int find(const Grammar& grammar, std::string_view spelling) const;

  std::vector<NumberedSymbol> symbols;  // the tokens first; none that is useless
  int token_count = 0;
  std::vector<RuleId> rules;  // from rule 0; none that is useless

  std::vector<int> of_symbol;  // by Symbol; -1 if it is useless
  std::vector<int> of_rule;    // by RuleId
};

}  // namespace duet::grammar::yacc
