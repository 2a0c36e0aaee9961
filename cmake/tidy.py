#!/usr/bin/env python3
"""Runs clang-tidy on every C++ source of the project.

    tidy.py BUILD_FOLDER

clang-tidy spends most of its time on the standard headers, again for each file. So the files of a
folder are checked in batches, each as one translation unit. A batch in which two files use the
same private name does not compile, and is split.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
LARGEST_BATCH = 16


class Batch(NamedTuple):
    flags: tuple[str, ...]
    files: list[Path]


def flags_of(command: str) -> tuple[str, ...]:
    """The compiler's options, without the files that it reads and writes."""
    words = shlex.split(command)[1:]
    return tuple(words[: words.index("-o")])


def sources_of(file: Path, build: Path) -> list[Path]:
    """The file itself; or, if CMake generated it, the sources that it gathers."""
    if not file.is_relative_to(build):
        return [file]
    if file.parent.name != "Unity":
        return []
    return [Path(name) for name in re.findall(r'#include "(.*)"', file.read_text())]


def batches(build: Path) -> list[Batch]:
    groups: defaultdict[tuple[tuple[str, ...], Path], list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_of(Path(entry["file"]), build):
            if source.suffix == ".cpp" and not source.is_relative_to(build):
                groups[flags_of(entry["command"]), source.parent].append(source)
    found = [
        Batch(flags, files[start : start + LARGEST_BATCH])
        for (flags, _), files in groups.items()
        for start in range(0, len(files), LARGEST_BATCH)
    ]
    return sorted(found, key=lambda batch: -len(batch.files))


def findings(batch: Batch) -> str:
    """What clang-tidy has against the batch; empty if nothing."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        for file in batch.files:
            print(f'#include "{file}"  // NOLINT(bugprone-suspicious-include)', file=unit)
        unit.flush()
        source = unit.name if len(batch.files) > 1 else str(batch.files[0])
        config = f"--config-file={ROOT / '.clang-tidy'}"
        result = subprocess.run(
            ["clang-tidy-19", "--quiet", config, source, "--", *batch.flags],
            capture_output=True,
            text=True,
            check=False,
        )
    if result.returncode == 0:
        return ""
    broken = re.findall(r"^(.*?):\d+:\d+: error: .*\[clang-diagnostic-error]", result.stdout, re.M)
    if len(batch.files) == 1 or not broken:
        return result.stdout or result.stderr
    apart = [file for file in batch.files[1:] if str(file) in broken] or batch.files[1::2]
    rest = [file for file in batch.files if file not in apart]
    return findings(Batch(batch.flags, rest)) + findings(Batch(batch.flags, apart))


def main() -> int:
    work = batches(Path(sys.argv[1]).resolve())
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        report = "".join(pool.map(findings, work))
    print(report or f"clang-tidy: {sum(len(batch.files) for batch in work)} files are clean")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main())
