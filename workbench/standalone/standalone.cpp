// Adds the LR parsing algorithm in parser_skeleton.inc to the generated tables, with two classic
// optimisations: default reductions, and the elimination of unit rules.
#include "workbench/standalone/standalone.h"

namespace duet::embedded {
std::string_view parser_skeleton();
}

namespace duet::grammar {
namespace {

class StandaloneEmitter : public CppEmitter {
 public:
  using CppEmitter::CppEmitter;

 private:
  // With no epilogue, the file is a header.
  void emit_includes() override {
    write("{}\n", directives_.epilogue ? "" : "#pragma once\n");
    for (const char* header : {"cstdint", "string_view", "algorithm", "memory", "optional",
                               "stdexcept", "string", "vector"}) {
      write("#include <{}>\n", header);
    }
  }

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
    constexpr std::size_t kCharacters = 256;
    std::vector<Symbol> of_character(kCharacters, kNoSymbol);
    for (const Symbol terminal : grammar_.terminals()) {
      const SymbolInfo& info = grammar_.info(terminal);
      const std::string& text = info.literal.empty() ? info.id : info.literal;
      if (text.size() != 1 || terminal == kEndMarker) continue;
      Symbol& entry = of_character[static_cast<unsigned char>(text.front())];
      if (entry == kNoSymbol || info.is_character) entry = terminal;
    }
    write("inline constexpr int kEnd = 0;\ninline constexpr int kNoTerminal = -1;\n");
    write("inline constexpr int kErrorTerminal = {};\n", static_cast<int>(grammar_.error_token()));
    write("inline constexpr bool kUsesLocations = {};\n", uses_locations_);
    strings("kShownNames", grammar_.terminals(), [&](Symbol terminal) {
      const SymbolInfo& info = grammar_.info(terminal);
      return info.id.empty() ? quote(info.literal, '\'') : info.name;
    });
    array("int", "kTerminalOfCharacter", Indices<int>(0, kCharacters),
          [&](int character) { return std::to_string(of_character[character]); });
    array("Entry", "kOnlyReduction", table_.automaton().ids(),
          [&](StateId id) { return std::to_string(only_reduction(id)); });
    write("\n{}", embedded::parser_skeleton());
  }
};

}  // namespace

std::optional<std::string> emit_standalone_parser(const Grammar& grammar, const LrTable& table,
                                                  const Sources& sources, const CppOptions& options,
                                                  Diagnostics& diagnostics) {
  return StandaloneEmitter(grammar, table, sources, options, diagnostics).emit();
}

}  // namespace duet::grammar
