#!/usr/bin/env python3
"""Checks that random programs print the same under Free Pascal and at duet's optimisation levels.

There are two kinds: `values`, from random_programs.py, and `effects`, from random_effects.py.
DUET names the executable (default: build/duet).
"""

import argparse
import sys
import tempfile
from collections import Counter
from itertools import zip_longest
from pathlib import Path

from compilers import DUET, Result, build_with_fpc, run
from random_effects import DIVIDER, Effects
from random_programs import Generator

# Those of -O, "i" for the interpreter, and "t" for `duet run` as it changes from tier to tier.
LEVELS = "0123it"

# A variable that is unset, and one that no longer exists.
EXPECTED_FAULTS = b"is undefined", b"disposed of", b"no longer exists"


def program(kind: str, seed: int) -> str:
    return Generator(seed).program() if kind == "values" else Effects(seed).program()


def with_duet(source: Path, level: str, options: list[str], seed: int) -> Result:
    folder = source.parent
    # glibc fills freed memory with this byte, so that using it differs from level to level.
    start = "env", f"MALLOC_PERTURB_={LEVELS.index(level)}1"
    if level == "i":
        return run(folder, *start, DUET, "run", "--interpret", *options, source)
    if level == "t":
        return run(folder, *start, f"DUET_COMPILE_AFTER={seed % 4}", DUET, "run", *options, source)
    if level != "1":
        return run(folder, *start, DUET, "run", f"-O{level}", *options, source)
    # `duet run -O1` would only interpret so short a program.
    built = run(folder, DUET, "build", "-O1", *options, source, "-o", "built")
    return run(folder, *start, "./built") if built.returncode == 0 else built


def difference(ours: bytes, theirs: bytes) -> str:
    lines = enumerate(zip_longest(ours.split(b"\n"), theirs.split(b"\n")), 1)
    return next((f"line {n}: {a!r}, and not {b!r}" for n, (a, b) in lines if a != b), "")


def complaint(source: Path, levels: str, seed: int, endings: Counter[int]) -> str | None:
    options = ["--check-unset"] if seed % 8 in (0, 3) else []
    built = build_with_fpc(source.parent, source)
    if built.returncode != 0:
        return f"Free Pascal refuses it: {built.stdout.splitlines()[2:3]}"
    expected = run(source.parent, "./peer")
    if expected.returncode != 0:
        return f"Free Pascal's build ends with status {expected.returncode}"
    first = None
    for level in levels:
        found = with_duet(source, level, options, seed)
        defined, divider, _ = found.stdout.partition(f"{DIVIDER}\n".encode())
        fault = found.stderr.partition(b"\n")[0] if found.returncode != 0 else b""
        if found.returncode != 0 and not (divider and any(f in fault for f in EXPECTED_FAULTS)):
            return f"-O{level} ends with status {found.returncode}: {found.stderr[:300]!r}"
        if why := difference(defined, expected.stdout):
            return f"-O{level} differs from Free Pascal at {why}"
        first = first or found.stdout + fault
        if why := difference(found.stdout + fault, first):
            return f"-O{level} differs from -O{levels[0]} at {why}"
    endings[found.returncode] += 1
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["values", "effects"])
    parser.add_argument("--first", type=int, default=1, help="the first seed (default: 1)")
    parser.add_argument("--count", type=int, default=30, help="how many programs (default: 30)")
    parser.add_argument("--levels", default=LEVELS, help=f"some of {LEVELS} (default: all)")
    parser.add_argument("--show", action="store_true", help="print the first program, and stop")
    options = parser.parse_args()
    if options.show:
        print(program(options.kind, options.first), end="")
        return 0
    endings: Counter[int] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "random.pas"
        for seed in range(options.first, options.first + options.count):
            source.write_text(program(options.kind, seed))
            if why := complaint(source, options.levels, seed, endings):
                print(f"seed {seed}: {why}", flush=True)
    print(f"{endings.total()} of {options.count} programs agree; their statuses: {dict(endings)}")
    return 0 if endings.total() == options.count else 1


if __name__ == "__main__":
    sys.exit(main())
