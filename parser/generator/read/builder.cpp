// Renumbers the symbols so that the terminals come first, adds the rule S' -> S, and gives every
// symbol a name of its own to be shown by.
#include "parser/generator/read/builder.h"

#include <unordered_set>

#include "parser/generator/read/quoting.h"
#include "support/assert.h"

namespace duet::grammar {
namespace {

// A literal is shown bare unless that would hide it or confuse it with another symbol.
void choose_names(std::vector<SymbolInfo>& symbols, Symbol start) {
  std::unordered_set<std::string> taken{"$", std::string(kEpsilon), std::string(kDot)};
  const auto claim = [&](SymbolInfo& symbol, std::string name) {
    while (!taken.insert(name).second) name += '\'';
    symbol.name = std::move(name);
  };
  const std::span declared = std::span(symbols).subspan(1, symbols.size() - 2);
  for (SymbolInfo& symbol : declared) {
    if (symbol.literal.empty())
      claim(symbol, is_printable(symbol.id) ? symbol.id : quote(symbol.id));
  }
  for (SymbolInfo& symbol : declared) {
    const std::string& literal = symbol.literal;
    if (literal.empty()) continue;
    const bool bare = !taken.contains(literal) && is_printable(literal) && literal.front() != ' ' &&
                      literal.back() != ' ';
    claim(symbol, bare ? literal : quote(literal, symbol.is_character ? '\'' : '"'));
  }
  symbols.front().name = "$";
  claim(symbols.back(), symbols.back().id.empty() ? symbols[start].name : symbols.back().id);
}

}  // namespace

GrammarBuilder::GrammarBuilder() : entries_(1) { make_terminal(kEndMarker); }

Symbol GrammarBuilder::intern(const std::string& key, SymbolInfo info) {
  const auto [place, is_new] = by_key_.try_emplace(key, static_cast<Symbol>(entries_.size()));
  if (is_new) entries_.push_back({std::move(info)});
  return place->second;
}

Symbol GrammarBuilder::find(const std::string& key) const {
  const auto place = by_key_.find(key);
  return place == by_key_.end() ? kNoSymbol : place->second;
}

void GrammarBuilder::make_terminal(Symbol symbol) {
  if (!is_terminal(symbol)) terminals_.push_back(symbol);
  entries_[symbol].is_terminal = true;
}

void GrammarBuilder::add_rule(Rule rule) {
  DUET_ASSERT(rule.left != kNoSymbol);
  if (!has_rules(rule.left)) nonterminals_.push_back(rule.left);
  entries_[rule.left].has_rules = true;
  rules_.push_back(std::move(rule));
}

Grammar GrammarBuilder::build(Symbol start, Directives directives) && {
  SymbolInfo new_start{.id = start_rule_name_, .span = info(start).span};
  std::vector<SymbolInfo> symbols;
  std::vector<Symbol> renumbered(entries_.size(), kNoSymbol);
  for (const std::vector<Symbol>* group : {&terminals_, &nonterminals_}) {
    for (const Symbol symbol : *group) {
      renumbered[symbol] = static_cast<Symbol>(symbols.size());
      symbols.push_back(std::move(info(symbol)));
    }
  }
  for (Rule& rule : rules_) {
    rule.left = renumbered[rule.left];
    for (Symbol& symbol : rule.right) symbol = renumbered[symbol];
    if (rule.precedence_of != kNoSymbol) rule.precedence_of = renumbered[rule.precedence_of];
  }
  rules_.insert(rules_.begin(),
                {static_cast<Symbol>(symbols.size()), {renumbered[start]}, new_start.span});
  symbols.push_back(std::move(new_start));
  choose_names(symbols, renumbered[start]);
  return {std::move(symbols), terminals_.size(), std::move(rules_), std::move(directives)};
}

}  // namespace duet::grammar
