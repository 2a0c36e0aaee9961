"""Starting duet and Free Pascal, for the tests that run whole programs."""

import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DUET = Path(os.environ.get("DUET", ROOT / "build/duet")).resolve()
FPC = ("fpc", "-Mobjfpc", "-Cr", "-Co", "-Ci", "-v0")
# How many times slower than a release this duet may be, as under the sanitizers.
SLOWDOWN = int(os.environ.get("DUET_SLOWDOWN", 1))

Result = subprocess.CompletedProcess[bytes]


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(folder: Path, *command: object, stdin: bytes = b"", cpu_seconds: int = 0) -> Result:
    """Fails if the command and its children use more than `cpu_seconds`, when that is given."""
    words = [str(word) for word in command]
    if cpu_seconds:
        words = ["prlimit", f"--cpu={cpu_seconds + 1}", *words]
    before = children_cpu_seconds()
    result = subprocess.run(
        words, cwd=folder, input=stdin, capture_output=True, timeout=120 * SLOWDOWN, check=False
    )
    if cpu_seconds and children_cpu_seconds() - before > cpu_seconds:
        raise AssertionError(f"too slow: more than {cpu_seconds} s of processor time")
    return result


def build_with_fpc(folder: Path, source: Path) -> Result:
    """Leaves the executable `peer` in the folder, and nothing beside the source."""
    return run(folder, *FPC, f"-FE{folder}", "-opeer", source)


def without_error_report(peer: Result) -> bytes:
    """Free Pascal reports a run-time error on the standard output."""
    return peer.stdout.partition(b"Runtime error ")[0]


class ScratchTest(unittest.TestCase):
    """A test that has an empty folder to work in."""

    maxDiff = 4000

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name: str, text: str) -> Path:
        (self.scratch / name).write_text(text)
        return self.scratch / name

    def output(self, *command: object, stdin: bytes = b"") -> str:
        result = run(self.scratch, *command, stdin=stdin)
        self.assertEqual(result.returncode, 0, (result.stderr or result.stdout).decode())
        return result.stdout.decode()

    def build(self, source: Path, *options: str) -> Path:
        self.output(DUET, "build", *options, source, "-o", "built")
        return self.scratch / "built"

    def build_peer(self, source: Path) -> Path:
        result = build_with_fpc(self.scratch, source)
        self.assertEqual(result.returncode, 0, result.stdout.decode())
        return self.scratch / "peer"
