// Eliminates left recursion (Dragon Book, algorithm 4.19, known as Paull's) and left-factors
// (algorithm 4.21). The variables are named after the letters in the comments.
#include "workbench/transforms/transform.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <unordered_set>

#include "parser/generator/read/builder.h"
#include "parser/generator/recursion.h"

namespace duet::grammar {
namespace {

using Alternative = std::vector<Symbol>;
using Alternatives = std::vector<Alternative>;

// A Grammar cannot change, so the transformations work on a copy in which the alternatives of each
// nonterminal can be replaced. Symbols keep the numbers that they have in the original.
class EditableGrammar {
 public:
  explicit EditableGrammar(const Grammar& original) : original_(original) {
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

  const Alternatives& alternatives(Symbol nonterminal) const { return entries_[nonterminal].rules; }

  // Drops any alternative that is repeated.
  void set_alternatives(Symbol nonterminal, Alternatives alternatives) {
    std::unordered_set<Alternative, SequenceHash> seen;
    std::erase_if(alternatives, [&](const Alternative& one) { return !seen.insert(one).second; });
    entries_[nonterminal].rules = std::move(alternatives);
  }

  // A new nonterminal, A' for A, that will be listed after it.
  Symbol add_primed(Symbol nonterminal) {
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

  // `head` followed by `tail`. It counts the symbols, and throws Failure when there are too many.
  Alternative join(std::span<const Symbol> head, std::span<const Symbol> tail) {
    constexpr std::size_t kMaxSymbols = 2'000'000;
    symbols_written_ += head.size() + tail.size() + 1;
    if (symbols_written_ > kMaxSymbols) {
      fail("the transformed grammar grows past {} symbols", kMaxSymbols);
    }
    Alternative joined(head.begin(), head.end());
    joined.insert(joined.end(), tail.begin(), tail.end());
    return joined;
  }

  // The result, without the nonterminals that `start` no longer reaches.
  Grammar finish(Symbol start) const {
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
      if (entry.rules.empty() && !original_.is_terminal(Symbol{left}))
        fail("'{}' needs an alternative that is not left-recursive", entry.info.name);
      for (const Alternative& right : entry.rules)
        builder.add_rule({Symbol{left}, right, entry.info.span});
    }
    return std::move(builder).build(start);
  }

 private:
  struct Entry {
    SymbolInfo info;
    Alternatives rules;
    Symbol origin;  // the symbol of the original that it was made for
  };

  const Grammar& original_;
  std::deque<Entry> entries_;
  std::unordered_set<std::string> names_;
  std::size_t symbols_written_ = 0;
};

bool begins_with(const Alternative& alternative, Symbol symbol) {
  return !alternative.empty() && alternative.front() == symbol;
}

// A -> B γ becomes A -> δ γ for each B -> δ.
void substitute_at_left(EditableGrammar& rules, Symbol a, Symbol b) {
  const auto begins_with_b = [&](const Alternative& one) { return begins_with(one, b); };
  if (std::ranges::none_of(rules.alternatives(a), begins_with_b)) return;
  Alternatives result;
  for (const Alternative& alternative : rules.alternatives(a)) {
    if (!begins_with_b(alternative)) {
      result.push_back(rules.join(alternative, {}));
      continue;
    }
    for (const Alternative& delta : rules.alternatives(b)) {
      result.push_back(rules.join(delta, std::span(alternative).subspan(1)));
    }
  }
  rules.set_alternatives(a, std::move(result));
}

// A -> A α | β becomes A -> β A' and A' -> α A' | ε.
void remove_direct_recursion(EditableGrammar& rules, Symbol a) {
  Alternatives alphas;
  Alternatives betas;
  for (const Alternative& alternative : rules.alternatives(a)) {
    if (!begins_with(alternative, a)) {
      betas.push_back(alternative);
    } else if (alternative.size() > 1) {
      alphas.emplace_back(alternative.begin() + 1, alternative.end());
    }
  }
  if (!alphas.empty()) {
    const Symbol tail = rules.add_primed(a);
    for (Alternative& beta : betas) beta.push_back(tail);
    for (Alternative& alpha : alphas) alpha.push_back(tail);
    alphas.emplace_back();
    rules.set_alternatives(tail, std::move(alphas));
  }
  rules.set_alternatives(a, std::move(betas));
}

// Paull's algorithm, kept within each group so that the rest of the grammar stays as written.
Grammar substitute_and_remove(const Grammar& grammar) {
  EditableGrammar rules(grammar);
  for (const RecursiveGroup& group : left_recursive_groups(grammar)) {
    for (std::size_t i = 0; i < group.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) substitute_at_left(rules, group[i], group[j]);
      remove_direct_recursion(rules, group[i]);
    }
  }
  return rules.finish(grammar.start());
}

// Each rule gives way to its variants with and without each nullable symbol. If ε is a sentence,
// a new start symbol derives it.
Grammar remove_empty_rules(const Grammar& grammar) {
  EditableGrammar rules(grammar);
  for (const Symbol left : grammar.nonterminals()) {
    Alternatives result;
    for (const Alternative& alternative : rules.alternatives(left)) {
      Alternatives variants(1);
      for (const Symbol& symbol : alternative) {
        Alternatives longer;
        for (const Alternative& variant : variants) {
          longer.push_back(rules.join(variant, {&symbol, 1}));
          if (grammar.is_nullable(symbol)) longer.push_back(variant);
        }
        variants = std::move(longer);
      }
      result.insert(result.end(), variants.begin(), variants.end());
    }
    std::erase(result, Alternative{});
    // A nonterminal that derived only ε now derives nothing. The rule A -> A expresses that.
    if (result.empty()) result.push_back({left});
    rules.set_alternatives(left, std::move(result));
  }
  if (!grammar.is_nullable(grammar.start())) return rules.finish(grammar.start());
  const Symbol start = rules.add_primed(grammar.start());
  rules.set_alternatives(start, {{grammar.start()}, {}});
  return rules.finish(start);
}

// With no empty rules, the members of a cycle all derive the same strings. The first takes over all
// their rules, and the others just derive it.
Grammar remove_cycles(const Grammar& grammar) {
  EditableGrammar rules(grammar);
  for (const RecursiveGroup& group : cyclic_groups(grammar)) {
    Alternatives exits;
    for (const Symbol member : group) {
      for (const Alternative& alternative : rules.alternatives(member)) {
        if (alternative.size() == 1 && std::ranges::binary_search(group, alternative[0])) continue;
        exits.push_back(alternative);
      }
      rules.set_alternatives(member, {{group.front()}});
    }
    rules.set_alternatives(group.front(), std::move(exits));
  }
  return rules.finish(grammar.start());
}

std::vector<Alternatives> group_by_first_symbol(const Alternatives& alternatives) {
  std::vector<Alternatives> groups;
  std::unordered_map<Symbol, std::size_t> group_of;
  for (const Alternative& alternative : alternatives) {
    const Symbol first = alternative.empty() ? kNoSymbol : alternative.front();
    const auto [place, is_new] = group_of.try_emplace(first, groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(alternative);
  }
  return groups;
}

std::span<const Symbol> common_prefix(const Alternatives& alternatives) {
  std::span<const Symbol> prefix = alternatives.front();
  for (const Alternative& alternative : alternatives) {
    prefix = {prefix.begin(), std::ranges::mismatch(prefix, alternative).in1};
  }
  return prefix;
}

}  // namespace

// Paull's algorithm is guaranteed only for grammars without empty rules and cycles. It usually
// works on others too, and removing those changes a grammar beyond recognition, so they are removed
// only if the first attempt fails.
Grammar remove_left_recursion(const Grammar& grammar) {
  Grammar result = substitute_and_remove(grammar);
  if (left_recursive_groups(result).empty()) return result;
  return substitute_and_remove(remove_cycles(remove_empty_rules(grammar)));
}

// A -> α β | α γ becomes A -> α A' and A' -> β | γ.
Grammar left_factor(const Grammar& grammar) {
  EditableGrammar rules(grammar);
  std::vector<Symbol> pending = grammar.nonterminals().to_vector();
  for (std::size_t i = 0; i < pending.size(); ++i) {
    const Symbol a = pending[i];
    Alternatives result;
    for (const Alternatives& group : group_by_first_symbol(rules.alternatives(a))) {
      if (group.size() == 1) {
        result.push_back(group.front());
        continue;
      }
      const std::span<const Symbol> alpha = common_prefix(group);
      Alternatives rests;
      for (const Alternative& alternative : group) {
        rests.push_back(rules.join({}, std::span(alternative).subspan(alpha.size())));
      }
      // With ε last, a parser that takes the first rule in a conflict reads as much as it can.
      if (std::erase(rests, Alternative{}) > 0) rests.emplace_back();
      const Symbol tail = pending.emplace_back(rules.add_primed(a));
      rules.set_alternatives(tail, std::move(rests));
      result.push_back(rules.join(alpha, {&tail, 1}));
    }
    rules.set_alternatives(a, std::move(result));
  }
  return rules.finish(grammar.start());
}

}  // namespace duet::grammar
