// The symbol table of a grammar reader. It collects symbols and rules in any order, and then
// numbers and names them to make a Grammar.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

// The symbols that a builder hands out are provisional: `build` renumbers them.
class GrammarBuilder {
 public:
  GrammarBuilder();

  // The symbol that has this key, which is made from `info` if it is new.
  Symbol intern(const std::string& key, SymbolInfo info);
  Symbol find(const std::string& key) const;  // kNoSymbol if there is none
  void add_key(const std::string& key, Symbol symbol) { by_key_[key] = symbol; }

  Indices<Symbol> symbols() const { return {0, entries_.size()}; }
  SymbolInfo& info(Symbol symbol) { return entries_[symbol].info; }

  // Terminals are numbered in the order of these calls, and nonterminals in that of their first
  // rules. A symbol that is neither is left out, so no rule may use it.
  void make_terminal(Symbol symbol);
  void add_rule(Rule rule);

  bool is_terminal(Symbol symbol) const { return entries_[symbol].is_terminal; }
  bool has_rules(Symbol symbol) const { return entries_[symbol].has_rules; }
  const std::vector<Rule>& rules() const { return rules_; }

  // If the file has a name of its own for S'.
  void name_start_rule(std::string name) { start_rule_name_ = std::move(name); }

  Grammar build(Symbol start, Directives directives = {}) &&;

 private:
  struct Entry {
    SymbolInfo info;
    bool is_terminal = false;
    bool has_rules = false;
  };

  std::vector<Entry> entries_;
  std::unordered_map<std::string, Symbol> by_key_;
  std::vector<Symbol> terminals_;
  std::vector<Symbol> nonterminals_;
  std::vector<Rule> rules_;
  std::string start_rule_name_;
};

}  // namespace duet::grammar
