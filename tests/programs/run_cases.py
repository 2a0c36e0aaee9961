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
  {! never TRAITS: REASON } no way that has one of these traits, such as check-unset, suits it
  {! differs: REASON }      Free Pascal is not asked, nor is it for a case in {$mode iso}
  {! unlike: REASON }       Free Pascal reports no error on this line, though duet does

Each case runs in several of the ways in ways.py, which together cover each pair of options; with
--all, in every way. A run-time error must have the same text, callers and all, in each of them.
A command that compiles may take 5 s of processor time.

With --fpc, Free Pascal has to report an error on each marked line, as far as it reads.
With --target, each program is built for that processor at -O0 and -O2, and run under QEMU.

DUET names the executable (default: build/duet). DUET_SLOWDOWN=N multiplies the times allowed.
"""

import argparse
import json
import re
import sys
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path

import ways
from compilers import DUET, FPC, Result, ScratchTest, run, without_error_report
from ways import Outcome, Program, Way

MARK = re.compile(r"\{! (\w+) ?([^:}]*?)(?:: ([^}]*))? \}")
KINDS = {"error", "warning", "fault", "status", "options", "arguments", "never", "differs", "unlike"}

# Each case runs in one way for each of these, as far as it allows.
DUTIES = (
    "interpret checks",
    "tiers checks",
    "build optimised checks",
    "starts-interpreted no-checks",
    "run optimised no-checks",
    "step",
)

STACK_OVERFLOW, OUT_OF_MEMORY = 202, 203
FOUND_BY_CHECKS = {201, STACK_OVERFLOW, 204, 205, 207, 208, 215, 216, 227}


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
        self.is_run = self.output is not None and not self.marked("error")
        self.program = Program(self.source, self.input, self.words("options"), self.words("arguments"))
        if not ways.TRAITS.issuperset(self.words("never")):
            sys.exit(f"{source}: a 'never' mark names an unknown trait")

    def never(self) -> ways.Traits:
        """The traits of the ways in which the case cannot be expected to give its result."""
        traits = set(self.words("never"))
        if self.marked("fault") and self.status in FOUND_BY_CHECKS:
            traits.add("no-checks")
        if self.marked("fault") and self.status in (STACK_OVERFLOW, OUT_OF_MEMORY):
            traits.add("memory-limit")
        return frozenset(traits) if self.is_run else ways.TRAITS

    def marked(self, *kinds: str) -> list[Mark]:
        return [mark for mark in self.marks if mark.kind in kinds]

    def words(self, kind: str) -> list[str]:
        return [word for mark in self.marked(kind) for word in mark.value.split()]

    def beside(self, suffix: str) -> bytes | None:
        path = self.source.with_suffix(suffix)
        return path.read_bytes() if path.exists() else None


class CaseTest(ScratchTest):
    def __init__(self, method: str, case: Case, target: str, chosen: list[Way]) -> None:
        super().__init__(method)
        self.target = target
        self.case = case
        self.ways = chosen

    def __str__(self) -> str:
        return str(self.case.source)

    def duet(self, *words: str) -> tuple[object, ...]:
        return DUET, *words, *self.case.words("options"), self.case.source

    def execute(self, *command: object) -> Result:
        return run(self.scratch, *command, *self.case.words("arguments"), stdin=self.case.input)

    def assert_output(self, found: bytes, expected: bytes | None) -> None:
        self.assertEqual(found.decode("latin-1"), (expected or b"").decode("latin-1"))

    def assert_ending(self, outcome: Outcome) -> None:
        self.assertEqual(outcome.status, self.case.status, outcome.error)
        first_line = outcome.error.partition("\n")[0]
        for mark in self.case.marked("fault"):
            place = rf"{re.escape(self.case.source.name)}:{mark.line}:\d+"
            self.assertRegex(first_line, rf"{place}: runtime error: .*{re.escape(mark.text)}")

    def assert_outcome(self, outcome: Outcome) -> None:
        self.assert_ending(outcome)
        self.assert_output(outcome.output, self.case.output)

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

    def outcome(self, way: Way, steps: int = 300) -> Outcome:
        """Each run has a new folder, so that it cannot find the files of the one before."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        return ways.execute(way, self.case.program, folder, steps)

    def assert_same_steps(self, way: Way) -> None:
        """Against the most different way of stepping that suits the case."""
        never = self.case.never()
        others = [each for each in ways.WAYS if "step" in each.traits and not each.traits & never]
        other = min(others, key=lambda each: len(each.traits & way.traits))
        ours, theirs = self.outcome(way).steps, self.outcome(other).steps
        self.assertTrue(ours)
        self.assertEqual(len(ours), len(theirs))
        for our_step, their_step in zip(ours, theirs):
            self.assertEqual(our_step, their_step, f"the second is from `{other}`")

    def assert_steps(self, way: Way) -> Outcome:
        """A recording that is cut short is compared with the start of the expected output."""
        for steps in 300, 1500, 10000:
            outcome = self.outcome(way, steps)
            if outcome.status is not None or outcome.output:
                break
        else:  # it prints nothing for a long time
            self.assert_same_steps(way)
        found, expected = outcome.output, self.case.output or b""
        if outcome.status is None:
            expected = expected[: len(found)]
        else:
            self.assert_ending(outcome)
        if not expected.isascii():
            found, expected = map(ways.without_high_bytes, (found, expected))
        self.assert_output(found, expected)
        return outcome

    def assert_each_way(self) -> None:
        errors: dict[str, str] = {}  # each text of the run-time error, and a way that gives it
        for way in self.ways:
            with self.subTest(str(way)):
                if "step" in way.traits:
                    outcome = self.assert_steps(way)
                else:
                    outcome = self.outcome(way)
                    self.assert_outcome(outcome)
                if outcome.status is not None and "checks" in way.traits:
                    errors.setdefault(outcome.error, str(way))
        if self.case.marked("fault") and self.case.status != STACK_OVERFLOW and len(errors) > 1:
            self.fail("\n".join(f"`{way}` reports\n{error}" for error, way in errors.items()))

    def with_duet(self) -> None:
        self.assert_diagnostics()
        if self.case.marked("error"):
            return
        self.output(*self.duet("compare"))
        self.output(*self.duet("emit", "ir"))  # which runs LLVM's verifier
        if self.case.output is None:
            self.assertTrue(self.case.marked("warning"), "the case has no .out, and no marks")
            return
        self.assert_each_way()

    def under_qemu(self) -> None:
        for level in "-O0", "-O2":
            with self.subTest(level):
                self.output(*self.duet("build", f"--target={self.target}", level, "-o", "built"))
                result = self.execute(f"qemu-{self.target.replace('-', '_')}", "built")
                self.assert_outcome(Outcome.of(result))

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
            self.assertEqual(result.returncode, self.case.status, result.stderr)
            self.assert_output(without_error_report(result), self.case.output)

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
    parser.add_argument("--without", action="append", default=[], metavar="NAME", help="skip a case")
    ways.add_arguments(parser)
    options = parser.parse_args()
    method = options.method or ("under_qemu" if options.target else "with_duet")

    sources = [s for p in options.paths for s in (sorted(p.glob("*.pas")) if p.is_dir() else [p])]
    sources = [source for source in sources if source.stem not in options.without]
    cases = [case for case in map(Case, sources) if case.has_peer or not options.method]
    if method == "under_qemu":
        cases = [case for case in cases if case.is_run]
    if method == "refresh":
        only_checked = ("error", "warning", "fault")
        cases = [case for case in cases if case.beside(".out") or not case.marked(*only_checked)]
    if not cases:
        sys.exit("there are no cases")
    cases = cases[:: options.every]
    plan = ways.plan(options, [case.never() for case in cases], DUTIES)
    if method == "with_duet":
        print(f"{len(cases)} cases, {sum(map(len, plan))} runs", flush=True)
    suite = unittest.TestSuite(
        CaseTest(method, case, options.target, chosen) for case, chosen in zip(cases, plan)
    )
    return 0 if unittest.TextTestRunner().run(suite).wasSuccessful() else 1


if __name__ == "__main__":
    sys.exit(main())
