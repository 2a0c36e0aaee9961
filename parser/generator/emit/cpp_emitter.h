// The last step of the generator: writes an LR table and the grammar's semantic actions as C++.
// That is all that a driver, such as the one in parser/lalr/, needs in order to parse.
#pragma once

#include "parser/generator/emit/code_writer.h"
#include "parser/generator/lr_table.h"

namespace duet::grammar {

// An error for each conflict that precedence leaves unresolved.
void report_conflicts(const Grammar& grammar, const LrTable& table, Diagnostics& diagnostics);

class CppEmitter : public CodeWriter {
 public:
  CppEmitter(const Grammar& grammar, const LrTable& table, const Sources& sources,
             const CodeOptions& options, Diagnostics& diagnostics)
      : CodeWriter(grammar, sources, options, diagnostics), table_(table) {}
  virtual ~CppEmitter() = default;

  // Returns nothing after reporting a mistake in an action, or more conflicts than %expect allows.
  std::optional<std::string> emit() &&;

 protected:
  // The workbench overrides these to write a whole parser.
  virtual void emit_includes() {
    write("#pragma once\n\n#include <cstdint>\n#include <string_view>\n");
  }
  virtual void emit_driver() {}
  virtual void emit_epilogue() {}
  virtual StateId destination(StateId /*from*/, StateId target) const { return target; }

  template <class Cell>
  void matrix(std::string_view name, Indices<Symbol> columns, Cell cell) {
    write("inline constexpr Entry {}[kStateCount][{}] = {{\n", name, columns.size());
    for (const StateId id : table_.automaton().ids()) {
      write("   {{");
      elements(columns, [&](Symbol symbol) { return std::to_string(cell(id, symbol)); });
      write("}},\n");
    }
    write("}};\n");
  }

  const LrTable& table_;
  bool uses_locations_ = false;

 private:
  void emit_symbols();
  void emit_rules();
  void emit_tables();
  void emit_actions();
};

}  // namespace duet::grammar
