"""Keeps the pages on grammars true. With DUET_REFRESH=1 it rewrites their output and pictures."""

import os
import re
from pathlib import Path

from workbench import DUET, EXAMPLES, ROOT, Case, grammar, run

DOCS = ROOT / "docs"
CONSOLE_BLOCK = re.compile(r"(?<=```console\n).*?(?=```)", re.DOTALL)


class DocsTest(Case):
    def check(self, path: Path, text: str) -> None:
        if os.environ.get("DUET_REFRESH"):
            path.write_text(text)
        self.assertEqual(path.read_text(), text, f"{path.name} is stale; try DUET_REFRESH=1")

    def replay(self, block: re.Match[str]) -> str:
        environment = os.environ | {"PATH": f"{DUET.parent}:{os.environ['PATH']}"}
        session = ""
        for command in re.findall(r"^\$ (.*)$", block[0], re.MULTILINE):
            result = run("sh", "-c", command, cwd=EXAMPLES, env=environment)
            session += f"$ {command}\n{result.stderr}{result.stdout}"
        return session

    def test_every_session_is_what_duet_prints(self) -> None:
        for page in DOCS / "grammars.md", DOCS / "grammar-reference.md", DOCS / "lalr.md":
            text, sessions = CONSOLE_BLOCK.subn(self.replay, page.read_text())
            self.assertGreater(sessions, 0)
            self.check(page, text)

    def test_every_option_is_in_the_reference(self) -> None:
        page = (DOCS / "grammar-reference.md").read_text()
        commands = re.findall(r"^  ([a-z]+)  +[A-Z]", grammar("--help").stdout, re.MULTILINE)
        self.assertIn("sample", commands)
        for command in commands:
            for option in re.findall(r"(?m)^  (--[a-z-]+)", grammar(command, "-h").stdout):
                self.assertRegex(page, f"`{option}[`=]")

    def test_every_diagnostic_has_an_example_that_gives_it(self) -> None:
        codes = re.findall(r'"([a-z-]+)"', (ROOT / "support/grammar_codes.def").read_text())
        sections = (DOCS / "grammar-diagnostics.md").read_text().split("\n## ")[1:]
        self.assertEqual([section.split()[0] for section in sections], codes)
        for code, section in zip(codes, sections):
            with self.subTest(code):
                wrong, right = re.findall(r"```\w*\n(.*?)```", section, re.DOTALL)
                command = "generate" if "`duet grammar generate`" in section else "analyze"
                complaints = grammar(command, "-", stdin=wrong).stderr
                self.assertEqual(re.findall(r"\[([a-z-]+)\]$", complaints, re.MULTILINE), [code])
                self.assertEqual(grammar(command, "-", stdin=right).stderr, "")
                self.assertIn(wrong.splitlines()[-1], run(DUET, "help", code).stdout)

    def test_the_railroad_diagrams_are_those_of_the_parser(self) -> None:
        draw = "diagram", "pascal", "--inline", "--start=pascal_program"
        shown = []
        for rules, name in re.findall(r"!\[(.*)\]\((.*)\)", (DOCS / "syntax.md").read_text()):
            shown += rules.split(", ")
            self.check(DOCS / name, self.output(grammar(*draw, "--rule=" + rules.replace(" ", ""))))
        self.assertCountEqual(shown, re.findall(r'class="title".*?>(\w+)<', grammar(*draw).stdout))
