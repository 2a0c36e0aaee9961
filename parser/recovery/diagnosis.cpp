#include "parser/recovery/diagnosis.h"

#include "parser/recovery/expectation.h"

namespace duet::parser {
namespace {

using namespace sets;

// The more particular come first.
constexpr Finding (*kKnownMistakes[])(const Site&) = {
    unsupported_feature, extension_word,        stray_after_keyword, stray_before_arguments,
    keyword_as_name,     foreign_habit,         misspelt_keyword,    misplaced_else,
    end_of_program,      misplaced_declaration, unbalanced_block,    block_left_open,
    confused_equals,     stray_semicolon,       unbalanced_bracket,  missing_keyword,
    missing_semicolon,   wrong_punctuation,     distant_imbalance,   crowded_case_arm,
    missing_operator,
};

// Something that is left unfinished is blamed on its own line, not on the next.
Diagnosis unexpected_token(const Site& site) {
  const std::string wanted = describe_expected(site.expected);
  const std::string_view help = advice(site);
  const bool between_items =
      site.expects(Begin) || site.expects(Semicolon) || site.previous == Semicolon;
  if (site.at > 0 && !between_items && help.empty() &&
      (site.starts_line(site.at) || site.found == EndOfFile)) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.gap_before(site.at),
                   "expected {} after {}", wanted, site.quoted(site.at - 1));
  }
  return mistake(Harm::Puzzle, Code::UnexpectedToken, site.span(site.at),
                 "expected {}, but found {}", wanted, site.quoted(site.at))
      .help("{}", help);
}

}  // namespace

Diagnosis diagnose(const Site& site) {
  for (const auto recognise : kKnownMistakes) {
    if (Finding finding = recognise(site)) return std::move(*finding);
  }
  return unexpected_token(site);
}

}  // namespace duet::parser
