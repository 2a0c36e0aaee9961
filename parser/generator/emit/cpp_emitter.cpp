// Writes the generated file from top to bottom: the names of the symbols, the rules, ACTION and
// GOTO as two matrices, and the semantic actions as one `switch`.
#include "parser/generator/emit/cpp_emitter.h"

#include <algorithm>

#include "parser/generator/read/quoting.h"
#include "parser/generator/recursion.h"
#include "support/assert.h"

namespace duet::grammar {

void report_conflicts(const Grammar& grammar, const LrTable& table, Diagnostics& diagnostics) {
  for (const Conflict& conflict : table.conflicts()) {
    if (!conflict.is_unresolved()) continue;
    Diagnostic& diagnostic = diagnostics.report(
        Code::UnsettledConflict, grammar.rule(conflict.remaining.back().rule).span,
        "{} conflict on '{}' in state {}",
        conflict.is_shift_reduce() ? "shift/reduce" : "reduce/reduce",
        grammar.name(conflict.terminal), conflict.state);
    for (const Action action : conflict.remaining) {
      const Item item = items_for(grammar, table, conflict, action).front();
      diagnostic.with_note(grammar.rule(grammar.rule_of(item)).span, "it could {}: {}",
                           action.kind == Action::Kind::Reduce ? "reduce" : "shift",
                           grammar.text(item));
    }
    diagnostic.with_help("'duet grammar conflicts' shows an input that leads here");
  }
}

namespace {

// Can a parser be made from the table? If not, this reports its conflicts, or throws Failure for a
// grammar with a cycle.
bool check_table(const Grammar& grammar, const LrTable& table, ConflictCounts allowed,
                 Diagnostics& diagnostics) {
  const ConflictCounts found = table.conflict_counts();
  if (found.shift_reduce > allowed.shift_reduce || found.reduce_reduce > allowed.reduce_reduce) {
    report_conflicts(grammar, table, diagnostics);
    return false;
  }
  if (const std::vector<RecursiveGroup> cycles = cyclic_groups(grammar); !cycles.empty()) {
    fail("'{}' derives itself, so a parser for this grammar might never stop",
         grammar.name(cycles.front().front()));
  }
  return true;
}

}  // namespace

std::optional<std::string> CppEmitter::emit() && {
  const ConflictCounts allowed{directives_.expected_shift_reduce,
                               directives_.expected_reduce_reduce};
  if (!check_table(grammar_, table_, allowed, diagnostics_)) return std::nullopt;
  write_heading();
  emit_includes();
  write("\n");
  for (const CodeBlock& block : directives_.before_types) copy(block);
  write("namespace {} {{\n\n", options_.name_space);
  emit_symbols();
  emit_rules();
  emit_tables();
  write_value_type();
  write("}}  // namespace {}\n\n", options_.name_space);
  for (const CodeBlock& block : directives_.after_types) copy(block);
  write("namespace {} {{\n\n", options_.name_space);
  emit_actions();
  emit_driver();
  write("}}  // namespace {}\n", options_.name_space);
  emit_epilogue();
  return finish();
}

void CppEmitter::emit_symbols() {
  write_terminal_names();
  write("inline constexpr int kNonterminalCount = {};\n", grammar_.nonterminals().size());
  write("inline constexpr int kStateCount = {};\n", table_.automaton().states.size());
  write("inline constexpr int kRuleCount = {};  // numbered from 1\n\n", grammar_.rules().size());
  strings("kNonterminalNames", grammar_.nonterminals(),
          [&](Symbol nonterminal) { return grammar_.name(nonterminal); });
  write("\n// The symbol that was shifted or reduced to, to enter each state.\n");
  strings("kStateSymbol", table_.automaton().ids(), [&](StateId id) {
    return id == kStartState ? "" : grammar_.name(table_.state(id).accessing_symbol);
  });
}

void CppEmitter::emit_rules() {
  const Indices<RuleId> all(0, grammar_.rules().size() + 1);
  write("\n// Rule 0 is the added start rule, which is never reduced.\n");
  strings("kRuleText", all, [&](RuleId id) { return grammar_.text(id); });
  array("int", "kRuleLength", all,
        [&](RuleId id) { return std::to_string(grammar_.rule(id).right.size()); });
  array("int", "kRuleLeft", all, [&](RuleId id) {
    return std::to_string(grammar_.rule(id).left - grammar_.terminal_count());
  });
}

void CppEmitter::emit_tables() {
  const int accept = static_cast<int>(table_.automaton().states.size());
  const bool narrow = accept <= INT16_MAX && grammar_.rules().size() <= INT16_MAX;
  write("\nusing Entry = std::int{}_t;\n", narrow ? 16 : 32);
  write("inline constexpr int kAccept = kStateCount;\n");
  matrix("kAction", grammar_.terminals(), [&](StateId id, Symbol terminal) -> int {
    const Action action = table_.action(id, terminal);
    switch (action.kind) {
      case Action::Kind::Shift: return destination(id, action.target);
      case Action::Kind::Reduce: return -action.rule;
      case Action::Kind::Accept: return accept;
      case Action::Kind::Error: return 0;
    }
    DUET_UNREACHABLE();
  });
  matrix("kGoto", grammar_.nonterminals(), [&](StateId id, Symbol nonterminal) -> int {
    const StateId target = table_.goto_state(id, nonterminal);
    return target == kNoState ? 0 : destination(id, target);
  });
  write("{}", R"(
// 0 is an error, kAccept accepts, any other n > 0 shifts to state n, and -n reduces by rule n.
constexpr int action(int state, int terminal) { return kAction[state][terminal]; }
constexpr int goto_state(int state, int nonterminal) { return kGoto[state][nonterminal]; }

)");
}

void CppEmitter::emit_actions() {
  write(
      "{}",
      R"(// `rhs` points to the values of the rule's right side. `locate()` stands for @$, and `locate(n)`
// for @n.
template <class Locate>
inline Value run_action(int rule, const Value* rhs, [[maybe_unused]] Locate locate)");
  for (const CodeBlock& parameter : directives_.parse_parameters) {
    write(",\n                        [[maybe_unused]] {}", parameter.text);
  }
  write(") {{\n  Value result = kRuleLength[rule] > 0 ? rhs[0] : Value{{}};\n  switch (rule) {{\n");
  for (const RuleId id : grammar_.rules()) {
    const Rule& rule = grammar_.rule(id);
    if (!rule.action) continue;
    write("    case {}:\n", id);
    // The rule of a mid-rule action is empty, so its operands lie below `rhs` on the stack.
    const int below = static_cast<int>(rule.action->operands.size() - rule.right.size());
    const ValueNames names{[&](ValueNames::Position n) {
                             return n ? fmt::format("rhs[{}]", *n - below - 1) : "result";
                           },
                           [&](ValueNames::Position n) {
                             uses_locations_ = true;
                             return n ? fmt::format("locate({})", *n - below) : "locate()";
                           }};
    const std::string code = translate_action(grammar_, rule, names, diagnostics_);
    copy({"      " + code, rule.action->code.span});
    write("      break;\n");
  }
  write("    default: break;\n  }}\n  return result;\n}}\n\n");
}

}  // namespace duet::grammar
