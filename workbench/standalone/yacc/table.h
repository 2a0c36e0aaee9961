// The table that a parser with yacc's interface runs on. It differs from the textbook's as Bison's
// does: the end of the input is shifted, into one more state, and empty cells hold default
// reductions. Actions can tell, as these decide when a token is read and where an error is noticed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workbench/analysis.h"
#include "workbench/standalone/yacc/symbols.h"

namespace duet::grammar::yacc {

// Symbols and rules have the numbers of a Numbering here.
struct Row {
  static constexpr int kRefused = INT32_MAX;  // an error, in spite of the default

  StateId source = kNoState;  // none for the final state
  int accessing_symbol = 0;
  // By symbol. n > 0 goes to state n, -n reduces by rule n, and 0 leaves it to the default.
  std::vector<int> entries;
  int default_rule = 0;
  bool looks_ahead = true;

  // A shift or a reduction, as in `entries`; or 0 for an error.
  int action(int token) const {
    return entries[token] == kRefused ? 0 : entries[token] != 0 ? entries[token] : -default_rule;
  }
};

struct Table {
  Table(const Grammar& grammar, const LrTable& source, const Numbering& numbering,
        DefaultReductions defaults, bool keeps_unreachable_states);

  const Rule& rule(int number) const { return grammar.rule(numbering.rules[number]); }
  int left_of(int number) const { return numbering.of_symbol[rule(number).left]; }
  int length_of(int number) const { return static_cast<int>(rule(number).right.size()); }
  const std::string& name(int symbol) const { return numbering.symbols[symbol].name; }

  const Grammar& grammar;
  const LrTable& source;
  const Numbering& numbering;
  std::vector<Row> rows;
  int final_state = -1;  // -1 if precedence has cut it off
};

// loops.cpp. An input after which the parser reduces for ever, and reads no more.
struct Loop {
  bool grows = false;                     // the stack does, so the parser stops when that is full
  int rule = 0;                           // one that is reduced by in the loop
  std::optional<std::vector<int>> input;  // none if the search for it reached its limit
};
std::optional<Loop> find_loop(const Table& table);

// A default reduction stands where the LR table has an error. This puts back those errors that
// would have kept the parser out of a loop.
void restore_errors_in_loops(Table& table);

// report.cpp. y.output, and the same states for Graphviz.
std::string describe_states(const Table& table, GrammarAnalysis& analysis, Method method,
                            ReportParts parts);
std::string draw_states(const Table& table, GrammarAnalysis& analysis, Method method,
                        ReportParts parts);

}  // namespace duet::grammar::yacc
