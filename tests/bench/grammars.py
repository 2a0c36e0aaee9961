"""Races the grammar workbench, and a parser that it generates, against Bison."""

import itertools
import json
import random
import re
import subprocess
from pathlib import Path

from timing import Command, in_turns

PASCAL = Path(__file__).resolve().parents[2] / "parser/lalr/pascal.y"
RUNS = 5

# Reads token numbers, with 0 after each program. Prints how many programs it accepts, and the
# least CPU time that it takes for them all.
RACE = """
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <vector>
static const int* next;
%s
int main() {
  std::vector<int> tokens;
  for (int token; std::scanf("%%d", &token) == 1;) tokens.push_back(token ? token + kOffset : 0);
  int accepted = 0;
  double least = 1e9;
  for (int round = 0; round < 5; ++round) {
    const std::clock_t start = std::clock();
    accepted = 0;
    for (next = tokens.data(); next != tokens.data() + tokens.size();) {
      accepted += recognise();
      while (next[-1] != 0) ++next;
    }
    least = std::min(least, double(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::printf("%%d %%f", accepted, least);
}
"""

OUR_PARSER = """
#include "ours.h"
constexpr int kOffset = 0;
static bool recognise() {
  return parser::parse([] { return parser::Token{*next++}; }, [](const auto&) {}).has_value();
}
"""

BISONS_PARSER = """
static int yylex() { return *next++; }
static void yyerror(const char*) {}
#include "bisons.c"
constexpr int kOffset = 2;  // for its tokens `error` and `invalid token`
static bool recognise() { return yyparse() == 0; }
"""


def run(*command: str | Path, stdin: str = "") -> str:
    return subprocess.check_output(command, input=stdin, text=True)


def large_grammar() -> str:
    """A query language with PostgreSQL's measurements: 3,400 rules and 7,100 states, and
    hundreds of keywords that are also names, which is what makes its item sets large."""
    rng = random.Random(1)
    words = [f"WORD{i}" for i in range(440)]
    reserved = [f"KEY{i}" for i in range(70)]
    operators = [f"OP{i}" for i in range(24)]
    rules = {
        "script": ["statement", "script ';' statement"],
        "statement": [f"statement{i}" for i in range(130)],
        "name": ["NAME", "word"],
        "word": words,
        "label": ["NAME", *words[:350], *reserved],
        "alias": words[:330] + reserved,
        "path": ["name", "path '.' label", "path ':' alias"],
        "paths": ["path", "paths ',' path"],
        "values": ["value", "values ',' value"],
        "value": ["NUMBER", "TEXT", "path", "path '(' values ')'", "'(' value ')'"]
        + [f"value {operator} value" for operator in operators],
    }
    clauses = [f"clause{i}" for i in range(330)]

    def operand() -> str:
        return rng.choice(["name", "path", "paths", "'(' paths ')'", "value", "values", "NUMBER"])

    # A reserved word follows every operand and every clause, so there are no conflicts.
    for clause in clauses:
        rules[clause] = ["%empty"] + [f"{word} {operand()}" for word in rng.sample(words, 3)]
    parts = (f"{rng.choice(reserved)} {clause}" for clause in itertools.cycle(clauses))
    for i in range(130):
        rules[f"statement{i}"] = [
            f"{words[i]} {word} {next(parts)} {next(parts)}" for word in rng.sample(words, 5)
        ]
    text = f"%token NAME NUMBER TEXT {' '.join(words + reserved)}\n"
    text += "".join(f"%left {a} {b}\n" for a, b in zip(operators[::2], operators[1::2]))
    return text + "%%\n" + "".join(f"{a} : {' | '.join(b)} ;\n" for a, b in rules.items())


def construction(duet: Path, grammar: Path, method: str, scratch: Path) -> float:
    ours: Command = (duet, "grammar", "analyze", grammar, f"--method={method}")
    kind = "canonical-lr" if method == "lr1" else "lalr"
    bison: Command = ("bison", "-Wnone", f"-Dlr.type={kind}", grammar)

    found = json.loads(run(*ours, "--format=json"))["methods"][method]
    strict = "-Werror=conflicts-sr,conflicts-rr", "-Dlr.keep-unreachable-state"
    run(*bison, *strict, "-o", scratch / "states.c")
    [states] = re.findall(r"#define YYNSTATES +(\d+)", (scratch / "states.c").read_text())
    if (found["states"] + 1, found["shift_reduce"], found["reduce_reduce"]) != (int(states), 0, 0):
        raise RuntimeError(f"{grammar.name}: Bison has {states} states, but duet found {found}")

    peer, own = in_turns([(*bison, "-fsyntax-only"), ours], RUNS)
    return peer.cpu_seconds / own.cpu_seconds


def recognition(duet: Path, scratch: Path) -> float:
    """Both parsers are made from Pascal's rules without the actions, and read random programs."""
    grammar = scratch / "bare.y"
    run(duet, "grammar", "transform", PASCAL, "--bnf", "-o", grammar)
    run(duet, "grammar", "generate", grammar, "-o", scratch / "ours.h")
    # Raw token numbers spare Bison's parser a table look-up that ours does not have either.
    run("bison", "-Wnone", "-Dapi.token.raw", grammar, "-o", scratch / "bisons.c")

    terminals = json.loads(run(duet, "grammar", "analyze", grammar, "--format=json"))["terminals"]
    numbers = {name: str(i + 1) for i, name in enumerate(terminals)}
    options = "--start=pascal_program", "--count=1000", "--max-tokens=2000", "--format=json"
    samples = json.loads(run(duet, "grammar", "sample", grammar, *options))["samples"]
    tokens = "".join(" ".join(numbers[t] for t in sample["tokens"]) + " 0\n" for sample in samples)

    def race(parser: str) -> tuple[int, float]:
        (scratch / "race.cpp").write_text(RACE % parser)
        run("c++", "-std=c++17", "-O2", scratch / "race.cpp", "-o", scratch / "race")
        accepted, least = run(scratch / "race", stdin=tokens).split()
        return int(accepted), float(least)

    # The sampler ignores precedence, so a few programs have an `else` that goes to the wrong `if`.
    (by_bison, bisons_time), (by_us, our_time) = race(BISONS_PARSER), race(OUR_PARSER)
    if by_us != by_bison or by_us < 0.8 * len(samples):
        raise RuntimeError(f"Bison's parser accepted {by_bison} programs, and ours {by_us}")
    return bisons_time / our_time


def measure(duet: Path, scratch: Path) -> list[tuple[str, float, float]]:
    """For each race: its name, how many times as fast as Bison duet is, and the target."""
    large = scratch / "large.y"
    large.write_text(large_grammar())
    return [
        ("Generated parser on a token array", recognition(duet, scratch), 1.0),
        ("LALR(1) at PostgreSQL's size", construction(duet, large, "lalr", scratch), 3.0),
        ("Canonical LR(1) for Pascal", construction(duet, PASCAL, "lr1", scratch), 10.0),
    ]
