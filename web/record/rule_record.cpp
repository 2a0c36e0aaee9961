// Records the grammar as each parser has it: the rule in the comment above each function of the
// recursive-descent parser, and the items of the LALR(1) parser's states.
#include <algorithm>
#include <set>

#include "parser/generator/lr0.h"
#include "web/record/records.h"
#include "workbench/notations/notation.h"

namespace duet::embedded {
std::string_view descent_sources();
std::string_view pascal_grammar();
}  // namespace duet::embedded

namespace duet::web {

// A rule is a comment such as `// while-statement = "while" ...`, and goes on in indented lines.
void record_descent_rules(JsonWriter& json) {
  constexpr std::string_view kComment = "\n// ";
  const std::string_view text = embedded::descent_sources();
  json.begin_object();
  for (std::size_t at = 0; (at = text.find(kComment, at)) != std::string_view::npos;) {
    at += kComment.size();
    const std::size_t name_end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", at);
    if (!text.substr(name_end).starts_with(" = ")) continue;
    std::string function(text.substr(at, name_end - at));
    std::ranges::replace(function, '-', '_');
    std::string rule;
    while (true) {
      const std::size_t line_end = text.find('\n', at);
      rule += text.substr(at, line_end - at);
      if (!text.substr(line_end).starts_with("\n//  ")) break;
      at = text.find_first_not_of("\n/ ", line_end) - 1;
    }
    json.field(function, rule);
  }
  json.end();
}

// The parser's tables hold no items, so the automaton is built again. Its states get the same
// numbers.
void record_lalr_items(JsonWriter& json, const parser::Trace& trace) {
  Sources sources;
  Diagnostics none;
  const SourceFile& file = sources.add("pascal.y", std::string(embedded::pascal_grammar()));
  const grammar::Grammar pascal = grammar::read_grammar(file, none).value();
  const grammar::Automaton automaton = grammar::build_lr0(pascal);

  json.begin_object().key("rules").begin_array();
  for (const grammar::RuleId id : grammar::Indices<grammar::RuleId>(0, pascal.rules().size() + 1)) {
    json.begin_array().value(pascal.name(pascal.rule(id).left));
    for (const grammar::Symbol symbol : pascal.rule(id).right) json.value(pascal.name(symbol));
    json.end();
  }
  std::set<int> visited{grammar::kStartState};
  for (const parser::Step& step : trace.steps()) visited.insert(step.state);
  json.end().key("kernels").begin_object();
  for (const int state : visited) {
    json.key(std::to_string(state)).begin_array();
    for (const grammar::Item item : automaton.states[state].kernel)
      json.begin_array().value<int>(pascal.rule_of(item)).value(pascal.dot(item)).end();
    json.end();
  }
  json.end().end();
}

}  // namespace duet::web
