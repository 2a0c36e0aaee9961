#include "ast/shape.h"
#include "tests/parser/parsed.h"

namespace duet::parser {
namespace {

using testing::ElementsAre;

std::vector<std::string> decisions(Strategy strategy, const std::string& text) {
  Trace trace;
  const Parsed parsed(strategy, text, kFreePascal, &trace);
  std::vector<std::string> found;
  for (const Step& step : trace.steps()) {
    if (step.decision == Decision::DanglingElse)
      found.push_back(fmt::format("else {}", step.token));
    if (step.decision == Decision::Precedence)
      found.push_back(fmt::format("precedence {} {}", step.earlier_operator, step.token));
    if (step.decision == Decision::Associativity)
      found.push_back(fmt::format("associativity {} {}", step.earlier_operator, step.token));
  }
  return found;
}

TEST_P(EachParser, MarksTheStepsThatDecide) {
  EXPECT_THAT(decisions(GetParam(), "a + b"), ElementsAre());
  EXPECT_THAT(decisions(GetParam(), "a + b * c"), ElementsAre("precedence 1 3"));
  EXPECT_THAT(decisions(GetParam(), "a * f(b + c) + d"), ElementsAre("precedence 1 8"));
  EXPECT_THAT(decisions(GetParam(), "a - b - c"), ElementsAre("associativity 1 3"));
  EXPECT_THAT(decisions(GetParam(), "-a + b"), ElementsAre("precedence 0 2"));
  EXPECT_THAT(decisions(GetParam(), "if a then if b then p else q"), ElementsAre("else 7"));
  EXPECT_THAT(decisions(GetParam(), "case a of 1: p else q end"), ElementsAre());
}

std::size_t count_nodes(const ast::Node& node, const Names& names) {
  std::size_t count = 1;
  for (const ast::Child& child : ast::shape_of(node, names).children)
    count += count_nodes(*child.node, names);
  return count;
}

TEST_P(EachParser, TracesEveryTokenAndEveryNodeInOrder) {
  Trace trace;
  const Parsed parsed(GetParam(), "var a: t; begin a := (1 + 2) * f(3) end.", kFreePascal, &trace);
  std::size_t consumed = 0;
  for (const Step& step : trace.steps()) {
    EXPECT_EQ(step.token, consumed);
    consumed += step.kind == Step::Kind::Match || step.kind == Step::Kind::Shift ? 1 : 0;
  }
  EXPECT_EQ(consumed, parsed.stream.tokens.size() - 1);
  EXPECT_EQ(trace.steps().back().kind, Step::Kind::Accept);
  EXPECT_EQ(trace.steps().back().nodes, count_nodes(*parsed.outcome.tree, parsed.names));
  EXPECT_EQ(trace.nodes().back(), parsed.outcome.tree);
}

// A step may cut the stack, but only one that pushes may raise it, and then by one.
TEST_P(EachParser, CanBeReplayedThroughRecovery) {
  Trace trace;
  const Parsed parsed(GetParam(), "begin a; b > 1 then c;\n d := (1 + ;\n e := 1 2 3 4 5 end.",
                      kFreePascal, &trace);
  std::vector<std::string_view> stack;
  std::size_t errors = 0;
  for (const Step& step : trace.steps()) {
    ASSERT_LE(step.depth, stack.size() + (step.pushes() ? 1 : 0));
    stack.resize(step.depth);
    if (step.pushes()) stack.back() = step.symbol;
    errors += step.kind == Step::Kind::Error ? 1 : 0;
  }
  EXPECT_EQ(errors, parsed.outcome.recoveries.size());
  EXPECT_EQ(stack.size(), GetParam() == Strategy::Lalr ? 1U : 0U);
}

TEST_P(EachParser, CountsTheStepsThatItDoesNotKeep) {
  Trace whole;
  Trace part(5);
  const Parsed first(GetParam(), "a + b * c", kFreePascal, &whole);
  const Parsed second(GetParam(), "a + b * c", kFreePascal, &part);
  EXPECT_EQ(part.steps().size(), 5U);
  EXPECT_EQ(part.step_count(), whole.steps().size());
  EXPECT_EQ(part.max_depth(), whole.max_depth());
}

}  // namespace
}  // namespace duet::parser
