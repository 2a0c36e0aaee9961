#!/usr/bin/env python3
"""Runs Pascal programs that carry their own expectations.

A case is NAME.pas, with its input in NAME.in and its output in NAME.out. Marks in its comments say
the rest. The first three go on the line that is to be blamed, and ": TEXT" is optional.

  {! error CODE: TEXT }     this error, whose message or help has TEXT; the case is not run
  {! warning CODE: TEXT }   this warning; a diagnostic with no mark fails the case
  {! fault STATUS: TEXT }   this run-time error; with no NAME.out, the output is "before"
  {! status STATUS }        the program ends with this status of its own accord
  {! options WORDS }        for duet's command line
  {! arguments WORDS }      for the program's command line
  {! differs: REASON }      Free Pascal is not asked, nor is it for a case in {$mode iso}
  {! unlike: REASON }       Free Pascal reports no error on this line, though duet does

With --fpc, Free Pascal has to report an error on each marked line, as far as it reads.
With --target, each program is built for that processor at -O0 and -O2, and run under QEMU.

DUET names the executable (default: build/duet).
"""

import argparse
import json
import re
import sys
import unittest
from dataclasses import dataclass
from pathlib import Path

from compilers import DUET, FPC, Result, ScratchTest, run

MARK = re.compile(r"\{! (\w+) ?([^:}]*?)(?:: ([^}]*))? \}")
KINDS = {"error", "warning", "fault", "status", "options", "arguments", "differs", "unlike"}


@dataclass(frozen=True)
class Mark:
    line: int
    kind: str
    value: str
    text: str


class Case:
    def __init__(self, source: Path) -> None:
        self.source = source.resolve()
        text = source.read_text(errors="replace")
        self.marks = [
            Mark(number, *found)
            for number, line in enumerate(text.split("\n"), 1)
            for found in MARK.findall(line)
        ]
        if sum(mark.kind in KINDS for mark in self.marks) != text.count("{!"):
            sys.exit(f"{source}: a mark is malformed")
        self.has_peer = not self.marked("differs") and "{$mode iso}" not in text.lower()
        self.status = next((int(mark.value) for mark in self.marked("fault", "status")), 0)
        self.input = self.beside(".in") or b""
        self.output = self.beside(".out")
        if self.output is None and self.marked("fault"):
            self.output = b"before\n"

    def marked(self, *kinds: str) -> list[Mark]:
        return [mark for mark in self.marks if mark.kind in kinds]

    def words(self, kind: str) -> list[str]:
        return [word for mark in self.marked(kind) for word in mark.value.split()]

    def beside(self, suffix: str) -> bytes | None:
        path = self.source.with_suffix(suffix)
        return path.read_bytes() if path.exists() else None


class CaseTest(ScratchTest):
    def __init__(self, method: str, case: Case, target: str) -> None:
        super().__init__(method)
        self.target = target
        self.case = case

    def __str__(self) -> str:
        return str(self.case.source)

    def duet(self, *words: str) -> tuple[object, ...]:
        return DUET, *words, *self.case.words("options"), self.case.source

    def execute(self, *command: object) -> Result:
        return run(self.scratch, *command, *self.case.words("arguments"), stdin=self.case.input)

    def assert_output(self, result: Result) -> None:
        self.assertEqual(result.returncode, self.case.status, result.stderr)
        expected = self.case.output or b""
        self.assertEqual(result.stdout.decode("latin-1"), expected.decode("latin-1"))

    def assert_outcome(self, result: Result) -> None:
        self.assert_output(result)
        first_line = result.stderr.decode(errors="replace").partition("\n")[0]
        for mark in self.case.marked("fault"):
            place = rf"{re.escape(self.case.source.name)}:{mark.line}:\d+"
            self.assertRegex(first_line, rf"{place}: runtime error: .*{re.escape(mark.text)}")

    def assert_diagnostics(self) -> None:
        result = run(self.scratch, *self.duet("check", "--format=json"))
        self.assertEqual(result.returncode, 1 if self.case.marked("error") else 0, result)
        found = json.loads(result.stdout)["files"][0]["diagnostics"]
        marks = self.case.marked("error", "warning")
        self.assertCountEqual(
            [(each["line"], each["severity"], each["code"]) for each in found],
            [(mark.line, mark.kind, mark.value) for mark in marks],
        )
        for mark in marks:
            said = [f"{d['message']} {d.get('help')}" for d in found if d["line"] == mark.line]
            self.assertIn(mark.text, " ".join(said))

    def assert_steps(self) -> None:
        result = self.execute(*self.duet("step", "--format=json", "--max-steps=300"), "--")
        recording = json.loads(result.stdout)
        if recording["cut_short"]:
            return
        self.assertEqual(recording["status"], self.case.status)
        if self.case.output is not None and self.case.output.isascii():
            self.assertEqual(recording["output"], self.case.output.decode())

    def with_duet(self) -> None:
        self.assert_diagnostics()
        if self.case.marked("error"):
            return
        self.output(*self.duet("compare"))
        self.output(*self.duet("emit", "ir"))  # which runs LLVM's verifier
        if self.case.output is None:
            self.assertTrue(self.case.marked("warning"), "the case has no .out, and no marks")
            return
        with self.subTest("run -O0"):
            self.assert_outcome(self.execute(*self.duet("run", "-O0"), "--"))
        with self.subTest("run --parser=lalr"):
            self.assert_outcome(self.execute(*self.duet("run", "--parser=lalr"), "--"))
        with self.subTest("run, changing tier at once"):
            self.assert_outcome(self.execute("env", "DUET_COMPILE_AFTER=1", *self.duet("run"), "--"))
        with self.subTest("run --interpret"):
            self.assert_outcome(self.execute(*self.duet("run", "--interpret"), "--"))
        with self.subTest("step"):
            self.assert_steps()
        with self.subTest("build -O2"):
            self.output(*self.duet("build", "-O2", "-o", "built"))
            self.assert_outcome(self.execute("./built"))

    def under_qemu(self) -> None:
        for level in "-O0", "-O2":
            with self.subTest(level):
                self.output(*self.duet("build", f"--target={self.target}", level, "-o", "built"))
                self.assert_outcome(self.execute(f"qemu-{self.target.replace('-', '_')}", "built"))

    def assert_refused_by_fpc(self) -> None:
        result = run(self.scratch, *FPC, "-Se999", "-s", f"-FE{self.scratch}", self.case.source)
        name = re.escape(self.case.source.name)
        reports = re.findall(rf"{name}\((\d+)[,\d]*\) (Error|Fatal)", result.stdout.decode("latin-1"))
        blamed = {int(line) for line, _ in reports}
        last_read = max((int(line) for line, kind in reports if kind == "Fatal"), default=0)
        marked = {mark.line for mark in self.case.marked("error") if mark.line <= last_read}
        self.assertTrue(marked & blamed, result.stdout)
        self.assertEqual(marked - blamed, {mark.line for mark in self.case.marked("unlike")})

    def with_fpc(self) -> None:
        if self.case.marked("error"):
            self.assert_refused_by_fpc()
            return
        peer = self.build_peer(self.case.source)
        if self.case.output is not None:
            result = self.execute(peer)
            # Free Pascal reports a run-time error on the standard output.
            result.stdout = result.stdout.partition(b"Runtime error ")[0]
            self.assert_output(result)

    def refresh(self) -> None:
        result = self.execute(self.build_peer(self.case.source))
        self.assertEqual(result.returncode, self.case.status, result.stdout[-300:])
        self.case.source.with_suffix(".out").write_bytes(result.stdout)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("paths", nargs="+", type=Path, help="cases, or folders of them")
    for option, method, purpose in (
        ("--fpc", "with_fpc", "check the expectations against Free Pascal instead"),
        ("--refresh", "refresh", "write Free Pascal's output to each program's .out"),
    ):
        parser.add_argument(option, dest="method", action="store_const", const=method, help=purpose)
    parser.add_argument("--target", help="another processor, as `duet build` names it")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take each Nth case only")
    options = parser.parse_args()
    method = options.method or ("under_qemu" if options.target else "with_duet")

    sources = [s for p in options.paths for s in (sorted(p.glob("*.pas")) if p.is_dir() else [p])]
    cases = [case for case in map(Case, sources) if case.has_peer or not options.method]
    if method == "under_qemu":
        cases = [case for case in cases if case.output is not None and not case.marked("error")]
    if method == "refresh":
        only_checked = ("error", "warning", "fault")
        cases = [case for case in cases if case.beside(".out") or not case.marked(*only_checked)]
    if not cases:
        sys.exit("there are no cases")
    suite = unittest.TestSuite(CaseTest(method, case, options.target) for case in cases[:: options.every])
    return 0 if unittest.TextTestRunner().run(suite).wasSuccessful() else 1


if __name__ == "__main__":
    sys.exit(main())
