#include "workbench/standalone/yacc/symbols.h"

#include <algorithm>
#include <map>
#include <set>

#include "parser/generator/emit/code_writer.h"
#include "support/ascii.h"

namespace duet::grammar::yacc {
namespace {

// Tells apart the name a, the character 'a' and the string "a", however they are escaped.
std::string key_of(std::string_view spelling) {
  if (!spelling.starts_with('"') && !spelling.starts_with('\'')) return std::string(spelling);
  return spelling.front() + unquote(spelling);
}

std::string key_of(const SymbolInfo& info) {
  return !info.id.empty() ? info.id : (info.is_character ? '\'' : '"') + info.literal;
}

// What the declarations say of the tokens, by their keys.
struct TokenDeclarations {
  explicit TokenDeclarations(const Grammar& grammar) {
    for (const auto& [name, span, arguments] : grammar.directives().declarations) {
      const bool declares_tokens = name == "%token" || name == "%term";
      if (!declares_tokens && name != "%type" && !associativity_declared_by(name)) continue;
      std::string last;
      for (const auto& [text, place] : arguments) {
        if (text.starts_with('<') || is_digit(text.front())) continue;
        const bool is_string = text.starts_with('"');
        if (is_string || declares_tokens) places.try_emplace(key_of(text), place.begin);
        if (is_string && declares_tokens && !last.empty()) aliases.try_emplace(last, text);
        last = is_string ? "" : key_of(text);
      }
    }
  }

  // Tokens are in the order of their %token, or of their first mention if they have none. An alias
  // that is mentioned earlier brings its token forward.
  Offset place_of(const SymbolInfo& info) const {
    const auto declared = places.find(key_of(info));
    const Offset own = declared != places.end() ? declared->second : info.span.begin;
    const auto alias = aliases.find(key_of(info));
    return alias == aliases.end() ? own : std::min(own, places.at(key_of(alias->second)));
  }

  std::string name_of(const SymbolInfo& info) const {
    if (const auto alias = aliases.find(key_of(info)); alias != aliases.end()) return alias->second;
    if (!info.id.empty()) return info.id;
    std::string name = quote(info.literal, info.is_character ? '\'' : '"');
    for (std::size_t at = 0; (at = name.find("?\\?", at)) != std::string::npos;)
      name.erase(++at, 1);
    return name;
  }

  std::map<std::string, Offset> places;
  std::map<std::string, std::string> aliases;
};

bool is_mid_rule_action(const SymbolInfo& info) { return info.id.starts_with("$@"); }

// The mid-rule actions that set a value, or whose value is read. Their rules come just before the
// rule that they were written in.
std::set<Symbol> actions_with_values(const Grammar& grammar) {
  std::set<Symbol> found;
  Diagnostics ignored;
  const Rule* host = nullptr;
  for (int id = static_cast<int>(grammar.rules().size()); id > 0; --id) {
    const Rule& rule = grammar.rule(RuleId{id});
    if (host == nullptr || !is_mid_rule_action(grammar.info(rule.left))) host = &rule;
    const auto note = [&](ValueNames::Position n) {
      if (!n) found.insert(rule.left);
      if (n && *n > 0 && *n <= std::ssize(host->right)) found.insert(host->right[*n - 1]);
      return "";
    };
    if (rule.action) translate_action(grammar, rule, {note, [](auto) { return ""; }}, ignored);
  }
  return found;
}

NumberedSymbol numbered(const Grammar& grammar, Symbol symbol, std::string name) {
  const SymbolInfo& info = grammar.info(symbol);
  const bool is_c_name =
      !info.id.empty() && !is_digit(info.id[0]) && std::ranges::all_of(info.id, is_word_character);
  return {symbol, std::move(name), is_c_name ? info.id : "", info.type, info.number};
}

std::vector<NumberedSymbol> tokens_of(const Grammar& grammar) {
  std::vector<NumberedSymbol> tokens{{kEndMarker, "\"end of file\"", "YYEOF", "", 0, false},
                                     {grammar.error_token(), "error", "YYerror", "", -1, false},
                                     {kNoSymbol, "\"invalid token\"", "YYUNDEF", "", -1, false}};
  const TokenDeclarations declarations(grammar);
  std::vector<Symbol> terminals = grammar.terminals().to_vector();
  std::ranges::stable_sort(terminals, {},
                           [&](Symbol each) { return declarations.place_of(grammar.info(each)); });
  for (const Symbol terminal : terminals) {
    const SymbolInfo& info = grammar.info(terminal);
    NumberedSymbol token = numbered(grammar, terminal, declarations.name_of(info));
    if (terminal == kEndMarker) {
      token.code = 0;
      if (!info.id.empty()) tokens[kEndToken] = token;
    } else if (info.id == "error") {
      tokens[kErrorToken].code = info.number;
      tokens[kErrorToken].type = info.type;
    } else if (info.id == "YYUNDEF") {
      tokens[kInvalidToken].source = terminal;
    } else {
      tokens.push_back(token);
    }
  }
  return tokens;
}

// A character's code is its own, `error` has 256, and the others count up from the highest in use.
// Except with --bison, "a" also has the code of 'a' if that is free.
void assign_codes(const Grammar& grammar, bool is_bison, std::vector<NumberedSymbol>& tokens) {
  constexpr int kErrorCode = 256, kMaxCode = 1'000'000;
  std::map<int, const NumberedSymbol*> owners;
  const auto claim = [&](NumberedSymbol& token, int code) {
    if (code > kMaxCode) fail("the number of the token {} is above {}", token.name, kMaxCode);
    if (const auto [owner, is_new] = owners.try_emplace(code, &token); !is_new)
      fail("the tokens {} and {} both have the number {}", owner->second->name, token.name, code);
    token.code = code;
  };
  const auto character_of = [&](const NumberedSymbol& token, bool is_character) -> int {
    if (token.source == kNoSymbol) return -1;
    const SymbolInfo& info = grammar.info(token.source);
    const bool has_one =
        info.id.empty() && info.literal.size() == 1 && info.is_character == is_character;
    return has_one ? static_cast<unsigned char>(info.literal.front()) : -1;
  };
  for (NumberedSymbol& token : tokens) {
    const int code = token.code >= 0 ? token.code : character_of(token, true);
    if (code >= 0) claim(token, code);
  }
  if (tokens[kErrorToken].code < 0 && !owners.contains(kErrorCode))
    claim(tokens[kErrorToken], kErrorCode);
  for (NumberedSymbol& token : tokens) {
    if (token.code >= 0) continue;
    const int code = is_bison ? -1 : character_of(token, false);
    claim(token, code >= 0 && !owners.contains(code)
                     ? code
                     : std::max(owners.rbegin()->first, kErrorCode) + 1);
  }
}

}  // namespace

Numbering::Numbering(const Grammar& grammar, const Settings& settings)
    : symbols(tokens_of(grammar)),
      token_count(static_cast<int>(symbols.size())),
      rules{kStartRule},
      of_symbol(grammar.symbol_count(), -1),
      of_rule(grammar.rules().size() + 1) {
  assign_codes(grammar, settings.is_bison, symbols);
  symbols.push_back({grammar.rule(kStartRule).left, "$accept", "YYACCEPT", "", -1, false});
  const std::set<Symbol> with_values = actions_with_values(grammar);
  std::vector<Symbol> nonterminals = grammar.nonterminals().to_vector();
  std::ranges::stable_sort(nonterminals, {},
                           [&](Symbol each) { return grammar.info(each).span.begin; });
  for (const Symbol nonterminal : nonterminals) {
    if (!grammar.is_reachable(nonterminal)) continue;
    const std::span<const RuleId> own = grammar.rules_of(nonterminal);
    rules.insert(rules.end(), own.begin(), own.end());
    NumberedSymbol& symbol =
        symbols.emplace_back(numbered(grammar, nonterminal, grammar.info(nonterminal).id));
    if (symbol.name.empty()) symbol.name = grammar.name(nonterminal);
    if (!is_mid_rule_action(grammar.info(nonterminal)) || !grammar.rule(own[0]).action) continue;
    symbol.type = grammar.rule(own[0]).action->result.type;
    symbol.takes_defaults = with_values.contains(nonterminal);
    if (symbol.takes_defaults) symbol.name.erase(0, 1);
  }
  std::ranges::sort(rules);
  for (int number = 0; number < std::ssize(rules); ++number) of_rule[rules[number]] = number;
  for (int number = 0; number < std::ssize(symbols); ++number) {
    if (symbols[number].source != kNoSymbol) of_symbol[symbols[number].source] = number;
  }
}

int Numbering::find(const Grammar& grammar, std::string_view spelling) const {
  const std::string key = key_of(spelling);
  const auto found = std::ranges::find_if(symbols, [&](const NumberedSymbol& symbol) {
    return key_of(symbol.name) == key || symbol.id == key ||
           (symbol.source != kNoSymbol && key_of(grammar.info(symbol.source)) == key);
  });
  return found == symbols.end() ? -1 : static_cast<int>(found - symbols.begin());
}

}  // namespace duet::grammar::yacc
