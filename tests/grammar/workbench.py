"""What the tests of `duet grammar` share."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DUET = Path(os.environ.get("DUET", ROOT / "build/duet"))
EXAMPLES = ROOT / "examples/grammars"
TEXTBOOK = ROOT / "tests/grammar/textbook"
HOSTILE = ROOT / "tests/grammar/awkward/hostile-names.y"


def run(*command, stdin="", **options):
    words = [str(word) for word in command]
    return subprocess.run(
        words, input=stdin, capture_output=True, text=True, timeout=300, check=False, **options
    )


def grammar(*arguments, stdin=""):
    return run(DUET, "grammar", *arguments, stdin=stdin)


def grammar_json(*arguments, stdin=""):
    return json.loads(grammar(*arguments, "--format=json", stdin=stdin).stdout)


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, text):
        (self.scratch / name).write_text(text)
        return self.scratch / name

    def output(self, result):
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout
