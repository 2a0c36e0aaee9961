// A parser's steps: descent's calls and returns, or LALR's stack, input and action.
#pragma once

#include <string>

#include "parser/parse.h"

namespace duet::frontend {

inline constexpr std::size_t kMaxStepsShown = 1'000'000;

std::string trace_as_text(parser::Strategy strategy, const parser::Input& input,
                          const parser::Trace& trace, const parser::Outcome& outcome);
std::string trace_as_json(parser::Strategy strategy, const parser::Input& input,
                          const parser::Trace& trace, const parser::Outcome& outcome);

std::string_view name_of(parser::Step::Kind kind);

// How the step settled a question of precedence or a dangling else; empty if it settled none.
std::string decision_text(const parser::Step& step, const parser::Input& input);

// A token as it was written, cut short if it is long; "$" for the end.
std::string token_text(std::size_t index, const parser::Input& input);

// "; end until $"
std::string set_text(parser::TokenSet set);

}  // namespace duet::frontend
