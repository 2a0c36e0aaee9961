// Builds the LR(0) automaton with the three functions of the Dragon Book, 4.6.2: CLOSURE (figure
// 4.32), GOTO, and the loop that collects the sets of items (figure 4.33).
#include "parser/generator/lr0.h"

#include <algorithm>
#include <unordered_map>

#include "support/assert.h"

namespace duet::grammar {

// J = I
// repeat
//   for each item A -> α • B β in J
//     for each rule B -> γ
//       add B -> • γ to J, if it is not there
// until no more items are added
std::vector<Item> closure(const Grammar& grammar, std::span<const Item> kernel) {
  std::vector<Item> items(kernel.begin(), kernel.end());
  std::vector<bool> has_rules_of(grammar.symbol_count());
  for (std::size_t i = 0; i < items.size(); ++i) {  // the list grows while it is read
    const Symbol b = grammar.after_dot(items[i]);
    if (!grammar.is_nonterminal(b) || has_rules_of[b]) continue;
    has_rules_of[b] = true;
    for (const RuleId rule : grammar.rules_of(b)) items.push_back(grammar.first_item(rule));
  }
  return items;
}

namespace {

class Lr0Builder {
 public:
  explicit Lr0Builder(const Grammar& grammar)
      : grammar_(grammar),
        every_terminal_(grammar.terminal_count()),
        state_of_item_(grammar.item_count(), kNoState),
        items_before_(grammar.symbol_count()) {
    for (const Symbol terminal : grammar.terminals()) every_terminal_.insert(terminal);
  }

  // C = { CLOSURE({ S' -> • S }) }
  // repeat
  //   for each set of items I in C
  //     for each symbol X
  //       add GOTO(I, X) to C, if it is not empty and not there
  // until no more sets are added
  Automaton build() && {
    find_or_add_state({kStartItem}, kNoSymbol);
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read.
    for (std::size_t i = 0; i < states_.size(); ++i) {
      const std::vector<Item> items = closure(grammar_, states_[i].kernel);
      check_size(items.size());
      const std::vector<Symbol> symbols = group_by_symbol_after_dot(items);
      std::vector<Transition> transitions;
      transitions.reserve(symbols.size());
      for (const Symbol x : symbols) transitions.push_back({x, goto_state(x)});
      std::ranges::stable_sort(transitions, {}, &Transition::symbol);
      states_[i].transitions = std::move(transitions);
      states_[i].reductions = reductions_in(items);
    }
    return {std::move(states_)};
  }

 private:
  // GOTO(I, X) is the closure of the items A -> α X • β such that A -> α • X β is in I.
  // I is the set that was grouped last, and its group for X is used up.
  StateId goto_state(Symbol x) {
    std::vector<Item>& kernel = items_before_[x];
    for (Item& item : kernel) item = advanced(item);
    if (kernel.size() > 1) std::ranges::sort(kernel);
    const StateId target = find_or_add_state(kernel, x);
    kernel.clear();
    return target;
  }

  // A complete item A -> α • calls for a reduction, except that S' -> S • accepts.
  std::vector<Reduction> reductions_in(std::span<const Item> items) const {
    std::vector<Reduction> reductions;
    for (const Item item : items) {
      if (grammar_.after_dot(item) == kNoSymbol && grammar_.rule_of(item) != kStartRule) {
        reductions.push_back({grammar_.rule_of(item), every_terminal_});
      }
    }
    std::ranges::sort(reductions, {}, &Reduction::rule);
    return reductions;
  }

  // One pass over I serves GOTO(I, X) for every X. Returns the X for which that is not empty.
  std::vector<Symbol> group_by_symbol_after_dot(std::span<const Item> items) {
    std::vector<Symbol> symbols;
    for (const Item item : items) {
      const Symbol x = grammar_.after_dot(item);
      if (x == kNoSymbol) continue;
      if (items_before_[x].empty()) symbols.push_back(x);
      items_before_[x].push_back(item);
    }
    return symbols;
  }

  // Two states are equal if their kernels are. Most kernels are one item, and need no hashing.
  StateId find_or_add_state(const std::vector<Item>& kernel, Symbol accessing_symbol) {
    StateId& id = kernel.size() == 1 ? state_of_item_[kernel.front()]
                                     : state_of_kernel_.try_emplace(kernel, kNoState).first->second;
    if (id == kNoState) {
      id = static_cast<StateId>(states_.size());
      states_.push_back({accessing_symbol, id, kernel});
    }
    return id;
  }

  // A few dozen rules can have exponentially many states. PostgreSQL's grammar has 6,450.
  void check_size(std::size_t new_items) {
    constexpr std::size_t kMaxStates = 200'000, kMaxItems = 20'000'000;
    item_count_ += new_items;
    if (states_.size() <= kMaxStates && item_count_ <= kMaxItems) return;
    fail("the LR(0) automaton is too large: the limit is {} states or {} items", kMaxStates,
         kMaxItems);
  }

  const Grammar& grammar_;
  TerminalSet every_terminal_;
  std::vector<State> states_;
  std::vector<StateId> state_of_item_;
  std::unordered_map<std::vector<Item>, StateId, SequenceHash> state_of_kernel_;
  std::vector<std::vector<Item>> items_before_;  // by the symbol after their dot
  std::size_t item_count_ = 0;
};

}  // namespace

Automaton build_lr0(const Grammar& grammar) { return Lr0Builder(grammar).build(); }

const Transition* State::transition(Symbol symbol) const {
  const auto place = std::ranges::lower_bound(transitions, symbol, {}, &Transition::symbol);
  return place != transitions.end() && place->symbol == symbol ? &*place : nullptr;
}

StateId State::goto_state(Symbol symbol) const {
  const Transition* found = transition(symbol);
  return found != nullptr ? found->target : kNoState;
}

std::size_t State::kernel_index(Item item) const {
  const auto place = std::ranges::lower_bound(kernel, item);
  DUET_ASSERT(place != kernel.end() && *place == item);
  return place - kernel.begin();
}

std::size_t State::reduction_index(RuleId rule) const {
  return std::ranges::lower_bound(reductions, rule, {}, &Reduction::rule) - reductions.begin();
}

}  // namespace duet::grammar
