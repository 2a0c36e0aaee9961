// Chooses the message for a syntax error. The heuristics are tried in order, and the first that
// recognises the error words it. If none does, the message says what was expected and what was
// found.
#include "parser/recovery/diagnosis.h"

#include "parser/recovery/expectation.h"

namespace duet::parser {
namespace {

using namespace sets;

// The more particular come first.
constexpr Finding (*kHeuristics[])(const ErrorContext&) = {
    unsupported_feature, extension_word,        stray_after_keyword, stray_before_arguments,
    keyword_as_name,     foreign_syntax,        misspelt_keyword,    misplaced_else,
    end_of_program,      misplaced_declaration, unbalanced_block,    block_left_open,
    confused_equals,     stray_semicolon,       unbalanced_bracket,  missing_keyword,
    missing_semicolon,   wrong_punctuation,     earlier_imbalance,   two_statements_in_arm,
    missing_operator,
};

// Something that is left unfinished is blamed on its own line, not on the next.
Diagnosis unexpected_token(const ErrorContext& here) {
  const std::string wanted = describe_expected(here.expected);
  const std::string_view help = advice(here);
  const bool between_items =
      here.expects(Begin) || here.expects(Semicolon) || here.previous == Semicolon;
  if (here.at > 0 && !between_items && help.empty() &&
      (here.starts_line(here.at) || here.found == EndOfFile)) {
    return error(RecoveryScope::Statement, Code::UnexpectedToken, here.gap_before(here.at),
                 "expected {} after {}", wanted, here.quoted(here.at - 1));
  }
  return error(RecoveryScope::Statement, Code::UnexpectedToken, here.span(here.at),
               "expected {}, but found {}", wanted, here.quoted(here.at))
      .help("{}", help);
}

}  // namespace

Diagnosis diagnose(const ErrorContext& here) {
  for (const auto heuristic : kHeuristics) {
    if (Finding finding = heuristic(here)) return std::move(*finding);
  }
  return unexpected_token(here);
}

}  // namespace duet::parser
