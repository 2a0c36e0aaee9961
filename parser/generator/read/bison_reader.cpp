// A recursive-descent parser for Bison and yacc files, with the rule that each function reads
// written above it. It hands the symbols and rules that it finds to a GrammarBuilder.
#include <algorithm>
#include <charconv>
#include <unordered_map>
#include <utility>

#include "parser/generator/read/bison_scanner.h"
#include "parser/generator/read/builder.h"
#include "parser/generator/read/quoting.h"
#include "parser/generator/read/reader.h"
#include "support/spelling.h"

namespace duet::grammar {
namespace {

// These shape the code that is written, and say nothing about the grammar.
constexpr std::string_view kOutputDirectives =
    " %debug %defines %destructor %error-verbose %file-prefix %fixed-output-files"
    " %glr-parser %header %initial-action %language %lex-param %locations %name-prefix %no-lines"
    " %nondeterministic-parser %output %printer %pure-parser %require %skeleton %token-table"
    " %verbose %yacc ";

// The token without `width` characters at each end.
CodeBlock inside(const BisonToken& token, Offset width = 1) {
  return {std::string(token.text.substr(width, token.text.size() - width - width)),
          {token.span.begin + width, token.span.end - width}};
}

class BisonReader {
 public:
  using Kind = BisonToken::Kind;

  BisonReader(Fragments fragments, const SourceFile& file, Diagnostics& diagnostics)
      : fragments_(fragments), tokens_(scan_bison(file)), diagnostics_(diagnostics) {}

  // file = { declaration } "%%" { rules | declaration } [ "%%" epilogue ]
  std::optional<Grammar> read() {
    find_aliases();
    while (!accept(Kind::Separator)) declaration();
    while (!at(Kind::End) && !at(Kind::Epilogue)) {
      if (at(Kind::Directive) || at(Kind::Semicolon)) {
        declaration();
      } else {
        rules();
      }
    }
    if (builder_.rules().empty()) syntax_error(peek().span, "the grammar has no rules");
    if (at(Kind::Epilogue)) {
      directives_.epilogue = {std::string(peek().text.substr(2)), peek().span};
    }
    check_definitions();
    if (diagnostics_.has_errors()) return std::nullopt;
    return std::move(builder_).build(start_, std::move(directives_));
  }

 private:
  const BisonToken& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  bool at(Kind kind) const { return peek().kind == kind; }
  const BisonToken& take() { return tokens_[next_++]; }
  const BisonToken* accept(Kind kind) { return at(kind) ? &take() : nullptr; }
  const BisonToken& expect(Kind kind, std::string_view what) {
    if (!at(kind)) syntax_error(peek().span, fmt::format("expected {}", what));
    return take();
  }

  // The ';' after a rule is optional, so only the ':' shows that a name begins the next one.
  bool at_rule() const {
    return at(Kind::Identifier) &&
           peek(peek(1).kind == Kind::Reference ? 2 : 1).kind == Kind::Colon;
  }
  bool at_symbol() const {
    return (at(Kind::Identifier) && !at_rule()) || at(Kind::Character) || at(Kind::String);
  }

  // An alias may be used before the %token that ties it to a name, so this is a pass of its own.
  void find_aliases() {
    builder_.add_key("YYEOF", kEndMarker);
    bool in_token_list = false;
    for (next_ = 0; !at(Kind::End); ++next_) {
      if (at(Kind::Directive) || at(Kind::Separator) || at(Kind::Semicolon)) {
        in_token_list = peek().text == "%token" || peek().text == "%term";
      }
      if (!in_token_list || !(at(Kind::Identifier) || at(Kind::Character))) continue;
      const bool numbered = peek(1).kind == Kind::Number;
      if (numbered && peek(1).text == "0") builder_.add_key(key(peek()), kEndMarker);
      const BisonToken& alias = peek(numbered ? 2 : 1);
      if (alias.kind == Kind::String) aliased_.try_emplace(key(alias), peek());
    }
    next_ = 0;
  }

  // Tells apart the name a, the character 'a' and the string "a".
  static std::string key(const BisonToken& token) {
    if (token.kind == Kind::Identifier)
      return std::string(token.text == "YYerror" ? "error" : token.text);
    return token.text.front() + unquote(token.text);
  }

  Symbol intern(const BisonToken& token) {
    const std::string symbol_key = key(token);
    if (const auto named = aliased_.find(symbol_key); named != aliased_.end()) {
      return intern(named->second);
    }
    if (const Symbol known = builder_.find(symbol_key); known != kNoSymbol) return known;
    SymbolInfo info{.span = token.span, .is_character = token.kind == Kind::Character};
    if (token.kind == Kind::Identifier) {
      info.id = symbol_key;
    } else {
      info.literal = unquote(token.text);
      if (info.literal.empty()) syntax_error(token.span, "a token cannot be empty");
    }
    const Symbol symbol = builder_.intern(symbol_key, std::move(info));
    if (token.kind != Kind::Identifier || symbol_key == "error" || symbol_key == "YYUNDEF")
      builder_.make_terminal(symbol);
    return symbol;
  }

  Symbol symbol() {
    if (!at_symbol()) syntax_error(peek().span, "expected a symbol");
    return intern(take());
  }

  int number() {
    const BisonToken& token = expect(Kind::Number, "a number");
    int value = 0;
    const bool is_hexadecimal = token.text.starts_with("0x") || token.text.starts_with("0X");
    std::from_chars(token.text.data() + (is_hexadecimal ? 2 : 0),
                    token.text.data() + token.text.size(), value, is_hexadecimal ? 16 : 10);
    return value;
  }

  void declaration() {
    if (accept(Kind::Semicolon)) return;
    if (const BisonToken* prologue = accept(Kind::Prologue)) {
      (directives_.union_members ? directives_.after_types : directives_.before_types)
          .push_back(inside(*prologue, 2));
      directives_.declarations.push_back({"%{", prologue->span, {inside(*prologue, 0)}});
      return;
    }
    const BisonToken& directive =
        expect(Kind::Directive, "a declaration, or '%%' before the rules");
    std::string name(directive.text);
    std::ranges::replace(name, '_', '-');
    const std::size_t first = next_;
    if (!code_declaration(name)) other_declaration(name, directive.span);
    directives_.declarations.push_back({name, directive.span});
    for (std::size_t i = first; i < next_; ++i)
      directives_.declarations.back().arguments.push_back(inside(tokens_[i], 0));
  }

  void other_declaration(const std::string& name, Span span) {
    if (name == "%token" || name == "%term") {
      symbol_list(Declares::Tokens);
    } else if (name == "%type" || name == "%nterm") {
      symbol_list(Declares::Types);
    } else if (const auto side =
                   associativity_declared_by(name == "%binary" ? "%nonassoc" : name)) {
      symbol_list(Declares::Level, {++last_level_, *side});
    } else if (name == "%start") {
      start_span_ = peek().span;
      start_ = symbol();
    } else if (name == "%expect") {
      directives_.expected_shift_reduce = number();
    } else if (name == "%expect-rr") {
      directives_.expected_reduce_reduce = number();
    } else if (name == "%default-prec" || name == "%no-default-prec") {
      directives_.default_precedence = name == "%default-prec";
    } else {
      if (kOutputDirectives.find(' ' + name + ' ') == std::string_view::npos) {
        diagnostics_.report(Code::UnknownDirective, span,
                            "'{}' is not a directive that duet knows, so it is ignored", name);
      }
      while (at_symbol() || at(Kind::Tag) || at(Kind::Code) || at(Kind::Number) ||
             at(Kind::Equals)) {
        take();
      }
    }
  }

  enum class Declares { Tokens, Types, Level };

  // symbol-list = { tag | symbol [ number ] [ alias ] }
  void symbol_list(Declares what, Precedence precedence = {}) {
    std::string type;
    while (at(Kind::Tag) || at_symbol()) {
      if (const BisonToken* tag = accept(Kind::Tag)) {
        type = inside(*tag).text;
        continue;
      }
      const BisonToken& written = peek();
      const Symbol declared = symbol();
      if (what != Declares::Types) builder_.make_terminal(declared);
      SymbolInfo& info = builder_.info(declared);
      if (at(Kind::Number)) info.number = number();
      if (declared == kEndMarker && written.kind == Kind::Identifier) info.id = written.text;
      if (what == Declares::Tokens && written.kind != Kind::String && at(Kind::String)) {
        const BisonToken& alias = take();
        if (key(aliased_.try_emplace(key(alias), written).first->second) != key(written)) {
          redeclared(alias, "is already the alias of another token");
        }
        if (!info.is_character) info.literal = unquote(alias.text);
      }
      if (!type.empty()) {
        if (!info.type.empty() && info.type != type) redeclared(written, "already has a type");
        info.type = type;
      }
      if (what == Declares::Level) {
        if (info.precedence.declared()) redeclared(written, "already has a precedence");
        info.precedence = precedence;
      }
    }
  }

  void redeclared(const BisonToken& token, std::string_view complaint) {
    diagnostics_.report(Code::RedeclaredSymbol, token.span, "{} {}", token.text, complaint);
  }

  bool code_declaration(std::string_view name) {
    const auto block = [&] { return inside(expect(Kind::Code, "code in braces")); };
    if (name == "%code") {
      const BisonToken* place = accept(Kind::Identifier);
      const bool early = place != nullptr && place->text != "provides";
      (early ? directives_.before_types : directives_.after_types).push_back(block());
    } else if (name == "%union") {
      accept(Kind::Identifier);
      const CodeBlock members = block();
      if (!directives_.union_members) directives_.union_members = {"", members.span};
      directives_.union_members->text += members.text;
    } else if (name == "%parse-param" || name == "%param") {
      do {
        directives_.parse_parameters.push_back(block());
      } while (at(Kind::Code));
    } else if (name == "%define") {
      const BisonToken& variable = expect(Kind::Identifier, "the name of a variable");
      const bool has_value = at_symbol() || at(Kind::Code) || at(Kind::Number);
      const std::string_view value = has_value ? take().text : "";
      if (variable.text == "api.value.type") directives_.value_type = value;
    } else {
      return false;
    }
    return true;
  }

  // rules = name [ reference ] ":" alternative { "|" alternative | ";" }
  void rules() {
    const BisonToken& name = expect(Kind::Identifier, "a rule, such as  sum : sum '+' term ;");
    const Symbol left = intern(name);
    if (!builder_.has_rules(left)) builder_.info(left).span = name.span;
    if (start_ == kNoSymbol) start_ = left;
    const SemanticAction::Operand result = operand(name.text, builder_.info(left).type);
    expect(Kind::Colon, fmt::format("':' after '{}'", name.text));
    do {
      alternative(left, result);
      while (at(Kind::Semicolon)) take();
    } while (accept(Kind::Bar));
  }

  SemanticAction::Operand operand(std::string_view name, std::string type) {
    const BisonToken* reference = accept(Kind::Reference);
    return {reference != nullptr ? inside(*reference).text : std::string(name), std::move(type)};
  }

  // alternative = { symbol [ reference ] | [ tag ] code [ reference ] | rule-directive }
  void alternative(Symbol left, const SemanticAction::Operand& result) {
    const Span opener = tokens_[next_ - 1].span;
    const std::size_t first = next_;
    Rule rule{left};
    std::vector<SemanticAction::Operand> operands;
    const BisonToken* empty = nullptr;
    while (true) {
      if (peek().text == "%empty") {
        empty = &take();
      } else if (at_symbol() || at(Kind::Code) || at(Kind::Tag)) {
        if (rule.action) move_action_to_own_rule(rule, operands);
        element(rule, operands);
        check_rule_length(rule.right.size(), tokens_[next_ - 1].span);
      } else if (!rule_directive(rule)) {
        break;
      }
    }
    if (empty != nullptr && !rule.right.empty()) {
      syntax_error(empty->span, "this alternative is marked %empty, but has symbols");
    }
    if (rule.action) {
      rule.action->result = result;
      rule.action->operands = std::move(operands);
    }
    rule.span =
        next_ == first ? opener : Span{tokens_[first].span.begin, tokens_[next_ - 1].span.end};
    builder_.add_rule(std::move(rule));
  }

  void element(Rule& rule, std::vector<SemanticAction::Operand>& operands) {
    if (at_symbol()) {
      const BisonToken& written = peek();
      rule.right.push_back(symbol());
      first_use_.try_emplace(rule.right.back(), written.span);
      operands.push_back(operand(written.text, builder_.info(rule.right.back()).type));
      return;
    }
    const BisonToken* tag = accept(Kind::Tag);
    const BisonToken& code = expect(Kind::Code, "an action after the type");
    rule.action = {{std::string(code.text), code.span},
                   operand("", tag != nullptr ? inside(*tag).text : "")};
  }

  // As in Bison, a mid-rule action becomes the action of an empty rule for a new nonterminal, which
  // takes its place in the rule.
  void move_action_to_own_rule(Rule& host, std::vector<SemanticAction::Operand>& operands) {
    SemanticAction action = *std::exchange(host.action, std::nullopt);
    const std::string id = fmt::format("$@{}", ++mid_rule_actions_);
    const Span span = action.code.span;
    host.right.push_back(builder_.intern(id, {.id = id, .span = span, .is_synthetic = true}));
    // Copying the operands for each of many actions would take quadratic space.
    if (action.code.text.find_first_of("$@") != std::string::npos) action.operands = operands;
    operands.push_back(action.result);
    builder_.add_rule({.left = host.right.back(), .span = span, .action = std::move(action)});
  }

  bool rule_directive(Rule& rule) {
    const std::string_view name = peek().text;
    if (name == "%prec") {
      take();
      rule.precedence_of = symbol();
      builder_.make_terminal(rule.precedence_of);
    } else if (name == "%merge") {
      take();
      expect(Kind::Tag, "the name of a function in angle brackets");
    } else if (name == "%dprec" || name == "%expect" || name == "%expect-rr") {
      take();
      number();
    } else {
      return false;
    }
    return true;
  }

  void check_definitions() {
    if (start_span_) first_use_.try_emplace(start_, *start_span_);
    std::vector<Symbol> undefined;
    for (const Symbol symbol : builder_.symbols()) {
      const SymbolInfo& info = builder_.info(symbol);
      if (builder_.is_terminal(symbol) && builder_.has_rules(symbol)) {
        diagnostics_.report(Code::TokenWithRules, info.span,
                            "'{}' is declared as a token, so it cannot have rules", info.id);
      } else if (builder_.is_terminal(symbol) && symbol == start_) {
        diagnostics_.report(Code::UndefinedSymbol, *start_span_, "the start symbol has no rules");
      } else if (!is_defined(symbol) && first_use_.contains(symbol)) {
        report_undefined(symbol);
        undefined.push_back(symbol);
      }
    }
    for (const Symbol symbol : undefined) builder_.make_terminal(symbol);
  }

  bool is_defined(Symbol symbol) const {
    return builder_.is_terminal(symbol) || builder_.has_rules(symbol);
  }

  void report_undefined(Symbol undefined) {
    const std::string& id = builder_.info(undefined).id;
    const bool is_allowed = fragments_ == Fragments::Allow && undefined != start_;
    Diagnostic& diagnostic = diagnostics_.report(
        is_allowed ? Code::AssumedTerminal : Code::UndefinedSymbol, first_use_[undefined],
        "'{}' has no rules and is not a token{}", id, is_allowed ? ", so it is taken for one" : "");
    if (diagnostics_.left_out() > 0) return;
    SpellingGuess guess(id);
    for (const Symbol symbol : builder_.symbols()) {
      if (is_defined(symbol)) guess.consider(builder_.info(symbol).id);
    }
    diagnostic.help = undefined_symbol_help(id, guess.best());
  }

  Fragments fragments_;
  std::vector<BisonToken> tokens_;
  std::size_t next_ = 0;
  Diagnostics& diagnostics_;
  GrammarBuilder builder_;
  Directives directives_;
  std::unordered_map<std::string, BisonToken> aliased_;
  std::unordered_map<Symbol, Span> first_use_;
  Symbol start_ = kNoSymbol;
  std::optional<Span> start_span_;
  int last_level_ = 0;
  int mid_rule_actions_ = 0;
};

}  // namespace

std::optional<Grammar> read_bison(Fragments fragments, const SourceFile& file,
                                  Diagnostics& diagnostics) {
  return BisonReader(fragments, file, diagnostics).read();
}

}  // namespace duet::grammar
