"""Keeps the manual true. tests/workbench/test_docs.py does so for the pages on grammars."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import pages

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
DUET = Path(os.environ.get("DUET", ROOT / "build/duet")).resolve()


def shell(command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        ["sh", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": f"{DUET.parent}:{os.environ['PATH']}"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=300,
        check=False,
    )


class ManualTest(unittest.TestCase):
    def scratch(self) -> Path:
        return Path(self.enterContext(tempfile.TemporaryDirectory()))

    def scratch_with_examples(self) -> Path:
        folder = self.scratch()
        shutil.copytree(ROOT / "examples", folder / "examples")
        return folder

    def replay(self, page: str) -> None:
        folder = self.scratch_with_examples()
        for name, text in pages.programs(page):
            (folder / name).write_text(text)
        sessions = list(pages.sessions(page))
        self.assertTrue(sessions)
        for command, shown in sessions:
            with self.subTest(command):
                printed = shell(command, folder).stdout
                self.assertTrue(pages.shows(shown, printed), f"it prints:\n{printed}")

    def test_sessions(self) -> None:
        for name in "architecture", "commands", "course", "parsers", "reading", "runtime-errors", "stepping":
            with self.subTest(name):
                self.replay((DOCS / f"{name}.md").read_text())

    def test_the_commands_in_the_readme_succeed(self) -> None:
        """The README shows no output for them. Those that build or test duet are not run."""
        script = "".join(pages.blocks((ROOT / "README.md").read_text(), "sh"))
        commands = re.findall(r"(?m)^(?:build/duet|\./dev(?= run )) (.*)", script)
        self.assertTrue(commands)
        folder = self.scratch_with_examples()
        for arguments in commands:
            with self.subTest(arguments):
                result = shell(f"duet {arguments}", folder)
                self.assertEqual(result.returncode, 0, result.stdout)

    def test_a_string_stays_text_in_a_picture_of_the_tree(self) -> None:
        folder = self.scratch()
        (folder / "p.pas").write_text("begin writeln('\"\\&é') end.")
        picture = shell("duet emit ast --format=svg p.pas", folder).stdout
        self.assertIn(">&#39;&quot;\\&amp;é&#39;</text>", picture)

    def test_the_grading_recipe(self) -> None:
        folder = self.scratch()
        (folder / "submissions").mkdir()
        bodies = {
            "does not compile": "writeln(",
            "failed: submissions/1.pas:1:": "writeln(1 div paramcount)",
            "timed out": "repeat until false",
            "wrong output": "writeln(41)",
            "passed": "writeln(42)",
        }
        for number, body in enumerate(bodies.values()):
            (folder / f"submissions/{number}.pas").write_text(f"begin {body} end.")
        (folder / "input.txt").write_text("")
        (folder / "expected.txt").write_text("42\n")
        (script,) = pages.blocks((DOCS / "commands.md").read_text(), "sh")
        lines = shell(script, folder).stdout.splitlines()
        for number, (line, verdict) in enumerate(zip(lines, bodies, strict=True)):
            self.assertIn(f"submissions/{number}.pas: {verdict}", line)

    def test_the_tour(self) -> None:
        """Its sessions need its edits. `./dev tour` runs this test in a copy that has them."""
        if 'DUET_TOKEN(Loop, "loop"' in (ROOT / "lexer/tokens.def").read_text():
            self.replay((DOCS / "tour.md").read_text())
        else:
            self.assertNotIn("DUET_TOUR", os.environ, "the edits are missing")

    def test_every_command_and_option_is_in_the_reference(self) -> None:
        page = (DOCS / "commands.md").read_text()
        commands = re.findall(r"(?m)^  duet (\w+)", shell("duet --help", ROOT).stdout)
        self.assertCountEqual(commands, re.findall(r"(?m)^\| `duet (\w+) ", page))
        elsewhere = {"grammar", "regex", "bison", "yacc"}  # the workbench has its own reference
        usage = "".join(shell(f"duet {name} -h", ROOT).stdout for name in {*commands} - elsewhere)
        offered = ",".join(re.findall(r"(?m)^  (-\S+)", usage)).split(",")
        rows = "".join(re.findall(r"(?m)^\| (`-.*?) \|", page))
        self.assertEqual({*offered} - {"-h", "--help"}, {*re.findall(r"`(-[-a-zO]+)", rows)})

    def test_links(self) -> None:
        for page in ROOT / "README.md", *DOCS.rglob("*.md"):
            for link in pages.links(page.read_text()):
                with self.subTest(page=page.name, link=link):
                    name, _, anchor = link.partition("#")
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        self.assertIn(anchor, pages.anchors(target.read_text()))

    def test_wrong_output_is_noticed(self) -> None:
        self.assertTrue(pages.shows("a\n...\n%4 = d ...\n", "a\nb\nc\n%5 = d e\n"))
        for shown in "", "a\n", "b\n...\n", "...\nb\n...\na\n", "a ...\n", "a\nc\n":
            self.assertFalse(pages.shows(shown, "a\nb\n"), shown)
