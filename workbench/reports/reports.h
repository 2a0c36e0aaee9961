// What `duet grammar` prints. Each result of the analysis can be had as a Document for people or as
// JSON for programs, and some as a graph for Graphviz.
#pragma once

#include <span>

#include "frontend/views/json_writer.h"
#include "workbench/conflicts/explanation.h"
#include "workbench/reports/document.h"
#include "workbench/sentences/sampler.h"

namespace duet::grammar {

// ---- Documents

// The rules as they were understood, with which every report opens. `is_needed` if the report
// refers to them by number; otherwise a large grammar is only counted.
Document opening(const Grammar& grammar, bool is_needed);

// steps_report.cpp
void add_set_steps(Document& document, const Grammar& grammar);
void add_state_steps(Document& document, GrammarAnalysis& analysis, Method method, StateId id);

Document analysis_report(GrammarAnalysis& analysis, std::span<const Method> methods, bool steps);
Document table_report(GrammarAnalysis& analysis, Method method);

struct AutomatonOptions {
  Method method = Method::Lalr;
  std::vector<StateId> states;  // to show; all of them if empty
  bool kernels_only = false;
  bool merged = false;  // say which LR(1) states make each LALR(1) state
  bool steps = false;   // show CLOSURE and GOTO at work
};

// Throws Failure if the automaton lacks one of the states that were asked for.
std::vector<StateId> shown_states(GrammarAnalysis& analysis, const AutomatonOptions& options);
Document automaton_report(GrammarAnalysis& analysis, const AutomatonOptions& options);

struct ParseParts {
  bool steps = false;
  bool leftmost = false;
  bool rightmost = false;
  bool tree = false;
};

// One line: accepted, or where and why not.
std::string verdict_text(const Grammar& grammar, const Trace& trace);
// Empty unless the parser met a conflict.
std::string conflict_remark(const Grammar& grammar, Method method, const Trace& trace);

// Trees are kept within `width` columns.
Document parse_report(const Grammar& grammar, Method method, const Trace& trace, ParseParts parts,
                      std::size_t width);
Document conflicts_report(GrammarAnalysis& analysis, Method method, const ConflictLimits& limits,
                          std::size_t width);

// ---- JSON. Each function writes one object at the writer's current position, so that a larger
// document can embed it. docs/grammar-reference.md lists the keys.

using frontend::JsonWriter;

void write_grammar(JsonWriter& json, const Grammar& grammar);
void write_analysis(JsonWriter& json, GrammarAnalysis& analysis, std::span<const Method> methods);
void write_automaton(JsonWriter& json, GrammarAnalysis& analysis, const AutomatonOptions& options);
void write_table(JsonWriter& json, GrammarAnalysis& analysis, Method method);
void write_parse(JsonWriter& json, const Grammar& grammar, Method method, const Trace& trace,
                 ParseParts parts);
void write_conflicts(JsonWriter& json, GrammarAnalysis& analysis, Method method,
                     const ConflictLimits& limits);
void write_samples(JsonWriter& json, const Grammar& grammar, std::span<const Sample> samples);

// ---- Graphs, in Graphviz's DOT language

struct Graph {
  static constexpr std::size_t kMaxLayoutCost = 1'000;  // that Graphviz gets through in seconds

  std::string dot;
  std::size_t layout_cost;  // a guess at the work of laying it out
};

Graph automaton_graph(GrammarAnalysis& analysis, const AutomatonOptions& options);
Graph tree_graph(const Grammar& grammar, const ParseTree& tree);

// The two trees of each conflict that has been shown to be an ambiguity.
Graph ambiguities_graph(const Grammar& grammar, std::span<const LrExplanation> conflicts);

}  // namespace duet::grammar
