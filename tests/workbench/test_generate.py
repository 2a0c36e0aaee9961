"""The parsers that `duet grammar generate` writes are built and run."""

import os
import subprocess
from pathlib import Path

from workbench import HOSTILE, ROOT, Case, grammar, run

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

    def test_what_cannot_work_is_refused(self) -> None:
        for text, complaint in [
            ("%expect 1\n%%\ns : s | 'a'", "might never stop"),
            ("%define api.value.type variant\n%%\ns : 'a'", "is not supported"),
        ]:
            result = grammar("generate", "-", stdin=text)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertIn(complaint, result.stderr)
