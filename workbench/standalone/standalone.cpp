// Adds the LR parsing algorithm in parser_skeleton.inc to the generated tables, with two classic
// optimisations: default reductions, and the elimination of unit rules.
#include "workbench/standalone/standalone.h"

#include <fmt/ranges.h>

namespace duet::embedded {
std::string_view parser_interface();
std::string_view parser_skeleton();
}  // namespace duet::embedded

namespace duet::grammar {
namespace {

class StandaloneEmitter : public CppEmitter {
 public:
  using CppEmitter::CppEmitter;

 private:
  void emit_includes() override { write("{}", interface_includes(grammar_)); }

  void emit_epilogue() override {
    if (directives_.epilogue) copy(*directives_.epilogue);
  }

  // The rule that a state reduces by whatever comes next, or else rule 0.
  RuleId only_reduction(StateId id) const {
    const State& state = table_.state(id);
    const bool shifts = state.accepts() || (!state.transitions.empty() &&
                                            grammar_.is_terminal(state.transitions.front().symbol));
    return state.reductions.size() == 1 && !shifts ? state.reductions.front().rule : kStartRule;
  }

  // Skips the states that only reduce by a unit rule A -> X with no action.
  StateId destination(StateId from, StateId target) const override {
    while (only_reduction(target) != kStartRule) {
      const Rule& rule = grammar_.rule(only_reduction(target));
      if (rule.right.size() != 1 || rule.action) break;
      target = table_.goto_state(from, rule.left);
    }
    return target;
  }

  void emit_driver() override {
    write("{}", interface_code(grammar_));
    write("inline constexpr int kErrorTerminal = {};\n", static_cast<int>(grammar_.error_token()));
    write("inline constexpr bool kUsesLocations = {};\n", uses_locations_);
    array("Entry", "kOnlyReduction", table_.automaton().ids(),
          [&](StateId id) { return std::to_string(only_reduction(id)); });
    write("\n{}", embedded::parser_skeleton());
  }
};

}  // namespace

// With no epilogue, the file is a header.
std::string interface_includes(const Grammar& grammar) {
  std::string text = grammar.directives().epilogue ? "\n" : "#pragma once\n\n";
  for (const char* header : {"cstdint", "string_view", "algorithm", "memory", "optional",
                             "stdexcept", "string", "vector"}) {
    text += fmt::format("#include <{}>\n", header);
  }
  return text;
}

std::string interface_code(const Grammar& grammar) {
  std::vector<std::string> shown_names;
  std::string numbers;
  std::array<Symbol, 256> of_character{};
  for (const Symbol terminal : grammar.terminals()) {
    const SymbolInfo& info = grammar.info(terminal);
    shown_names.push_back(quote(info.id.empty() ? quote(info.literal, '\'') : info.name));
    const std::string& text = info.literal.empty() ? info.id : info.literal;
    if (text.size() != 1) continue;
    Symbol& entry = of_character[static_cast<unsigned char>(text.front())];
    if (entry == kEndMarker || info.is_character) entry = terminal;
  }
  for (std::size_t code = 0; code < of_character.size(); ++code)
    numbers += fmt::format("{}{},", code % 32 == 0 ? "\n    " : "",
                           of_character[code] == kEndMarker ? -1 : int{of_character[code]});
  return fmt::format(
      "inline constexpr int kEnd = 0;\ninline constexpr int kNoTerminal = -1;\n"
      "inline constexpr std::string_view kShownNames[] = {{{}}};\n"
      "inline constexpr int kTerminalOfCharacter[] = {{{}\n}};\n\n{}",
      fmt::join(shown_names, ", "), numbers, embedded::parser_interface());
}

std::optional<std::string> emit_standalone_parser(const Grammar& grammar, const LrTable& table,
                                                  const Sources& sources,
                                                  const CodeOptions& options,
                                                  Diagnostics& diagnostics) {
  return StandaloneEmitter(grammar, table, sources, options, diagnostics).emit();
}

}  // namespace duet::grammar
