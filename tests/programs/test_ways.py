"""The table of ways, the samples of it, and the judgements that the runners share."""

import argparse
import sys
import unittest
from itertools import combinations, product
from subprocess import CompletedProcess

import run_cases
import ways
from compilers import ROOT, ScratchTest, run
from ways import OPTIONS, WAYS, Outcome, Way


def plan(nevers: list[ways.Traits], *words: str) -> list[list[Way]]:
    parser = argparse.ArgumentParser()
    ways.add_arguments(parser)
    return ways.plan(parser.parse_args(words), nevers, run_cases.DUTIES)


class SampleTest(unittest.TestCase):
    def assert_covers(self, chosen: list[Way]) -> None:
        """Goes through the table itself, and does not trust the sampler's own count of pairs."""
        for first, second in combinations(OPTIONS.values(), 2):
            for a, b in product(first, second):
                clash = {*a.never.split()} & {b.name, *b.traits.split()}
                clash |= {*b.never.split()} & {a.name, *a.traits.split()}
                together = any(a in way.choices and b in way.choices for way in chosen)
                self.assertEqual(together, not clash, (a.name, b.name))

    def test_each_choice_has_a_name_of_its_own(self) -> None:
        names = [choice.name for choices in OPTIONS.values() for choice in choices]
        self.assertCountEqual(names, set(names))

    def test_a_few_ways_cover_every_legal_pair(self) -> None:
        for seed in range(5):
            [chosen] = ways.sample([WAYS], [], seed)
            self.assert_covers(chosen)
            self.assertLess(len(chosen), 3 * len(OPTIONS["engine"]))

    def test_the_cases_cover_every_pair_and_each_does_its_duties(self) -> None:
        for folder in "tests/cases/programs", "tests/cases/faults", "examples":
            nevers = [run_cases.Case(each).never() for each in sorted((ROOT / folder).glob("*.pas"))]
            planned = plan(nevers)
            self.assert_covers([way for chosen in planned for way in chosen])
            for never, chosen in zip(nevers, planned):
                self.assertFalse([way for way in chosen if way.traits & never])
                for duty in map(str.split, run_cases.DUTIES):
                    done = any(way.traits.issuperset(duty) for way in chosen)
                    self.assertEqual(done, never.isdisjoint(duty), duty)

    def test_the_seed_decides_the_sample(self) -> None:
        samples = [plan([frozenset()] * 3, f"--seed={seed}") for seed in (1, 1, 2)]
        self.assertEqual(samples[0], samples[1])
        self.assertNotEqual(samples[0], samples[2])

    def test_all_and_only(self) -> None:
        self.assertEqual(plan([frozenset()], "--all"), [WAYS])
        [chosen] = plan([frozenset({"lalr"})], "--all", "--only=step,build-O1", "--only=check-unset")
        expected = [
            f"duet {engine}{checks} --check-unset"
            for engine in ("step --format=json", "build -O1", "build -O1 -g")
            for checks in ("", " --no-checks")
        ]
        self.assertCountEqual(map(str, chosen), expected)

    def test_a_program_that_can_do_no_duty_still_runs(self) -> None:
        self.assertEqual(ways.sample([WAYS[:1]] * 2, ["step"], 1), [WAYS[:1]] * 2)


class JudgementTest(ScratchTest):
    def test_an_error_has_its_callers_and_not_the_warnings(self) -> None:
        error = "p.pas:3:1: runtime error: division by zero\n  called from p.pas:9"
        warning = "p.pas:1:5: warning: never used\n    1 | var x: char;"
        result = CompletedProcess("", 200, b"", f"{error}\n{warning}\n".encode())
        self.assertEqual(Outcome.of(result).error, error)

    def test_an_endless_command_is_ended_and_fails(self) -> None:
        with self.assertRaisesRegex(AssertionError, "too slow"):
            run(self.scratch, sys.executable, "-c", "while True: pass", cpu_seconds=1)
