// What the workbench finds, put into words and tables.
#pragma once

#include <span>

#include "workbench/reports/document.h"
#include "workbench/conflicts/explanation.h"
#include "workbench/parsing/trace.h"
#include "workbench/analysis.h"

namespace duet::grammar {

Grid rules_grid(const Grammar& grammar);
Document analysis_report(Workbench& workbench, std::span<const Method> methods);
Document table_report(Workbench& workbench, Method method);

struct AutomatonOptions {
  Method method = Method::Lalr;
  std::vector<StateId> states;  // to show; all of them if empty
  bool kernels_only = false;
  bool merged = false;  // say which LR(1) states make each LALR(1) state
};

// Throws Failure if the automaton lacks one of the states that were asked for.
std::vector<StateId> shown_states(Workbench& workbench, const AutomatonOptions& options);
Document automaton_report(Workbench& workbench, const AutomatonOptions& options);

struct ParseParts {
  bool steps = false;
  bool leftmost = false;
  bool rightmost = false;
  bool tree = false;
};

// One line: accepted, or where and why not.
std::string verdict_text(const Grammar& grammar, const Trace& trace);
Document parse_report(const Grammar& grammar, Method method, const Trace& trace, ParseParts parts);

Document conflicts_report(Workbench& workbench, Method method, const ConflictLimits& limits);

}  // namespace duet::grammar
