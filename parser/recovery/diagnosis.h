// From the token at which a parser stopped, to the mistake that a teacher would point at.
//
// A diagnosis depends only on the tokens and on what was expected. LL and LR parsers both stop at
// the first token that no correct program has there (the viable-prefix property), so their first
// error is the same in place and in words.
#pragma once

#include <optional>

#include "parser/recovery/error_context.h"
#include "support/diagnostics.h"

namespace duet::parser {

// The words that open or close a part of a program.
inline constexpr TokenSet kStructural = sets::kDeclarationStart | sets::kBlockOpener |
                                        TokenSet{sets::End, sets::Until, sets::Of, sets::Forward};

// How much of the input the parser may misread after an error, from least to most. It decides which
// later errors are still worth reporting.
enum class RecoveryScope {
  Token,      // none: the parser goes on correctly at once
  Statement,  // the next statement or two
  Routine,    // the rest of the routine
  Nesting,    // the same, because a `begin` or an `end` is missing somewhere earlier
  File,       // all the rest, so the parser stops
};

struct Diagnosis {
  Diagnostic diagnostic;
  RecoveryScope scope;
  std::optional<Edit> edit;
  bool is_fix_it = false;  // as in Clang: the edit gives the program that was meant, beyond doubt

  template <class... Args>
  Diagnosis& help(fmt::format_string<Args...> format, Args&&... args) {
    diagnostic.with_help(format, std::forward<Args>(args)...);
    return *this;
  }
  template <class... Args>
  Diagnosis& note(Span span, fmt::format_string<Args...> format, Args&&... args) {
    diagnostic.with_note(span, format, std::forward<Args>(args)...);
    return *this;
  }
  // An edit that lets the parser go on, but is only a guess.
  Diagnosis& suggest(Edit change) {
    edit = std::move(change);
    return *this;
  }
  // A fix-it.
  Diagnosis& repair(Edit change) {
    is_fix_it = true;
    return suggest(std::move(change));
  }
};

template <class... Args>
Diagnosis error(RecoveryScope scope, Code code, Span span, fmt::format_string<Args...> format,
                Args&&... args) {
  return {{code, span, fmt::format(format, std::forward<Args>(args)...)}, scope};
}

Diagnosis diagnose(const ErrorContext& here);

// The heuristics, by their file in heuristics/. Each recognises one kind of mistake, and returns
// nothing for any other.
using Finding = std::optional<Diagnosis>;

// unsupported.cpp
Finding unsupported_feature(const ErrorContext& here);
Finding extension_word(const ErrorContext& here);

// foreign.cpp
Finding foreign_syntax(const ErrorContext& here);

// keywords.cpp
Finding keyword_as_name(const ErrorContext& here);
Finding misspelt_keyword(const ErrorContext& here);
Finding misspelling_of(const ErrorContext& here, std::size_t index, TokenSet keywords);
Finding missing_keyword(const ErrorContext& here);
Finding misplaced_declaration(const ErrorContext& here);

// blocks.cpp
Finding misplaced_else(const ErrorContext& here);
Finding end_of_program(const ErrorContext& here);
Finding unbalanced_block(const ErrorContext& here);
Finding block_left_open(const ErrorContext& here);
Finding earlier_imbalance(const ErrorContext& here);
Finding two_statements_in_arm(const ErrorContext& here);

// punctuation.cpp
Finding confused_equals(const ErrorContext& here);
Finding stray_semicolon(const ErrorContext& here);
Finding stray_after_keyword(const ErrorContext& here);
Finding stray_before_arguments(const ErrorContext& here);
Finding unbalanced_bracket(const ErrorContext& here);
Finding missing_semicolon(const ErrorContext& here);
Finding wrong_punctuation(const ErrorContext& here);
Finding missing_operator(const ErrorContext& here);

// advice.cpp: help for an error that none of those knows, or nothing.
std::string_view advice(const ErrorContext& here);

}  // namespace duet::parser
