// Precedence compares a rule with the lookahead (Dragon Book, 4.9.2), so both must have one. The
// rule takes that of its last terminal, which is the part that people overlook.
#include "workbench/conflicts/precedence.h"

#include <algorithm>
#include <map>
#include <set>

#include "parser/generator/read/quoting.h"

namespace duet::grammar {
namespace {

// The terminal whose precedence the rule has, or would have.
Symbol deciding_terminal(const Grammar& grammar, RuleId id) {
  const Rule& rule = grammar.rule(id);
  if (rule.precedence_of != kNoSymbol || !grammar.directives().default_precedence)
    return rule.precedence_of;
  const auto last = std::find_if(rule.right.rbegin(), rule.right.rend(),
                                 [&](Symbol symbol) { return grammar.is_terminal(symbol); });
  return last == rule.right.rend() ? kNoSymbol : *last;
}

// As it is written in a declaration.
std::string spelling(const Grammar& grammar, Symbol terminal) {
  const SymbolInfo& info = grammar.info(terminal);
  return info.is_character ? quote(info.literal, '\'') : info.id.empty() ? info.name : info.id;
}

std::string why_rule_has_none(const Grammar& grammar, RuleId id) {
  const Symbol terminal = deciding_terminal(grammar, id);
  if (terminal == kNoSymbol) {
    return fmt::format("rule {} has no precedence, as it has no {}", id,
                       grammar.directives().default_precedence ? "terminal" : "%prec");
  }
  return fmt::format("rule {} has no precedence, as its {}, {}, has none", id,
                     grammar.rule(id).precedence_of == kNoSymbol ? "last terminal" : "%prec",
                     grammar.name(terminal));
}

// A later declaration binds tighter.
std::string ordering(const std::string& lower, bool has_lower, const std::string& higher,
                     bool has_higher) {
  if (has_higher)
    return fmt::format("declare  %precedence {}  before the line for {}", lower, higher);
  if (has_lower)
    return fmt::format("declare  %precedence {}  after the line for {}", higher, lower);
  return fmt::format("declare  %precedence {}  and then  %precedence {}", lower, higher);
}

void warn_of_idle_declarations(const Grammar& grammar, const LrTable& table,
                               std::string_view method, Diagnostics& diagnostics) {
  std::set<Symbol> used;
  std::map<Symbol, const Conflict*> failures;  // a conflict that each has had a part in
  for (const Conflict& conflict : table.conflicts()) {
    for (const Resolution& resolution : conflict.resolutions)
      used.insert({conflict.terminal, deciding_terminal(grammar, resolution.rule)});
    for (const Action action : conflict.remaining) {
      if (!conflict.is_unresolved() || action.kind != Action::Kind::Reduce) continue;
      failures.try_emplace(conflict.terminal, &conflict);
      failures.try_emplace(deciding_terminal(grammar, action.rule), &conflict);
    }
  }
  std::set<int> busy_levels;
  for (const Symbol terminal : grammar.terminals()) {
    if (used.contains(terminal) || failures.contains(terminal))
      busy_levels.insert(grammar.info(terminal).precedence.level);
  }
  for (const Symbol terminal : grammar.terminals()) {
    const SymbolInfo& info = grammar.info(terminal);
    if (!info.precedence.declared() || used.contains(terminal)) continue;
    if (failures.contains(terminal)) {
      const Conflict& conflict = *failures[terminal];
      const auto [obstacle, to_shift, to_reduce] = precedence_advice(grammar, conflict);
      diagnostics
          .report(Code::UselessPrecedence, info.span,
                  "the precedence of '{}' does nothing in state {}: {}", info.name, conflict.state,
                  obstacle)
          .help =
          to_shift.empty() ? "" : fmt::format("to shift, {}; to reduce, {}", to_shift, to_reduce);
    } else if (busy_levels.insert(info.precedence.level).second) {
      diagnostics
          .report(
              Code::UselessPrecedence, info.span,
              "the precedence of '{}' does nothing: it has no part in any conflict of the {} table",
              info.name, method)
          .with_help("precedence only chooses between actions that the rules allow");
    }
  }
}

void warn_of_rules_never_reduced(const Grammar& grammar, const LrTable& table,
                                 Diagnostics& diagnostics) {
  std::map<RuleId, const Conflict*> losers;
  for (const Conflict& conflict : table.conflicts()) {
    for (const Action action : conflict.candidates) {
      if (action.kind == Action::Kind::Reduce && action != conflict.chosen)
        losers.try_emplace(action.rule, &conflict);
    }
  }
  for (const StateId id : table.automaton().ids()) {
    for (const auto& [rule, lookaheads] : table.state(id).reductions) {
      if (!losers.contains(rule)) continue;
      for (const Symbol terminal : lookaheads.members()) {
        if (table.action(id, terminal) != Action::reduce(rule)) continue;
        losers.erase(rule);
        break;
      }
    }
  }
  for (const auto& [rule, conflict] : losers) {
    diagnostics
        .report(Code::NeverReduced, grammar.rule(rule).span,
                "rule {} is never reduced, since it loses every conflict that it is in: {}", rule,
                grammar.text(rule))
        .with_help("one is in state {}, on {}; 'duet grammar table' shows them all",
                   conflict->state, grammar.name(conflict->terminal));
  }
}

}  // namespace

PrecedenceAdvice precedence_advice(const Grammar& grammar, const Conflict& conflict) {
  if (!conflict.is_shift_reduce()) return {"precedence does not choose between two reductions"};
  if (conflict.terminal == kEndMarker) return {"the end of the input has no precedence"};
  const RuleId rule = conflict.remaining[1].rule;
  const Symbol of_rule = deciding_terminal(grammar, rule);
  const bool rule_has = grammar.precedence(rule).declared();
  const bool next_has = grammar.info(conflict.terminal).precedence.declared();
  const std::string next = spelling(grammar, conflict.terminal);

  PrecedenceAdvice advice;
  if (!rule_has) advice.obstacle = why_rule_has_none(grammar, rule);
  if (!next_has && of_rule != conflict.terminal) {
    advice.obstacle +=
        fmt::format("{}the lookahead {} has {}", rule_has ? "" : "; and ",
                    grammar.name(conflict.terminal), rule_has ? "no precedence" : "none");
  }
  if (rule_has && next_has) {
    advice.obstacle =
        fmt::format("rule {} and {} are on one %precedence level, which has no associativity", rule,
                    grammar.name(conflict.terminal));
    advice.to_shift = "change that %precedence to %right";
    advice.to_reduce = "change it to %left";
  } else if (of_rule == conflict.terminal) {
    advice.to_shift = "declare  %right " + next;
    advice.to_reduce = "declare  %left " + next;
  } else {
    const std::string own =
        of_rule == kNoSymbol ? fmt::format("RULE_{}", rule) : spelling(grammar, of_rule);
    const std::string marking =
        of_rule == kNoSymbol ? fmt::format("end rule {} with  %prec {}  and ", rule, own) : "";
    advice.to_shift = marking + ordering(own, rule_has, next, next_has);
    advice.to_reduce = marking + ordering(next, next_has, own, rule_has);
  }
  return advice;
}

void check_resolutions(const Grammar& grammar, const LrTable& table, std::string_view method,
                       Diagnostics& diagnostics) {
  warn_of_idle_declarations(grammar, table, method, diagnostics);
  warn_of_rules_never_reduced(grammar, table, diagnostics);
}

}  // namespace duet::grammar
