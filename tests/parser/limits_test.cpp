#include "parser/checks/limits.h"

#include "support/large_stack.h"
#include "tests/parser/parsed.h"

namespace duet::parser {
namespace {

// `open` and `close` are each written many times, around `core`.
struct Pattern {
  std::string_view before, open, core, close, after;

  std::string times(std::size_t count) const {
    std::string text(before);
    for (std::size_t i = 0; i < count; ++i) text += open;
    text += core;
    for (std::size_t i = 0; i < count; ++i) text += close;
    return text.append(after);
  }
};

constexpr Pattern kNestings[] = {
    {"begin a := ", "(", "1", ")", " end."},
    {"begin a := ", "f(-b[1 + ", "1", "])", " end."},
    {"begin a := ", "not ", "b", "", " end."},
    {"begin a := ", "- b ** ", "b", "", " end."},
    {"begin a := b", "", "", "^.c", " end."},
    {"begin ", "begin ", "", " end", " end."},
    {"begin ", "if a then ", "", "", " end."},
    {"begin ", "if a then else while b do ", "", "", " end."},
    {"begin ", "with a, b do ", "", "", " end."},
    {"begin ", "1: ", "", "", " end."},
    {"begin ", "case a of 1: begin p; ", "", " end end", " end."},
    {"begin ", "repeat ", "", " until a", " end."},
    {"type t = ", "array[1..2] of ", "char", "", "; begin end."},
    {"type t = ", "record a, b: ", "char", " end", "; begin end."},
    {"type t = record ", "case t of 1: (", "", ")", " end; begin end."},
    {"", "procedure p; procedure q; begin end; ", "", "begin end; ", "begin end."},
    {"procedure p", "(procedure q", "", ")", "; begin end; begin end."},
};

constexpr Pattern kChains[] = {
    {"begin a := ", "-b[1] + ", "1", "", " end."},
    {"begin ", "if a = 1 then p else ", "q", "", " end."},
};

std::string verdict(Strategy strategy, const std::string& text) {
  std::string result;
  run_on_large_stack([&] {
    const Parsed parsed(strategy, text);
    for (const Diagnostic& diagnostic : parsed.diagnostics.all())
      result += info(diagnostic.code).name;
    if (parsed.outcome.accepted()) result += "accepted";
  });
  return result;
}

TEST_P(EachParser, NestsTwoThousandDeepAndRefusesPastTheLimit) {
  for (const Pattern& pattern : kNestings) {
    EXPECT_EQ(verdict(GetParam(), pattern.times(2000)), "accepted") << pattern.times(2);
    EXPECT_EQ(verdict(GetParam(), pattern.times(kMaxNesting + 1)), "too-deep") << pattern.times(2);
  }
}

TEST_P(EachParser, TakesLongChainsAndRefusesPastTheLimit) {
  EXPECT_EQ(verdict(GetParam(), kChains[0].times(100'000)), "accepted");
  EXPECT_EQ(verdict(GetParam(), kChains[1].times(20'000)), "accepted");
  for (const Pattern& pattern : kChains)
    EXPECT_EQ(verdict(GetParam(), pattern.times(kMaxChainLength + 1)), "too-deep");
}

TEST(Limits, ChainsWithinChainsAddUp) {
  const std::string sum = Pattern{"", "+1"}.times(kMaxChainLength / 2 + 1);
  EXPECT_EQ(verdict(Strategy::Descent, "begin a := (1" + sum + ")" + sum + " end."), "too-deep");
  EXPECT_EQ(
      verdict(Strategy::Descent, "begin p(1" + sum + ", 1" + sum + "); a := 1" + sum + " end."),
      "accepted");
}

TEST(Limits, WhatComesInSequenceDoesNotAddUp) {
  const Pattern sequences[] = {
      {"begin ", "if a then while b do c[1] := -d^; ", "", "", " end."},
      {"begin case a of ", "1, 2: if b then p else q; ", "", "", " end end."},
      {"", "procedure p(function f: t); forward; procedure p; begin end; ", "", "", "begin end."},
      {"var ", "a: array[1..2] of record case t of 1: () end; ", "", "", "begin end."},
      {"const a: t = (", "-1, ", "1", "", "); begin end."},
  };
  for (const Pattern& pattern : sequences) {
    EXPECT_EQ(verdict(Strategy::Lalr, pattern.times(kMaxNesting + 1)), "accepted")
        << pattern.times(2);
  }
}

TEST_P(EachParser, GivesUpAfterTooManyErrors) {
  const Parsed parsed(GetParam(), Pattern{"begin\n", "a = 1;\n", "", "", "end."}.times(5000));
  EXPECT_EQ(parsed.diagnostics.all().size(), Diagnostics::kMaxKept);
  EXPECT_LT(parsed.outcome.recoveries.size(), 1000U);
}

}  // namespace
}  // namespace duet::parser
