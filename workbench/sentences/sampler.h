// Random sentences of a grammar. The same seed gives the same sentences on every machine.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "parser/generator/grammar.h"
#include "workbench/sentences/shortest.h"

namespace duet::grammar {

struct Sample {
  std::vector<Symbol> tokens;
  std::vector<RuleId> rules;  // the leftmost derivation
};

class Sampler {
 public:
  // Throws Failure if even the shortest sentence is too long to write out.
  Sampler(const Grammar& grammar, std::uint64_t seed);

  // A sentence of at most `max_tokens`, or a shortest one if the grammar has none so short.
  // Precedence is not consulted, so a %nonassoc declaration may make a parser refuse it.
  Sample next(std::size_t max_tokens);

 private:
  std::size_t random_below(std::size_t bound) { return random_() % bound; }
  std::int64_t extra_tokens(RuleId rule) const;
  RuleId choose_rule(Symbol nonterminal, std::int64_t spare_tokens, bool keep_growing);

  const Grammar& grammar_;
  ShortestDerivations shortest_;
  std::mt19937_64 random_;
};

}  // namespace duet::grammar
