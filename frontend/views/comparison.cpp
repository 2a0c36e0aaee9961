// The report of `duet compare`: each parser's verdict, its steps, and how it recovered from errors.
#include "frontend/views/comparison.h"

#include <algorithm>

#include "frontend/views/diagnostics.h"
#include "frontend/views/output.h"
#include "frontend/views/trace.h"
#include "support/diagnostic_text.h"

namespace duet::frontend {
namespace {

using parser::Attempt;
using parser::Input;

constexpr std::string_view kHeading =
    "  parser   verdict        errors       steps  depth        time\n";

std::string row(parser::Strategy strategy, std::string_view verdict, std::size_t errors,
                std::size_t steps, std::size_t depth, double seconds) {
  return fmt::format("  {:8} {:14} {:6} {:11} {:6} {:8.3f} ms\n", name_of(strategy), verdict,
                     errors, steps, depth, seconds * 1000);
}

bool accepts(const Attempt& attempt) { return !attempt.diagnostics.has_errors(); }

std::string removed_text(const parser::Edit& edit, const Input& input) {
  constexpr std::size_t kMaxShown = 6;
  std::string text = token_text(edit.at, input);
  for (std::size_t i = 1; i < std::min(edit.removed, kMaxShown); ++i)
    text += ' ' + token_text(edit.at + i, input);
  return edit.removed > kMaxShown ? fmt::format("'{} ...' ({} tokens)", text, edit.removed)
                                  : '\'' + text + '\'';
}

std::string edit_text(const parser::Edit& edit, const Input& input) {
  std::string inserted;
  for (const TokenKind kind : edit.inserted)
    inserted.append(inserted.empty() ? "" : " ").append(spelling(kind));
  if (edit.removed == 0) {
    if (inserted.empty()) return "changed nothing";
    return fmt::format("inserted '{}' before '{}'", inserted, token_text(edit.at, input));
  }
  if (inserted.empty()) return "skipped " + removed_text(edit, input);
  return fmt::format("replaced {} by '{}'", removed_text(edit, input), inserted);
}

}  // namespace

ComparisonReport::ComparisonReport(Format format) : format_(format) {
  json_.begin_object().key("files").begin_array();
}

void ComparisonReport::add(const Input& input, const parser::Comparison& comparison) {
  ++compared_;
  disagreements_ += comparison.disagreement ? 1 : 0;
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    const Attempt& attempt = comparison.attempts[i];
    Total& total = totals_[i];
    total.accepted += accepts(attempt) ? 1 : 0;
    total.errors += attempt.diagnostics.error_count();
    total.steps += attempt.steps;
    total.max_depth = std::max(total.max_depth, attempt.max_depth);
    total.seconds += attempt.seconds;
  }
  format_ == Format::Json ? add_json(input, comparison) : add_text(input, comparison);
}

void ComparisonReport::add(const std::string& path, const Failure& failure) {
  ++unreadable_;
  json_.begin_object().field("file", path).field("failure", failure.what()).end();
}

void ComparisonReport::add_text(const Input& input, const parser::Comparison& comparison) {
  const auto& [attempts, disagreement] = comparison;
  text_ +=
      fmt::format("{}{}: {} tokens; {}\n{}", text_.empty() ? "" : "\n",
                  printable(input.sources.files().front().path), input.stream.tokens.size() - 1,
                  disagreement           ? "THE PARSERS DISAGREE"
                  : accepts(attempts[0]) ? "the parsers agree, and their trees are identical"
                                         : "the parsers agree on the first error",
                  kHeading);
  for (const Attempt& attempt : attempts) {
    text_ +=
        row(attempt.strategy, accepts(attempt) ? "accepts" : "rejects",
            attempt.diagnostics.error_count(), attempt.steps, attempt.max_depth, attempt.seconds);
  }
  if (disagreement) {
    text_ += fmt::format("  they differ at {} in {}\n    descent: {}\n    lalr:    {}\n",
                         place_text(disagreement->span.begin, input.sources), disagreement->what,
                         disagreement->findings[0], disagreement->findings[1]);
  }
  const std::vector<Diagnostic>& all = attempts[0].diagnostics.all();
  if (const auto first = std::ranges::find_if(all, &Diagnostic::is_error); first != all.end()) {
    text_ +=
        fmt::format("  first error, at {}: {} [{}]\n", place_text(first->span.begin, input.sources),
                    printable(first->message), info(first->code).name);
  }
  for (const Attempt& attempt : attempts) {
    for (const parser::Recovery& recovery : attempt.outcome.recoveries) {
      text_ +=
          fmt::format("  {:8} stuck at {}; {}{}\n", name_of(attempt.strategy),
                      place_text(input.stream.tokens[recovery.token].span.begin, input.sources),
                      edit_text(recovery.edit, input), recovery.reported ? "" : " (silently)");
    }
  }
}

void ComparisonReport::add_json(const Input& input, const parser::Comparison& comparison) {
  json_.begin_object().field("file", input.sources.files().front().path);
  json_.field("tokens", input.stream.tokens.size() - 1).field("agree", !comparison.disagreement);
  for (const Attempt& attempt : comparison.attempts) {
    json_.key(name_of(attempt.strategy)).begin_object().field("accepted", accepts(attempt));
    json_.field("steps", attempt.steps)
        .field("greatest_depth", attempt.max_depth)
        .field("seconds", attempt.seconds);
    write_diagnostics(json_.key("diagnostics"), attempt.diagnostics, input.sources);
    json_.key("recoveries").begin_array();
    for (const parser::Recovery& recovery : attempt.outcome.recoveries) {
      json_.begin_object().span_fields(input.stream.tokens[recovery.token].span, input.sources);
      json_.field("reported", recovery.reported)
          .field("repair", edit_text(recovery.edit, input))
          .end();
    }
    json_.end().end();
  }
  if (const auto& disagreement = comparison.disagreement) {
    json_.key("disagreement")
        .begin_object()
        .field("what", disagreement->what)
        .span_fields(disagreement->span, input.sources);
    json_.field("descent", disagreement->findings[0])
        .field("lalr", disagreement->findings[1])
        .end();
  }
  json_.end();
}

std::string ComparisonReport::finish() && {
  json_.end().key("summary").begin_object().field("files", compared_ + unreadable_);
  json_.field("unreadable", unreadable_).field("disagreements", disagreements_);
  std::string sum = fmt::format("\n{} files compared, {} not read; the parsers disagree on {}\n{}",
                                compared_, unreadable_, disagreements_, kHeading);
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    const Total& total = totals_[i];
    const parser::Strategy strategy = parser::kStrategies[i];
    json_.key(name_of(strategy))
        .begin_object()
        .field("accepted", total.accepted)
        .field("errors", total.errors);
    json_.field("steps", total.steps)
        .field("greatest_depth", total.max_depth)
        .field("seconds", total.seconds)
        .end();
    sum += row(strategy, fmt::format("accepts {}", total.accepted), total.errors, total.steps,
               total.max_depth, total.seconds);
  }
  if (format_ == Format::Json) return std::move(json_).finish();
  return compared_ + unreadable_ > 1 ? text_ + sum : text_;
}

}  // namespace duet::frontend
