// Searches for a sentence with two parse trees, which Bison calls a unifying counterexample.
//
// Two copies of the parser start in the conflict and take one of its actions each. From then on
// they may take any action, so long as they read the same symbols. If their stacks ever become
// equal, the input has two trees. The states under the conflict's state are chosen only when a
// reduction pops that far. Reading whole nonterminals keeps the search short.
#include <algorithm>
#include <unordered_set>

#include "workbench/conflicts/explanation.h"
#include "workbench/conflicts/frontier.h"

namespace duet::grammar {
namespace {

struct Move {
  enum class Kind { None, Read, Reduce };

  Kind kind = Kind::None;
  Symbol symbol = kNoSymbol;  // that both read
  int side = 0;               // that reduces
  RuleId rule = kNoRule;
};

// A node of the search: the two parsers, which are called side 0 and side 1.
struct Configuration {
  std::array<Action, 2> actions;
  std::array<std::vector<StateId>, 2> stacks;  // they have the same state at the bottom
  std::array<bool, 2> has_acted{};             // has that side taken its action in the conflict?
  bool past_conflict = false;                  // has the conflict's terminal been read?
  int turn = 0;  // between two symbols side 0 reduces first, which spares trying every order
  std::int64_t tokens = 0;       // the least that the symbols above the bottom derive
  Symbol prepended = kNoSymbol;  // the symbol by which this configuration deepened the stacks
  RuleId reducing = kNoRule;     // the rule, of side `turn`, for which they are being deepened
  Move move;                     // that led here
};

class AmbiguitySearch {
 public:
  AmbiguitySearch(const Grammar& grammar, const LrTable& table, const ShortestPaths& paths,
                  const Conflict& conflict)
      : grammar_(grammar), table_(table), paths_(paths), conflict_(conflict) {}

  std::optional<Ambiguity> run(std::size_t max_configurations) {
    const std::vector<Action>& actions = conflict_.remaining;
    const std::vector<StateId> stack{conflict_.state};
    for (std::size_t second = 1; second < actions.size(); ++second) {
      for (std::size_t first = 0; first < second && frontier_.added() < max_configurations;
           ++first) {
        add({{actions[first], actions[second]}, {stack, stack}},
            Frontier<Configuration>::kNoParent);
      }
    }
    while (!frontier_.empty() && frontier_.added() <= max_configurations) {
      const auto [cost, index, current] = frontier_.take_cheapest();
      if (is_unified(current)) return replay(frontier_.path_to(index));
      if (current.reducing != kNoRule) {
        reduce(current, current.turn, current.reducing, index);
        continue;
      }
      for (int side = current.turn; side < 2; ++side) {
        for (const Reduction& reduction : table_.state(current.stacks[side].back()).reductions) {
          if (may_reduce(current, side, reduction)) reduce(current, side, reduction.rule, index);
        }
      }
      read(current, index);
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
    // The cost favours short sentences, and shallow stacks, which are closer to becoming equal.
    const std::int64_t cost = next.tokens + paths_.distance(next.stacks[0].front()) +
                              std::ssize(next.stacks[0]) + std::ssize(next.stacks[1]);
    frontier_.add(cost, std::move(next), parent);
  }

  static bool is_ready_to_read(const Configuration& current, int side) {
    return current.has_acted[side] || current.actions[side].kind != Action::Kind::Reduce;
  }

  bool is_unified(const Configuration& current) const {
    if (current.stacks[0] != current.stacks[1]) return false;
    if (current.past_conflict) return true;
    return conflict_.terminal == kEndMarker && table_.state(current.stacks[0].back()).accepts() &&
           is_ready_to_read(current, 0) && is_ready_to_read(current, 1);
  }

  bool may_reduce(const Configuration& current, int side, const Reduction& reduction) const {
    if (!current.has_acted[side]) return current.actions[side] == Action::reduce(reduction.rule);
    return current.past_conflict || reduction.lookaheads.contains(conflict_.terminal);
  }

  void reduce(const Configuration& current, int side, RuleId id, int parent) {
    const Rule& rule = grammar_.rule(id);
    Configuration next = current;
    next.turn = side;
    next.prepended = kNoSymbol;
    std::vector<StateId>& stack = next.stacks[side];
    if (stack.size() <= rule.right.size()) {
      next.reducing = id;
      extend_downwards(next, parent);
      return;
    }
    stack.resize(stack.size() - rule.right.size());
    stack.push_back(table_.goto_state(stack.back(), rule.left));
    next.has_acted[side] = true;
    next.reducing = kNoRule;
    next.move = {Move::Kind::Reduce, kNoSymbol, side, id};
    add(std::move(next), parent);
  }

  // A reduction needs more of the stack than there is, so try each state that could lie under it.
  void extend_downwards(const Configuration& current, int parent) {
    const StateId bottom = current.stacks[0].front();
    for (const StateId under : paths_.predecessors(bottom)) {
      Configuration next = current;
      for (std::vector<StateId>& stack : next.stacks) stack.insert(stack.begin(), under);
      next.prepended = table_.state(bottom).accessing_symbol;
      next.tokens += paths_.shortest().size(next.prepended).tokens;
      next.move = {};
      add(std::move(next), parent);
    }
  }

  void read(const Configuration& current, int parent) {
    if (!is_ready_to_read(current, 0) || !is_ready_to_read(current, 1)) return;
    for (const auto [symbol, target] : table_.state(current.stacks[0].back()).transitions) {
      const StateId other_target = table_.goto_state(current.stacks[1].back(), symbol);
      if (other_target == kNoState || (!current.past_conflict && symbol != conflict_.terminal))
        continue;
      Configuration next{current.actions, current.stacks, {true, true}, true};
      next.stacks[0].push_back(target);
      next.stacks[1].push_back(other_target);
      next.tokens = current.tokens + paths_.shortest().size(symbol).tokens;
      next.move = {Move::Kind::Read, symbol};
      add(std::move(next), parent);
    }
  }

  // Runs the moves again, this time building trees, and finishes the parse by the shortest way.
  Ambiguity replay(const std::vector<Configuration>& path) const {
    const std::vector<StateId>& unified = path.back().stacks[0];
    std::vector<Symbol> before = paths_.prefix(unified.front());
    std::vector<StateId> states{kStartState};
    for (const Symbol symbol : before) states.push_back(table_.goto_state(states.back(), symbol));
    states.insert(states.end(), unified.begin() + 1, unified.end());
    const std::vector<Item> completion = paths_.completion(states);
    const std::ptrdiff_t bottom = std::ssize(before);
    for (const Configuration& step : path) {
      if (step.prepended != kNoSymbol) before.insert(before.begin() + bottom, step.prepended);
    }

    const ShortestDerivations& shortest = paths_.shortest();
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
  const ShortestPaths& paths_;
  const Conflict& conflict_;
  Frontier<Configuration> frontier_;
  std::unordered_set<std::vector<int>, SequenceHash> seen_;
};

}  // namespace

std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const LrTable& table,
                                        const ShortestPaths& paths, const Conflict& conflict,
                                        std::size_t max_configurations) {
  return AmbiguitySearch(grammar, table, paths, conflict).run(max_configurations);
}

}  // namespace duet::grammar
