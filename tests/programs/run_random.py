#!/usr/bin/env python3
"""Checks that random programs print the same under Free Pascal and at duet's optimisation levels.

DUET names the executable (default: build/duet).
"""

import argparse
import sys
import tempfile
from itertools import zip_longest
from pathlib import Path

from compilers import DUET, Result, build_with_fpc, run
from random_programs import Generator


def with_duet(source: Path, level: str) -> Result:
    folder = source.parent
    if level != "1":
        return run(folder, DUET, "run", f"-O{level}", source)
    # `duet run -O1` would find nothing in so short a program that is worth optimising.
    built = run(folder, DUET, "build", "-O1", source, "-o", "built")
    return run(folder, "./built") if built.returncode == 0 else built


def complaint(seed: int, levels: str, folder: Path) -> str | None:
    source = folder / "random.pas"
    source.write_text(Generator(seed).program())
    built = build_with_fpc(folder, source)
    if built.returncode != 0:
        return f"Free Pascal refuses it: {built.stdout.splitlines()[2:3]}"
    expected = run(folder, "./peer")
    if expected.returncode != 0:
        return f"Free Pascal's build ends with status {expected.returncode}"
    for level in levels:
        found = with_duet(source, level)
        if found.returncode != 0:
            return f"-O{level} ends with status {found.returncode}: {found.stderr[:300]!r}"
        lines = zip_longest(expected.stdout.split(b"\n"), found.stdout.split(b"\n"))
        for number, (theirs, ours) in enumerate(lines, 1):
            if theirs != ours:
                return f"-O{level}, output line {number}: {ours!r}, and not {theirs!r}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=1, help="the first seed (default: 1)")
    parser.add_argument("--count", type=int, default=30, help="how many programs (default: 30)")
    parser.add_argument("--levels", default="0123", help="the -O levels to try (default: 0123)")
    parser.add_argument("--show", action="store_true", help="print the first program, and stop")
    options = parser.parse_args()
    if options.show:
        print(Generator(options.first).program(), end="")
        return 0
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(options.first, options.first + options.count):
            if why := complaint(seed, options.levels, Path(folder)):
                print(f"seed {seed}: {why}", flush=True)
                failures += 1
    print(f"{options.count - failures} of {options.count} programs agree")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
