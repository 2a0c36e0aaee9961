// Copies a grammar for editing, names the new nonterminals A', A'' and so on, and builds the
// result.
#include "workbench/transforms/editable_grammar.h"

#include <fmt/core.h>

#include <algorithm>

#include "parser/generator/digraph.h"
#include "parser/generator/read/builder.h"
#include "support/failure.h"

namespace duet::grammar {

EditableGrammar::EditableGrammar(const Grammar& original) : original_(original) {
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

void EditableGrammar::set_alternatives(Symbol nonterminal, Alternatives alternatives) {
  std::unordered_set<Alternative, SequenceHash> seen;
  std::erase_if(alternatives, [&](const Alternative& one) { return !seen.insert(one).second; });
  entries_[nonterminal].rules = std::move(alternatives);
}

Symbol EditableGrammar::add_primed(Symbol nonterminal) {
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

Alternative EditableGrammar::join(std::span<const Symbol> head, std::span<const Symbol> tail) {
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

Grammar EditableGrammar::finish(Symbol start) const {
  GrammarBuilder builder;
  Relation uses(entries_.size());
  for (const Symbol symbol : Indices<Symbol>(1, entries_.size())) {
    builder.intern(std::to_string(symbol), entries_[symbol].info);
    if (original_.is_terminal(symbol)) builder.make_terminal(symbol);
    for (const Alternative& right : alternatives(symbol))
      std::ranges::copy(right, std::back_inserter(uses[symbol]));
  }
  std::vector<int> reached = reachable_from(uses, start);
  std::ranges::sort(reached, {}, [&](int symbol) {
    return std::tuple(symbol != start, entries_[symbol].origin, symbol);
  });
  for (const int left : reached) {
    const Entry& entry = entries_[left];
    for (const Alternative& right : entry.rules)
      builder.add_rule({Symbol{left}, right, entry.info.span});
  }
  return std::move(builder).build(start);
}

}  // namespace duet::grammar
