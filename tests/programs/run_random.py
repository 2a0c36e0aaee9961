#!/usr/bin/env python3
"""Checks that random programs do the same under Free Pascal and in duet's ways of running them.

  values     expressions and statements of every type (random_programs.py)
  wrapping   the same, with integers that wrap round under --no-checks
  loops      loops over arrays, with clamped bounds (random_loops.py)
  overruns   the same, with indices that may miss by one
  effects    side effects and aliases (random_effects.py)
  unset      the same, under --check-unset

Several kinds take turns, seed by seed. Each program runs in a few of the ways in ways.py, which
together cover each pair of options. A command that compiles may take 5 s of processor time.
DUET names the executable (default: build/duet). DUET_SLOWDOWN=N multiplies the times allowed.
"""

import argparse
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from itertools import zip_longest
from pathlib import Path
from subprocess import TimeoutExpired
from typing import NamedTuple

import ways
from compilers import build_with_fpc, children_cpu_seconds, run, without_error_report
from random_effects import DIVIDER, Effects
from random_loops import INPUT, Loops
from random_programs import Generator
from ways import Outcome, Program, Way


class Kind(NamedTuple):
    generator: Callable[[int, int], Generator | Loops | Effects]  # from a seed and a size
    never: str = ""  # the traits of the ways that do not suit it
    statuses: tuple[int, ...] = (0,)  # with which Free Pascal's build may end


KINDS = {
    "values": Kind(Generator),
    "wrapping": Kind(lambda seed, size: Generator(seed, size, wrapping=True), "checks"),
    "loops": Kind(Loops),
    "overruns": Kind(lambda seed, size: Loops(seed, size, overrunning=True), "no-checks", (0, 201)),
    "effects": Kind(Effects, "no-checks check-unset"),
    "unset": Kind(Effects, "no-checks no-check-unset"),
}

# With --ways=N, a program runs in one way for each of the first N of these, and then in any way.
DUTIES = ["optimised", "", "tiers", "interpret", "plain", "build optimised"]

# A variable that is unset, and one that no longer exists.
EXPECTED_FAULTS = "is undefined", "disposed of", "no longer exists"


def assert_same(ours: bytes, theirs: bytes, whose: object) -> None:
    for n, (a, b) in enumerate(zip_longest(ours.split(b"\n"), theirs.split(b"\n")), 1):
        assert a == b, f"line {n} is {a!r}, but from {whose} it is {b!r}"


def assert_like_peer(found: Outcome, peer: Outcome) -> None:
    defined, divider, _ = found.output.partition(f"{DIVIDER}\n".encode())
    is_cut_short = found.status is None
    may_fail = divider and any(fault in found.error for fault in EXPECTED_FAULTS)
    assert is_cut_short or may_fail or found.status == peer.status, (
        f"the status is {found.status}, and not {peer.status}: {found.error[:300]}"
    )
    assert_same(defined, peer.output[: len(defined)] if is_cut_short else peer.output, "Free Pascal")


def as_stepped(outcome: Outcome) -> Outcome:
    return Outcome(outcome.status, ways.without_high_bytes(outcome.output), outcome.error)


def whole_report(outcome: Outcome) -> bytes:
    return outcome.output + (outcome.error.encode() if outcome.status else b"")


def complaints(kind: Kind, source: Path, chosen: list[Way], endings: Counter[int]) -> list[str]:
    folder = source.parent
    built = build_with_fpc(folder, source)
    if built.returncode != 0:
        return [f"Free Pascal refuses it: {built.stdout.splitlines()[-4:-2]}"]
    result = run(folder, "./peer", stdin=INPUT)
    if result.returncode not in kind.statuses:
        return [f"Free Pascal's build ends with status {result.returncode}"]
    peer = Outcome(result.returncode, without_error_report(result), "")

    found = []
    first: tuple[Way, Outcome] | None = None
    for number, way in enumerate(chosen):
        # glibc fills freed memory with this byte, so that using it differs from way to way.
        program = Program(source, INPUT, environment=[f"MALLOC_PERTURB_={number % 24 + 1}1"])
        try:
            outcome = ways.execute(way, program, folder)
            if "step" in way.traits and not peer.output.isascii():
                assert_like_peer(*(as_stepped(each) for each in (outcome, peer)))
                continue
            assert_like_peer(outcome, peer)
            if outcome.status is not None:
                first = first or (way, outcome)
                assert_same(whole_report(outcome), whole_report(first[1]), f"`{first[0]}`")
                endings[outcome.status] += 1
        except (AssertionError, TimeoutExpired) as failure:
            found.append(f"`{way}`: {failure}")
    return found


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("kinds", nargs="+", choices=[*KINDS, "mixed"], help="mixed is all of them")
    for option, default, purpose in (
        ("--first", 1, "the first program's seed"),
        ("--count", 30, "how many programs"),
        ("--size", 10, "how long a program is, in proportion"),
        ("--ways", len(DUTIES), "in how many ways each runs, at least"),
    ):
        described = f"{purpose} (default: {default})"
        parser.add_argument(option, type=int, default=default, metavar="N", help=described)
    parser.add_argument("--show", action="store_true", help="print the first program, and stop")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save those that fail here")
    ways.add_arguments(parser)
    return parser.parse_args()


def main() -> int:
    options = arguments()
    names = list(KINDS) if "mixed" in options.kinds else options.kinds
    seeds = range(options.first, options.first + options.count)
    programs = [(names[seed % len(names)], seed) for seed in seeds]
    if options.show:
        name, seed = programs[0]
        print(KINDS[name].generator(seed, options.size).program(), end="")
        return 0
    nevers = [frozenset(KINDS[name].never.split()) for name, _ in programs]
    plan = ways.plan(options, nevers, (DUTIES + [""] * options.ways)[: options.ways])
    runs = [way for chosen in plan for way in chosen]
    if not all(plan):
        sys.exit("some kind of program cannot run in any of those ways")

    agreeing: Counter[str] = Counter()
    endings: Counter[int] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "random.pas"
        for (name, seed), chosen in zip(programs, plan):
            text = KINDS[name].generator(seed, options.size).program()
            source.write_text(text)
            found = complaints(KINDS[name], source, chosen, endings)
            agreeing[name] += not found
            for complaint in found:
                print(f"{name} {seed}: {complaint}", flush=True)
            if found and options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / f"{name}_{seed}.pas").write_text(text)
                (options.keep / f"{name}_{seed}.in").write_bytes(INPUT)

    seconds = children_cpu_seconds() + time.process_time()
    print(f"{agreeing.total()} of {options.count} programs agree: {dict(agreeing)}")
    print(f"{len(runs)} runs in {len(set(runs))} of the {len(ways.WAYS)} ways", end=", covering ")
    print(f"{len(ways.pairs_of(runs))} of the {len(ways.pairs_of(ways.WAYS))} pairs of options")
    print(f"statuses: {dict(endings)}; {seconds / options.count:.2f} s of processor time a program")
    return 0 if agreeing.total() == options.count else 1


if __name__ == "__main__":
    sys.exit(main())
