// Writes a grammar out again, as BNF or for Bison, so that the result of a transformation can be
// the input of another command.
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "parser/generator/read/quoting.h"
#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/notations/bnf.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

using SymbolSpellings = std::vector<std::string>;  // by symbol

bool is_bison_identifier(std::string_view name) {
  const auto is_allowed = [](char c) { return is_word_character(c) || c == '.' || c == '-'; };
  return !name.empty() && std::ranges::all_of(name, is_allowed) &&
         (name.front() > '9' || name.front() == '.') && name != "error" && name != "YYEOF";
}

// The grammar's names, with a new one for each nonterminal whose own is not allowed.
SymbolSpellings allowed_names(const Grammar& grammar, bool (*is_allowed)(std::string_view)) {
  SymbolSpellings names;
  std::unordered_set<std::string> taken{"error"};
  for (const Symbol symbol : Indices<Symbol>(0, grammar.symbol_count() - 1)) {
    names.push_back(grammar.name(symbol));
    taken.insert({grammar.name(symbol), grammar.info(symbol).id});
  }
  std::unordered_map<std::string, int> uses;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (is_allowed(names[symbol])) continue;
    std::string base;
    for (const char c : names[symbol]) {
      if (is_word_character(c)) base += c;
      if (c == ' ' || c == '.' || c == '-') base += '_';
    }
    if (!is_bison_identifier(base)) base.insert(0, "rule");
    names[symbol] = base;
    while (!taken.insert(names[symbol]).second)
      names[symbol] = fmt::format("{}_{}", base, ++uses[base]);
  }
  return names;
}

std::string declarations(const Grammar& grammar, const SymbolSpellings& spellings) {
  std::map<int, std::string> levels;
  for (const Symbol terminal : grammar.terminals()) {
    const Precedence precedence = grammar.info(terminal).precedence;
    if (!precedence.declared()) continue;
    levels.try_emplace(precedence.level, directive_for(precedence.associativity)).first->second +=
        ' ' + spellings[terminal];
  }
  std::string text = grammar.directives().default_precedence ? "" : "%no-default-prec\n";
  for (const auto& [level, line] : levels) text += line + '\n';
  if (grammar.rule(*grammar.rules().begin()).left != grammar.start()) {
    text += fmt::format("%start {}\n", spellings[grammar.start()]);
  }
  return text;
}

// Rules for one nonterminal that follow one another, so that every rule keeps its number.
struct RuleGroup {
  Symbol left;
  std::vector<std::string> alternatives;
};

std::vector<RuleGroup> rule_groups(const Grammar& grammar, const SymbolSpellings& spellings,
                                   std::string_view empty) {
  std::vector<RuleGroup> found;
  for (const RuleId id : grammar.rules()) {
    const Rule& rule = grammar.rule(id);
    if (found.empty() || found.back().left != rule.left) found.push_back({rule.left});
    std::string& text = found.back().alternatives.emplace_back(rule.right.empty() ? empty : "");
    for (const Symbol symbol : rule.right) text += (text.empty() ? "" : " ") + spellings[symbol];
    if (rule.precedence_of != kNoSymbol) text += " %prec " + spellings[rule.precedence_of];
  }
  return found;
}

std::string bnf_text(const Grammar& grammar, const SymbolSpellings& spellings) {
  constexpr std::size_t kMaxAligned = 12;
  constexpr std::size_t kLineWidth = 80;
  std::size_t margin = 0;
  for (const Symbol symbol : grammar.nonterminals())
    margin = std::max(margin, display_width(spellings[symbol]));
  if (margin > kMaxAligned) margin = 0;

  std::string text = declarations(grammar, spellings);
  for (const auto& [left, alternatives] : rule_groups(grammar, spellings, kEpsilon)) {
    const std::size_t name_width = display_width(spellings[left]);
    const std::size_t indent = std::max(margin, name_width);
    std::size_t width = indent;
    for (const std::string& alternative : alternatives) width += 3 + display_width(alternative);
    const std::string bar = width < kLineWidth ? " | " : '\n' + std::string(indent, ' ') + "  | ";
    text += spellings[left] + std::string(indent - name_width, ' ') + " -> ";
    text += fmt::format("{}\n", fmt::join(alternatives, bar));
  }
  return text;
}

bool reads_back(const Grammar& grammar, const SymbolSpellings& spellings, const std::string& text) {
  Sources sources("raw");
  Diagnostics diagnostics;
  const std::optional<Grammar> read = read_grammar(sources.add("", text), diagnostics);
  if (!read || read->rules().size() != grammar.rules().size()) return false;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (diagnostic.code == Code::AmbiguousBrackets || diagnostic.code == Code::AssumedTerminal ||
        diagnostic.code == Code::AmbiguousNotation)
      return false;
  }
  const auto is_same = [&](Symbol ours, Symbol theirs) {
    return spellings[ours] == read->name(theirs) && (ours == kEndMarker) == (theirs == kEndMarker);
  };
  for (const RuleId id : grammar.rules()) {
    if (!std::ranges::equal(grammar.rule(id).right, read->rule(id).right, is_same)) return false;
  }
  return true;
}

}  // namespace

// Terminals look better without quotes, but then the reader has to guess. So the text is read back,
// and the terminals are quoted if that does not give the same grammar.
std::string write_bnf(const Grammar& grammar) {
  SymbolSpellings spellings = allowed_names(grammar, [](std::string_view name) {
    return is_bnf_word(name) && with_plain_letters(name) == name;
  });
  std::string bare = bnf_text(grammar, spellings);
  if (reads_back(grammar, spellings, bare)) return bare;
  for (const Symbol terminal : grammar.terminals()) {
    if (terminal != kEndMarker && terminal != grammar.error_token())
      spellings[terminal] = quote(spellings[terminal]);
  }
  return bnf_text(grammar, spellings);
}

std::string write_bison(const Grammar& grammar) {
  SymbolSpellings spellings = allowed_names(grammar, is_bison_identifier);
  std::unordered_set<std::string> characters;  // 'a' and "a" are two terminals
  for (const Symbol terminal : grammar.terminals()) {
    if (grammar.info(terminal).is_character) characters.insert(grammar.info(terminal).literal);
  }
  std::string text;
  for (const Symbol terminal : grammar.terminals()) {
    const SymbolInfo& info = grammar.info(terminal);
    std::string& spelling = spellings[terminal];
    if (terminal == kEndMarker) {
      spelling = is_bison_identifier(info.id) ? info.id : "YYEOF";
      if (spelling != "YYEOF") text += fmt::format("%token {} 0\n", spelling);
    } else if (is_bison_identifier(info.id)) {
      spelling = info.id;
      text += fmt::format("%token {}{}\n", spelling,
                          info.literal.empty() ? "" : ' ' + quote(info.literal));
    } else if (terminal != grammar.error_token()) {
      const std::string& literal = info.literal.empty() ? info.id : info.literal;
      const bool could_be_character = literal.size() == 1 && !characters.contains(literal);
      spelling = quote(literal, info.is_character || could_be_character ? '\'' : '"');
    }
  }
  text += declarations(grammar, spellings) + "%%\n";
  for (const auto& [left, alternatives] : rule_groups(grammar, spellings, "%empty")) {
    text += fmt::format("{}\n  : {}\n  ;\n", spellings[left], fmt::join(alternatives, "\n  | "));
  }
  return text;
}

}  // namespace duet::grammar
