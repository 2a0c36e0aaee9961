"""The parsers that `duet grammar generate` writes are built and run."""

import os
import random
import subprocess
from pathlib import Path

from workbench import EXAMPLES, HOSTILE, ROOT, Case, grammar, grammar_json, run

LISTS = r"""
%code requires {
#include <cstdio>
#include <string>
}
%define api.value.type {std::string}
%%
item : 'x' | '(' { $$ = "<"; } items[inner] ')' { $$ = $2 + $inner + ">"; } ;
items : %empty | items item { $$ = $1 + $2; } ;
%%
#include "hostile.h"
static_assert(a::b::terminal("\\end{document}") > 0 && a::b::terminal('"') > 0);
static_assert(a::b::terminal("EOF") > 0 && a::b::terminal('z') == a::b::kNoTerminal);

int main() {
  const auto next = [] {
    const int c = std::getchar();
    return c == EOF ? parser::Token{} : parser::Token{parser::terminal(char(c)), {char(c)}};
  };
  const auto value = parser::parse(next, [](auto error) { std::puts(error.message().c_str()); });
  if (value) std::puts(value->c_str());
}
"""

# Runs both parsers of each grammar on every string of up to five tokens, and counts what they accept.
BOTH_PARSERS = r"""
#define COMPARE(name) { \
  long accepted = 0; \
  const int tokens = std::min(name##_ll1::kTerminalCount, 12); \
  for (long code = 0; code < 1L * tokens * tokens * tokens * tokens * tokens; ++code) { \
    long rest = code; \
    const auto next = [&] { const int token = rest % tokens; rest /= tokens; return token; }; \
    const bool by_ll1 = name##_ll1::parse([&] { return name##_ll1::Token{next()}; }, [](auto) {}).has_value(); \
    rest = code; \
    if (by_ll1 != name##_lalr::parse([&] { return name##_lalr::Token{next()}; }, [](auto) {}).has_value()) return 1; \
    accepted += by_ll1; \
  } \
  std::printf("%ld\n", accepted); }
#include <cstdio>
"""

SUMS = r"""
%code requires {
#include <cstdio>
}
%parse-param {int& depth}
%%
sum : term rest { $$ = $1 + $2; } ;
rest : %empty { $$ = 0; } | '+' term rest { $$ = $2 + $3; } ;
term : 'x' | '(' { $$ = ++depth; } sum ')' { $$ = $2 * $sum; --depth; } ;
%%
int main() {
  const auto next = [] {
    const int c = std::getchar();
    return c == EOF ? parser::Token{} : parser::Token{parser::terminal(char(c)), 5};
  };
  int depth = 0;
  try {
    const auto value = parser::parse(next, [](auto error) { std::puts(error.message().c_str()); }, depth);
    if (value) std::printf("%d\n", *value);
  } catch (const std::length_error& error) {
    std::puts(error.what());
  }
}
"""


def random_ebnf(choose: random.Random, depth: int) -> str:
    def factor() -> str:
        if depth == 0 or choose.random() < 0.6:
            return choose.choice(["'a'", "'b'", "'c'", "'d'", "'a'", "t"])
        return choose.choice(["{ %s }", "[ %s ]", "( %s )", "( %s )+"]) % random_ebnf(choose, depth - 1)

    return " | ".join(" ".join(factor() for _ in range(choose.randint(1, 2))) for _ in range(choose.randint(1, 2)))


class GenerateTest(Case):
    def build(self, path: Path, *options: str) -> Path:
        source, program = self.scratch / "parser.cpp", self.scratch / "parser"
        self.output(grammar("generate", path, *options, "-o", source))
        flags = ["-std=c++17", "-Wall", "-Wextra", "-Werror", "-D_GLIBCXX_ASSERTIONS"]
        self.output(run(os.environ.get("CXX", "c++"), *flags, source, "-o", program))
        return program

    def test_the_calculator(self) -> None:
        calculator = self.build(ROOT / "examples/calculator/calculator.y", "--namespace=calc")
        sums = "1 + 2 * 3\n8 - 3 - 2\n2 ^ 3 ^ 2\n\nx = 1.5\n-x ^ 2\n(x + 0.5) / 4"
        self.assertEqual(self.output(run(calculator, stdin=sums)), "7\n3\n512\n-2.25\n0.5\n")

        result = run(calculator, stdin="1 + * 2\n6 * 7\n# 1\n1 / (2 - 2)\n")
        self.assertEqual((result.returncode, result.stdout), (1, "42\ninf\n"))
        self.assertEqual(
            result.stderr.splitlines(),
            [
                "1:5: unexpected '*', expected number, name, '-' or '('",
                "3:1: unexpected character, expected end of input, number, name, end of line, "
                "'-' or '('",
                "4:5: this divisor is zero",
            ],
        )

        deep = "(" * 100_000 + "1" + ")" * 100_000
        self.assertEqual(self.output(run(calculator, stdin=deep)), "1\n")

        # The answer comes before the next line is typed.
        with subprocess.Popen(
            ["stdbuf", "-oL", calculator], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
        ) as process:
            assert process.stdin and process.stdout
            process.stdin.write(b"1 + 1\n")
            self.assertEqual(process.stdout.readline(), b"2\n")

    def test_class_values_mid_rule_actions_and_any_name(self) -> None:
        header = self.scratch / "hostile.h"
        self.output(grammar("generate", HOSTILE, "--namespace=a::b", "-o", header))
        program = self.build(self.write("lists.y", LISTS), "--method=lr1")
        for text, answer in [
            ("(x(x)())", "<x<x><>>"),
            ("(" * 600 + ")" * 600, "<" * 600 + ">" * 600),
            ("(x", "unexpected end of input, expected 'x', '(' or ')'"),
        ]:
            self.assertEqual(self.output(run(program, stdin=text)), answer + "\n")

    def test_recursive_descent_accepts_what_lalr_accepts(self) -> None:
        choose = random.Random(1)
        texts = [(EXAMPLES / "json.ebnf").read_text(), "E -> T X\nX -> + T X | ε\nT -> ( E ) | \\ | <= | if"]
        while len(texts) < 16:
            text = f"s = {random_ebnf(choose, 2)} .\nt = {choose.choice(['', 'c s d', 'd t |'])} ."
            methods = grammar_json("analyze", "-", stdin=text)["methods"]
            if len(text) > 45 and methods["ll1"]["in_class"] == methods["lalr"]["in_class"] == "yes":
                texts += [text] if grammar("sample", "-", stdin=text).returncode == 0 else []
        source = BOTH_PARSERS
        for number, text in enumerate(texts):
            for method in "ll1", "lalr":
                options = f"--method={method}", f"--namespace=g{number}_{method}"
                source += self.output(grammar("generate", "-", *options, stdin=text)).replace("#pragma once", "")
        self.assertIn("while (at({T_comma})) {", source)
        comparisons = " ".join(f"COMPARE(g{number})" for number in range(len(texts)))
        path = self.write("both.cpp", f"{source}int main() {{ {comparisons} }}\n")
        self.output(run(os.environ.get("CXX", "c++"), "-std=c++17", "-Wall", "-Werror", path, "-o", self.scratch / "both"))
        counts = self.output(run(self.scratch / "both")).split()
        self.assertGreater(sum(count != "0" for count in counts), 12)

    def test_recursive_descent_with_actions(self) -> None:
        program = self.build(self.write("sums.y", SUMS), "--method=ll1")
        for text, answer in [
            ("x+(x+(x))", "20"),
            ("(x+)", "unexpected ')', expected 'x' or '('"),
            ("(" * 1_000_000, "the parser's stack is too deep"),
        ]:
            self.assertEqual(self.output(run(program, stdin=text)), answer + "\n")
        refused = grammar("generate", EXAMPLES / "expression.txt", "--method=ll1")
        self.assertEqual((refused.returncode, refused.stdout), (1, ""))
        self.assertIn("LL(1) conflict on '(' for 'E'", refused.stderr)

    def test_what_cannot_work_is_refused(self) -> None:
        for text, complaint in [
            ("%expect 1\n%%\ns : s | 'a'", "might never stop"),
            ("%define api.value.type variant\n%%\ns : 'a'", "is not supported"),
        ]:
            result = grammar("generate", "-", stdin=text)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertIn(complaint, result.stderr)
