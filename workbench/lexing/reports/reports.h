// What `duet regex` prints: a Document for people, JSON, or a graph for Graphviz.
#pragma once

#include <optional>

#include "workbench/lexing/matching.h"
#include "workbench/reports/reports.h"

namespace duet::lexing {

// Which of the three automata to show.
struct Shown {
  bool nfa = false;
  bool dfa = false;
  bool minimal = false;
  bool is_abridged = false;  // they were left out for their size
};

// `input` is a text to match, or to split into tokens.
using Input = std::optional<std::string>;

grammar::Document report(const Automata& automata, Shown shown, const Input& input);
void write_automata(frontend::JsonWriter& json, const Automata& automata, Shown shown,
                    const Input& input);
grammar::Graph graph(const Automata& automata, Shown shown);

// ---- wording.cpp: what those share

// As in the book, the NFA's states are numbers, and the DFA's are A, B, ..., Z, AA. A state of the
// minimal DFA is named after its first member.
std::string dfa_name(int state);
std::string minimal_name(const Automata& automata, int state);

std::string part_text(const Automata& automata, Span span);
std::string_view construction_name(Regex::Kind kind);
std::string rule_name(const Automata& automata, int rule);  // "3 NUMBER"

// "COMMENT", or "^COMMENT" for the start of a line. Empty if there is only one start.
std::string start_name(const Automata& automata, std::size_t index);
// The names of those starts that are this state, where `starts` has the state for each.
std::string start_names(const Automata& automata, std::span<const int> starts, int state);

// The columns that lead to one state are joined into one edge.
struct LabelledEdge {
  std::optional<CharacterSet> on;  // nothing for ε
  int target;
  std::string label() const { return on ? on->text() : "ε"; }
};
std::vector<LabelledEdge> edges_of(const Nfa::State& state);
std::vector<LabelledEdge> edges_of(const Dfa& dfa, const Dfa::State& state);

// Why the groups of a round are what they are.
std::string round_reason(const Automata& automata, std::size_t round);
std::string lexeme_remark(const Automata& automata, const Lexeme& lexeme);

}  // namespace duet::lexing
