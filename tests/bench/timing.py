"""What it costs to run a command."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

Command = tuple[str | Path, ...]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: bytes


def cost(command: Command, given: Path | None = None) -> Cost:
    with open(given or os.devnull, "rb") as stdin, tempfile.TemporaryFile() as stdout:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = status
        if status != 0:
            sys.exit(f"failed: {' '.join(map(str, command))}")
        stdout.seek(0)
        return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, stdout.read())


def in_turns(commands: Iterable[Command], runs: int, given: Path | None = None) -> list[Cost]:
    """The quickest run of each. They take turns, so that a slow spell of the machine slows all."""
    order = list(commands)
    rounds = [[cost(command, given) for command in order] for _ in range(runs)]
    return [min(costs) for costs in zip(*rounds)]
