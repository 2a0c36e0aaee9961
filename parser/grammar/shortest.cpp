#include "parser/grammar/shortest.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <queue>

#include "support/failure.h"

namespace duet::grammar {

Size operator+(Size one, Size other) {
  return {std::min(one.tokens + other.tokens, Size::kHuge),
          std::min(one.steps + other.steps, Size::kHuge)};
}

Shortest::Shortest(const Grammar& grammar)
    : grammar_(grammar),
      sizes_(grammar.symbol_count(), {Size::kHuge, Size::kHuge}),
      rules_(grammar.symbol_count(), kNoRule) {
  // Nobody can type Bison's `error` token, so it counts as long enough to be a last resort.
  constexpr std::int64_t kErrorTokens = 10'000;
  for (const Symbol terminal : grammar.terminals()) {
    sizes_[terminal] = {terminal == grammar.error_token() ? kErrorTokens : 1, 0};
  }

  using Offer = std::pair<Size, RuleId>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  const auto offer = [&](RuleId id) {
    offers.emplace(size(grammar.rule(id).right) + Size{0, 1}, id);
  };
  std::vector<int> unknown_in(grammar.rules().size() + 1);
  std::vector<std::vector<RuleId>> waiting_for(grammar.symbol_count());
  for (const RuleId id : grammar.rules()) {
    for (const Symbol symbol : grammar.rule(id).right) {
      if (grammar.is_terminal(symbol)) continue;
      ++unknown_in[id];
      waiting_for[symbol].push_back(id);
    }
    if (unknown_in[id] == 0) offer(id);
  }
  while (!offers.empty()) {
    const auto [least, id] = offers.top();
    offers.pop();
    const Symbol left = grammar.rule(id).left;
    if (rules_[left] != kNoRule) continue;
    rules_[left] = id;
    sizes_[left] = least;
    for (const RuleId user : waiting_for[left]) {
      if (--unknown_in[user] == 0) offer(user);
    }
  }
}

Size Shortest::size(std::span<const Symbol> symbols) const {
  Size total;
  for (const Symbol symbol : symbols) total = total + sizes_[symbol];
  return total;
}

void Shortest::require_writable(std::span<const Symbol> symbols) const {
  constexpr std::int64_t kLongest = 1'000'000;
  const auto [tokens, steps] = size(symbols);
  if (tokens <= kLongest && steps <= kLongest) return;
  throw Failure(ExitStatus::WrongInput,
                fmt::format("the shortest derivation from '{}' has more than {} tokens or steps",
                            grammar_.text(symbols), kLongest));
}

std::vector<Symbol> Shortest::terminals(std::span<const Symbol> symbols) const {
  require_writable(symbols);
  std::vector<Symbol> terminals;
  std::vector<Symbol> pending(symbols.rbegin(), symbols.rend());
  while (!pending.empty()) {
    const Symbol symbol = pending.back();
    pending.pop_back();
    if (grammar_.is_terminal(symbol)) {
      terminals.push_back(symbol);
    } else {
      const std::vector<Symbol>& right = grammar_.rule(rules_[symbol]).right;
      pending.insert(pending.end(), right.rbegin(), right.rend());
    }
  }
  return terminals;
}

}  // namespace duet::grammar
