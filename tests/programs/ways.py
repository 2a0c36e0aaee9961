"""The ways in which duet can run a program, and samples of them that cover each pair of options.

A way is one choice for each option in OPTIONS. To test a new way of running, add a row there.
"""

import argparse
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product, takewhile
from pathlib import Path
from random import Random

from compilers import DUET, SLOWDOWN, Result, run

# Seconds of processor time for a command that compiles, and for one that only runs the program.
COMPILING_SECONDS, RUNNING_SECONDS = 5 * SLOWDOWN, 30 * SLOWDOWN

Traits = frozenset[str]
Pair = tuple[str, str]


@dataclass(frozen=True)
class Choice:
    name: str
    words: str = ""  # for duet's command line
    traits: str = ""  # what it shares with other choices; its name is a trait too
    never: str = ""  # the traits that it cannot be combined with
    environment: str = ""


def changing_tier(after: int) -> Choice:
    # -g would have the whole program compiled before it starts.
    return Choice(f"tiers-{after}", "run", "run tiers", "debug", f"DUET_COMPILE_AFTER={after}")


OPTIONS = {
    "engine": [
        Choice("default", "run", "run plain starts-interpreted"),
        *(changing_tier(after) for after in (0, 1, 3, 20)),
        Choice("interpret", "run --interpret", "run starts-interpreted uncompiled", "limited"),
        Choice("step", "step --format=json", "uncompiled", "limited debug"),
        Choice("run-O0", "run -O0", "run plain"),
        *(Choice(f"run-O{n}", f"run -O{n}", "run optimised") for n in (2, 3)),
        Choice("build-O0", "build -O0", "build plain", never="limited"),
        *(Choice(f"build-O{n}", f"build -O{n}", "build optimised", "limited") for n in (1, 2, 3)),
    ],
    "debugging": [Choice("no-debug"), Choice("debug", "-g")],
    "parser": [Choice("descent"), Choice("lalr", "--parser=lalr")],
    "checks": [Choice("checks"), Choice("no-checks", "--no-checks")],
    "unset variables": [Choice("no-check-unset"), Choice("check-unset", "--check-unset")],
    "time": [
        Choice("no-time-limit"),
        Choice("time-limit", f"--time-limit={100 * SLOWDOWN}", "limited"),
    ],
    "memory": [Choice("no-memory-limit"), Choice("memory-limit", "--memory-limit=1024", "limited")],
}


@dataclass(frozen=True)
class Way:
    choices: tuple[Choice, ...]

    @cached_property
    def traits(self) -> Traits:
        return frozenset(t for each in self.choices for t in (each.name, *each.traits.split()))

    @cached_property
    def pairs(self) -> frozenset[Pair]:
        return frozenset(combinations((each.name for each in self.choices), 2))

    def is_legal(self) -> bool:
        return all(self.traits.isdisjoint(each.never.split()) for each in self.choices)

    def command(self, duet: object) -> list[object]:
        settings = [word for each in self.choices for word in each.environment.split()]
        return [*settings, duet, *(word for each in self.choices for word in each.words.split())]

    def __str__(self) -> str:
        return " ".join(map(str, self.command("duet")))


WAYS = [way for way in map(Way, product(*OPTIONS.values())) if way.is_legal()]
TRAITS = frozenset(trait for way in WAYS for trait in way.traits)


def pairs_of(ways: Iterable[Way]) -> set[Pair]:
    return {pair for way in ways for pair in way.pairs}


def sample(allowed: Sequence[list[Way]], duties: Sequence[str], seed: int) -> list[list[Way]]:
    """Chooses, for each program, some of the ways that are allowed for it.

    A duty lists traits, and each program gets a way of its own that has them all, if it can.
    Together the ways are a covering array: two choices that any program allows together are
    together in some way. It is built greedily, by taking the way that covers the most new pairs.
    """
    random = Random(seed)
    uncovered = pairs_of({id(way): way for ways in allowed for way in ways}.values())

    def best(candidates: list[Way]) -> Way:
        gains = [len(way.pairs & uncovered) for way in candidates]
        most = max(gains)
        way = random.choice([way for way, gain in zip(candidates, gains) if gain == most])
        uncovered.difference_update(way.pairs)
        return way

    chosen: list[list[Way]] = [[] for _ in allowed]
    for ways, own in zip(allowed, chosen):
        for duty in map(str.split, duties):
            taken = [way.traits for way in own]
            if fit := [w for w in ways if w.traits.issuperset(duty) and w.traits not in taken]:
                own.append(best(fit))
        if ways and not own:
            own.append(best(ways))
    while uncovered:
        for ways, own in zip(allowed, chosen):
            if useful := [way for way in ways if not uncovered.isdisjoint(way.pairs)]:
                own.append(best(useful))
    return chosen


def some_traits(text: str) -> Traits:
    traits = frozenset(text.split(","))
    if not traits <= TRAITS:
        raise argparse.ArgumentTypeError(f"the traits are {', '.join(sorted(TRAITS))}")
    return traits


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help=f"run in all {len(WAYS)} ways")
    parser.add_argument("--seed", type=int, default=1, help="of the sample of ways (default: 1)")
    parser.add_argument(
        "--only",
        type=some_traits,
        action="append",
        default=[],
        metavar="TRAIT,...",
        help="take only ways that have one of these traits, as in run,step; may be repeated",
    )


def plan(
    options: argparse.Namespace, nevers: Sequence[Traits], duties: Sequence[str]
) -> list[list[Way]]:
    """The ways that the command line asks for, given the traits that each program cannot have."""
    wanted = [way for way in WAYS if all(way.traits & traits for traits in options.only)]
    without = {never: [way for way in wanted if not way.traits & never] for never in set(nevers)}
    allowed = [without[never] for never in nevers]
    return allowed if options.all else sample(allowed, duties, options.seed)


@dataclass(frozen=True)
class Program:
    source: Path
    input: bytes = b""
    options: Sequence[str] = ()  # for duet
    arguments: Sequence[str] = ()  # for the program
    environment: Sequence[str] = ()


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None if stepping was cut short
    output: bytes
    error: str  # a run-time error with its callers, or else whatever is on stderr
    steps: Sequence[object] = ()  # as `duet step` records them

    @staticmethod
    def of(result: Result) -> "Outcome":
        error = result.stderr.decode(errors="replace").rstrip("\n")
        first, *rest = error.split("\n")
        if "runtime error: " in first:  # the compiler's warnings may follow
            error = "\n".join([first, *takewhile(lambda line: line.startswith("  "), rest)])
        return Outcome(result.returncode, result.stdout, error)


def without_high_bytes(output: bytes) -> bytes:
    """For comparing with the output of `step`, whose JSON has characters and not bytes."""
    return re.sub(rb"[\x80-\xff]+", b"?", output)


def execute(way: Way, program: Program, folder: Path, steps: int = 300) -> Outcome:
    def start(seconds: int, *command: object) -> Result:
        words = "env", *program.environment, *command
        return run(folder, *words, stdin=program.input, cpu_seconds=seconds)

    duet = [*way.command(DUET), *program.options, program.source]
    seconds = RUNNING_SECONDS if "uncompiled" in way.traits else COMPILING_SECONDS
    if "build" in way.traits:
        built = start(seconds, *duet, "-o", "built")
        assert built.returncode == 0, f"status {built.returncode}: {built.stderr[:2000]!r}"
        return Outcome.of(start(RUNNING_SECONDS, "./built", *program.arguments))
    if "step" not in way.traits:
        return Outcome.of(start(seconds, *duet, "--", *program.arguments))
    stepped = start(seconds, *duet, f"--max-steps={steps}", "--", *program.arguments)
    assert stepped.stdout, f"status {stepped.returncode}: {stepped.stderr[:2000]!r}"
    recording = json.loads(stepped.stdout)
    status = None if recording["cut_short"] else recording["status"]
    error = "\n  ".join([recording.get("error", ""), *recording.get("callers", [])])
    return Outcome(status, recording["output"].encode(), error, recording["steps"])
