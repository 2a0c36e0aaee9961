// Heuristics for cascading errors. A new error is taken for a cascade if it is close to the last
// one, repeats an earlier one, or comes while the parser is likely to be misreading the program.
#include "parser/recovery/cascades.h"

#include <algorithm>

namespace duet::parser {
namespace {

using namespace sets;

// As in yacc, the parser must get three tokens past a recovery before it is believed again.
constexpr std::size_t kTokensToResynchronise = 3;

// The first token that the parser read in the ordinary way again.
std::size_t resumed_at(const Recovery& recovery) {
  return std::max(recovery.token, recovery.edit.end());
}

// Whether two neighbours were meant as one name, and were reported where that was declared:
// `first name`, or `2nd`.
bool repeats_split_name(const ErrorContext& here, const Recovery& earlier) {
  const std::size_t second = earlier.token + (here.kind(earlier.token) == Integer ? 1 : 0);
  const auto same = [&](std::size_t a, std::size_t b) {
    return here.kind(a) == here.kind(b) && here.word(a) == here.word(b);
  };
  return here.is(here.at, kName | Minus) && same(second, here.at) &&
         same(second - 1, here.at - 1) && !here.starts_line(here.at) &&
         !here.is_among_statements(second) && here.is_among_statements(here.at);
}

bool changes_structure(const ErrorContext& here, const Edit& edit) {
  return here.first_from(edit.at, kStructural) < edit.end() ||
         std::ranges::any_of(
             edit.inserted, [](TokenKind kind) { return kStructural.contains(kind); });
}

// Whether an error was about, or next to, what decides how the following lines are read.
bool touches_structure(const ErrorContext& here, const Recovery& recovery) {
  const std::size_t token = recovery.token;
  // A wrong `:` or `=` in a declaration may be the sign of a wrong section.
  const bool same_declarations =
      !here.is_among_statements(token) && here.first_from(token, Begin) >= here.at;
  return (same_declarations && here.is(token, {Colon, Comma, Equal})) ||
         here.is(token, kStructural) || here.is(token - 1, kStructural) ||
         changes_structure(here, recovery.edit);
}

// Whether a routine or the main block has begun since token `first`.
bool has_new_routine_begun(const ErrorContext& here, std::size_t first) {
  for (std::size_t i = first; i + 2 < here.at; ++i) {
    if (!here.is(i, {Procedure, Function, Begin}) || here.kind(i - 1) != Semicolon ||
        here.kind(i - 2) != End)
      continue;
    if (here.kind(i) != Begin || here.indentation(i) == 0) return true;
  }
  return false;
}

}  // namespace

CascadeFilter::CascadeFilter(const Input& input, const Diagnostics& lexical,
                             const std::vector<Recovery>& recoveries)
    : recoveries_(recoveries) {
  for (const Diagnostic& diagnostic : lexical.all()) {
    if (!diagnostic.is_error() || diagnostic.code == Code::Extension) continue;
    bad_lines_.push_back(input.sources.line_span(diagnostic.span.begin));
    // A string that runs on can swallow a `begin`.
    has_unclosed_string_ |= diagnostic.code == Code::UnclosedString;
  }
  balance_in_doubt_ = has_unclosed_string_;
}

bool CascadeFilter::admit(const ErrorContext& here, const Diagnosis& diagnosis, bool is_repaired) {
  if (!recoveries_.empty()) assess_last_recovery(here);
  const bool is_lexical = follows_lexical_error(here);
  const bool is_new = !is_repaired && !is_lexical && !is_cascade(here, diagnosis);
  unsynchronised_ |= has_unclosed_string_ && is_lexical;
  latest_ = {here.input.sources.line_span(diagnosis.diagnostic.span.begin),
             is_new ? diagnosis.scope : std::max(diagnosis.scope, RecoveryScope::Statement),
             is_new ? diagnosis.edit : std::nullopt};
  if (is_new && diagnosis.diagnostic.code == Code::KeywordAsName) {
    used_as_names_ |= here.kind(diagnosis.edit->at);
  }
  return is_new;
}

bool CascadeFilter::follows_lexical_error(const ErrorContext& here) const {
  if (here.input.stream.cut_short && here.found == EndOfFile) return true;
  return std::ranges::any_of(bad_lines_, [&](Span line) {
    return line.contains(here.span(here.at)) || line.contains(here.gap_before(here.at));
  });
}

// Judges how well the parser got past the previous error, now that it has met another.
void CascadeFilter::assess_last_recovery(const ErrorContext& here) {
  const Recovery& last = recoveries_.back();
  const bool as_suggested = latest_.suggested == last.edit;
  if (latest_.scope == RecoveryScope::Token) {
    balance_in_doubt_ |= changes_structure(here, last.edit) ||
                         (here.is(last.token, kStructural) && !here.starts_line(last.token));
  } else {
    const bool is_wide = latest_.scope >= RecoveryScope::Routine || touches_structure(here, last);
    unsynchronised_ |= is_wide && !as_suggested;
    balance_in_doubt_ |= is_wide || !as_suggested;
  }
  if (unsynchronised_ && has_new_routine_begun(here, resumed_at(last))) unsynchronised_ = false;
}

bool CascadeFilter::is_cascade(const ErrorContext& here, const Diagnosis& diagnosis) const {
  // An earlier recovery may have skipped or inserted a `begin` or an `end`.
  const bool ends_early = here.previous == End && here.found == Dot && here.next == EndOfFile &&
                          diagnosis.diagnostic.code == Code::UnexpectedToken;
  if ((diagnosis.scope == RecoveryScope::Nesting || ends_early) && balance_in_doubt_) return true;
  if (recoveries_.empty()) return false;

  // The same mistake again, or one on the same line.
  if (here.is(here.at, used_as_names_) || here.is(here.at - 1, used_as_names_)) return true;
  if (std::ranges::any_of(
          recoveries_, [&](const Recovery& earlier) { return repeats_split_name(here, earlier); }))
    return true;
  if (latest_.line.contains(here.span(here.at))) return true;
  if (!diagnosis.is_fix_it && latest_.line.contains(diagnosis.diagnostic.span)) return true;

  // Too soon after the last recovery? Two small, well-known mistakes may be as close as they like.
  const Recovery& last = recoveries_.back();
  const bool is_local = diagnosis.scope == RecoveryScope::Token;
  const bool after_local = latest_.scope == RecoveryScope::Token;
  if (!is_local || !after_local) {
    const std::size_t resumed = resumed_at(last);
    const bool at_boundary =
        after_local || (here.kind(resumed) == Semicolon && here.starts_line(resumed + 1));
    if (here.at < resumed + kTokensToResynchronise - (at_boundary ? 1 : 0)) return true;
    if (!after_local && here.on_one_line(last.token, here.at)) return true;
  }
  if (!unsynchronised_) return false;

  // A parser that is out of step is believed only about a small error in a real statement.
  const bool reads_statement = here.expects(Assign) || here.expects(Less);
  const bool detail = is_local || diagnosis.diagnostic.code == Code::MissingOperator ||
                      diagnosis.diagnostic.code == Code::MisspeltKeyword;
  return !(detail && (diagnosis.scope == RecoveryScope::Routine ||
                      (reads_statement && here.is_among_statements(here.at))));
}

}  // namespace duet::parser
