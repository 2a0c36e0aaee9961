// Regular expressions (Dragon Book, 3.3) in the notation of lex, and the token rules that are made
// of them (3.5).
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/diagnostics.h"
#include "support/source.h"
#include "workbench/lexing/character_set.h"

namespace duet::lexing {

// A node of the syntax tree. Names and counts, as in {digit}{3}, have been written out, so one node
// may be a part of several.
struct Regex {
  enum class Kind { Empty, Character, Concatenation, Alternation, Star, Plus, Optional };

  Kind kind;
  Span span;
  std::vector<const Regex*> parts;
  CharacterSet characters;
  std::optional<std::size_t> length;  // if all that it matches have the same
};

struct TokenRule {
  const Regex* pattern;
  std::size_t given_back = 0;  // in r/s, the characters of s are read, and are no part of the token
  std::string name;            // what its action returns; empty if it returns nothing
  Span span{};                 // of the pattern
};

struct Lexicon {
  std::deque<Regex> nodes;
  std::map<std::string, const Regex*, std::less<>> definitions;
  std::vector<TokenRule> rules;
  bool is_file = false;  // if not, it is a single pattern
  bool ignores_case = false;
};

// pattern_parser.cpp. Reads a pattern from the front of `rest`, which is a part of the file's text.
// In a file of rules it ends at a blank. Throws grammar::SyntaxError.
TokenRule parse_pattern(std::string_view& rest, const SourceFile& file, Lexicon& lexicon,
                        Diagnostics& diagnostics);

// rule_reader.cpp. Each returns nothing after reporting an error.
std::optional<Lexicon> read_pattern(const SourceFile& file, Diagnostics& diagnostics);
std::optional<Lexicon> read_token_rules(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace duet::lexing
