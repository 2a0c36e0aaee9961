#include "workbench/transforms/draft.h"

#include <fmt/core.h>

#include <algorithm>

#include "parser/generator/read/builder.h"
#include "parser/generator/sequence_hash.h"
#include "support/failure.h"

namespace duet::grammar {

Draft::Draft(const Grammar& original) : original_(original) {
  for (const Symbol symbol : Indices<Symbol>(0, original.symbol_count() - 1)) {
    Entry& entry = entries_.emplace_back(Entry{original.info(symbol), {}, symbol});
    entry.info.precedence = {};
    names_.insert(entry.info.name);
    Alternatives alternatives;
    for (const RuleId id : original.rules_of(symbol))
      alternatives.push_back(original.rule(id).right);
    set_alternatives(symbol, std::move(alternatives));
  }
}

void Draft::set_alternatives(Symbol nonterminal, Alternatives alternatives) {
  std::unordered_set<Alternative, SequenceHash> seen;
  std::erase_if(alternatives, [&](const Alternative& one) { return !seen.insert(one).second; });
  entries_[nonterminal].rules = std::move(alternatives);
}

Symbol Draft::add_primed(Symbol nonterminal) {
  constexpr std::size_t kMaxPrimes = 3;
  const Symbol origin = entries_[nonterminal].origin;
  const std::string& base = original_.name(origin);
  std::string name = base;
  for (std::size_t tries = 0; !names_.insert(name).second; ++tries) {
    name = tries < kMaxPrimes ? fmt::format("{}'", name)
                              : fmt::format("{}_{}", base, entries_.size() + tries);
  }
  entries_.push_back({{.id = name, .span = original_.info(origin).span}, {}, origin});
  return static_cast<Symbol>(entries_.size() - 1);
}

Alternative Draft::join(std::span<const Symbol> head, std::span<const Symbol> tail) {
  constexpr std::size_t kMaxSymbols = 2'000'000;
  symbols_written_ += head.size() + tail.size() + 1;
  if (symbols_written_ > kMaxSymbols) {
    throw Failure(ExitStatus::WrongInput,
                  fmt::format("the transformed grammar grows past {} symbols", kMaxSymbols));
  }
  Alternative joined(head.begin(), head.end());
  joined.insert(joined.end(), tail.begin(), tail.end());
  return joined;
}

Grammar Draft::finish(Symbol start) const {
  GrammarBuilder builder;
  for (const Symbol symbol : Indices<Symbol>(1, entries_.size())) {
    builder.intern(std::to_string(symbol), entries_[symbol].info);
    if (original_.is_terminal(symbol)) builder.make_terminal(symbol);
  }
  std::vector<Symbol> reached{start};
  std::vector<bool> seen(entries_.size());
  seen[start] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Alternative& alternative : alternatives(reached[i])) {
      for (const Symbol symbol : alternative) {
        if (!seen[symbol]) reached.push_back(symbol);
        seen[symbol] = true;
      }
    }
  }
  std::ranges::sort(reached, {}, [&](Symbol symbol) {
    return std::tuple(symbol != start, entries_[symbol].origin, symbol);
  });
  for (const Symbol left : reached) {
    for (const Alternative& right : alternatives(left)) {
      builder.add_rule({left, right, entries_[left].info.span});
    }
  }
  return std::move(builder).build(start);
}

}  // namespace duet::grammar
