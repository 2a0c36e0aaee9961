#!/usr/bin/env python3
"""Measures duet beside Free Pascal and Bison in one run, checks the outputs, and prints ratios.

Exits 1 if a ratio misses its target. Compilers are timed by the clock and programs by CPU time;
each figure is the least of several runs. DUET names the executable (default: build/duet).
"""

import argparse
import json
import os
import shutil
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import grammars
import menu
import shapes
import synthetic
from timing import Command, Cost, cost, in_turns

ROOT = Path(__file__).resolve().parents[2]
DUET = Path(os.environ.get("DUET", ROOT / "build/duet")).resolve()
FPC = ("fpc", "-Mobjfpc", "-v0")
FPC_CHECKS = ("-Cr", "-Co", "-Ci")
SMALL_PROGRAMS = (
    "arrays_records associativity dangling_else div_mod enums_case loops nesting parameters "
    "precedence read_write recursion unary_minus"
).split()


class Line(NamedTuple):
    what: str
    figure: float
    at_least: float | None = None
    at_most: float | None = None

    def holds(self) -> bool:
        return (self.at_least or 0) <= self.figure <= (self.at_most or float("inf"))


def input_of(program: Path) -> Path | None:
    given = program.with_suffix(".in")
    return given if given.exists() else None


def insist_on_output(program: Path, results: dict[str, Cost]) -> None:
    for name, result in results.items():
        if result.output != program.with_suffix(".out").read_bytes():
            sys.exit(f"wrong output for {program.name} from {name}")


def against_fpc(program: Path, runs: int) -> float:
    """The time from source to output, as a share of Free Pascal's."""
    copy = shutil.copy(program, ".")
    commands = (*FPC, *FPC_CHECKS, "-opeer", copy), ("./peer",), (DUET, "run", copy)
    compiling, theirs, ours = in_turns(commands, runs, input_of(program))
    insist_on_output(program, {"fpc": theirs, "duet run": ours})
    return ours.seconds / (compiling.seconds + theirs.seconds)


def latency() -> Iterator[Line]:
    programs = [ROOT / f"tests/cases/programs/{name}.pas" for name in SMALL_PROGRAMS]
    share = statistics.median(against_fpc(program, 5) for program in programs)
    yield Line("run on small programs, share of fpc's time", share, at_most=0.2)
    for lines, target in (1000, 0.5), (7000, 0.8):
        program, given = generate(menu.program, lines), Path("choices")
        given.write_text(menu.choices(lines))
        commands = (*FPC, *FPC_CHECKS, "-opeer", program), ("./peer",), (DUET, "run", program)
        compiling, theirs, ours = in_turns(commands, 5, given)
        if ours.output != theirs.output:
            sys.exit(f"wrong output for {program}")
        what = f"run on a menu of {lines:,} lines, share of fpc's compiling"
        yield Line(what, ours.seconds / compiling.seconds, at_most=target)


def tiers() -> Iterator[Line]:
    """Each shape runs four times as long again and again, until the optimiser has had its turn."""
    for shape in shapes.SHAPES:
        program, given = Path(f"{shape.__name__}.pas"), Path("rounds")
        program.write_text(shape())
        options = [(), ("-O0",), ("--interpret",)]
        ratios = []
        for rounds in (25 * 4**n for n in range(9)):
            given.write_text(str(rounds))
            default, *others = in_turns([(DUET, "run", *each, program) for each in options], 3, given)
            if any(other.output != default.output for other in others):
                sys.exit(f"wrong output for {program}")
            ratios.append(default.seconds / min(other.seconds for other in others))
            if others[-1].seconds > others[0].seconds:
                del options[2:]
            if others[0].seconds > 1:
                break
        name = shape.__name__.replace("_", " ")
        print(f"  {name}:", *(f"{ratio:.2f}" for ratio in ratios))
        yield Line(f"run on {name}, times -O0 or --interpret", max(ratios), at_most=1.5)


def speed() -> Iterator[Line]:
    builds: dict[str, Command] = {
        "ours": (DUET, "build", "-O2", "--no-checks", "-o", "ours"),
        "ours_checked": (DUET, "build", "-O2", "-o", "ours_checked"),
        "theirs": (*FPC, "-O2", "-otheirs"),
        "theirs_checked": (*FPC, "-O2", *FPC_CHECKS, "-otheirs_checked"),
    }
    rows = []
    limits = []
    clang = shutil.which("clang-19") or shutil.which("clang")
    print(f"{'times as fast as fpc':22}unchecked   checked  checked:unchecked   run     C")
    for program in sorted((ROOT / "tests/bench/programs").glob("*.pas")):
        copy = shutil.copy(program, ".")
        for command in builds.values():
            cost((*command, copy))
        names = list(builds)
        if clang and program.with_suffix(".c").exists():
            cost((clang, "-O2", "-o", "in_c", program.with_suffix(".c")))
            names.append("in_c")
        results = dict(zip(names, in_turns([(f"./{name}",) for name in names], 5, input_of(program))))
        insist_on_output(program, results)
        t = {name: result.cpu_seconds for name, result in results.items()}
        row = (
            t["theirs"] / t["ours"],
            t["theirs_checked"] / t["ours_checked"],
            t["theirs"] / t["ours_checked"],
            1 / against_fpc(program, 1),
        )
        in_c = f"{t['theirs'] / t['in_c']:6.2f}" if "in_c" in t else ""
        print(f"  {program.stem:19}{row[0]:10.2f}{row[1]:10.2f}{row[2]:19.2f}{row[3]:6.2f}{in_c}")
        if "in_c" in t:
            limits.append((t["in_c"] / t["ours"], t["in_c"] / t["ours_checked"]))
        rows.append(row)
    plain, checked, mixed, direct = (statistics.geometric_mean(column) for column in zip(*rows))
    yield Line("-O2 --no-checks, times as fast as fpc -O2", plain, 1.5)
    yield Line("  the slowest program", min(row[0] for row in rows), 0.9)
    yield Line("-O2, times as fast as fpc -O2 with checks", checked, 1.5)
    yield Line("-O2, times as fast as fpc -O2 without checks", mixed, 1.5)
    yield Line("  the slowest program", min(row[2] for row in rows), 1)
    yield Line("run, times as fast as fpc's compile and run", direct, 1)
    for options, column in zip(("-O2 --no-checks", "-O2"), zip(*limits)):
        yield Line(f"{options}, times as fast as C under clang -O2", statistics.geometric_mean(column))


def generate(shape: Callable[[int], str], lines: int) -> Path:
    path = Path(f"{shape.__name__}_{lines}.pas")
    path.write_text(shape(lines))
    return path


def compiling() -> Iterator[Line]:
    large = generate(synthetic.many_routines, 100_000)
    checking, theirs = in_turns([(DUET, "check", large), (*FPC, "-otheirs", large)], 5)
    yield Line("check on 100,000 lines, times as fast as fpc", theirs.seconds / checking.seconds, 20)
    yield Line("  its memory, in MB", checking.megabytes, at_most=100)
    compare = (DUET, "compare", "--format=json", large)
    summaries = [json.loads(cost(compare).output)["summary"] for _ in range(5)]
    for parser in "descent", "lalr":
        seconds = min(summary[parser]["seconds"] for summary in summaries)
        yield Line(f"  {parser} alone, millions of lines a second", 0.1 / seconds)

    medium = generate(synthetic.many_routines, 10_000)
    builds = (DUET, "build", "-O0", "-o", "ours", medium), (*FPC, *FPC_CHECKS, "-otheirs", medium)
    ours, theirs = in_turns(builds, 5)
    if cost(("./ours",)).output != cost(("./theirs",)).output:
        sys.exit(f"wrong output for {medium}")
    yield Line("build -O0 on 10,000 lines, times as fast as fpc", theirs.seconds / ours.seconds, 1)

    program = generate(menu.program, 7000)
    ours, theirs = in_turns([(DUET, "build", "-o", "ours", program), (*FPC, "-O2", "-otheirs", program)], 5)
    given = Path("choices")
    given.write_text(menu.choices(7000))
    if cost(("./ours",), given).output != cost(("./theirs",), given).output:
        sys.exit(f"wrong output for {program}")
    yield Line("build of a menu of 7,000 lines, times fpc -O2's time", ours.seconds / theirs.seconds, at_most=5)


def scaling() -> Iterator[Line]:
    commands = ((("check",), 20_000), (("build", "-O0"), 4_000), (("build", "-O2"), 1_500))
    for shape in (synthetic.many_routines, synthetic.one_long_routine, synthetic.many_names):
        for words, lines in commands:
            sources = [generate(shape, lines), generate(shape, 10 * lines)]
            small, large = in_turns([(DUET, *words, source) for source in sources], 2)
            if words[0] == "build":
                built = cost((f"./{sources[1].stem}",)).output
                if built != cost((DUET, "run", "-O0", sources[1])).output:
                    sys.exit(f"wrong output for {sources[1]}")
            what = f"ten times {shape.__name__.replace('_', ' ')}, {' '.join(words)}"
            yield Line(f"{what}: time", large.seconds / small.seconds, at_most=15)
            yield Line(f"{what}: memory", large.megabytes / small.megabytes, at_most=15)


def workbench() -> Iterator[Line]:
    for what, figure, target in grammars.measure(DUET, Path.cwd()):
        yield Line(what, figure, target)


def playground() -> Iterator[Line]:
    if not (ROOT / "build-site/site").exists():
        print("skipped: the playground, since ./dev site has not built it")
        return
    program = generate(synthetic.many_routines, 200)
    site = json.loads(cost(("node", ROOT / "tests/bench/playground.js", program)).output)
    yield Line("the playground's first load, in MB compressed", site["compressed"] / 1e6, at_most=2.5)
    yield Line("  from a host that compresses nothing", site["asStored"] / 1e6, at_most=2.5)
    native = statistics.median(cost((DUET, "check", program)).seconds for _ in range(60))
    yield Line("a keystroke to its diagnostics, times `duet check`", site["seconds"] / native, at_most=5)
    yield Line("  in milliseconds", 1000 * site["seconds"])


def main() -> int:
    subjects = latency, tiers, speed, compiling, scaling, workbench, playground
    groups = {group.__name__: group for group in subjects}
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("group", nargs="*", help=f"any of {', '.join(groups)} (default: all)")
    chosen = parser.parse_args().group or groups
    if not set(chosen) <= set(groups):
        parser.error(f"the groups are {', '.join(groups)}")
    missed = 0
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for line in (line for name in chosen for line in groups[name]()):
            target = f"at least {line.at_least}" if line.at_least else f"at most {line.at_most}"
            verdict = f"{target:14}{'' if line.holds() else 'MISSED'}"
            has_target = line.at_least or line.at_most
            print(f"{line.what:62}{line.figure:8.2f}  {verdict if has_target else ''}".rstrip(), flush=True)
            missed += not line.holds()
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
