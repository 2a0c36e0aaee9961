// A context-free grammar: terminals, nonterminals, rules and a start symbol S (Dragon Book, 4.2).
// It is augmented with the rule S' -> S, as LR parsing needs. Everything else in the generator and
// the workbench starts from this class, whatever notation the grammar was written in.
#pragma once

#include <fmt/format.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/generator/indices.h"
#include "support/failure.h"
#include "support/span.h"

namespace duet::grammar {

enum class Associativity { Unspecified, Left, Right, Nonassoc };

std::string_view directive_for(Associativity associativity);  // "%left"
std::optional<Associativity> associativity_declared_by(std::string_view directive);

struct Precedence {
  int level = 0;  // 0 if none was declared; a higher level binds tighter
  Associativity associativity = Associativity::Unspecified;

  bool declared() const { return level > 0; }
};

struct SymbolInfo {
  std::string name;     // as it is shown; no two symbols have the same
  std::string id;       // the identifier that it was declared with, if any
  std::string literal;  // its alias or character, without the quotes, if any
  std::string type;     // its <tag>
  Precedence precedence;
  Span span{};                // its first rule, or else where it first appears
  int number = -1;            // that the lexer returns for it, if the file says
  bool is_character = false;  // written like '+'
  bool is_synthetic = false;  // stands for a mid-rule action or an EBNF bracket
};

// A piece of C++ in a Bison file, such as an action or a prologue.
struct CodeBlock {
  std::string text;
  Span span{};
};

struct SemanticAction {
  // Something that the code can refer to by its position or its name.
  struct Operand {
    std::string name;
    std::string type;
  };

  CodeBlock code;  // with its braces
  Operand result;
  // For a mid-rule action, these are the symbols before it in the rule that it was written in.
  std::vector<Operand> operands;
};

struct Rule {
  Symbol left;
  std::vector<Symbol> right;
  Span span{};
  Symbol precedence_of = kNoSymbol;  // the terminal after %prec
  std::optional<SemanticAction> action;
};

// A declaration as it was written, for a tool that obeys more of them than the generator does.
struct Declaration {
  std::string name;  // "%define", or "%{" for a prologue
  Span span{};
  std::vector<CodeBlock> arguments;  // each with its quotes or brackets
};

// What a Bison file holds besides symbols and rules.
struct Directives {
  std::vector<CodeBlock> before_types;  // %code top, %code requires, %{ %} before %union
  std::vector<CodeBlock> after_types;   // %code, %code provides, %{ %} after %union
  std::optional<CodeBlock> union_members;
  std::optional<CodeBlock> epilogue;
  std::string value_type;  // %define api.value.type
  std::vector<CodeBlock> parse_parameters;
  std::vector<Declaration> declarations;
  int expected_shift_reduce = 0;   // %expect
  int expected_reduce_reduce = 0;  // %expect-rr
  bool default_precedence = true;  // false after %no-default-prec
};

class Grammar {
 public:
  // The last symbol is S', and the first rule is S' -> S. GrammarBuilder arranges that.
  Grammar(std::vector<SymbolInfo> symbols, std::size_t terminal_count, std::vector<Rule> rules,
          Directives directives);

  Grammar with_start(Symbol nonterminal) const;

  std::size_t symbol_count() const { return symbols_.size(); }
  std::size_t terminal_count() const { return terminal_count_; }
  Indices<Symbol> terminals() const { return {0, terminal_count_}; }
  Indices<Symbol> nonterminals() const { return {terminal_count_, symbols_.size() - 1}; }  // no S'
  bool is_terminal(Symbol symbol) const { return symbol >= 0 && !is_nonterminal(symbol); }
  bool is_nonterminal(Symbol symbol) const { return symbol >= static_cast<int>(terminal_count_); }
  const SymbolInfo& info(Symbol symbol) const { return symbols_[symbol]; }
  const std::string& name(Symbol symbol) const { return symbols_[symbol].name; }
  Symbol start() const { return rules_[kStartRule].right.front(); }
  int name_rank(Symbol symbol) const { return name_rank_[symbol]; }  // in bytewise order
  Symbol error_token() const { return error_token_; }  // Bison's `error`, or kNoSymbol

  Indices<RuleId> rules() const { return {1, rules_.size()}; }  // without rule 0
  const Rule& rule(RuleId id) const { return rules_[id]; }
  Precedence precedence(RuleId id) const;

  // A symbol is productive if it derives some string of terminals, reachable if the start symbol
  // leads to it, and nullable if it derives ε. As in Bison, `rules_of` leaves out the rules that
  // use an unproductive symbol, though they keep their numbers.
  std::span<const RuleId> rules_of(Symbol nonterminal) const { return rules_of_[nonterminal]; }
  bool is_productive(Symbol symbol) const { return productive_[symbol]; }
  bool is_fragment() const { return !is_productive(start()); }  // then no rule is left out
  bool is_reachable(Symbol symbol) const { return reachable_[symbol]; }
  bool is_nullable(Symbol symbol) const { return nullable_[symbol]; }
  bool is_nullable(std::span<const Symbol> symbols) const;

  // The items of all the rules, numbered rule by rule.
  std::size_t item_count() const { return after_dot_.size(); }
  Item first_item(RuleId id) const { return first_item_[id]; }
  Item complete_item(RuleId id) const {
    return advanced(first_item(id), std::ssize(rule(id).right));
  }
  RuleId rule_of(Item item) const { return rule_of_[item]; }
  Symbol left_of(Item item) const { return rule(rule_of(item)).left; }
  std::size_t dot(Item item) const { return item - first_item_[rule_of_[item]]; }
  Symbol after_dot(Item item) const { return after_dot_[item]; }  // kNoSymbol at the end
  std::span<const Symbol> rest(Item item) const;                  // all that is after the dot

  const Directives& directives() const { return directives_; }

  std::string text(std::span<const Symbol> symbols) const;  // "E + T", or "ε"
  std::string text(RuleId id) const;                        // "E -> E + T"
  std::string text(Item item) const;                        // "E -> E • + T"

 private:
  std::vector<bool> symbols_deriving(std::vector<bool> known) const;
  void find_reachable();
  void rank_names();

  std::vector<SymbolInfo> symbols_;
  std::size_t terminal_count_;
  std::vector<Rule> rules_;
  Directives directives_;
  Symbol error_token_ = kNoSymbol;
  std::vector<std::vector<RuleId>> rules_of_;
  std::vector<int> name_rank_;
  std::vector<bool> nullable_;
  std::vector<bool> productive_;
  std::vector<bool> reachable_;
  std::vector<Item> first_item_;
  std::vector<RuleId> rule_of_;
  std::vector<Symbol> after_dot_;
};

inline constexpr std::string_view kEpsilon = "ε";
inline constexpr std::string_view kDot = "•";

// Ends the command, when a grammar or an input is past a limit or cannot be used as asked.
template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
  throw Failure(ExitStatus::WrongInput, fmt::format(format, std::forward<Args>(args)...));
}

}  // namespace duet::grammar
