"""`duet step`, against steps worked out by hand. run_cases.py holds the interpreter to the cases."""

import json
from typing import Any

from compilers import DUET, ScratchTest, run


class SteppingTest(ScratchTest):
    def record(self, source: str, *options: str, stdin: bytes = b"") -> Any:
        path = self.write("p.pas", source)
        result = run(self.scratch, DUET, "step", "--format=json", *options, path, stdin=stdin)
        recording = json.loads(result.stdout)
        self.assertEqual(result.returncode, recording["status"] or 0)
        return recording

    def lines(self, *lines: str) -> list[int]:
        return [step["line"] for step in self.record("\n".join(lines))["steps"]]

    def last_values(self, source: str, stdin: bytes = b"") -> Any:
        return self.record(source, stdin=stdin)["steps"][-1]["frames"][-1]["variables"]

    def test_each_statement_and_each_test_of_a_loop_is_a_step(self) -> None:
        steps = self.lines(
            "var i: integer; c: char; begin",
            "for i := 1 to 2 do",
            "  write(i, i);",
            "while i < 3 do",
            "  inc(i);",
            "repeat begin ; end",
            "until true;",
            "for c in 'ab' do",
            "  if c = 'b' then",
            "    i += 1",
            "end.",
        )
        self.assertEqual(steps, [2, 3, 2, 3, 2, 4, 5, 4, 7, 8, 9, 8, 9, 10, 8, 11])

    def test_a_closure_keeps_the_static_link_of_the_call_that_made_it(self) -> None:
        steps = self.record(
            """{$mode iso} program P(output);
            procedure Nothing; begin end;
            procedure Outer(n: integer; procedure Act);
              procedure Show; begin write(n) end;
            begin if n = 1 then Outer(2, Show) else Act end;
            begin Outer(1, Nothing) end."""
        )["steps"]
        frames = next(step["frames"] for step in steps if step["line"] == 4)
        self.assertEqual(
            [(each["routine"], each["static_link"], each["dynamic_link"]) for each in frames],
            [("P", None, None), ("Outer", 0, 0), ("Outer", 0, 1), ("Show", 1, 2)],
        )
        self.assertEqual(frames[2]["variables"], {"n": "2", "Act": "@Show"})

    def test_values_are_written_as_in_pascal(self) -> None:
        values = self.last_values(
            """type Shape = record case round: boolean of true: (r: real); false: (w, h: byte) end;
            var b: boolean; c: char; e: (red, green); q: qword; x: single; s: string[9];
              t: ansistring; z: set of char; a: array[1..2, 1..2] of shortint; d: array of integer;
              v, u: Shape; p: ^char; n: integer;
            begin
              b := true; c := #9; e := green; q := high(qword); x := 0.1; s := 'it''s'#10;
              readln(n); readln(t); z := ['a'..'e', 'x']; a[1, 2] := -1; d := [1, 2];
              v.round := false; v.w := 3; u := v; p := @c
            end.""",
            stdin=b"-5\nline\n",
        )
        shape = "(round: false; w: 3; h: ?)"
        self.assertEqual(
            values,
            {"b": "true", "c": "#9", "e": "green", "q": "18446744073709551615", "x": "0.1"}
            | {"s": "'it''s'#10", "t": "'line'", "z": "['a'..'e', 'x']", "a": "((?, -1), (?, ?))"}
            | {"d": "(1, 2)", "v": shape, "u": shape, "p": "@c", "n": "-5"},
        )

    def test_what_the_library_sets_is_set(self) -> None:
        values = self.last_values(
            """uses sysutils; var a, b, c, d: integer; s: string[5];
            begin fillchar(a, 4, 0); move(d, b, 4); trystrtoint('7', c); readln(s) end.""",
            stdin=b"hi\n",
        )
        self.assertEqual(values, {"a": "0", "b": "?", "c": "7", "d": "?", "s": "'hi'"})

    def test_parameters_lead_to_their_variables(self) -> None:
        steps = self.record(
            """type R = record k: integer end; var p: ^R; a: array[0..1] of byte;
            function F(var x: integer; var v: array of byte): integer; begin F := x end;
            begin new(p); p^.k := 4; a[1] := 1; F(p^.k, a) end."""
        )["steps"]
        frame = [step["frames"][1] for step in steps if step["line"] == 2][-1]
        self.assertEqual(frame["variables"], {"x": "4", "v": "(?, 1)", "result": "4"})
        self.assertEqual(
            frame["links"],
            [
                {"from": "x", "kind": "reference", "heap": 1, "to": "k"},
                {"from": "v", "kind": "reference", "frame": 0, "to": "a"},
            ],
        )

    def test_a_dangling_pointer_does_not_lead_to_a_new_variable(self) -> None:
        values = self.last_values("var p, q: ^char; begin new(p); dispose(p); new(q) end.")
        self.assertEqual(values, {"p": "(disposed)", "q": "@2"})

    def test_an_error_ends_on_its_statement(self) -> None:
        recording = self.record(
            "function Zero: integer; begin Zero := 0 end;\nbegin write('a');\nwrite(1 div Zero)\nend."
        )
        self.assertEqual([step["line"] for step in recording["steps"]], [2, 3, 1, 1, 3])
        self.assertEqual((recording["status"], recording["output"]), (200, "a"))
        self.assertRegex(recording["error"], r"p.pas:3:\d+: runtime error: division by zero$")

    def test_a_wild_pointer_is_an_error(self) -> None:
        wild = "p^ := 1", "a[i] := 1", "fillchar(a, i, 0)", "move(p^, a, 4)", "f", "write(q^)"
        for statement in wild:
            with self.subTest(statement):
                recording = self.record(
                    "var a: array[0..1] of integer; i: int64; v: record case byte of 0: (n: int64);"
                    " 1: (p: ^integer); 2: (f: procedure); 3: (q: ^ansistring) end;"
                    f" begin i := 1 shl 40; v.n := 4096; with v do {statement} end.",
                    "--no-checks",
                )
                self.assertEqual(recording["status"], 216)

    def test_a_long_run_is_cut_short(self) -> None:
        recording = self.record("begin repeat write('x') until false end.", "--max-steps=7")
        self.assertEqual((len(recording["steps"]), recording["cut_short"]), (7, True))
        self.assertEqual(recording["output"], "xxxx")
        for source in "procedure P; begin P end; begin P end.", "begin write('':2000000000) end.":
            path = self.write("p.pas", source)
            self.assertRegex(self.output(DUET, "step", path)[-200:], "cut short: .* 64 MB")
