"""`duet emit passes`."""

import json
import re

from compilers import DUET, ROOT, ScratchTest, run

GCD = ROOT / "examples/gcd.pas"


class PassesTest(ScratchTest):
    def passes(self, *words: object) -> list[dict[str, str]]:
        found: list[dict[str, str]]
        found = json.loads(self.output(DUET, "emit", "passes", "--format=json", *words))["passes"]
        return found

    def test_the_first_builds_ssa_and_the_last_gives_the_optimised_code(self) -> None:
        def opcodes(ir: str) -> list[str]:
            body = ir.partition("@Gcd.program() ")[2].partition("\n}")[0]
            return re.findall(r"(?m)^  (?:%\S+ = )?(\w+)", body)

        for level in "-O1", "-O2", "-O3":
            passes = self.passes(level, GCD)
            self.assertEqual(passes[0]["name"], "mem2reg")
            self.assertEqual(opcodes(passes[0]["ir"]).count("phi"), 2)
            self.assertNotIn("alloca", passes[0]["ir"])
            final = self.output(DUET, "emit", "ir", level, GCD)
            self.assertEqual(opcodes(passes[-1]["ir"]), opcodes(final))
            for before, after in zip(passes, passes[1:]):
                self.assertNotEqual(before["ir"], after["ir"])
        self.assertEqual(self.passes("-O0", GCD), [])

    def test_each_diff_leads_from_one_listing_to_the_next(self) -> None:
        listings = [each["ir"].splitlines() for each in self.passes(GCD)]
        diffs = self.output(DUET, "emit", "passes", GCD).split("\n=== ")[1:]
        for before, diff, after in zip(listings[:-1], diffs, listings[1:], strict=True):
            removed, added = (re.findall(rf"(?m)^[{mark}](.*)", diff) for mark in "-+")
            self.assertCountEqual(before + added, after + removed)

    def test_one_routine(self) -> None:
        source = self.write(
            "p.pas",
            "program P; var n: integer; procedure A(k: integer);"
            " procedure B(j: integer); begin write(j) end; begin B(k) end;"
            " begin read(n); A(n) end.",
        )
        for name, function in ("b", "P.A.B"), ("A.B", "P.A.B"), ("A", "P.A"), ("p", "P.program"):
            found = {each["function"] for each in self.passes(f"--routine={name}", source)}
            self.assertEqual(found, {function})
        result = run(self.scratch, DUET, "emit", "passes", "--routine=C", source)
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        self.assertIn(b"no routine 'C'", result.stderr)
