#include "parser/recovery/error_log.h"

#include <algorithm>
#include <utility>

namespace duet::parser {
namespace {

using namespace sets;

constexpr std::size_t kMaxRecoveries = 2 * Diagnostics::kMaxKept;
constexpr std::size_t kTokensToSettle = 3;
constexpr std::size_t kMaxTokensInTrials = 2'000'000;

// The first token that the parser read in the ordinary way again.
std::size_t resumed_at(const Recovery& recovery) {
  return std::max(recovery.token, recovery.edit.end());
}

// Whether two neighbours were meant as one name, and were reported where that was declared:
// `first name`, or `2nd`.
bool repeats_split_name(const Site& site, const Recovery& earlier) {
  const std::size_t second = earlier.token + (site.kind(earlier.token) == Integer ? 1 : 0);
  const auto same = [&](std::size_t a, std::size_t b) {
    return site.kind(a) == site.kind(b) && site.word(a) == site.word(b);
  };
  return site.is(site.at, kName | Minus) && same(second, site.at) &&
         same(second - 1, site.at - 1) && !site.starts_line(site.at) &&
         !site.is_among_statements(second) && site.is_among_statements(site.at);
}

bool changes_structure(const Site& site, const Edit& edit) {
  return site.first_from(edit.at, kStructural) < edit.end() ||
         std::ranges::any_of(
             edit.inserted, [](TokenKind kind) { return kStructural.contains(kind); });
}

// Whether an error was about, or next to, what decides how the following lines are read.
bool touches_structure(const Site& site, const Recovery& recovery) {
  const std::size_t token = recovery.token;
  // A wrong `:` or `=` in a declaration may be the sign of a wrong section.
  const bool same_declarations =
      !site.is_among_statements(token) && site.first_from(token, Begin) >= site.at;
  return (same_declarations && site.is(token, {Colon, Comma, Equal})) ||
         site.is(token, kStructural) || site.is(token - 1, kStructural) ||
         changes_structure(site, recovery.edit);
}

// Whether a routine or the main block has begun, and got under way, since token `first`.
bool has_fresh_start(const Site& site, std::size_t first) {
  for (std::size_t i = first; i + 2 < site.at; ++i) {
    if (!site.is(i, {Procedure, Function, Begin}) || site.kind(i - 1) != Semicolon ||
        site.kind(i - 2) != End)
      continue;
    if (site.kind(i) != Begin || site.indentation(i) == 0) return true;
  }
  return false;
}

}  // namespace

ErrorLog::ErrorLog(const Input& input, Diagnostics& diagnostics, TrialParse trial_parse)
    : input_(input), diagnostics_(diagnostics), trial_parse_(std::move(trial_parse)) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (!diagnostic.is_error() || diagnostic.code == Code::Extension) continue;
    bad_lines_.push_back(input.sources.line_span(diagnostic.span.begin));
    // A string that runs on can swallow a `begin`.
    has_unclosed_string_ |= diagnostic.code == Code::UnclosedString;
  }
  balance_in_doubt_ = has_unclosed_string_;
}

std::optional<Suggestion> ErrorLog::report(std::size_t token, TokenSet expected) {
  if (!trial_parse_) {
    recoveries_.push_back({token, expected, false, {token}});
    stop_ = true;
    return std::nullopt;
  }
  if (recoveries_.empty()) balance_ = count_blocks(input_);
  const Site site(input_, balance_, token, expected);
  if (!recoveries_.empty()) take_stock(site);
  Diagnosis diagnosis = diagnose(site);
  const bool echo = is_cured_by_repairs(token) || is_echo(site, diagnosis) || is_lexers_fault(site);
  lost_ |= has_unclosed_string_ && is_lexers_fault(site);
  recoveries_.push_back({token, expected, !echo, {token}});
  latest_ = {input_.sources.line_span(diagnosis.diagnostic.span.begin),
             echo ? std::max(diagnosis.harm, Harm::Puzzle) : diagnosis.harm,
             echo ? std::nullopt : diagnosis.edit};
  stop_ = (diagnosis.harm == Harm::Fatal && !echo) || recoveries_.size() == kMaxRecoveries;

  if (!echo) {
    if (diagnosis.diagnostic.code == Code::KeywordAsName)
      used_as_names_ |= site.kind(diagnosis.edit->at);
    diagnostics_.add(std::move(diagnosis.diagnostic));
    all_certain_ &= diagnosis.certain;
    if (diagnosis.certain) edits_.push_back(*diagnosis.edit);
  }
  if (!diagnosis.edit) return std::nullopt;
  return Suggestion{*diagnosis.edit, latest_.harm == Harm::Slip};
}

bool ErrorLog::is_lexers_fault(const Site& site) const {
  if (input_.stream.cut_short && site.found == EndOfFile) return true;
  return std::ranges::any_of(bad_lines_, [&](Span line) {
    return line.contains(site.span(site.at)) || line.contains(site.gap_before(site.at));
  });
}

// The surest sign of an echo: with the earlier mistakes repaired, the parser gets past this token.
bool ErrorLog::is_cured_by_repairs(std::size_t token) {
  if (recoveries_.empty()) return false;
  const Recovery& last = recoveries_.back();
  const bool affordable = repairs_.size() * input_.stream.tokens.size() < kMaxTokensInTrials;
  if (last.token >= correct_until_ && affordable) {
    repairs_.push_back(latest_.suggested.value_or(last.edit));
    correct_until_ = trial_parse_(repairs_);
  }
  return token < correct_until_;
}

// Judges how well the parser got past the previous error, now that it has met another.
void ErrorLog::take_stock(const Site& site) {
  const Recovery& last = recoveries_.back();
  const bool as_suggested = latest_.suggested == last.edit;
  if (latest_.harm == Harm::Slip) {
    balance_in_doubt_ |= changes_structure(site, last.edit) ||
                         (site.is(last.token, kStructural) && !site.starts_line(last.token));
  } else {
    const bool upset = latest_.harm >= Harm::Upset || touches_structure(site, last);
    lost_ |= upset && !as_suggested;
    balance_in_doubt_ |= upset || !as_suggested;
  }
  if (lost_ && has_fresh_start(site, resumed_at(last))) lost_ = false;
}

bool ErrorLog::is_echo(const Site& site, const Diagnosis& diagnosis) const {
  const bool ends_early = site.previous == End && site.found == Dot && site.next == EndOfFile &&
                          diagnosis.diagnostic.code == Code::UnexpectedToken;
  if ((diagnosis.harm == Harm::Imbalance || ends_early) && balance_in_doubt_) return true;
  if (recoveries_.empty()) return false;
  if (site.is(site.at, used_as_names_) || site.is(site.at - 1, used_as_names_)) return true;
  if (std::ranges::any_of(
          recoveries_, [&](const Recovery& earlier) { return repeats_split_name(site, earlier); }))
    return true;
  if (latest_.line.contains(site.span(site.at))) return true;
  if (!diagnosis.certain && latest_.line.contains(diagnosis.diagnostic.span)) return true;

  const Recovery& last = recoveries_.back();
  const bool slip = diagnosis.harm == Harm::Slip;
  const bool after_slip = latest_.harm == Harm::Slip;
  if (!slip || !after_slip) {
    const std::size_t resumed = resumed_at(last);
    const bool clean_break =
        after_slip || (site.kind(resumed) == Semicolon && site.starts_line(resumed + 1));
    if (site.at < resumed + kTokensToSettle - (clean_break ? 1 : 0)) return true;
    if (!after_slip && site.on_one_line(last.token, site.at)) return true;
  }
  if (!lost_) return false;

  // A parser that is lost can still be believed about a detail of what really is a statement.
  const bool reads_statement = site.expects(Assign) || site.expects(Less);
  const bool detail = slip || diagnosis.diagnostic.code == Code::MissingOperator ||
                      diagnosis.diagnostic.code == Code::MisspeltKeyword;
  return !(detail && (diagnosis.harm == Harm::Upset ||
                      (reads_statement && site.is_among_statements(site.at))));
}

}  // namespace duet::parser
