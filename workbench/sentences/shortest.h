// The shortest string of terminals that each symbol derives. Examples of conflicts and random
// sentences are completed with these.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "parser/generator/grammar.h"
#include "workbench/parsing/parse_tree.h"

namespace duet::grammar {

// The size of a derivation. Both counts stop growing at kHuge: they can be exponential.
struct DerivationSize {
  static constexpr std::int64_t kHuge = 1'000'000'000'000;

  std::int64_t tokens = 0;
  std::int64_t steps = 0;

  friend DerivationSize operator+(DerivationSize one, DerivationSize other);
  friend auto operator<=>(const DerivationSize&, const DerivationSize&) = default;
};

class ShortestDerivations {
 public:
  explicit ShortestDerivations(const Grammar& grammar);

  DerivationSize size(Symbol symbol) const { return sizes_[symbol]; }
  DerivationSize size(std::span<const Symbol> symbols) const;

  // The rule that the shortest derivation begins with.
  RuleId rule(Symbol nonterminal) const { return rules_[nonterminal]; }

  // Throws Failure if even the shortest derivation is too long to write out.
  void check_size(std::span<const Symbol> symbols) const;
  std::vector<Symbol> terminals(std::span<const Symbol> symbols) const;

  // Adds the symbol's shortest derivation to `tree`, and returns the node at its top.
  int add_tree(Symbol symbol, ParseTree& tree) const;

 private:
  const Grammar& grammar_;
  std::vector<DerivationSize> sizes_;
  std::vector<RuleId> rules_;
};

}  // namespace duet::grammar
