// Reports syntax errors, and tests repairs by making them and parsing again. A trial parse shows
// whether a later error was caused by an earlier one, and gives a tree if the repairs were right.
#include "parser/recovery/error_log.h"

#include <algorithm>
#include <utility>

#include "parser/checks/limits.h"

namespace duet::parser {
namespace {

constexpr std::size_t kMaxRecoveries = 2 * Diagnostics::kMaxKept;
constexpr std::size_t kMaxTokensInTrials = 2'000'000;

}  // namespace

std::optional<Suggestion> ErrorLog::report(std::size_t token, TokenSet expected) {
  DUET_ASSERT(token < input_.stream.tokens.size());
  if (parser_ == nullptr) {
    recoveries_.push_back({token, expected, false, {token}});
    stop_ = true;
    return std::nullopt;
  }
  if (recoveries_.empty()) balance_ = count_blocks(input_);
  const ErrorContext here(input_, balance_, token, expected);
  Diagnosis diagnosis = diagnose(here);
  const bool is_new = filter_.admit(here, diagnosis, is_repaired(token));
  recoveries_.push_back({token, expected, is_new, {token}});
  stop_ =
      (is_new && diagnosis.scope == RecoveryScope::File) || recoveries_.size() == kMaxRecoveries;

  if (is_new) {
    diagnostics_.add(std::move(diagnosis.diagnostic));
    all_have_fix_its_ &= diagnosis.is_fix_it;
    if (diagnosis.is_fix_it) fix_its_.push_back(*diagnosis.edit);
  }
  if (!diagnosis.edit) return std::nullopt;
  return Suggestion{*diagnosis.edit, is_new && diagnosis.scope == RecoveryScope::Token};
}

// The surest sign of a cascade: with the earlier errors repaired, the parser gets past this token.
bool ErrorLog::is_repaired(std::size_t token) {
  if (recoveries_.empty()) return false;
  const Recovery& last = recoveries_.back();
  const bool affordable = repairs_.size() * input_.stream.tokens.size() < kMaxTokensInTrials;
  if (last.token >= correct_until_ && affordable) {
    repairs_.push_back(filter_.suggested().value_or(last.edit));
    Arena scratch;
    correct_until_ = parse_edited(repairs_, scratch).first_error;
  }
  return token < correct_until_;
}

// The tree comes from a new parse of the repaired tokens. So a parser that is recovering need not
// take care over what it builds, and the tree is the same whichever parser it was.
const ast::Node* ErrorLog::salvage(const ast::Node* tree, Arena& arena) {
  // An unclosed string or comment may have swallowed declarations.
  if (input_.stream.cut_short ||
      std::ranges::count(diagnostics_.all(), Code::UnclosedString, &Diagnostic::code) > 0) {
    return nullptr;
  }
  for (const Diagnostic& diagnostic : diagnostics_.all()) {
    if (diagnostic.is_error() && diagnostic.code != Code::Extension) {
      diagnostics_.suppress(input_.sources.line_span(diagnostic.span.begin));
    }
  }
  return tree == nullptr && all_have_fix_its_ ? parse_edited(fix_its_, arena).tree : tree;
}

// Parses the tokens with the edits made, as far as the first error.
ErrorLog::Trial ErrorLog::parse_edited(const std::vector<Edit>& edits, Arena& arena) const {
  if (edits.empty()) return {};
  const std::vector<Token>& written = input_.stream.tokens;
  TokenStream edited = input_.stream;
  edited.tokens.clear();
  std::size_t copied = 0;
  for (const Edit& edit : edits) {
    if (edit.at < copied || edit.end() >= written.size()) return {};
    edited.tokens.insert(edited.tokens.end(), written.begin() + copied, written.begin() + edit.at);
    const Offset gap = edit.at == 0 ? 0 : written[edit.at - 1].span.end;
    const Span span = edit.removed > 0 ? written[edit.at].span : Span{gap, gap};
    for (const TokenKind kind : edit.inserted) edited.tokens.push_back({kind, span, 0});
    copied = edit.end();
  }
  const std::size_t after_edits = edited.tokens.size();
  edited.tokens.insert(edited.tokens.end(), written.begin() + copied, written.end());
  if (check_limits(edited.tokens)) return {};

  const Input again{edited, input_.sources, input_.names, input_.goal};
  Diagnostics unseen;
  ErrorLog errors(again, unseen, nullptr);
  TreeBuilder build(edited, arena);
  if (const ast::Node* tree = parser_(again, build, errors, nullptr)) return {tree, written.size()};
  const std::size_t stuck_at = errors.recoveries().front().token;
  return {nullptr, stuck_at < after_edits ? 0 : copied + stuck_at - after_edits};
}

}  // namespace duet::parser
