// Regular expressions (Dragon Book, 3.3), and the token rules that are made of them (3.5).
//
// There is one parser, for the notation of lex. textbook/ translates the notation of textbooks into
// that, and lex/ reads the file around the patterns.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/diagnostics.h"
#include "support/source.h"
#include "workbench/lexing/character_set.h"
#include "workbench/lexing/lex/actions.h"
#include "workbench/lexing/pattern_text.h"

namespace duet::lexing {

// A node of the syntax tree. Names and counts, as in {digit}{3}, have been written out, so one node
// may be a part of several.
struct Regex {
  // Empty is ε, which matches the empty text. Nothing is ∅, which matches no text.
  enum class Kind { Empty, Nothing, Character, Concatenation, Alternation, Star, Plus, Optional };

  Kind kind;
  Span span;
  std::vector<const Regex*> parts;
  CharacterSet characters;
};

struct TokenRule {
  const Regex* pattern = nullptr;  // null for <<EOF>>
  const Regex* context = nullptr;  // the s of r/s, which is read but is no part of the token
  bool at_line_start = false;      // ^r
  Span span{};                     // of the pattern

  std::vector<int> conditions{kInitial};  // in which it is active, in order
  bool names_conditions = false;          // they were listed, as in <A,B>
  std::string name;                       // what its action returns; empty if nothing
  CStatement action;
};

// A lexer uses only the rules of the start condition that it is in. A rule that names none is
// active in all that are not exclusive.
struct StartCondition {
  std::string name;
  bool is_exclusive = false;
};

struct Lexicon {
  std::deque<Regex> nodes;
  std::map<std::string, PatternText, std::less<>> definitions;
  std::vector<TokenRule> rules;
  bool is_lexer = false;  // it splits a text into tokens; if not, one pattern must match it all

  // ---- From a file for lex
  std::vector<StartCondition> conditions{{"INITIAL"}};
  bool ignores_case = false;
  bool is_lex_compatible = false;  // a definition is used without parentheses round it
  CProgram program;
  ScannerState first_state;
  std::string_view starter;  // the routine that chose the first condition, if one did

  // ---- From a textbook
  bool is_textbook = false;
  std::vector<std::string> reading;  // each definition or pattern, in the notation of lex
  CharacterSet alphabet;             // Σ; empty unless it was given or used
};

enum class PatternNotation { Textbook, Lex, Guess };

struct ReadOptions {
  PatternNotation notation = PatternNotation::Guess;
  const SourceFile* alphabet = nullptr;
  std::optional<std::string> start;  // a regular definition; or start conditions, with commas
};

// reader.cpp. Each returns nothing after reporting an error, and throws Failure for options that
// do not suit the text. Either may hold regular definitions.
std::optional<Lexicon> read_pattern(const SourceFile& file, Diagnostics& diagnostics,
                                    const ReadOptions& options = {});
std::optional<Lexicon> read_token_rules(const SourceFile& file, Diagnostics& diagnostics,
                                        const ReadOptions& options = {});
bool holds_token_rules(std::string_view text);

// ---- The parts of those. Each throws grammar::SyntaxError, as this does:
[[noreturn]] void pattern_error(Span span, std::string message, std::string help = {});

enum class PatternForm {
  Rule,        // in a file for lex, where a blank ends it
  Single,      // by itself, with ε, ∪ and \d
  Doubted,     // the same, with a warning of what a textbook would mean otherwise
  Translated,  // from a textbook's notation, with ∅ and Σ too
};

// pattern_parser.cpp. Reads a pattern from the front of the text.
TokenRule parse_pattern(PatternText text, PatternForm form, Lexicon& lexicon,
                        Diagnostics& diagnostics);

}  // namespace duet::lexing
