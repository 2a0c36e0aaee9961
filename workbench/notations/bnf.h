// Reading BNF and EBNF as people write them, or paste them from a book. There is no fixed syntax,
// so it takes several passes:
//
//   normalise/          the text of course notes to plain rules
//   bnf_scanner.cpp     characters to tokens
//   bnf_layout.cpp      tokens to rules: where each begins and ends
//   bnf_ambiguities.cpp what `lambda`, `/`, `...` and `[0-9]` mean
//   bnf_heuristics.cpp  whether aSb is one symbol or three, and whether a bracket is EBNF
//   bnf_reader.cpp      rules to a Grammar, with a new nonterminal for each EBNF bracket
//
// Any of them may throw SyntaxError.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "workbench/notations/notation.h"

namespace duet::grammar {

struct NormalisedText;

struct BnfToken {
  enum class Kind {
    Word,         // E', if-statement, <unsigned integer>
    Quoted,       // "begin"
    Punctuation,  // + := ( | ->
    Directive,    // %left
    Operator,     // punctuation that has turned out to be part of EBNF
    Class,        // [0-9], whose text is then its members
  };
  enum class Gap { None, Blank, Wide, NewLine };

  Kind kind;
  std::string text;  // without quotes, and with typographic characters made plain
  Span span;
  Gap gap;                 // before it
  std::size_t column = 0;  // in its line of plain text

  bool starts_line() const { return gap == Gap::NewLine; }
  bool is_punctuation(std::string_view mark) const {
    return kind == Kind::Punctuation && text == mark;
  }
  bool is_operator(std::string_view mark) const { return kind == Kind::Operator && text == mark; }
};

// A left side and all that follows its arrow, not yet parsed.
struct BnfRule {
  BnfToken name;
  BnfToken arrow;
  std::vector<BnfToken> body;  // all the alternatives, without any closing '.' or ';'
};

struct BnfFile {
  std::vector<std::vector<BnfToken>> declarations;  // each begins with its directive
  std::vector<BnfRule> rules;                       // at least one
  std::unordered_set<std::string> nonterminals;
  std::unordered_set<std::string>
      declared;  // the words in the declarations, or in a set of terminals
  bool quotes_terminals = false;
  std::string start;  // if the words around the rules name it

  bool is_nonterminal(const BnfToken& token) const {
    return token.kind == BnfToken::Kind::Word && nonterminals.contains(token.text);
  }
};

struct Brackets {
  std::string_view open;
  std::string_view close;
};

inline constexpr Brackets kTypographicQuotes[] = {{"“", "”"}, {"‘", "’"}, {"`", "`"}};

bool is_blank(char32_t c);
bool begins_word(std::string_view text);

std::vector<BnfToken> scan_bnf(const NormalisedText& text);

// Would the text be scanned as one Word, just as it is?
bool is_bnf_word(std::string_view text);

BnfFile find_rules(const NormalisedText& text, Diagnostics& diagnostics);

void settle_ambiguities(BnfFile& bnf, Diagnostics& diagnostics);

// Splits words such as aSb, if the style of the file calls for it.
void split_joined_symbols(BnfFile& bnf, Diagnostics& diagnostics);

// Turns the punctuation that is EBNF into operators, whose brackets then match. Warns of guesses.
void find_operators(BnfFile& bnf, Notation notation, Diagnostics& diagnostics);

// All the passes. Returns nothing after reporting an error.
std::optional<Grammar> read_bnf(Notation notation, const SourceFile& file,
                                Diagnostics& diagnostics);

}  // namespace duet::grammar
