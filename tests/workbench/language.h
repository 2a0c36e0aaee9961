// The short sentences of a grammar, found by brute force. It shares no algorithm with the parsers,
// so it can judge them.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "workbench/railroad/diagram.h"

namespace duet::grammar::test {

// A terminal is one character: its number.
using Strings = std::set<std::string>;

class Language {
 public:
  static constexpr std::size_t kMaxLength = 4;

  explicit Language(const Grammar& grammar);

  const Strings& derived_by(Symbol symbol) const { return derived_[symbol]; }
  Strings derived_by(const DiagramSet& diagram_set, int track) const;
  const Strings& sentences() const { return derived_[grammar_.start()]; }

  // The short strings that some sentence, of any length, begins with.
  Strings prefixes() const;

  // The sentences in words, for comparing with a grammar that numbers its terminals otherwise.
  Strings spelt() const;

 private:
  const Grammar& grammar_;
  std::vector<Strings> derived_;
};

}  // namespace duet::grammar::test
