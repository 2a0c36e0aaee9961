// Finds where each rule begins and ends, in a notation that has no fixed punctuation for it.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "workbench/notations/bnf.h"

namespace duet::grammar {

struct WrittenRule {
  BlackboardToken name;
  BlackboardToken arrow;
  std::vector<BlackboardToken> body;  // all the alternatives, without any closing '.' or ';'
};

struct BlackboardPage {
  std::vector<std::vector<BlackboardToken>> declarations;  // each begins with its directive
  std::vector<WrittenRule> rules;                          // at least one
  std::unordered_set<std::string> nonterminals;
  std::unordered_set<std::string> declared;  // the words in the declarations
  bool quotes_terminals = false;

  bool is_nonterminal(const BlackboardToken& token) const {
    return token.kind == BlackboardToken::Kind::Word && nonterminals.contains(token.text);
  }
};

// Throws SyntaxError.
BlackboardPage lay_out_page(const SourceFile& file);

}  // namespace duet::grammar
