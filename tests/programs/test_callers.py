"""The list of callers after a run-time error. The expected lists were derived by hand."""

import json

from compilers import DUET, ScratchTest, run

MARKS = """program Marks;
var m: array[1..10] of integer;
procedure Store(i: integer);
begin m[i] := i end;
procedure Fill(depth: integer; procedure Put(i: integer));
var k: integer;
begin
  if depth > 0 then Fill(depth - 1, Put)
  else for k := 1 to 20 do
    if odd(k) then Put(k)
    else Put(k)
end;
begin
  Fill(5, Store)
end.
"""
MARKS_CALLERS = [
    "in Store at p.pas:4",
    "called from Fill at p.pas:10",
    "called from Fill at p.pas:8 (5 times in all)",
    "called from Marks at p.pas:14",
]

MUTUAL = """program Parity;
function IsOdd(n: integer): boolean; forward;
function IsEven(n: integer): boolean;
begin IsEven := (100 div n > 1000) or IsOdd(n - 1) end;
function IsOdd(n: integer): boolean;
begin IsOdd := IsEven(n - 1) end;
begin writeln(IsEven(8)) end.
"""

NIL = """program Lists;
type Link = ^integer;
var p: Link;
procedure Clear(q: Link); begin q^ := 0 end;
procedure Reset; begin Clear(p) end;
begin if paramcount > 0 then new(p); Reset; writeln end.
"""


class CallersTest(ScratchTest):
    def callers(self, *command: object) -> list[str]:
        result = run(self.scratch, *command)
        first, *rest = result.stderr.decode().splitlines()
        self.assertIn("runtime error", first)
        return [line[2:] for line in rest if line.startswith("  ") and "|" not in line]

    def assert_callers(self, text: str, expected: list[str], *options: str) -> None:
        self.write("p.pas", text)
        for way in "-O1", "--interpret", "-O0", "-O2", "-g", "--time-limit=60":
            self.assertEqual(self.callers(DUET, "run", *options, way, "p.pas"), expected, way)
        for after in 0, 2, 9:
            forced = "env", f"DUET_COMPILE_AFTER={after}"
            self.assertEqual(self.callers(*forced, DUET, "run", *options, "p.pas"), expected, after)
        for level in "-O0", "-O2":
            self.output(DUET, "build", *options, level, "p.pas")
            self.assertEqual(self.callers("./p"), expected, level)

    def test_every_way_lists_the_same_callers(self) -> None:
        self.assert_callers(MARKS, MARKS_CALLERS, "--std=iso")

    def test_a_step_has_them_too(self) -> None:
        self.write("p.pas", MARKS)
        self.assertEqual(self.callers(DUET, "step", "--std=iso", "p.pas"), MARKS_CALLERS)
        steps = json.loads(run(self.scratch, DUET, "step", "--std=iso", "--format=json", "p.pas").stdout)
        self.assertEqual(steps["callers"], MARKS_CALLERS)
        self.assertRegex(steps["error"], r"\Ap.pas:4:9: runtime error: .*1\.\.10\Z")

    def test_mutual_recursion_is_folded(self) -> None:
        expected = [
            "in IsEven at p.pas:4",
            "called from IsOdd at p.pas:6 (4 times in all)",
            "called from IsEven at p.pas:4 (4 times in all)",
            "called from Parity at p.pas:7",
        ]
        self.assert_callers(MUTUAL, expected)

    def test_the_main_block_has_none(self) -> None:
        self.assert_callers("var n: integer; begin read(n); writeln(1 div n) end.", [])

    def test_an_error_in_the_library_and_in_an_included_file(self) -> None:
        self.write("load.inc", "\nprocedure Open; begin assign(f, 'absent'); reset(f) end;\nprocedure Load; begin Open end;")
        expected = ["in Open at load.inc:2", "called from Load at load.inc:3", "called from Data at p.pas:2"]
        self.assert_callers("program Data; var f: text; {$I load.inc}\nbegin Load end.", expected)

    def test_a_long_chain_keeps_both_ends(self) -> None:
        chain = "".join(f"procedure P{k}; begin P{k - 1} end;\n" for k in range(1, 30))
        expected = ["in P0 at p.pas:1", *(f"called from P{k} at p.pas:{k + 1}" for k in range(1, 21))]
        expected += ["and through 9 more", "called from C at p.pas:31"]
        self.assert_callers(f"program C; procedure P0; begin runerror(9) end;\n{chain}begin P29 end.", expected)

    def test_endless_recursion_is_cut_short(self) -> None:
        expected = ["in P at p.pas:1", "called from P at p.pas:1 (100000 times in all)"]
        expected += ["and from older calls: only the newest 100000 are counted"]
        self.assert_callers("procedure P; begin P end;\nbegin P end.", expected)

    def test_a_routine_that_is_split_is_listed_once(self) -> None:
        filler = "".join(f"if n = {k} then writeln(n * {k});" for k in range(1, 2500))
        self.write("p.pas", f"""program Big; var n: integer; procedure Stop; begin runerror(9) end;
            procedure Long; begin {filler} if n = 0 then Stop; {filler} end;
            begin read(n); Long end.""")
        expected = ["in Stop at p.pas:1", "called from Long at p.pas:2", "called from Big at p.pas:3"]
        self.assertEqual(self.callers(DUET, "run", "--time-limit=60", "p.pas"), expected)

    def test_without_checks_it_says_what_may_be_missing(self) -> None:
        self.write("p.pas", NIL)
        expected = ["in Clear at p.pas", "called from Reset at p.pas:5", "called from Lists at p.pas:6"]
        for way in "-O0", "-O1", "--interpret":
            self.assertEqual(self.callers(DUET, "run", "--no-checks", way, "p.pas"), expected)
        self.write("p.pas", MUTUAL)
        merged = self.callers(DUET, "run", "--no-checks", "-O2", "p.pas")
        self.assertIn("optimisation may have merged some calls", merged[-1])
