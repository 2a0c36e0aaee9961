// From the token at which a parser stopped, to the mistake that a teacher would point at.
//
// A diagnosis depends only on the tokens and on what was expected. Both parsers stop at the same
// token and expect the same set, so their first error is the same in place and in words.
#pragma once

#include <optional>

#include "parser/recovery/error_context.h"
#include "support/diagnostics.h"

namespace duet::parser {

// The words that open or close a part of a program.
inline constexpr TokenSet kStructural = sets::kDeclarationStart | sets::kBlockOpener |
                                        TokenSet{sets::End, sets::Until, sets::Of, sets::Forward};

// How far the trouble may spread, which decides what is still worth reporting after it.
enum class Harm {
  Slip,       // none: the parser will be back in step at once
  Puzzle,     // not understood, so the next statement or two may be misread
  Upset,      // the rest of the routine may be misread
  Imbalance,  // the same, and found only by its symptom: a `begin` or `end` too many
  Fatal,      // nothing after it can be understood
};

struct Diagnosis {
  Diagnostic diagnostic;
  Harm harm;
  std::optional<Edit> edit;
  bool certain = false;  // the edit gives the program that was meant

  template <class... Args>
  Diagnosis&& help(fmt::format_string<Args...> format, Args&&... args) && {
    diagnostic.with_help(format, std::forward<Args>(args)...);
    return std::move(*this);
  }
  Diagnosis&& note(Span span, std::string message) && {
    diagnostic.notes.push_back({span, std::move(message)});
    return std::move(*this);
  }
  Diagnosis&& suggest(Edit change) && {
    edit = std::move(change);
    return std::move(*this);
  }
  Diagnosis&& mend(Edit change) && {
    certain = true;
    return std::move(*this).suggest(std::move(change));
  }
};

template <class... Args>
Diagnosis mistake(Harm harm, Code code, Span span, fmt::format_string<Args...> format,
                  Args&&... args) {
  return {{code, span, fmt::format(format, std::forward<Args>(args)...)}, harm};
}

Diagnosis diagnose(const Site& site);

// Each of these knows one kind of mistake, and returns nothing for any other.
using Finding = std::optional<Diagnosis>;

// refusals.cpp
Finding unsupported_feature(const Site& site);
Finding extension_word(const Site& site);

// habits.cpp
Finding foreign_habit(const Site& site);

// words.cpp
Finding keyword_as_name(const Site& site);
Finding misspelt_keyword(const Site& site);
Finding misspelling_of(const Site& site, std::size_t index, TokenSet keywords);
Finding missing_keyword(const Site& site);
Finding misplaced_declaration(const Site& site);

// blocks.cpp
Finding misplaced_else(const Site& site);
Finding end_of_program(const Site& site);
Finding unbalanced_block(const Site& site);
Finding block_left_open(const Site& site);
Finding distant_imbalance(const Site& site);
Finding crowded_case_arm(const Site& site);

// punctuation.cpp
Finding confused_equals(const Site& site);
Finding stray_semicolon(const Site& site);
Finding stray_after_keyword(const Site& site);
Finding stray_before_arguments(const Site& site);
Finding unbalanced_bracket(const Site& site);
Finding missing_semicolon(const Site& site);
Finding wrong_punctuation(const Site& site);
Finding missing_operator(const Site& site);

// advice.cpp: help for an error that none of those knows, or nothing.
std::string_view advice(const Site& site);

}  // namespace duet::parser
