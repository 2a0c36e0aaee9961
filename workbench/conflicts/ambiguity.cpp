// Two copies of the parser start in the conflict, take one action each, and from then on may take
// any action, so long as they read the same symbols. If their stacks ever become equal, the input
// has two trees. What lies under the conflict's state is left open, and is chosen only when a
// reduction reaches down to it. Reading whole nonterminals keeps the search short.
#include "workbench/conflicts/ambiguity.h"

#include <algorithm>
#include <unordered_set>

#include "workbench/conflicts/frontier.h"
#include "parser/generator/sequence_hash.h"

namespace duet::grammar {
namespace {

struct Move {
  enum class Kind { None, Read, Reduce };

  Kind kind = Kind::None;
  Symbol symbol = kNoSymbol;  // that both read
  int side = 0;               // that reduces
  RuleId rule = kNoRule;
};

struct Configuration {
  std::array<Action, 2> actions;
  std::array<std::vector<StateId>, 2> stacks;  // they have the same state at the bottom
  std::array<bool, 2> has_acted{};             // has that side taken its action in the conflict?
  bool past_conflict = false;                  // has the conflict's terminal been read?
  int turn = 0;  // between two symbols side 0 reduces first, which spares trying every order
  std::int64_t tokens = 0;       // the least that the symbols above the bottom derive
  Symbol put_under = kNoSymbol;  // the symbol by which this configuration deepened the stacks
  RuleId reducing = kNoRule;     // the rule, of side `turn`, for which they are being deepened
  Move move;                     // that led here
};

class Search {
 public:
  Search(const Grammar& grammar, const LrTable& table, const Paths& paths, const Contest& conflict)
      : grammar_(grammar), table_(table), paths_(paths), conflict_(conflict) {}

  std::optional<Ambiguity> run(std::size_t most_configurations) {
    const std::vector<Action>& actions = conflict_.remaining;
    const std::vector<StateId> stack{conflict_.state};
    for (std::size_t second = 1; second < actions.size(); ++second) {
      for (std::size_t first = 0; first < second && frontier_.added() < most_configurations;
           ++first) {
        add({{actions[first], actions[second]}, {stack, stack}},
            Frontier<Configuration>::kNoParent);
      }
    }
    while (!frontier_.empty() && frontier_.added() <= most_configurations) {
      const auto [cost, index, now] = frontier_.take_cheapest();
      if (has_met(now)) return replay(frontier_.path_to(index));
      if (now.reducing != kNoRule) {
        reduce(now, now.turn, now.reducing, index);
        continue;
      }
      for (int side = now.turn; side < 2; ++side) {
        for (const Reduction& reduction : table_.state(now.stacks[side].back()).reductions) {
          if (may_reduce(now, side, reduction)) reduce(now, side, reduction.rule, index);
        }
      }
      read(now, index);
    }
    return std::nullopt;
  }

 private:
  void add(Configuration next, int parent) {
    std::vector<int> key{next.has_acted[0] ? kNoRule : next.actions[0].rule,
                         next.has_acted[1] ? kNoRule : next.actions[1].rule,
                         next.has_acted[0],
                         next.past_conflict,
                         next.turn,
                         next.reducing,
                         static_cast<int>(next.stacks[0].size())};
    for (const std::vector<StateId>& stack : next.stacks) {
      key.insert(key.end(), stack.begin(), stack.end());
    }
    if (!seen_.insert(std::move(key)).second) return;
    // Short sentences are wanted, and deep stacks are far from meeting.
    const std::int64_t cost = next.tokens + paths_.distance(next.stacks[0].front()) +
                              std::ssize(next.stacks[0]) + std::ssize(next.stacks[1]);
    frontier_.add(cost, std::move(next), parent);
  }

  static bool is_ready_to_read(const Configuration& now, int side) {
    return now.has_acted[side] || now.actions[side].kind != Action::Kind::Reduce;
  }

  bool has_met(const Configuration& now) const {
    if (now.stacks[0] != now.stacks[1]) return false;
    if (now.past_conflict) return true;
    return conflict_.terminal == kEndMarker && table_.state(now.stacks[0].back()).accepts() &&
           is_ready_to_read(now, 0) && is_ready_to_read(now, 1);
  }

  bool may_reduce(const Configuration& now, int side, const Reduction& reduction) const {
    if (!now.has_acted[side]) return now.actions[side] == Action::reduce(reduction.rule);
    return now.past_conflict || reduction.lookaheads.contains(conflict_.terminal);
  }

  void reduce(const Configuration& now, int side, RuleId id, int parent) {
    const Rule& rule = grammar_.rule(id);
    Configuration next = now;
    next.turn = side;
    next.put_under = kNoSymbol;
    std::vector<StateId>& stack = next.stacks[side];
    if (stack.size() <= rule.right.size()) {
      next.reducing = id;
      deepen(next, parent);
      return;
    }
    stack.resize(stack.size() - rule.right.size());
    stack.push_back(table_.goto_state(stack.back(), rule.left));
    next.has_acted[side] = true;
    next.reducing = kNoRule;
    next.move = {Move::Kind::Reduce, kNoSymbol, side, id};
    add(std::move(next), parent);
  }

  void deepen(const Configuration& now, int parent) {
    const StateId bottom = now.stacks[0].front();
    for (const StateId under : paths_.predecessors(bottom)) {
      Configuration next = now;
      for (std::vector<StateId>& stack : next.stacks) stack.insert(stack.begin(), under);
      next.put_under = table_.state(bottom).accessing_symbol;
      next.tokens += paths_.shortest().size(next.put_under).tokens;
      next.move = {};
      add(std::move(next), parent);
    }
  }

  void read(const Configuration& now, int parent) {
    if (!is_ready_to_read(now, 0) || !is_ready_to_read(now, 1)) return;
    for (const auto [symbol, target] : table_.state(now.stacks[0].back()).transitions) {
      const StateId other_target = table_.goto_state(now.stacks[1].back(), symbol);
      if (other_target == kNoState || (!now.past_conflict && symbol != conflict_.terminal))
        continue;
      Configuration next{now.actions, now.stacks, {true, true}, true};
      next.stacks[0].push_back(target);
      next.stacks[1].push_back(other_target);
      next.tokens = now.tokens + paths_.shortest().size(symbol).tokens;
      next.move = {Move::Kind::Read, symbol};
      add(std::move(next), parent);
    }
  }

  // Runs the moves again, this time building trees, and finishes the parse by the shortest way.
  Ambiguity replay(const std::vector<Configuration>& path) const {
    const std::vector<StateId>& met = path.back().stacks[0];
    std::vector<Symbol> before = paths_.prefix(met.front());
    std::vector<StateId> states{kStartState};
    for (const Symbol symbol : before) states.push_back(table_.goto_state(states.back(), symbol));
    states.insert(states.end(), met.begin() + 1, met.end());
    const std::vector<Item> completion = paths_.completion(states);
    const std::ptrdiff_t bottom = std::ssize(before);
    for (const Configuration& step : path) {
      if (step.put_under != kNoSymbol) before.insert(before.begin() + bottom, step.put_under);
    }

    const Shortest& shortest = paths_.shortest();
    Ambiguity found{path.front().actions, {}, shortest.terminals(before).size()};
    for (const int side : {0, 1}) {
      ParseTree& tree = found.trees[side];
      std::vector<int> nodes;
      const auto read = [&](Symbol symbol) { nodes.push_back(shortest.add_tree(symbol, tree)); };
      std::ranges::for_each(before, read);
      for (const Configuration& step : path) {
        const Move& move = step.move;
        if (move.kind == Move::Kind::Read) read(move.symbol);
        if (move.kind == Move::Kind::Reduce && move.side == side) {
          tree.reduce(grammar_, move.rule, nodes);
        }
      }
      for (const Item item : completion) {
        std::ranges::for_each(grammar_.rest(item), read);
        tree.reduce(grammar_, grammar_.rule_of(item), nodes);
      }
      tree.root = nodes.front();
    }
    return found;
  }

  const Grammar& grammar_;
  const LrTable& table_;
  const Paths& paths_;
  const Contest& conflict_;
  Frontier<Configuration> frontier_;
  std::unordered_set<std::vector<int>, SequenceHash> seen_;
};

}  // namespace

std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const LrTable& table,
                                        const Paths& paths, const Contest& conflict,
                                        std::size_t most_configurations) {
  return Search(grammar, table, paths, conflict).run(most_configurations);
}

}  // namespace duet::grammar
