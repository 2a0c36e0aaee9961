#include "workbench/transforms/transform.h"

#include <algorithm>
#include <unordered_map>

#include "workbench/transforms/draft.h"
#include "parser/generator/recursion.h"

namespace duet::grammar {
namespace {

bool begins_with(const Alternative& alternative, Symbol symbol) {
  return !alternative.empty() && alternative.front() == symbol;
}

// A -> B γ becomes A -> δ γ for each B -> δ.
void substitute_at_left(Draft& draft, Symbol a, Symbol b) {
  const auto begins_with_b = [&](const Alternative& one) { return begins_with(one, b); };
  if (std::ranges::none_of(draft.alternatives(a), begins_with_b)) return;
  Alternatives result;
  for (const Alternative& alternative : draft.alternatives(a)) {
    if (!begins_with_b(alternative)) {
      result.push_back(draft.join(alternative, {}));
      continue;
    }
    for (const Alternative& delta : draft.alternatives(b)) {
      result.push_back(draft.join(delta, std::span(alternative).subspan(1)));
    }
  }
  draft.set_alternatives(a, std::move(result));
}

// A -> A α | β becomes A -> β A' and A' -> α A' | ε.
void remove_direct_recursion(Draft& draft, Symbol a) {
  Alternatives alphas;
  Alternatives betas;
  for (const Alternative& alternative : draft.alternatives(a)) {
    if (!begins_with(alternative, a)) {
      betas.push_back(alternative);
    } else if (alternative.size() > 1) {
      alphas.emplace_back(alternative.begin() + 1, alternative.end());
    }
  }
  if (!alphas.empty()) {
    const Symbol tail = draft.add_primed(a);
    for (Alternative& beta : betas) beta.push_back(tail);
    for (Alternative& alpha : alphas) alpha.push_back(tail);
    alphas.emplace_back();
    draft.set_alternatives(tail, std::move(alphas));
  }
  draft.set_alternatives(a, std::move(betas));
}

// Paull's algorithm, kept within each group so that the rest of the grammar stays as written.
Grammar substitute_and_remove(const Grammar& grammar) {
  Draft draft(grammar);
  for (const RecursiveGroup& group : left_recursive_groups(grammar)) {
    for (std::size_t i = 0; i < group.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) substitute_at_left(draft, group[i], group[j]);
      remove_direct_recursion(draft, group[i]);
    }
  }
  return draft.finish(grammar.start());
}

// Each rule gives way to its variants with and without each nullable symbol. If ε is a sentence,
// a new start symbol derives it.
Grammar remove_empty_rules(const Grammar& grammar) {
  Draft draft(grammar);
  for (const Symbol left : grammar.nonterminals()) {
    Alternatives result;
    for (const Alternative& alternative : draft.alternatives(left)) {
      Alternatives variants(1);
      for (const Symbol& symbol : alternative) {
        Alternatives longer;
        for (const Alternative& variant : variants) {
          longer.push_back(draft.join(variant, {&symbol, 1}));
          if (grammar.is_nullable(symbol)) longer.push_back(variant);
        }
        variants = std::move(longer);
      }
      result.insert(result.end(), variants.begin(), variants.end());
    }
    std::erase(result, Alternative{});
    // What derived only ε must now derive nothing, which A -> A says.
    if (result.empty()) result.push_back({left});
    draft.set_alternatives(left, std::move(result));
  }
  if (!grammar.is_nullable(grammar.start())) return draft.finish(grammar.start());
  const Symbol start = draft.add_primed(grammar.start());
  draft.set_alternatives(start, {{grammar.start()}, {}});
  return draft.finish(start);
}

// With no empty rules, the members of a cycle derive the same strings, so the first can do for all.
Grammar remove_cycles(const Grammar& grammar) {
  Draft draft(grammar);
  for (const RecursiveGroup& group : cyclic_groups(grammar)) {
    Alternatives ways_out;
    for (const Symbol member : group) {
      for (const Alternative& alternative : draft.alternatives(member)) {
        if (alternative.size() == 1 && std::ranges::binary_search(group, alternative[0])) continue;
        ways_out.push_back(alternative);
      }
      draft.set_alternatives(member, {{group.front()}});
    }
    draft.set_alternatives(group.front(), std::move(ways_out));
  }
  return draft.finish(grammar.start());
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

// Paull's algorithm is only sure to work without empty rules and cycles. But it usually works
// anyway, and removing those changes a grammar beyond recognition, so that is the second resort.
Grammar remove_left_recursion(const Grammar& grammar) {
  Grammar result = substitute_and_remove(grammar);
  if (left_recursive_groups(result).empty()) return result;
  return substitute_and_remove(remove_cycles(remove_empty_rules(grammar)));
}

// A -> α β | α γ becomes A -> α A' and A' -> β | γ.
Grammar left_factor(const Grammar& grammar) {
  Draft draft(grammar);
  std::vector<Symbol> pending;
  for (const Symbol nonterminal : grammar.nonterminals()) pending.push_back(nonterminal);
  for (std::size_t i = 0; i < pending.size(); ++i) {
    const Symbol a = pending[i];
    Alternatives result;
    for (const Alternatives& group : group_by_first_symbol(draft.alternatives(a))) {
      if (group.size() == 1) {
        result.push_back(group.front());
        continue;
      }
      const std::span<const Symbol> alpha = common_prefix(group);
      Alternatives rests;
      for (const Alternative& alternative : group) {
        rests.push_back(draft.join({}, std::span(alternative).subspan(alpha.size())));
      }
      // With ε last, a parser that takes the first rule in a conflict reads as much as it can.
      if (std::erase(rests, Alternative{}) > 0) rests.emplace_back();
      const Symbol tail = pending.emplace_back(draft.add_primed(a));
      draft.set_alternatives(tail, std::move(rests));
      result.push_back(draft.join(alpha, {&tail, 1}));
    }
    draft.set_alternatives(a, std::move(result));
  }
  return draft.finish(grammar.start());
}

}  // namespace duet::grammar
