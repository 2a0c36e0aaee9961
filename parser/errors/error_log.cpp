#include "parser/errors/error_log.h"

#include <algorithm>

#include "parser/errors/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

constexpr std::size_t kMostRecoveries = 2 * Diagnostics::kMostKept;
constexpr std::size_t kTokensToSettle = 3;

constexpr TokenSet kStructural =
    kDeclarationStart | TokenSet{Begin, End, Case, Of, Record, Repeat, Until, Forward};

bool changes_structure(const Site& site, const Edit& edit) {
  return site.first_from(edit.at, kStructural) < edit.end() ||
         std::ranges::any_of(
             edit.inserted, [](TokenKind kind) { return kStructural.contains(kind); });
}

// Whether the error, or the way past it, involved a word that opens or closes a part of the
// program.
bool touches_structure(const Site& site, const Recovery& recovery) {
  const Edit& edit = recovery.edit;
  const std::size_t first =
      std::min(edit.at, recovery.token - std::min<std::size_t>(recovery.token, 1));
  const bool in_declarations =
      site.kind(site.last_before(recovery.token, kDeclarationStart | Begin)) != Begin;
  return (in_declarations && site.first_from(recovery.token, Begin) >= site.at) ||
         site.first_from(first, kStructural) <= recovery.token || changes_structure(site, edit);
}

bool routine_begins_between(const Site& site, std::size_t first, std::size_t last) {
  for (std::size_t i = first;
       (i = site.first_from(i, {Procedure, Function})) < last && i + 2 < last; ++i) {
    if (site.is(i + 1, kName) && site.kind(i - 1) == Semicolon && site.kind(i - 2) == End)
      return true;
  }
  return false;
}

}  // namespace

ErrorLog::ErrorLog(const Input& input, Diagnostics& diagnostics)
    : input_(input), diagnostics_(diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (!diagnostic.is_error() || diagnostic.code == Code::Extension) continue;
    bad_lines_.push_back(input.sources.line_span(diagnostic.span.begin));
    // A string that runs on can swallow a `begin`.
    balance_in_doubt_ |= diagnostic.code == Code::UnclosedString;
  }
}

std::optional<Suggestion> ErrorLog::report(std::size_t token, TokenSet expected) {
  const Site site(input_, token, expected);
  Diagnosis diagnosis = diagnose(site);
  const bool echo = is_echo(site, diagnosis) || is_lexers_fault(site);
  recoveries_.push_back({token, expected, !echo, {token}});

  last_line_ = input_.sources.line_span(diagnosis.diagnostic.span.begin);
  last_was_slip_ = diagnosis.harm == Harm::Slip && !echo;
  lost_ |= diagnosis.harm >= Harm::Upset;
  balance_in_doubt_ |= !last_was_slip_;
  if (diagnosis.diagnostic.code == Code::KeywordAsName && !echo)
    used_as_names_ |= site.kind(diagnosis.edit->at);
  stop_ = (diagnosis.harm == Harm::Fatal && !echo) || recoveries_.size() == kMostRecoveries;

  if (!echo) {
    diagnostics_.add(std::move(diagnosis.diagnostic));
    all_certain_ &= diagnosis.certain;
    if (diagnosis.certain) edits_.push_back(*diagnosis.edit);
  }
  if (!diagnosis.edit) return std::nullopt;
  return Suggestion{*diagnosis.edit, last_was_slip_};
}

bool ErrorLog::is_lexers_fault(const Site& site) const {
  if (input_.stream.cut_short && site.found == EndOfFile) return true;
  return std::ranges::any_of(bad_lines_, [&](Span line) {
    return line.contains(site.span(site.at)) || line.contains(site.gap_before(site.at));
  });
}

bool ErrorLog::is_echo(const Site& site, const Diagnosis& diagnosis) {
  if (recoveries_.empty()) return balance_in_doubt_ && diagnosis.harm == Harm::Imbalance;
  const Recovery& last = recoveries_.back();
  const std::size_t resumed = std::max(last.token, last.edit.end());
  if (!last_was_slip_) lost_ |= touches_structure(site, last);
  balance_in_doubt_ |= changes_structure(site, last.edit);
  if (lost_ && routine_begins_between(site, resumed, site.at)) lost_ = false;

  if (last_line_.contains(site.span(site.at))) return true;
  if (site.is(site.at, used_as_names_) || site.is(site.at - 1, used_as_names_)) return true;
  const bool plain = diagnosis.harm == Harm::Slip && diagnosis.certain;
  if (!plain && last_line_.contains(diagnosis.diagnostic.span)) return true;
  if (diagnosis.harm == Harm::Slip && last_was_slip_ && (plain || !lost_)) return false;
  if (site.at < resumed + (last_was_slip_ ? kTokensToSettle - 1 : kTokensToSettle)) return true;
  if (!last_was_slip_ && site.on_one_line(last.token, site.at)) return true;
  if (diagnosis.harm == Harm::Imbalance) return balance_in_doubt_;
  // When the parser is lost, `=` and `:=` are as likely as not to be right where they stand.
  if (lost_) return !plain || site.is(site.at, {Equal, Assign});
  return false;
}

}  // namespace duet::parser
