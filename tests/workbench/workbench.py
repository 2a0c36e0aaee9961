"""What the tests of `duet grammar` share."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

Result = subprocess.CompletedProcess[str]

ROOT = Path(__file__).resolve().parents[2]
DUET = Path(os.environ.get("DUET", ROOT / "build/duet"))
EXAMPLES = ROOT / "examples/grammars"
TEXTBOOK = ROOT / "tests/workbench/textbook"
HOSTILE = ROOT / "tests/workbench/awkward/hostile-names.y"


def run(*command: object, stdin: str = "", **options: Any) -> Result:
    words = [str(word) for word in command]
    return subprocess.run(
        words, input=stdin, capture_output=True, text=True, timeout=300, check=False, **options
    )


def grammar(*arguments: object, stdin: str = "") -> Result:
    return run(DUET, "grammar", *arguments, stdin=stdin)


def grammar_json(*arguments: object, stdin: str = "") -> Any:
    return json.loads(grammar(*arguments, "--format=json", stdin=stdin).stdout)


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name: str, text: str) -> Path:
        (self.scratch / name).write_text(text)
        return self.scratch / name

    def output(self, result: Result) -> str:
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout
