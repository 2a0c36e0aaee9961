#include "parser/generator/lr0.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "parser/generator/sequence_hash.h"
#include "support/failure.h"

namespace duet::grammar {
namespace {

// A few dozen rules can have exponentially many states. PostgreSQL needs 6,450, with 600,000 items.
constexpr std::size_t kMaxStates = 200'000;
constexpr std::size_t kMaxItems = 20'000'000;

class Lr0Builder {
 public:
  explicit Lr0Builder(const Grammar& grammar)
      : grammar_(grammar),
        every_terminal_(grammar.terminal_count()),
        state_of_item_(grammar.item_count(), kNoState),
        kernel_after_(grammar.symbol_count()) {
    for (const Symbol terminal : grammar.terminals()) every_terminal_.insert(terminal);
  }

  Automaton build() && {
    state_for({kStartItem}, kNoSymbol);
    for (std::size_t i = 0; i < states_.size(); ++i) expand(static_cast<StateId>(i));
    return {std::move(states_)};
  }

 private:
  StateId state_for(const std::vector<Item>& kernel, Symbol accessing_symbol) {
    // Most kernels are a single item, and need no hashing.
    StateId& id = kernel.size() == 1 ? state_of_item_[kernel.front()]
                                     : state_of_kernel_.try_emplace(kernel, kNoState).first->second;
    if (id == kNoState) {
      id = static_cast<StateId>(states_.size());
      states_.push_back({accessing_symbol, id, kernel});
    }
    return id;
  }

  void expand(StateId id) {
    std::vector<Symbol> symbols;
    std::vector<Reduction> reductions;
    for (const Item item : closure(grammar_, states_[id].kernel)) {
      const Symbol symbol = grammar_.after_dot(item);
      if (symbol != kNoSymbol) {
        if (kernel_after_[symbol].empty()) symbols.push_back(symbol);
        kernel_after_[symbol].push_back(advanced(item));
      } else if (grammar_.rule_of(item) != kStartRule) {
        reductions.push_back({grammar_.rule_of(item), every_terminal_});
      }
      ++items_seen_;
    }
    check_size();

    std::vector<Transition> transitions;
    transitions.reserve(symbols.size());
    for (const Symbol symbol : symbols) {
      std::vector<Item>& kernel = kernel_after_[symbol];
      if (kernel.size() > 1) std::ranges::sort(kernel);
      transitions.push_back({symbol, state_for(kernel, symbol)});
      kernel.clear();
    }
    std::ranges::stable_sort(transitions, {}, &Transition::symbol);
    std::ranges::sort(reductions, {}, &Reduction::rule);
    states_[id].transitions = std::move(transitions);
    states_[id].reductions = std::move(reductions);
  }

  void check_size() const {
    if (states_.size() <= kMaxStates && items_seen_ <= kMaxItems) return;
    throw Failure(
        ExitStatus::WrongInput,
        fmt::format("the LR(0) automaton is too large: the limit is {} states or {} items",
                    kMaxStates, kMaxItems));
  }

  const Grammar& grammar_;
  TerminalSet every_terminal_;
  std::vector<State> states_;
  std::vector<StateId> state_of_item_;
  std::unordered_map<std::vector<Item>, StateId, SequenceHash> state_of_kernel_;
  std::vector<std::vector<Item>> kernel_after_;  // by symbol, for the state being expanded
  std::size_t items_seen_ = 0;
};

}  // namespace

const Transition* State::transition(Symbol symbol) const {
  const auto place = std::ranges::lower_bound(transitions, symbol, {}, &Transition::symbol);
  return place != transitions.end() && place->symbol == symbol ? &*place : nullptr;
}

StateId State::goto_state(Symbol symbol) const {
  const Transition* found = transition(symbol);
  return found != nullptr ? found->target : kNoState;
}

std::size_t State::kernel_index(Item item) const {
  return std::ranges::lower_bound(kernel, item) - kernel.begin();
}

std::size_t State::reduction_index(RuleId rule) const {
  return std::ranges::lower_bound(reductions, rule, {}, &Reduction::rule) - reductions.begin();
}

std::vector<Item> closure(const Grammar& grammar, std::span<const Item> kernel) {
  std::vector<Item> items(kernel.begin(), kernel.end());
  std::vector<bool> expanded(grammar.symbol_count());
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Symbol symbol = grammar.after_dot(items[i]);
    if (!grammar.is_nonterminal(symbol) || expanded[symbol]) continue;
    expanded[symbol] = true;
    for (const RuleId rule : grammar.rules_of(symbol)) items.push_back(grammar.first_item(rule));
  }
  return items;
}

Automaton build_lr0(const Grammar& grammar) { return Lr0Builder(grammar).build(); }

}  // namespace duet::grammar
