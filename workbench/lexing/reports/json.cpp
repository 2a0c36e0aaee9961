// The automata as JSON. docs/lexing.md lists the keys, and the page is drawn from them.
#include <algorithm>

#include "workbench/lexing/reports/reports.h"

namespace duet::lexing {
namespace {

using frontend::JsonWriter;

void write_numbers(JsonWriter& json, const std::vector<int>& numbers) {
  json.begin_array();
  for (const int number : numbers) json.value(number);
  json.end();
}

void write_or_null(JsonWriter& json, int number, int base = 0) {
  number == kNone ? json.null() : json.value(number + base);
}

// Leaves the object open.
void begin_state(JsonWriter& json, int id, const std::string& name, int rule) {
  json.begin_object().field("id", id).field("name", name).field("accepting", rule != kNone);
  write_or_null(json.key("rule"), rule, 1);
}

void begin_edge(JsonWriter& json, const LabelledEdge& edge) {
  json.begin_object()
      .field("on", edge.label())
      .field("to", edge.target)
      .key("ranges")
      .begin_array();
  if (edge.on) {
    for (const auto [first, last] : edge.on->ranges())
      json.begin_array().value<int>(first).value<int>(last).end();
  }
  json.end();
}

void write_nfa(JsonWriter& json, const Automata& automata) {
  const Nfa& nfa = automata.nfa;
  json.begin_object().field("start", 0).key("states").begin_array();
  for (int id = 0; id < std::ssize(nfa.states); ++id) {
    begin_state(json, id, std::to_string(id), nfa.states[id].rule);
    json.key("transitions").begin_array();
    const std::vector<LabelledEdge> edges = edges_of(nfa.states[id]);
    for (std::size_t i = 0; i < edges.size(); ++i) {
      begin_edge(json, edges[i]);
      write_or_null(json.key("step"), nfa.states[id].edges[i].step);
      json.end();
    }
    json.end().end();
  }
  json.end().key("steps").begin_array();
  for (const auto& [part, start, accept] : nfa.steps) {
    json.begin_object()
        .field("part", part_text(automata, part->span))
        .field("kind", construction_name(part->kind));
    json.field("start", start).field("accept", accept).end();
  }
  json.end().end();
}

// Leaves the object open.
template <class Name>
void begin_dfa(JsonWriter& json, const Dfa& dfa, Name name) {
  json.begin_object().field("start", 0).key("states").begin_array();
  for (int id = 0; id < std::ssize(dfa.states); ++id) {
    begin_state(json, id, name(id), dfa.states[id].rule);
    write_numbers(json.key("members"), dfa.states[id].members);
    json.key("transitions").begin_array();
    for (const LabelledEdge& edge : edges_of(dfa, dfa.states[id])) {
      begin_edge(json, edge);
      json.end();
    }
    json.end().end();
  }
  json.end();
}

void write_dfa(JsonWriter& json, const Automata& automata) {
  const Dfa& dfa = automata.dfa;
  begin_dfa(json, dfa, dfa_name);
  json.key("steps").begin_array();
  for (int id = 0; id < std::ssize(dfa.states); ++id) {
    for (const LabelledEdge& edge : edges_of(dfa, dfa.states[id])) {
      json.begin_object().field("from", id).field("on", edge.label()).field("to", edge.target);
      write_numbers(json.key("move"),
                    automata.nfa.move(dfa.states[id].members, edge.on->ranges().front().first));
      json.end();
    }
  }
  json.end().end();
}

void write_minimal(JsonWriter& json, const Automata& automata) {
  begin_dfa(json, automata.minimal.dfa, [&](int id) { return minimal_name(automata, id); });
  json.field("round_count", automata.minimal.round_count).key("rounds").begin_array();
  for (std::size_t round = 0; round < automata.minimal.rounds.size(); ++round) {
    json.begin_object().field("because", round_reason(automata, round)).key("groups").begin_array();
    for (const StateSet& group : automata.minimal.rounds[round]) write_numbers(json, group);
    json.end().end();
  }
  json.end().end();
}

void write_match(JsonWriter& json, const Match& match) {
  json.field("accepted", match.accepted).key("steps").begin_array();
  for (const MatchStep& step : match.steps) {
    write_numbers(json.begin_object().field("read", step.read).key("nfa"), step.nfa);
    write_or_null(json.key("dfa"), step.dfa);
    write_or_null(json.key("minimal"), step.minimal);
    json.end();
  }
  json.end();
}

void write_scan(JsonWriter& json, const Automata& automata, const std::vector<Lexeme>& lexemes) {
  json.field("accepted", std::ranges::count(lexemes, kNone, &Lexeme::rule) == 0)
      .key("tokens")
      .begin_array();
  for (const Lexeme& lexeme : lexemes) {
    write_or_null(json.begin_object().field("text", lexeme.text).key("rule"), lexeme.rule, 1);
    json.field("name", lexeme.rule == kNone ? "" : automata.lexicon.rules[lexeme.rule].name);
    json.field("backed_up", lexeme.beyond).field("remark", lexeme_remark(automata, lexeme));
    write_numbers(json.key("path"), lexeme.path);
    json.end();
  }
  json.end();
}

}  // namespace

void write_automata(JsonWriter& json, const Automata& automata, Shown shown, const Input& input) {
  json.begin_object().key("rules").begin_array();
  int number = 0;
  for (const TokenRule& rule : automata.lexicon.rules)
    json.begin_object()
        .field("number", ++number)
        .field("pattern", automata.sources.text(rule.span))
        .field("name", rule.name)
        .end();
  json.end();
  if (shown.nfa) write_nfa(json.key("nfa"), automata);
  if (shown.dfa) write_dfa(json.key("dfa"), automata);
  if (shown.minimal) write_minimal(json.key("minimal"), automata);
  if (input) {
    json.field("input", *input);
    automata.lexicon.is_file ? write_scan(json, automata, scan(automata, *input))
                             : write_match(json, match(automata, *input));
  }
  json.end();
}

}  // namespace duet::lexing
