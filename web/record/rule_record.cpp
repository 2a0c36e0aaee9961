// The grammar as each parser has it: the rule above each of descent's functions, and the items of
// LALR's states.
#include <algorithm>
#include <set>

#include "web/record/records.h"
#include "workbench/notations/reader.h"
#include "workbench/analysis.h"

namespace duet::embedded {
std::string_view descent_sources();
std::string_view pascal_grammar();
}  // namespace duet::embedded

namespace duet::frontend {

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

// The generator that made the parser's tables numbers the states in the same way again.
void record_lalr_items(JsonWriter& json, const parser::Trace& trace) {
  Sources sources;
  Diagnostics none;
  const grammar::Grammar pascal = *grammar::read_grammar(
      sources.add("pascal.y", std::string(embedded::pascal_grammar())), none);
  grammar::Workbench workbench(pascal);
  const grammar::LrTable& table = workbench.table(grammar::Method::Lalr);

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
    for (const grammar::Item item : table.state(grammar::StateId{state}).kernel)
      json.begin_array().value<int>(pascal.rule_of(item)).value(pascal.dot(item)).end();
    json.end();
  }
  json.end().end();
}

}  // namespace duet::frontend
