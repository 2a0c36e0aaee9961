// Writes a predictive parser by recursive descent (Dragon Book, 4.4.1), as one would by hand. Each
// nonterminal is a function, which chooses an alternative by that nonterminal's row of the LL(1)
// table. EBNF's brackets come back as they were meant: { } is a loop, and [ ] an `if`.
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "support/ascii.h"
#include "workbench/standalone/standalone.h"

namespace duet::embedded {
std::string_view descent_skeleton();
}

namespace duet::grammar {
namespace {

constexpr std::string_view kMarks = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~\n";
constexpr std::string_view kMarkNames[] = {
    "bang",      "quote", "hash",      "dollar",  "percent",  "and",    "prime",    "lparen",
    "rparen",    "star",  "plus",      "comma",   "minus",    "dot",    "slash",    "colon",
    "semicolon", "less",  "equal",     "greater", "question", "at",     "lbracket", "backslash",
    "rbracket",  "caret", "backquote", "lbrace",  "bar",      "rbrace", "tilde",    "newline"};
static_assert(std::size(kMarkNames) == kMarks.size());

// "T_if", "T_less_equal", "parse_E_prime"
std::string identifier_for(const Grammar& grammar, Symbol symbol) {
  const SymbolInfo& info = grammar.info(symbol);
  const bool is_terminal = grammar.is_terminal(symbol);
  std::string name = is_terminal ? "T_" : "parse_";
  for (const char c : symbol == kEndMarker ? "end_of_input"
                      : info.id.empty()    ? info.literal
                                           : info.id) {
    const std::size_t mark = is_terminal || c == '\'' ? kMarks.find(c) : std::string_view::npos;
    if ((!is_word_character(c) || c == '_') && !name.ends_with('_')) name += '_';
    if (is_letter(c) || is_digit(c)) name += c;
    if (mark < kMarks.size()) name.append(kMarkNames[mark]).append("_");
  }
  if (name.ends_with('_')) name.pop_back();
  return name;
}

class DescentEmitter : public CodeWriter {
 public:
  DescentEmitter(GrammarAnalysis& analysis, const Sources& sources, const CodeOptions& options,
                 Diagnostics& diagnostics)
      : CodeWriter(analysis.grammar(), sources, options, diagnostics), analysis_(analysis) {
    std::set<std::string> taken{"T", "parse"};
    for (const Symbol symbol : Indices<Symbol>(0, grammar_.symbol_count() - 1)) {
      std::string name = identifier_for(grammar_, symbol);
      while (!taken.insert(name).second) name += fmt::format("_{}", int{symbol});
      names_.push_back(std::move(name));
    }
    for (const RuleId id : grammar_.rules()) has_values_ = has_values_ || grammar_.rule(id).action;
  }

  std::optional<std::string> emit() && {
    if (!check_table()) return std::nullopt;
    write_heading();
    write("{}\n", interface_includes(grammar_));
    for (const CodeBlock& block : directives_.before_types) copy(block);
    write("namespace {} {{\n\n", options_.name_space);
    write_terminal_names();
    write_value_type();
    write("{}}}  // namespace {}\n\n", interface_code(grammar_), options_.name_space);
    for (const CodeBlock& block : directives_.after_types) copy(block);
    write("namespace {} {{\n\nenum Terminal {{\n    ", options_.name_space);
    elements(grammar_.terminals(), [&](Symbol terminal) { return ' ' + names_[terminal]; });
    const std::string_view skeleton = embedded::descent_skeleton();
    const std::size_t gap = skeleton.find(kGap);
    write("\n}};\n\n{}", skeleton.substr(0, gap));
    for (const CodeBlock& parameter : directives_.parse_parameters)
      write("  {};\n", parameter.text);
    for (const Symbol nonterminal : grammar_.nonterminals()) {
      if (grammar_.is_reachable(nonterminal) && !grammar_.info(nonterminal).is_synthetic)
        emit_function(nonterminal);
    }
    write("\n  Value sentence() {{\n    {}{}();\n    expect({});\n    return {};\n  }}\n",
          has_values_ ? "Value result = " : "", names_[grammar_.start()], names_[kEndMarker],
          has_values_ ? "result" : "{}");
    write("{}}}  // namespace {}\n", skeleton.substr(gap + kGap.size()), options_.name_space);
    if (directives_.epilogue) copy(*directives_.epilogue);
    return finish();
  }

 private:
  static constexpr std::string_view kGap = "  // FUNCTIONS\n";

  bool check_table() {
    for (const LlCell cell : analysis_.ll_table().conflicts()) {
      const std::vector<RuleId> rules = analysis_.ll_table().rules(cell);
      Diagnostic& diagnostic = diagnostics_.report(
          Code::UnsettledConflict, grammar_.rule(rules[0]).span, "LL(1) conflict on '{}' for '{}'",
          grammar_.name(cell.terminal), grammar_.name(cell.nonterminal));
      for (const RuleId id : {rules[0], rules[1]})
        diagnostic.with_note(grammar_.rule(id).span, "it could expand: {}", grammar_.text(id));
      diagnostic.with_help(
          "'duet grammar conflicts --method=ll1' says why, and what may remove it");
    }
    return analysis_.ll_table().conflicts().empty();
  }

  template <class... Args>
  void line(fmt::format_string<Args...> format, Args&&... args) {
    constexpr std::size_t kMaxSize = 50'000'000;  // x+ has x twice, and such brackets may nest
    if (size() > kMaxSize) fail("the parser would be larger than {} bytes", kMaxSize);
    write("{:{}}{}\n", "", 2 * depth_, fmt::format(format, std::forward<Args>(args)...));
  }

  void emit_function(Symbol nonterminal) {
    write("\n");
    // The closing mark keeps a backslash from joining the next line to the comment.
    for (const RuleId id : grammar_.rules_of(nonterminal)) {
      const std::string rule = as_written(id, grammar_.name(nonterminal) + " ->");
      line("// {}{}", rule, rule.ends_with('\\') || rule.ends_with("?\?/") ? " ." : "");
    }
    line("{} {}() {{", has_values_ ? "Value" : "void", names_[nonterminal]);
    emit_choice(grammar_.rules_of(nonterminal), kNoSymbol);
    line("}}");
  }

  bool is_bracket(Symbol symbol) const {
    return grammar_.info(symbol).is_synthetic && !has_values_;
  }
  bool is_loop(Symbol bracket) const {
    const std::vector<Symbol>& first = grammar_.rule(grammar_.rules_of(bracket).front()).right;
    return !first.empty() && first.back() == bracket;
  }

  // The alternatives between the brackets, without the ε that makes them optional.
  std::span<const RuleId> contents(Symbol bracket) const {
    const std::span<const RuleId> rules = grammar_.rules_of(bracket);
    return rules.first(rules.size() - (grammar_.rule(rules.back()).right.empty() ? 1 : 0));
  }

  std::string as_written(RuleId id, std::string text) const {
    constexpr std::size_t kMaxLength = 1000;
    const Rule& rule = grammar_.rule(id);
    for (const Symbol symbol : rule.right) {
      if (text.size() > kMaxLength) return text + " ...";
      if (!grammar_.info(symbol).is_synthetic) text += ' ' + grammar_.name(symbol);
      if (!is_bracket(symbol) || symbol == rule.left) continue;
      const std::span<const RuleId> inside = contents(symbol);
      const std::string_view marks = is_loop(symbol)                                    ? "{}"
                                     : inside.size() < grammar_.rules_of(symbol).size() ? "[]"
                                                                                        : "()";
      for (const RuleId each : inside)
        text =
            as_written(each, fmt::format("{} {}", text, each == inside.front() ? marks[0] : '|'));
      if (!inside.empty()) text += {' ', marks[1]};
    }
    return rule.right.empty() ? text.append(" ").append(kEpsilon) : text;
  }

  std::vector<std::string_view> first_of(std::span<const RuleId> rules) const {
    TerminalSet first(grammar_.terminal_count());
    for (const RuleId id : rules) first |= analysis_.sets().first(grammar_.rule(id).right);
    std::vector<std::string_view> names;
    for (const Symbol terminal : first.members()) {
      if (terminal != grammar_.error_token()) names.emplace_back(names_[terminal]);
    }
    return names;
  }

  // An alternative that can be empty is taken when no other applies. If the next token cannot
  // follow it either, a caller will find that out.
  void emit_choice(std::span<const RuleId> rules, Symbol loop) {
    ++depth_;
    if (rules.size() == 1) {
      emit_alternative(rules.front(), loop);
    } else {
      const auto is_nullable = [&](RuleId id) {
        return grammar_.is_nullable(grammar_.rule(id).right);
      };
      const auto nullable = std::ranges::find_if(rules, is_nullable);
      line("switch (peek()) {{");
      ++depth_;
      for (const RuleId& id : rules) {
        const std::vector<std::string_view> first = first_of({&id, 1});
        if (!is_nullable(id) && !first.empty())
          emit_case(fmt::format("case {}:", fmt::join(first, ": case ")), id, loop);
      }
      nullable != rules.end() ? emit_case("default:", *nullable, loop)
                              : line("default: error({{{}}});", fmt::join(first_of(rules), ", "));
      --depth_;
      line("}}");
    }
    --depth_;
  }

  void emit_case(const std::string& labels, RuleId id, Symbol loop) {
    line("{}{}", labels, has_values_ ? " {" : "");
    ++depth_;
    emit_alternative(id, loop);
    if (!has_values_) line("break;");
    --depth_;
    if (has_values_) line("}}");
  }

  void emit_alternative(RuleId id, Symbol loop) {
    const Rule& rule = grammar_.rule(id);
    int position = 0;
    for (const Symbol symbol : rule.right) {
      const std::string value = fmt::format("v{}", ++position);
      const std::string declaration = has_values_ ? "[[maybe_unused]] Value " + value + " = " : "";
      if (symbol == loop) continue;
      if (grammar_.is_terminal(symbol)) {
        line("{}expect({});", declaration, names_[symbol]);
      } else if (is_bracket(symbol)) {
        emit_bracket(symbol);
      } else if (grammar_.info(symbol).is_synthetic) {
        line("{}{{}};", declaration);
        emit_action(grammar_.rule(grammar_.rules_of(symbol).front()), value);
      } else {
        line("{}{}();", declaration, names_[symbol]);
      }
    }
    if (!has_values_) return;
    if (!rule.action) return line("return {};", position > 0 ? "v1" : "{}");
    line("Value result = {};", position > 0 ? "v1" : "{}");
    emit_action(rule, "result");
    line("return result;");
  }

  void emit_bracket(Symbol bracket) {
    const std::span<const RuleId> inside = contents(bracket);
    if (inside.empty()) return;
    if (inside.size() == grammar_.rules_of(bracket).size()) {
      --depth_;
      emit_choice(inside, kNoSymbol);
      ++depth_;
      return;
    }
    line("{} (at({{{}}})) {{", is_loop(bracket) ? "while" : "if",
         fmt::join(first_of(inside), ", "));
    emit_choice(inside, bracket);
    line("}}");
  }

  void emit_action(const Rule& rule, const std::string& result) {
    const auto refuse = [&](std::string_view what) {
      diagnostics_.report(Code::BadReference, rule.action->code.span,
                          "a recursive-descent parser has no {}", what);
      return std::string();
    };
    const ValueNames names{[&](ValueNames::Position n) {
                             return !n       ? result
                                    : *n > 0 ? fmt::format("v{}", *n)
                                             : refuse("values from before the rule, such as $0");
                           },
                           [&](ValueNames::Position) { return refuse("locations, such as @1"); }};
    copy({std::string(2 * depth_, ' ') + translate_action(grammar_, rule, names, diagnostics_),
          rule.action->code.span});
  }

  GrammarAnalysis& analysis_;
  std::vector<std::string> names_;  // by symbol
  bool has_values_ = false;         // only a Bison file has actions, and it has no EBNF
  std::size_t depth_ = 1;
};

}  // namespace

std::optional<std::string> emit_descent_parser(GrammarAnalysis& analysis, const Sources& sources,
                                               const CodeOptions& options,
                                               Diagnostics& diagnostics) {
  return DescentEmitter(analysis, sources, options, diagnostics).emit();
}

}  // namespace duet::grammar
