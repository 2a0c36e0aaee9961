// A parser's steps as a textbook shows them: indented calls for recursive descent, and a table of
// stack, input and action for LALR(1).
#include "frontend/views/trace.h"

#include <algorithm>

#include "ast/shape.h"
#include "frontend/views/output.h"
#include "frontend/views/tokens.h"
#include "parser/lalr/lalr.h"
#include "support/diagnostic_text.h"
#include "support/utf8.h"

namespace duet::frontend {
namespace {

using parser::Decision;
using parser::Input;
using parser::Step;
using parser::Trace;

// The nodes that step `index` made, as "Binary +".
std::vector<std::string> nodes_made(const Trace& trace, std::size_t index, const Names& names) {
  std::vector<std::string> made;
  for (std::size_t i = index == 0 ? 0 : trace.steps()[index - 1].nodes;
       i < trace.steps()[index].nodes; ++i) {
    made.push_back(ast::shape_of(*trace.nodes()[i], names).label());
  }
  return made;
}

std::string action_text(const Step& step, const Input& input) {
  using enum Step::Kind;
  switch (step.kind) {
    case Enter: return fmt::format("call {}", step.symbol);
    case Leave: return fmt::format("return {}", step.symbol);
    case Match: return "match " + token_text(step.token, input);
    case Shift: return fmt::format("shift, to state {}", step.state);
    case Reduce: return fmt::format("reduce {}", parser::lalr::rule_text(step.rule));
    case Accept: return "accept";
    case Error: return "error at " + token_text(step.token, input);
    case Skip: return "skip " + token_text(step.token, input);
    case Insert: return fmt::format("insert {}", step.symbol);
    case Restore: return fmt::format("go back, to state {}", step.state);
  }
  DUET_UNREACHABLE();
}

std::string with_decision(std::string text, const Step& step, const Input& input) {
  if (step.decision != Decision::None) text += fmt::format("   ({})", decision_text(step, input));
  return text;
}

std::string calls_and_returns(const Input& input, const Trace& trace,
                              const parser::Outcome& outcome) {
  constexpr std::size_t kMaxIndent = 60;
  std::string text;
  auto recovery = outcome.recoveries.begin();
  for (const Step& step : trace.steps()) {
    const std::size_t depth = step.depth - (step.kind == Step::Kind::Enter ? 1 : 0);
    text +=
        fmt::format("{:7} ", place_text(input.stream.tokens[step.token].span.begin, input.sources));
    for (std::size_t level = 0; level < std::min(depth, kMaxIndent); ++level) text += "| ";
    if (depth > kMaxIndent) text += fmt::format("({}) ", depth);
    text += with_decision(action_text(step, input), step, input);
    if (step.kind == Step::Kind::Error && recovery != outcome.recoveries.end())
      text += fmt::format("   (synchronising set: {})", set_text((recovery++)->synchronising));
    text += '\n';
  }
  return text;
}

// As much of the top of the stack as fits.
std::string stack_text(const std::vector<std::string_view>& stack) {
  constexpr std::size_t kWidth = 80;
  std::size_t from = stack.size();
  for (std::size_t used = 0; from > 0 && (used += stack[from - 1].size() + 1) <= kWidth;) --from;
  std::string text = from > 0 ? "..." : "$";
  for (; from < stack.size(); ++from) text.append(" ").append(stack[from]);
  return text;
}

std::string input_text(std::size_t next, const Input& input) {
  constexpr std::size_t kWidth = 20;
  std::string text = token_text(next, input);
  while (++next < input.stream.tokens.size()) {
    const std::string word = token_text(next, input);
    if (text.size() + word.size() >= kWidth) return text + " ...";
    text += ' ' + word;
  }
  return text;
}

// Each row shows the stack and the input before its action, as textbooks do.
std::string stack_input_and_action(const Input& input, const Trace& trace) {
  struct Row {
    std::string stack, input, action;
  };
  std::vector<Row> rows{{"stack", "input", "action"}};
  std::vector<std::string_view> stack;
  std::string_view inserted;
  for (const Step& step : trace.steps()) {
    rows.push_back({stack_text(stack),
                    fmt::format("{}{}{}", inserted, inserted.empty() ? "" : " ",
                                input_text(step.token, input)),
                    with_decision(action_text(step, input), step, input)});
    if (step.kind != Step::Kind::Reduce)
      inserted = step.kind == Step::Kind::Insert ? step.symbol : "";
    stack.resize(step.depth);
    if (step.pushes()) stack.back() = step.symbol;
  }
  std::size_t stack_width = 0;
  std::size_t input_width = 0;
  for (const Row& row : rows) {
    stack_width = std::max(stack_width, row.stack.size());
    input_width = std::max(input_width, display_width(row.input));
  }
  std::string text;
  for (const Row& row : rows) {
    text += fmt::format("{}  {}  {}\n", padded(row.stack, stack_width),
                        padded(row.input, input_width), row.action);
  }
  return text;
}

}  // namespace

std::string_view name_of(Step::Kind kind) {
  constexpr std::string_view kNames[] = {"call",   "return", "match", "shift",  "reduce",
                                         "accept", "error",  "skip",  "insert", "restore"};
  return kNames[static_cast<int>(kind)];
}

std::string token_text(std::size_t index, const Input& input) {
  constexpr std::size_t kMaxLength = 24;
  const Token& token = input.stream.tokens[index];
  if (token.kind == TokenKind::EndOfFile) return "$";
  const std::string_view text = input.sources.text(token.span);
  if (text.size() <= kMaxLength) return printable(text);
  std::size_t cut = 0;
  while (cut < kMaxLength - 4) cut += first_character(text.substr(cut)).length;
  return printable(text.substr(0, cut)) + "...";
}

std::string set_text(parser::TokenSet set) {
  std::string text;
  for (const TokenInfo& token : kTokenTable) {
    if (set.contains(token.kind) && token.kind != TokenKind::EndOfFile)
      text.append(token.spelling) += ' ';
  }
  return set.contains(TokenKind::EndOfFile) ? text + '$' : text;
}

std::string decision_text(const Step& step, const Input& input) {
  const bool descent = step.kind == Step::Kind::Match;
  if (step.decision == Decision::None) return {};
  if (step.decision == Decision::DanglingElse) {
    return descent ? "dangling else: the innermost if_statement sees it first"
                   : "dangling else: 'else' outranks 'then', so shift";
  }
  const std::string earlier = token_text(step.earlier_operator, input);
  const std::string later = token_text(step.token, input);
  if (step.decision == Decision::Associativity) {
    return fmt::format("associativity: '{}' and '{}' group to the left, {}", earlier, later,
                       descent ? "since one loop takes both" : "so reduce");
  }
  if (parser::earlier_binds_first(input.stream.tokens, step.earlier_operator, step.token)) {
    return fmt::format("precedence: '{}' binds tighter than '{}', {}", earlier, later,
                       descent ? "so its call has returned" : "so reduce");
  }
  return fmt::format("precedence: '{}' binds tighter than '{}', {}", later, earlier,
                     descent ? "so a deeper call takes it" : "so shift");
}

std::string trace_as_text(parser::Strategy strategy, const Input& input, const Trace& trace,
                          const parser::Outcome& outcome) {
  std::string text = strategy == parser::Strategy::Descent
                         ? calls_and_returns(input, trace, outcome)
                         : stack_input_and_action(input, trace);
  if (const std::size_t rest = trace.step_count() - trace.steps().size(); rest > 0) {
    text += fmt::format("... and {} more steps, not shown\n", rest);
  }
  text += fmt::format("\n{} in {} steps; the stack was at most {} deep\n",
                      outcome.accepted() ? "accepted" : "rejected", trace.step_count(),
                      trace.max_depth());
  if (outcome.accepted() && input.goal != parser::Goal::Program) {
    text += fmt::format("tree: {}\n", ast::to_brackets(*outcome.tree, input.names));
  }
  return text;
}

std::string trace_as_json(parser::Strategy strategy, const Input& input, const Trace& trace,
                          const parser::Outcome& outcome) {
  JsonWriter json;
  json.begin_object().field("parser", name_of(strategy)).field("accepted", outcome.accepted());
  json.field("step_count", trace.step_count()).field("greatest_depth", trace.max_depth());
  write_tokens(json.key("tokens"), input.stream, input.sources);
  json.key("steps").begin_array();
  for (std::size_t i = 0; i < trace.steps().size(); ++i) {
    const Step& step = trace.steps()[i];
    json.begin_object()
        .field("action", name_of(step.kind))
        .field("token", step.token)
        .field("depth", step.depth);
    if (!step.symbol.empty()) json.field("symbol", step.symbol);
    if (strategy == parser::Strategy::Lalr) json.field("state", step.state);
    if (step.kind == Step::Kind::Reduce) {
      json.field("rule", step.rule).field("rule_text", parser::lalr::rule_text(step.rule));
    }
    if (step.decision != Decision::None) json.field("decision", decision_text(step, input));
    if (const std::vector<std::string> made = nodes_made(trace, i, input.names); !made.empty()) {
      json.key("nodes").begin_array();
      for (const std::string& node : made) json.value(node);
      json.end();
    }
    json.end();
  }
  return std::move(json).finish();
}

}  // namespace duet::frontend
