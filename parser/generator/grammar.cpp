// Works out the basic facts about a grammar when it is made: which symbols are nullable, productive
// and reachable, and the numbering of its items.
#include "parser/generator/grammar.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <ranges>

#include "parser/generator/digraph.h"
#include "support/assert.h"

namespace duet::grammar {
namespace {

// In the order of Associativity.
constexpr std::string_view kPrecedenceDirectives[] = {"%precedence", "%left", "%right",
                                                      "%nonassoc"};

}  // namespace

std::string_view directive_for(Associativity associativity) {
  return kPrecedenceDirectives[static_cast<int>(associativity)];
}

std::optional<Associativity> associativity_declared_by(std::string_view directive) {
  const auto* found = std::ranges::find(kPrecedenceDirectives, directive);
  if (found == std::end(kPrecedenceDirectives)) return std::nullopt;
  return static_cast<Associativity>(found - kPrecedenceDirectives);
}

Grammar::Grammar(std::vector<SymbolInfo> symbols, std::size_t terminal_count,
                 std::vector<Rule> rules, Directives directives)
    : symbols_(std::move(symbols)),
      terminal_count_(terminal_count),
      rules_(std::move(rules)),
      directives_(std::move(directives)),
      rules_of_(symbols_.size()) {
  DUET_ASSERT(rules_[kStartRule].right.size() == 1);
  std::vector<bool> is_terminal(symbols_.size());
  nullable_ = symbols_deriving(is_terminal);
  for (const Symbol terminal : terminals()) {
    is_terminal[terminal] = true;
    if (symbols_[terminal].id == "error") error_token_ = terminal;
  }
  productive_ = symbols_deriving(is_terminal);

  for (const RuleId id : Indices<RuleId>(0, rules_.size())) {
    const Rule& rule = rules_[id];
    if (is_fragment() ||
        std::ranges::all_of(rule.right, [&](Symbol x) { return is_productive(x); })) {
      rules_of_[rule.left].push_back(id);
    }
    first_item_.push_back(static_cast<Item>(after_dot_.size()));
    after_dot_.insert(after_dot_.end(), rule.right.begin(), rule.right.end());
    after_dot_.push_back(kNoSymbol);
    rule_of_.resize(after_dot_.size(), id);
  }
  find_reachable();
  rank_names();
}

Grammar Grammar::with_start(Symbol nonterminal) const {
  std::vector<SymbolInfo> symbols = symbols_;
  symbols.back().id.clear();
  std::string& new_start = symbols.back().name = name(nonterminal);
  while (std::ranges::count(symbols, new_start, &SymbolInfo::name) > 1) new_start += '\'';
  std::vector<Rule> rules = rules_;
  rules[kStartRule].right = {nonterminal};
  return {std::move(symbols), terminal_count_, std::move(rules), directives_};
}

void Grammar::rank_names() {
  std::vector<Symbol> by_name = Indices<Symbol>(0, symbols_.size()).to_vector();
  std::ranges::sort(by_name, {}, [&](Symbol symbol) { return std::string_view(name(symbol)); });
  name_rank_.resize(symbols_.size());
  for (int rank = 0; rank < std::ssize(by_name); ++rank) name_rank_[by_name[rank]] = rank;
}

// Adds to `known` every nonterminal that derives a string of known symbols. Starting from none,
// that gives the nullable symbols; starting from the terminals, the productive ones. Each rule
// counts its unknown symbols, and its left side becomes known when the count reaches zero.
std::vector<bool> Grammar::symbols_deriving(std::vector<bool> known) const {
  std::vector<std::size_t> unknown_in(rules_.size());
  std::vector<std::vector<RuleId>> waiting_for(symbols_.size());
  std::vector<RuleId> ready;
  for (const RuleId id : Indices<RuleId>(0, rules_.size())) {
    for (const Symbol symbol : rules_[id].right) {
      if (known[symbol]) continue;
      ++unknown_in[id];
      waiting_for[symbol].push_back(id);
    }
    if (unknown_in[id] == 0) ready.push_back(id);
  }
  while (!ready.empty()) {
    const Symbol left = rules_[ready.back()].left;
    ready.pop_back();
    if (known[left]) continue;
    known[left] = true;
    for (const RuleId id : waiting_for[left]) {
      if (--unknown_in[id] == 0) ready.push_back(id);
    }
  }
  return known;
}

void Grammar::find_reachable() {
  Relation uses(symbols_.size());
  for (const std::vector<RuleId>& rules : rules_of_) {
    for (const RuleId id : rules)
      std::ranges::copy(rule(id).right, std::back_inserter(uses[rule(id).left]));
  }
  reachable_.resize(symbols_.size());
  for (const int symbol : reachable_from(uses, rule(kStartRule).left)) reachable_[symbol] = true;
}

// As in yacc, a rule has the precedence of its last terminal, unless %prec names another.
Precedence Grammar::precedence(RuleId id) const {
  const Rule& rule = rules_[id];
  if (rule.precedence_of != kNoSymbol) return symbols_[rule.precedence_of].precedence;
  if (!directives_.default_precedence) return {};
  const auto last_terminal = std::find_if(rule.right.rbegin(), rule.right.rend(),
                                          [&](Symbol symbol) { return is_terminal(symbol); });
  return last_terminal == rule.right.rend() ? Precedence{} : symbols_[*last_terminal].precedence;
}

bool Grammar::is_nullable(std::span<const Symbol> symbols) const {
  return std::ranges::all_of(symbols, [&](Symbol symbol) { return nullable_[symbol]; });
}

std::span<const Symbol> Grammar::rest(Item item) const {
  return std::span(rules_[rule_of_[item]].right).subspan(dot(item));
}

std::string Grammar::text(std::span<const Symbol> symbols) const {
  if (symbols.empty()) return std::string(kEpsilon);
  const auto name_of = [&](Symbol symbol) { return std::string_view(name(symbol)); };
  return fmt::to_string(fmt::join(symbols | std::views::transform(name_of), " "));
}

std::string Grammar::text(RuleId id) const {
  return name(rules_[id].left) + " -> " + text(rules_[id].right);
}

std::string Grammar::text(Item item) const {
  const Rule& rule = rules_[rule_of(item)];
  std::string text = name(rule.left) + " ->";
  for (std::size_t i = 0; i <= rule.right.size(); ++i) {
    if (i == dot(item)) text.append(" ").append(kDot);
    if (i < rule.right.size()) text.append(" ").append(name(rule.right[i]));
  }
  return text;
}

}  // namespace duet::grammar
