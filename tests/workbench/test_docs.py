"""Keeps the pages on grammars true. With DUET_REFRESH=1 it rewrites their output and pictures."""

import os
import re
import shutil
from pathlib import Path

from workbench import DUET, ROOT, Case, grammar, run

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
        for command, shown in re.findall(r"(?m)^\$ (.*)\n(?:.*warning: .*\n(?:[ h].*\n)*)?(\.\.\.\n)?", block[0]):
            result = run("sh", "-c", command, cwd=self.folder, env=environment)
            # A first line of "..." stands for the rules, with which a report opens.
            printed = shown + result.stdout.partition("\n\n")[2] if shown else result.stdout
            session += f"$ {command}\n{result.stderr}{printed}"
        return session

    def test_every_session_is_what_duet_prints(self) -> None:
        examples = shutil.copytree(ROOT / "examples", self.scratch / "examples")
        for name in "grammars", "grammar-reference", "lalr", "lexing":
            page = DOCS / f"{name}.md"
            self.folder = self.scratch if name == "lexing" else examples / "grammars"
            text, sessions = CONSOLE_BLOCK.subn(self.replay, page.read_text())
            self.assertGreater(sessions, 0)
            self.check(page, text)

    def test_every_option_is_in_the_reference(self) -> None:
        page = (DOCS / "grammar-reference.md").read_text()
        commands = re.findall(r"^  ([a-z]+)  +[A-Z]", grammar("--help").stdout, re.MULTILINE)
        self.assertIn("sample", commands)
        for command in commands:
            for option in re.findall(r"(?m)^  (?:-[^h],)?(--[a-z-]+)", grammar(command, "-h").stdout):
                self.assertRegex(page, f"`{option}[`=]")
        for option in re.findall(r"(?m)^  (?:-[^h],)?(--[a-z-]+)", run(DUET, "regex", "-h").stdout):
            self.assertRegex((DOCS / "lexing.md").read_text(), f"`{option}[`=]")

    def test_every_diagnostic_has_an_example_that_gives_it(self) -> None:
        codes = re.findall(r'"([a-z-]+)"', (ROOT / "support/grammar_codes.def").read_text())
        sections = (DOCS / "grammar-diagnostics.md").read_text().split("\n## ")[1:]
        self.assertEqual([section.split()[0] for section in sections], codes)
        for code, section in zip(codes, sections):
            with self.subTest(code):
                wrong, right = re.findall(r"```\w*\n(.*?)```", section, re.DOTALL)
                named = re.search(r"`duet (grammar generate(?: --yacc)?|regex)`", section)
                words = [*(named[1] if named else "grammar analyze").split(), "-", "-o-"]
                words += ["--rules"] if "regex" in words else []
                complaints = run(DUET, *words, stdin=wrong).stderr
                self.assertEqual(re.findall(r"\[([a-z-]+)\]$", complaints, re.MULTILINE), [code])
                self.assertEqual(run(DUET, *words, stdin=right).stderr, "")
                self.assertIn(wrong.splitlines()[-1], run(DUET, "help", code).stdout)

    def test_the_railroad_diagrams_are_those_of_the_parser(self) -> None:
        draw = "diagram", "pascal", "--inline", "--start=pascal_program"
        shown = []
        for rules, name in re.findall(r"!\[(.*)\]\((.*)\)", (DOCS / "syntax.md").read_text()):
            shown += rules.split(", ")
            self.check(DOCS / name, self.output(grammar(*draw, "--rule=" + rules.replace(" ", ""))))
        self.assertCountEqual(shown, re.findall(r'class="title".*?>(\w+)<', grammar(*draw).stdout))
