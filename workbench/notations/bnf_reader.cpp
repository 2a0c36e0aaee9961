// Parses the right sides of BNF and EBNF rules by recursive descent. EBNF is rewritten as plain
// rules, with a synthetic nonterminal N for each bracket:
//
//   [ α ]  N -> α | ε        { α }  N -> α N | ε        ( α | β )  N -> α | β
#include <algorithm>
#include <map>

#include "parser/generator/read/builder.h"
#include "support/ascii.h"
#include "support/spelling.h"
#include "workbench/notations/bnf.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

using Token = BnfToken;
using Kind = Token::Kind;
using Symbols = std::vector<Symbol>;

constexpr int kMaxNesting = 200;
// These can also be terminals, as in the lambda calculus, so they mean ε only when alone.
constexpr std::string_view kEmptyWords[] = {"λ", "Λ", "∈", "epsilon", "eps"};

bool is_capitalised(std::string_view name) { return is_capital(name.front()); }

class BnfReader {
 public:
  BnfReader(BnfFile bnf, Diagnostics& diagnostics)
      : bnf_(std::move(bnf)),
        diagnostics_(diagnostics),
        capitalises_nonterminals_(std::ranges::all_of(bnf_.nonterminals, is_capitalised)) {}

  std::optional<Grammar> read() && {
    for (const BnfRule& rule : bnf_.rules) {
      builder_.intern(rule.name.text, {.id = rule.name.text, .span = rule.name.span});
      for (const Token& token : rule.body) names_.insert(token.text);
    }
    start_ = builder_.find(bnf_.start.empty() ? bnf_.rules.front().name.text : bnf_.start);
    for (const std::vector<Token>& words : bnf_.declarations) declaration(words);
    take_start_rule();
    for (const BnfRule& written : bnf_.rules) rule(written);
    if (diagnostics_.has_errors()) return std::nullopt;
    return std::move(builder_).build(start_, std::move(directives_));
  }

 private:
  // A grammar that has its own S' -> S is not augmented again. That rule is known by its prime or
  // by its end marker, and becomes rule 0.
  void take_start_rule() {
    for (auto rule = bnf_.rules.begin(); rule != bnf_.rules.end(); ++rule) {
      const std::string& name = rule->name.text;
      const std::vector<Token>& body = rule->body;
      if (body.empty() || body.size() > 2 || !bnf_.is_nonterminal(body[0]) || names_.contains(name))
        continue;
      const Symbol old_start = builder_.find(body[0].text);
      const bool is_primed = name.ends_with('\'') || name.ends_with("'>");
      const bool is_start = builder_.find(name) == start_ || (is_primed && old_start == start_);
      if (!is_start || !(body.size() == 1 ? is_primed : is_end_marker(body[1], is_primed)))
        continue;
      if (std::ranges::count(bnf_.rules, name, [](const BnfRule& each) { return each.name.text; }) >
          1)
        return;
      builder_.name_start_rule(name);
      if (body.size() == 2 && body[1].text != "$") builder_.info(kEndMarker).id = body[1].text;
      start_ = old_start;
      bnf_.rules.erase(rule);
      return;
    }
  }

  bool is_end_marker(const Token& token, bool follows_prime) const {
    std::size_t uses = 0;
    for (const BnfRule& rule : bnf_.rules)
      uses += std::ranges::count(rule.body, token.text, &Token::text);
    const bool is_sign = token.kind == Kind::Punctuation &&
                         (token.text == "#" || token.text == "⊣" || token.text == "⊥");
    const bool is_word = token.text == "eof" || token.text == "EOF" || token.text == "<eof>" ||
                         token.text == "<EOF>" || token.text == "$";
    return token.is_punctuation("$") || (uses == 1 && (is_sign || (is_word && follows_prime)));
  }

  void declaration(const std::vector<Token>& words) {
    const Token& directive = words.front();
    const std::optional<Associativity> associativity = associativity_declared_by(directive.text);
    if (directive.text == "%start") {
      if (words.size() == 2 && bnf_.is_nonterminal(words[1])) {
        start_ = builder_.find(words[1].text);
      } else {
        diagnostics_.report(Code::UndefinedSymbol, words.back().span,
                            "the start symbol has no rules");
      }
    } else if (directive.text == "%no-default-prec") {
      directives_.default_precedence = false;
    } else if (associativity || directive.text == "%token") {
      const Precedence precedence =
          associativity ? Precedence{++last_level_, *associativity} : Precedence{};
      for (const Token& word : std::span(words).subspan(1)) declare(word, precedence);
    } else {
      diagnostics_.report(Code::UnknownDirective, directive.span,
                          "'{}' is not a directive of this notation, so it is ignored",
                          directive.text);
    }
  }

  Symbol declare(const Token& word, Precedence precedence = {}) {
    if (word.text.empty()) syntax_error(word.span, "a token cannot be empty");
    if (bnf_.is_nonterminal(word)) {
      diagnostics_.report(Code::TokenWithRules, word.span,
                          "'{}' is declared as a token, so it cannot have rules", word.text);
    }
    const Symbol declared = terminal(word);
    if (!precedence.declared()) return declared;
    if (builder_.info(declared).precedence.declared()) {
      diagnostics_.report(Code::RedeclaredSymbol, word.span, "'{}' already has a precedence",
                          word.text);
    }
    builder_.info(declared).precedence = precedence;
    return declared;
  }

  // A terminal is the same with quotes as without.
  Symbol terminal(const Token& token) {
    if (token.is_punctuation("$")) return kEndMarker;
    SymbolInfo info{.span = token.span};
    (token.kind == Kind::Word ? info.id : info.literal) = token.text;
    const Symbol symbol = builder_.intern('"' + token.text, std::move(info));
    if (!builder_.is_terminal(symbol) && token.kind == Kind::Word) check_terminal(token);
    builder_.make_terminal(symbol);
    return symbol;
  }

  // A name with no rules is a terminal, so warn if it looks like a mistyped nonterminal.
  void check_terminal(const Token& word) {
    constexpr std::size_t kMaxNamesCompared = 1000;
    const std::string& name = word.text;
    if (bnf_.declared.contains(name)) return;
    SpellingGuess guess(name);
    if (name.size() > 3 && bnf_.rules.size() <= kMaxNamesCompared) {
      for (const BnfRule& rule : bnf_.rules) {
        const std::string& other = rule.name.text;
        if (other.front() == name.front()) guess.consider(other);
      }
    }
    const bool is_all_capitals = name.size() > 1 && std::ranges::all_of(name, [](char c) {
                                   return c == '_' || is_capital(c);
                                 });
    const bool in_same_style = capitalises_nonterminals_ && is_capitalised(name);
    const bool is_suspect =
        !guess.best().empty() || in_same_style || name.front() == '<' || name.back() == '\'';
    if (!is_suspect || is_all_capitals) return;
    diagnostics_
        .report(Code::AssumedTerminal, word.span,
                "'{}' has no rules, so it is taken for a terminal", name)
        .help = undefined_symbol_help(name, guess.best());
  }

  void rule(const BnfRule& written) {
    rule_ = &written;
    rest_ = written.body;
    const Symbol left = builder_.find(written.name.text);
    for (Rule& alternative : alternatives(written.arrow, 0)) {
      alternative.left = left;
      // Some books write S -> a b $. The end marker is implied here, so it is dropped.
      const bool is_outermost = left == start_ && !names_.contains(written.name.text);
      if (is_outermost && !alternative.right.empty() && alternative.right.back() == kEndMarker) {
        alternative.right.pop_back();
      }
      builder_.add_rule(std::move(alternative));
    }
    for (Rule& synthetic : synthetic_rules_) builder_.add_rule(std::move(synthetic));
    synthetic_rules_.clear();
  }

  const Token& take() {
    const Token& token = rest_.front();
    rest_ = rest_.subspan(1);
    last_end_ = token.span.end;
    return token;
  }

  bool at_operator(std::string_view marks) const {
    return !rest_.empty() && rest_.front().kind == Kind::Operator &&
           marks.find(rest_.front().text) != std::string_view::npos;
  }
  bool at_end_of_alternative() const {
    return rest_.empty() || rest_.front().is_punctuation("|") || at_operator(")]}");
  }

  // alternatives = alternative { "|" alternative }
  std::vector<Rule> alternatives(const Token& opener, int depth) {
    if (depth > kMaxNesting) {
      syntax_error(opener.span, fmt::format("brackets are nested more than {} deep", kMaxNesting));
    }
    std::vector<Rule> found{alternative(opener, depth)};
    while (!rest_.empty() && rest_.front().is_punctuation("|"))
      found.push_back(alternative(take(), depth));
    return found;
  }

  // alternative = { factor [ "*" | "+" | "?" ] | "%prec" terminal }
  Rule alternative(const Token& opener, int depth) {
    Rule rule{.left = kNoSymbol, .span = opener.span};
    if (at_end_of_alternative()) return rule;
    rule.span.begin = rest_.front().span.begin;
    for (bool is_first = true; !at_end_of_alternative(); is_first = false) {
      const Token& token = take();
      if (token.kind == Kind::Directive && token.text == "%prec") {
        if (at_end_of_alternative()) syntax_error(token.span, "expected a terminal after '%prec'");
        rule.precedence_of = declare(take());
      } else if (!means_empty(token, is_first && at_end_of_alternative())) {
        const Symbols symbols = factor(token, depth);
        rule.right.insert(rule.right.end(), symbols.begin(), symbols.end());
        check_rule_length(rule.right.size(), token.span);
      }
    }
    rule.span.end = last_end_;
    return rule;
  }

  bool means_empty(const Token& token, bool is_alone) const {
    if (token.kind == Kind::Quoted) return token.text.empty();
    if (token.kind == Kind::Directive) return token.text == "%empty";
    if (bnf_.is_nonterminal(token)) return false;
    return token.text == kEpsilon || (is_alone && std::ranges::count(kEmptyWords, token.text) > 0);
  }

  // factor = symbol | range | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
  Symbols factor(const Token& first, int depth) {
    if (first.kind == Kind::Directive) {
      syntax_error(first.span, fmt::format("'{}' has no meaning inside a rule", first.text));
    }
    std::vector<Symbols> choices;
    if (first.is_operator("(") || first.is_operator("[") || first.is_operator("{")) {
      for (Rule& inner : alternatives(first, depth + 1)) choices.push_back(std::move(inner.right));
      if (rest_.empty()) syntax_error(first.span, "this bracket is never closed");
      take();
    } else if (first.kind == Kind::Class) {
      for (const char c : first.text)
        choices.push_back({terminal({Kind::Quoted, {c}, first.span})});
    } else if (at_range(first)) {
      take();
      const char last = take().text.front();
      for (int c = static_cast<unsigned char>(first.text.front()); c <= last; ++c) {
        choices.push_back({terminal({Kind::Quoted, {static_cast<char>(c)}, first.span})});
      }
    } else {
      choices.push_back({bnf_.is_nonterminal(first) ? builder_.find(first.text) : terminal(first)});
    }
    const Span span{first.span.begin, last_end_};
    if (first.is_operator("[")) choices = {{optional(choices, span)}};
    if (first.is_operator("{")) choices = {{repetition(choices, span)}};
    const std::string_view postfix = at_operator("*+?") ? take().text : std::string_view{};
    if (postfix == "?") return {optional(choices, span)};
    if (postfix == "*") return {repetition(choices, span)};
    Symbols once =
        choices.size() == 1 ? choices.front() : Symbols{synthesize("group", choices, span)};
    if (postfix == "+") once.push_back(repetition({once}, span));
    return once;
  }

  // range = "a" .. "z"
  bool at_range(const Token& first) const {
    const auto is_character = [](const Token& token) {
      return token.kind == Kind::Quoted && token.text.size() == 1 && token.text[0] > ' ' &&
             token.text[0] <= '~';
    };
    return rest_.size() >= 2 && (rest_[0].is_punctuation("..") || rest_[0].is_punctuation("...")) &&
           is_character(first) && is_character(rest_[1]) && first.text <= rest_[1].text;
  }

  Symbol optional(std::vector<Symbols> choices, Span span) {
    choices.emplace_back();
    return synthesize("opt", choices, span);
  }

  // The list is right-recursive, which LL(1) needs and the LR methods accept.
  Symbol repetition(std::vector<Symbols> choices, Span span) {
    for (Symbols& choice : choices) choice.push_back(kItself);
    choices.emplace_back();
    return synthesize("list", choices, span);
  }

  // Equal brackets share a nonterminal. Two would be a reduce/reduce conflict wherever they met.
  Symbol synthesize(std::string_view role, const std::vector<Symbols>& choices, Span span) {
    const auto [place, is_new] = synthetic_.try_emplace(choices);
    if (!is_new) return place->second;
    const std::string id = fresh_name(role);
    const Symbol symbol = builder_.intern(id, {.id = id, .span = span, .is_synthetic = true});
    for (Symbols right : choices) {
      std::ranges::replace(right, kItself, symbol);
      synthetic_rules_.push_back({symbol, std::move(right), span});
    }
    return place->second = symbol;
  }

  std::string fresh_name(std::string_view role) {
    std::string base = fmt::format("{}_{}", rule_->name.text, role);
    std::erase_if(base, [](char c) { return c == '<' || c == '>' || c == '\''; });
    std::ranges::replace(base, ' ', '_');
    while (true) {
      const int count = ++names_made_[base];
      std::string name = count == 1 ? base : fmt::format("{}{}", base, count);
      if (!names_.contains(name) && builder_.find(name) == kNoSymbol) return name;
    }
  }

  static constexpr Symbol kItself = kNoSymbol;  // the nonterminal that is being made

  BnfFile bnf_;
  Diagnostics& diagnostics_;
  bool capitalises_nonterminals_;
  GrammarBuilder builder_;
  Directives directives_;
  Symbol start_ = kNoSymbol;
  int last_level_ = 0;
  std::unordered_set<std::string> names_;  // all that appear on a right side
  std::unordered_map<std::string, int> names_made_;
  std::map<std::vector<Symbols>, Symbol> synthetic_;
  std::vector<Rule> synthetic_rules_;  // to follow the rule being read
  const BnfRule* rule_ = nullptr;
  std::span<const Token> rest_;  // of its body
  Offset last_end_ = 0;
};

}  // namespace

std::optional<Grammar> read_bnf(Notation notation, const SourceFile& file,
                                Diagnostics& diagnostics) {
  BnfFile bnf = find_rules(normalise(file, diagnostics), diagnostics);
  settle_ambiguities(bnf, diagnostics);
  split_joined_symbols(bnf, diagnostics);
  find_operators(bnf, notation, diagnostics);
  return BnfReader(std::move(bnf), diagnostics).read();
}

}  // namespace duet::grammar
