// Records one parser's steps, its decisions, its recoveries from errors, and the nodes that it
// made.
#include <algorithm>
#include <unordered_set>

#include "ast/shape.h"
#include "frontend/views/trace.h"
#include "parser/recovery/expectation.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

using Steps = std::span<const parser::Step>;

// A step is stored as the change that it makes to the token and the depth. There are only a few
// hundred distinct changes, called moves, so each step is just the number of one.
void write_steps(JsonWriter& json, Steps steps) {
  TupleInterner<std::tuple<std::string_view, std::string_view, int, int, int, int>> moves;
  json.key("steps").begin_array();
  parser::Step before{};
  for (const parser::Step& step : steps) {
    json.value(moves.number({frontend::name_of(step.kind), step.symbol, step.state, step.rule,
                             static_cast<int>(step.token - before.token),
                             static_cast<int>(step.depth - before.depth)}));
    before = step;
  }
  moves.write(json.end().key("moves"));
}

void write_decisions(JsonWriter& json, Steps steps, const parser::Input& input) {
  json.key("decisions").begin_array();
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].decision != parser::Decision::None)
      json.begin_array().value(i).value(frontend::decision_text(steps[i], input)).end();
  }
  json.end();
}

void write_recoveries(JsonWriter& json, const parser::Outcome& outcome) {
  json.key("recoveries").begin_array();
  for (const parser::Recovery& recovery : outcome.recoveries) {
    json.begin_object().field("token", recovery.token).key("expected").begin_array();
    for (const TokenInfo& token : kTokenTable) {
      if (recovery.expected.contains(token.kind)) json.value(token.spelling);
    }
    json.end().field("expected_text", parser::describe_expected(recovery.expected));
    json.field("synchronising", frontend::set_text(recovery.synchronising));
    json.field("at", recovery.edit.at).field("removed", recovery.edit.removed);
    json.key("inserted").begin_array();
    for (const TokenKind kind : recovery.edit.inserted) json.value(spelling(kind));
    json.end().end();
  }
  json.end();
}

// A parse that stopped short leaves the trees that had no parent yet.
std::vector<const ast::Node*> parentless_nodes(std::span<const ast::Node* const> made,
                                               const Names& names) {
  std::unordered_set<const ast::Node*> has_parent;
  for (const ast::Node* node : made) {
    for (const ast::Child& child : ast::shape_of(*node, names).children)
      has_parent.insert(child.node);
  }
  std::vector<const ast::Node*> roots(made.begin(), made.end());
  std::erase_if(roots, [&](const ast::Node* node) { return has_parent.contains(node); });
  return roots;
}

}  // namespace

void record_parser(JsonWriter& json, parser::Strategy strategy, const parser::Input& input,
                   const parser::Trace& trace, const parser::Outcome& outcome,
                   const TokenWindow& window) {
  const Steps steps(trace.steps().begin(),
                    std::ranges::find_if(trace.steps(), [&](const parser::Step& step) {
                      return step.token >= window.token_count();
                    }));
  json.begin_object().field("name", name_of(strategy)).field("accepted", outcome.accepted());
  json.field("step_count", trace.step_count());
  write_steps(json, steps);
  write_decisions(json, steps, input);
  write_recoveries(json, outcome);

  StepOfNode made_at;
  std::size_t made = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    for (; made < steps[i].nodes; ++made) made_at[trace.nodes()[made]] = i;
  }
  const bool is_complete = outcome.accepted() && steps.size() == trace.step_count();
  const std::vector<const ast::Node*> roots =
      is_complete ? std::vector{outcome.tree}
                  : parentless_nodes(std::span(trace.nodes()).first(made), input.names);
  record_forest(json.key("forest"), roots, input.names, window, made_at);
  json.end();
}

}  // namespace duet::web
