// Error recovery by least-cost repair: a search for the smallest edit of the tokens that lets the
// parser go on. Each candidate is tried on a copy of the stack.
//
// As in Burke and Fisher (1987), the edit may lie a few tokens before the one at which the error
// showed. As in Diekmann and Tratt (2020), an edit succeeds if three more tokens can be shifted
// after it, and among the cheapest the one that lets the parser go furthest wins. If no small edit
// succeeds, the parser falls back on panic mode.
#include "parser/lalr/repair.h"

#include <algorithm>

namespace duet::parser::lalr {
namespace {

using namespace sets;

constexpr std::size_t kDeferredTokens = 3;  // how far before the error an edit may begin
constexpr std::size_t kShiftsToSucceed = 3;
constexpr std::size_t kMaxParseAhead = 1000;  // tokens read ahead to rank the edits
constexpr std::size_t kMaxCost = 3;           // one for each token inserted, deleted or replaced
constexpr std::size_t kMaxMovesPerError = 500'000;

// A stack to experiment on. It shares its bottom with the real one, so it is cheap to copy.
class TrialStack {
 public:
  explicit TrialStack(const Stack& base) : base_(&base), shared_(base.size()) {}

  // Reduces as the token demands, and shifts it. After a failure the trial is of no further use.
  bool feed(TokenKind kind) {
    int action = kError;
    while (is_reduce(action = tables::action(top(), column(kind)))) {
      pop(tables::kRuleLength[-action]);
      own_.push_back(tables::goto_state(top(), tables::kRuleLeft[-action]));
    }
    if (action != kAccept) own_.push_back(action);
    return action != kError;
  }

  bool has_action(TokenKind kind) const { return tables::action(top(), column(kind)) != kError; }

  void pop(std::size_t count) {
    const std::size_t from_own = std::min(count, own_.size());
    own_.resize(own_.size() - from_own);
    shared_ -= count - from_own;
  }

 private:
  int top() const { return own_.empty() ? (*base_)[shared_ - 1] : own_.back(); }

  const Stack* base_;
  std::size_t shared_;
  Stack own_;
};

// A row of an LALR table has lookaheads that belong to other contexts, so each is tried for real.
TokenSet acceptable_tokens(const TrialStack& trial) {
  TokenSet kinds;
  for (const TokenInfo& token : kTokenTable) {
    if (trial.has_action(token.kind) && TrialStack(trial).feed(token.kind)) kinds |= token.kind;
  }
  return kinds;
}

class RepairSearch {
 public:
  // `stack` is the parser's just before it reads token `first`.
  RepairSearch(std::span<const Token> tokens, const Stack& stack, std::size_t first,
               std::size_t error)
      : tokens_(tokens), first_(first), error_(error), before_{TrialStack(stack)} {
    for (std::size_t i = first; i < error; ++i) {
      before_.push_back(before_.back());
      before_.back().feed(tokens[i].kind);
    }
  }

  TokenSet expected() const { return acceptable_tokens(before_.back()); }

  // The suggestion is tried first, so it wins any tie.
  std::optional<Edit> cheapest(const std::optional<Suggestion>& suggestion) {
    if (const std::optional<TrialStack> trial =
            suggestion ? after(suggestion->edit) : std::nullopt) {
      // Another mistake may follow too closely for even the right edit to succeed.
      if (suggestion->trusted && parse_ahead(*trial, suggestion->edit.end(), 1) > 0)
        return suggestion->edit;
      rank(suggestion->edit, *trial);
    }
    for (std::size_t cost = 1; cost <= kMaxCost; ++cost) {
      for (std::size_t at = error_ + 1; at-- > first_;) {
        Edit edit{at};
        extend(edit, before_[at - first_], cost);
      }
      if (best_) break;
    }
    return best_;
  }

  // How far the parse gets from `next`, if that is far enough to count as success; otherwise 0.
  std::size_t parse_ahead(TrialStack trial, std::size_t next,
                          std::size_t shifts = kShiftsToSucceed) {
    const std::size_t needed = std::min(std::max(next, error_) + shifts, tokens_.size());
    const std::size_t limit = std::min(std::max(needed, error_ + kMaxParseAhead), tokens_.size());
    const std::size_t start = next;
    while (next < limit && trial.feed(tokens_[next].kind)) ++next;
    moves_ += next - start + 1;
    return next >= needed ? next : 0;
  }

  bool exhausted() const { return moves_ > kMaxMovesPerError; }

 private:
  std::optional<TrialStack> after(const Edit& edit) const {
    if (edit.at < first_ || edit.at > error_) return std::nullopt;
    TrialStack trial = before_[edit.at - first_];
    for (const TokenKind kind : edit.inserted) {
      if (!trial.feed(kind)) return std::nullopt;
    }
    return trial;
  }

  // Tries every edit of exactly this cost whose insertions begin with those of `edit`.
  void extend(Edit& edit, const TrialStack& trial, std::size_t cost) {
    const bool cost_reached = edit.inserted.size() == cost;
    for (edit.removed = cost_reached ? 0 : cost; edit.removed <= cost; ++edit.removed) {
      if (edit.end() < tokens_.size() && trial.has_action(tokens_[edit.end()].kind))
        rank(edit, trial);
    }
    if (cost_reached) return;
    // Any name parses like any other, and so does any literal, so one of each is tried.
    constexpr TokenSet kNeverInserted{EndOfFile, Forward, Inline, Out, Real, String, Nil};
    for (const TokenInfo& token : kTokenTable) {
      if (kNeverInserted.contains(token.kind) || !trial.has_action(token.kind) || exhausted())
        continue;
      ++moves_;
      TrialStack longer = trial;
      if (!longer.feed(token.kind)) continue;
      edit.inserted.push_back(token.kind);
      extend(edit, longer, cost);
      edit.inserted.pop_back();
    }
  }

  void rank(const Edit& edit, const TrialStack& trial) {
    const std::size_t distance = parse_ahead(trial, edit.end());
    if (distance <= furthest_) return;
    furthest_ = distance;
    best_ = edit;
  }

  std::span<const Token> tokens_;
  std::size_t first_;
  std::size_t error_;
  std::vector<TrialStack> before_;  // each token from `first_` to `error_`
  std::optional<Edit> best_;
  std::size_t furthest_ = 0;
  std::size_t moves_ = 0;
};

class ErrorRecovery {
 public:
  ErrorRecovery(const Input& input, ErrorLog& errors, Tracer& tracer)
      : tokens_(input.stream.tokens),
        errors_(errors),
        tracer_(tracer),
        stack_(initial_stack(input.goal)),
        bottom_(stack_.size()) {}

  void run(std::size_t error) {
    while (repair(error)) {
      Stack ahead = stack_;
      const Stop stop = drive(ahead, tokens_, next_, tracer_);
      if (stop.accepted) return;
      error = stop.next;
    }
  }

 private:
  // Reductions cannot be undone, so this stack is kept a few tokens behind the parse that finds the
  // errors. Burke and Fisher call that deferred parsing.
  void catch_up(std::size_t token) {
    next_ = drive(stack_, tokens_.first(token), next_, NoObserver{}).next;
  }

  bool repair(std::size_t error) {
    catch_up(std::max(next_, error - std::min(error, kDeferredTokens)));
    const Stack base = stack_;
    RepairSearch search(tokens_, base, next_, error);
    tracer_.record(Step::Kind::Error, error);
    const std::optional<Suggestion> suggestion = errors_.report(error, search.expected());
    if (errors_.should_stop()) return false;

    std::optional<Edit> edit = search.cheapest(suggestion);
    catch_up(edit ? edit->at : error);
    if (!edit) edit = panic(error);
    if (!edit) return false;
    apply(*edit);
    return true;
  }

  // When no small edit will do: drop the fewest tokens, and then the fewest states, that work.
  std::optional<Edit> panic(std::size_t error) {
    constexpr std::size_t kMaxPopped = 20;
    RepairSearch search(tokens_, stack_, error, error);
    for (std::size_t next = error; next < tokens_.size() && !search.exhausted(); ++next) {
      TrialStack trial(stack_);
      for (std::size_t popped = 0; popped <= std::min(kMaxPopped, stack_.size() - bottom_);
           ++popped) {
        if (search.parse_ahead(trial, next) > 0) {
          stack_.resize(stack_.size() - popped);
          return Edit{error, next - error};
        }
        trial.pop(1);
      }
    }
    return std::nullopt;
  }

  void apply(const Edit& edit) {
    errors_.edit() = edit;
    tracer_.restore(stack_, edit.at);
    for (; next_ < edit.end(); ++next_) tracer_.record(Step::Kind::Skip, next_);
    tracer_.begin_insertion(next_);
    for (const TokenKind kind : edit.inserted) {
      tracer_.record(Step::Kind::Insert, next_, spelling(kind));
      const Token inserted[] = {{kind}};
      const Stop stop = drive(stack_, inserted, 0, tracer_);
      DUET_ASSERT(stop.next == 1);  // the search has tried this edit
    }
    tracer_.end_insertion();
  }

  std::span<const Token> tokens_;
  ErrorLog& errors_;
  Tracer& tracer_;
  Stack stack_;
  std::size_t bottom_;
  std::size_t next_ = 0;
};

}  // namespace

void recover(const Input& input, std::size_t error, ErrorLog& errors, Tracer& tracer) {
  ErrorRecovery(input, errors, tracer).run(error);
}

}  // namespace duet::parser::lalr
