// The two table-driven parsers of the Dragon Book: the LR parser (algorithm 4.44) and the
// predictive parser (algorithm 4.34). They also run on tables with conflicts, so each watches for
// endless loops.
#include "workbench/parsing/trace.h"

#include <algorithm>
#include <set>

namespace duet::grammar {
namespace {

// What the two parsers share: the loop over the tokens, the stack, and the record of the steps.
class TracingParser {
 public:
  using Kind = Step::Kind;

  TracingParser(const Grammar& grammar, std::vector<Symbol> input) : grammar_(grammar) {
    trace_.input = std::move(input);
  }
  virtual ~TracingParser() = default;

  Trace run(StateId bottom) && {
    push(kEndMarker, bottom, StackEntry::kNone);
    top_ = start();
    for (;; ++position_) {
      const int before = top_;
      const Kind outcome = read(trace_.token_at(position_));
      if (consumes_token(outcome)) continue;
      if (outcome == Kind::Accept) {
        trace_.tree = build_tree(trace_);
      } else {
        find_expected(before);
      }
      return std::move(trace_);
    }
  }

 protected:
  virtual int start() { return 0; }  // pushes what the parse starts with, and returns the top

  // Takes steps until `token` has been read or the parse is over, and returns the last of them.
  virtual Kind read(Symbol token) = 0;
  virtual ParseTree build_tree(const Trace& trace) const = 0;

  Kind record(Kind kind, RuleId rule = kNoRule, StateId target = kNoState,
              bool in_conflict = false) {
    constexpr std::size_t kMaxSteps = 5'000'000;
    if (++steps_taken_ > kMaxSteps) {
      fail("the parse takes more than {} steps", kMaxSteps);
    }
    trace_.steps.push_back({kind, top_, position_, rule, target, in_conflict});
    return kind;
  }

  const StackEntry& entry(int index) const { return trace_.entries[index]; }
  int entry_count() const { return static_cast<int>(trace_.entries.size()); }
  int push(Symbol symbol, StateId state, int below) {
    trace_.entries.push_back({symbol, state, below});
    return entry_count() - 1;
  }

  const Grammar& grammar_;
  int top_ = 0;

 private:
  static bool consumes_token(Kind kind) { return kind == Kind::Shift || kind == Kind::Match; }

  // The table's row at the error does not tell which tokens were possible, because the parser may
  // already have reduced or expanded on seeing the wrong one. So go back to the stack as it was
  // before that token, and try each terminal in its place.
  void find_expected(int stack) {
    const std::size_t steps = trace_.steps.size();
    const std::size_t entries = trace_.entries.size();
    for (const Symbol token : grammar_.terminals()) {
      if (token == grammar_.error_token()) continue;
      top_ = stack;
      const Kind outcome = read(token);
      if (consumes_token(outcome) || outcome == Kind::Accept) trace_.expected.push_back(token);
      trace_.steps.resize(steps);
      trace_.entries.resize(entries);
    }
  }

  Trace trace_;
  std::size_t position_ = 0;
  std::size_t steps_taken_ = 0;
};

// A rule may mention the end marker. Both parsers then shift or match it without using it up.
class LrParser : public TracingParser {
 public:
  LrParser(const Grammar& grammar, const LrTable& table, std::vector<Symbol> input)
      : TracingParser(grammar, std::move(input)), table_(table) {}

 private:
  Kind read(Symbol token) override {
    const int first_new = entry_count();
    std::set<std::pair<int, StateId>> stacks_seen;
    do {
      const StateId state = entry(top_).state;
      const Action action = table_.action(state, token);
      const Conflict* conflict = table_.conflict(state, token);
      const bool in_conflict = conflict != nullptr && conflict->is_unresolved();
      switch (action.kind) {
        case Action::Kind::Error: return record(Kind::Reject);
        case Action::Kind::Accept: return record(Kind::Accept, kNoRule, kNoState, in_conflict);
        case Action::Kind::Reduce: reduce(action.rule, in_conflict); break;
        case Action::Kind::Shift:
          record(Kind::Shift, kNoRule, action.target, in_conflict);
          top_ = push(token, action.target, top_);
          if (token != kEndMarker) return Kind::Shift;
      }
    } while (stacks_seen.emplace(entry(top_).below, entry(top_).state).second &&
             !is_growing(first_new));
    return record(Kind::Loop);
  }

  void reduce(RuleId id, bool in_conflict) {
    const Rule& rule = grammar_.rule(id);
    int uncovered = top_;
    for (std::size_t i = 0; i < rule.right.size(); ++i) uncovered = entry(uncovered).below;
    const StateId target = table_.goto_state(entry(uncovered).state, rule.left);
    record(Kind::Reduce, id, target, in_conflict);
    top_ = push(rule.left, target, uncovered);
  }

  // A state that has led to a copy of itself further up the stack, with no token read, will do so
  // again.
  bool is_growing(int first_new) const {
    for (int lower = entry(top_).below; lower >= first_new; lower = entry(lower).below) {
      if (entry(lower).state == entry(top_).state) return true;
    }
    return false;
  }

  ParseTree build_tree(const Trace& trace) const override {
    ParseTree tree;
    std::vector<int> stack;
    for (const Step& step : trace.steps) {
      if (step.kind == Step::Kind::Shift)
        stack.push_back(tree.add({trace.token_at(step.position)}));
      if (step.kind == Step::Kind::Reduce) tree.reduce(grammar_, step.rule, stack);
    }
    return tree;
  }

  const LrTable& table_;
};

class LlParser : public TracingParser {
 public:
  LlParser(const Grammar& grammar, const LlTable& table, std::vector<Symbol> input)
      : TracingParser(grammar, std::move(input)), table_(table) {}

 private:
  int start() override { return push(grammar_.start(), kNoState, 0); }

  Kind read(Symbol token) override {
    std::vector<StackEntry> unfinished;  // the nonterminals being expanded since the last token
    while (true) {
      while (!unfinished.empty() && unfinished.back().below >= top_) unfinished.pop_back();
      const StackEntry goal = entry(top_);
      if (grammar_.is_terminal(goal.symbol)) {
        if (goal.symbol != token) return record(Kind::Reject);
        if (goal.below == StackEntry::kNone) return record(Kind::Accept);
        record(Kind::Match);
        top_ = goal.below;
        if (token != kEndMarker) return Kind::Match;
        continue;
      }
      if (std::ranges::count(unfinished, goal.symbol, &StackEntry::symbol) > 0)
        return record(Kind::Loop);
      unfinished.push_back(goal);

      const std::vector<RuleId> rules = table_.rules({goal.symbol, token});
      if (rules.empty()) return record(Kind::Reject);
      record(Kind::Expand, rules.front(), kNoState, rules.size() > 1);
      top_ = goal.below;
      const std::vector<Symbol>& right = grammar_.rule(rules.front()).right;
      for (std::size_t i = right.size(); i-- > 0;) top_ = push(right[i], kNoState, top_);
    }
  }

  ParseTree build_tree(const Trace& trace) const override {
    ParseTree tree;
    std::vector<int> stack{tree.add({grammar_.start()})};
    for (const Step& step : trace.steps) {
      if (step.kind == Step::Kind::Accept) break;
      const int node = stack.back();
      stack.pop_back();
      if (step.kind != Step::Kind::Expand) continue;
      tree.expand(grammar_, node, step.rule);
      const std::vector<int>& children = tree.nodes[node].children;
      stack.insert(stack.end(), children.rbegin(), children.rend());
    }
    return tree;
  }

  const LlTable& table_;
};

}  // namespace

std::vector<StackEntry> Trace::stack(const Step& step, std::size_t limit) const {
  std::vector<StackEntry> stack;
  for (int at = step.top; at != StackEntry::kNone && stack.size() < limit; at = entries[at].below)
    stack.push_back(entries[at]);
  std::ranges::reverse(stack);
  return stack;
}

std::vector<RuleId> Trace::rules(Step::Kind kind) const {
  std::vector<RuleId> rules;
  for (const Step& step : steps) {
    if (step.kind == kind) rules.push_back(step.rule);
  }
  return rules;
}

Trace trace_lr(const Grammar& grammar, const LrTable& table, std::vector<Symbol> input) {
  return LrParser(grammar, table, std::move(input)).run(kStartState);
}

Trace trace_ll(const Grammar& grammar, const LlTable& table, std::vector<Symbol> input) {
  return LlParser(grammar, table, std::move(input)).run(kNoState);
}

}  // namespace duet::grammar
