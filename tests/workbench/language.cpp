#include "tests/workbench/language.h"

namespace duet::grammar::test {
namespace {

enum class TooLong { Drop, Cut };

Strings concatenate(const Strings& heads, const Strings& tails, TooLong too_long = TooLong::Drop) {
  Strings joined;
  for (const std::string& head : heads) {
    for (const std::string& tail : tails) {
      const bool fits = head.size() + tail.size() <= Language::kMaxLength;
      if (fits || too_long == TooLong::Cut)
        joined.insert((head + tail).substr(0, Language::kMaxLength));
      if (head.size() == Language::kMaxLength) break;
    }
  }
  return joined;
}

bool add(Strings& strings, Strings more) {
  const std::size_t before = strings.size();
  strings.merge(more);
  return strings.size() > before;
}

std::vector<Strings> derive(const Grammar& grammar, TooLong too_long) {
  std::vector<Strings> derived(grammar.symbol_count());
  for (const Symbol terminal : grammar.terminals())
    derived[terminal] = {{static_cast<char>(terminal)}};
  for (bool grew = true; grew;) {
    grew = false;
    for (const RuleId id : grammar.rules()) {
      Strings strings{""};
      for (const Symbol symbol : grammar.rule(id).right)
        strings = concatenate(strings, derived[symbol], too_long);
      if (add(derived[grammar.rule(id).left], strings)) grew = true;
    }
  }
  return derived;
}

}  // namespace

Language::Language(const Grammar& grammar)
    : grammar_(grammar), derived_(derive(grammar, TooLong::Drop)) {}

Strings Language::derived_by(const DiagramSet& diagram_set, int track) const {
  const auto& [kind, symbol, parts] = diagram_set.tracks[track];
  Strings strings;
  switch (kind) {
    case Track::Kind::Box: return derived_[symbol];
    case Track::Kind::Sequence:
      strings = {""};
      for (const int part : parts) strings = concatenate(strings, derived_by(diagram_set, part));
      break;
    case Track::Kind::Choice:
      for (const int part : parts) add(strings, derived_by(diagram_set, part));
      break;
    case Track::Kind::Loop:
      strings = derived_by(diagram_set, parts[0]);
      for (const Strings lap = concatenate(derived_by(diagram_set, parts[1]), strings);
           add(strings, concatenate(strings, lap));) {
      }
  }
  return strings;
}

Strings Language::prefixes() const {
  Strings prefixes;
  const std::vector<Strings> beginnings = derive(grammar_, TooLong::Cut);
  for (const std::string& beginning : beginnings[grammar_.start()]) {
    for (std::size_t length = 0; length <= beginning.size(); ++length)
      prefixes.insert(beginning.substr(0, length));
  }
  return prefixes;
}

Strings Language::spelt() const {
  Strings spelt;
  for (const std::string& sentence : sentences()) {
    std::string words;
    for (const unsigned char terminal : sentence) words += grammar_.name(Symbol{terminal}) + '\n';
    spelt.insert(words);
  }
  return spelt;
}

}  // namespace duet::grammar::test
