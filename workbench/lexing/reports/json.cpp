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

void write_ranges(JsonWriter& json, const CharacterSet& set) {
  json.begin_array();
  for (const auto [first, last] : set.ranges())
    json.begin_array().value<int>(first).value<int>(last).end();
  json.end();
}

void begin_edge(JsonWriter& json, const LabelledEdge& edge) {
  json.begin_object().field("on", edge.label()).field("to", edge.target);
  write_ranges(json.key("ranges"), edge.on.value_or(CharacterSet()));
}

// Leaves the object open, and the list of states in it.
void begin_automaton(JsonWriter& json, const Automata& automata, const std::vector<int>& starts) {
  json.begin_object().field("start", 0).key("starts").begin_array();
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const auto [condition, at_line_start] = automata.nfa.starts[i];
    json.begin_object().field("condition", automata.lexicon.conditions[condition].name);
    json.field("line_start", at_line_start).field("state", starts[i]).end();
  }
  json.end().key("states").begin_array();
}

void write_nfa(JsonWriter& json, const Automata& automata) {
  const Nfa& nfa = automata.nfa;
  begin_automaton(json, automata, automata.dfa.starts);  // which are the first states in both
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
void begin_dfa(JsonWriter& json, const Automata& automata, const Dfa& dfa, Name name) {
  begin_automaton(json, automata, dfa.starts);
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
  write_or_null(json.end().key("dead"), dfa.dead);
  json.key("columns").begin_array();
  for (const CharacterSet& column : dfa.columns) {
    write_ranges(json.begin_object().field("on", column.text()).key("ranges"), column);
    json.end();
  }
  json.end();
}

void write_dfa(JsonWriter& json, const Automata& automata) {
  const Dfa& dfa = automata.dfa;
  begin_dfa(json, automata, dfa, dfa_name);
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
  begin_dfa(json, automata, automata.minimal.dfa,
            [&](int id) { return minimal_name(automata, id); });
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

void write_lexeme(JsonWriter& json, const Automata& automata, const Lexeme& lexeme) {
  const Lexicon& lexicon = automata.lexicon;
  write_or_null(json.begin_object().field("text", lexeme.text).key("rule"), lexeme.rule, 1);
  json.field("name", lexeme.rule == kNone ? "" : lexicon.rules[lexeme.rule].name);
  json.field("backed_up", lexeme.beyond).field("remark", lexeme_remark(automata, lexeme));
  json.field("condition", lexicon.conditions[lexeme.condition].name);
  json.field("next_condition", lexicon.conditions[lexeme.next_condition].name);
  write_numbers(json.key("path"), lexeme.path);
  json.end();
}

void write_scan(JsonWriter& json, const Automata& automata, const std::vector<Lexeme>& lexemes) {
  json.field("accepted", std::ranges::count(lexemes, kNone, &Lexeme::rule) == 0);
  for (const bool are_tokens : {true, false}) {
    json.key(are_tokens ? "tokens" : "at_end").begin_array();
    for (const Lexeme& lexeme : lexemes) {
      if (lexeme.is_token == are_tokens) write_lexeme(json, automata, lexeme);
    }
    json.end();
  }
}

void write_lexicon(JsonWriter& json, const Automata& automata) {
  const Lexicon& lexicon = automata.lexicon;
  json.key("rules").begin_array();
  for (int number = 0; const TokenRule& rule : lexicon.rules) {
    json.begin_object()
        .field("number", ++number)
        .field("pattern", automata.sources.text(rule.span));
    json.field("name", rule.name).key("conditions").begin_array();
    for (const int condition : rule.conditions) json.value(lexicon.conditions[condition].name);
    json.end().end();
  }
  json.end().key("conditions").begin_array();
  for (const auto& [name, is_exclusive] : lexicon.conditions)
    json.begin_object().field("name", name).field("exclusive", is_exclusive).end();
  json.end()
      .field("notation", lexicon.is_textbook ? "textbook" : "lex")
      .key("read_as")
      .begin_array();
  for (const std::string& line : lexicon.reading) json.value(line);
  json.end();
  if (!lexicon.alphabet.empty()) json.field("alphabet", lexicon.alphabet.text());
}

}  // namespace

void write_automata(JsonWriter& json, const Automata& automata, Shown shown, const Input& input) {
  write_lexicon(json.begin_object(), automata);
  if (shown.nfa) write_nfa(json.key("nfa"), automata);
  if (shown.dfa) write_dfa(json.key("dfa"), automata);
  if (shown.minimal) write_minimal(json.key("minimal"), automata);
  if (input) {
    json.field("input", *input);
    automata.lexicon.is_lexer ? write_scan(json, automata, scan(automata, *input))
                              : write_match(json, match(automata, *input));
  }
  json.end();
}

}  // namespace duet::lexing
