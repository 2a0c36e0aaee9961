"""`duet step`, against steps worked out by hand. run_cases.py holds the interpreter to the cases."""

import json
import re
from typing import Any

from compilers import DUET, ROOT, ScratchTest, run


class StepTest(ScratchTest):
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

    def text(self, source: str, *options: str) -> str:
        return self.output(DUET, "step", *options, self.write("p.pas", source).name)


class SteppingTest(StepTest):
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


class AliasTest(StepTest):
    def test_a_pointer_names_the_part_that_it_leads_to(self) -> None:
        values = self.last_values(
            """type P = record x, y: integer end; Day = (mon, tue); R = record k: integer; v: array['a'..'c'] of P end;
            var s: P; a: array[1..3] of integer; m: array[Day, -1..1] of P; h: ^R; g: array of array of integer;
              t: string[9]; u: ansistring; whole, row: ^P; any: pointer; c, d: ^char;
              first, second, element, deep, key, far, cell: ^integer;
            begin
              new(h); setlength(g, 3, 3); t := 'abc'; u := 'abc';
              whole := @s; any := @s; first := @s.x; second := @s.y; element := @a[2]; row := @m[mon, -1];
              deep := @m[tue, 0].y; key := @h^.k; far := @h^.v['b'].x; cell := @g[2, 0]; c := @t[2]; d := @u[3]
            end."""
        )
        expected = {"whole": "@s", "any": "@s", "first": "@s.x", "second": "@s.y", "element": "@a[2]"}
        expected |= {"row": "@m[mon][-1]", "deep": "@m[tue][0].y", "key": "@1.k", "far": "@1.v['b'].x"}
        expected |= {"cell": "@g[2][0]", "c": "@t[2]", "d": "@u[3]"}
        self.assertEqual({name: values[name] for name in expected}, expected)

    def test_a_parameter_names_the_part_that_it_refers_to(self) -> None:
        source = """type R = record k: integer; v: array[1..2] of integer end; V = array[5..6] of integer;
            var a: array[1..2] of R; p: ^R; q: ^V; d: array of integer;
            procedure Use(var i, j, k: integer; var all: R; var o, e: array of integer; c: array of integer);
            begin end;
            begin new(p); new(q); d := [1]; Use(a[2].k, p^.v[2], q^[6], p^, a[1].v, d, d) end."""
        self.assertEqual(
            re.findall(r"(\w+) = .*refers to (.*)\)", self.text(source, "--break=4")),
            [("i", "a[2].k in #0"), ("j", "v[2] in @1"), ("k", "@2[6]"), ("all", "@1")]
            + [("o", "a[1].v in #0"), ("e", "d in #0")],
        )
        links = self.record(source, "--break=4")["steps"][0]["frames"][1]["links"]
        self.assertEqual(links[0], {"from": "i", "kind": "reference", "frame": 0, "to": "a", "part": "[2].k"})

    def test_shared_elements_are_told_from_equal_ones(self) -> None:
        step = self.record(
            """type V = array of integer; Box = record v: V end;
            var a, same, equal, parted, none, nothing: V; rows: array of V; p: ^Box;
            procedure Use(value: V; const fixed: V; var named: V);
            begin end;
            begin
              a := [1, 2]; same := a; equal := copy(a); parted := a; setlength(parted, 2); nothing := none;
              setlength(rows, 2); rows[0] := [3]; rows[1] := rows[0]; new(p); p^.v := equal;
              Use(a, parted, same)
            end.""",
            "--break=4",
        )["steps"][0]
        self.assertEqual(
            [box["shares"] for box in step["frames"] + step["heap"]],
            [
                [
                    {"from": "same", "frame": 0, "to": "a"},
                    {"from": "rows", "from_part": "[1]", "frame": 0, "to": "rows", "part": "[0]"},
                ],
                [{"from": "value", "frame": 0, "to": "a"}, {"from": "fixed", "frame": 0, "to": "parted"}],
                [{"from": "v", "frame": 0, "to": "equal"}],
            ],
        )

    def test_a_frame_has_the_line_of_its_call_and_not_of_the_statement(self) -> None:
        self.write("part.inc", "\n\nwrite(F)")
        source = "function F: byte; begin F := 1\nend; begin write(0,\nF,\nF); {$I part.inc} end."
        calls = re.findall("called from (.*)", self.text(source, "--break=1"))
        self.assertEqual(calls, ["line 3", "line 4", "line 3 of part.inc"])
        frames = self.record(source, "--break=1")["steps"][0]["frames"]
        self.assertEqual([frame["call_line"] for frame in frames], [None, 3])


class BreakTest(StepTest):
    def test_a_breakpoint_shows_just_what_the_whole_run_has_on_its_line(self) -> None:
        every_kind = """label 1; var i: integer; c: char; r: record k: byte end;
            procedure P(n: integer); begin if n = 0 then
              exit;
              P(n - 1)
            end;
            begin i := 0; repeat
              1: inc(i); P(i)
            until i > 1;
            for c in 'ab' do
              case c of
                'a': write(c)
              else
                with r do
                  k := 1
              end;
            if i < 3 then goto 1
            end."""
        for source in (ROOT / "examples/gcd.pas").read_text(), every_kind:
            whole = self.record(source)
            for line in {step["line"] for step in whole["steps"]}:
                part = self.record(source, f"--break={line}")
                wanted = [step | {"printed": ""} for step in whole["steps"] if step["line"] == line]
                self.assertEqual([step | {"printed": ""} for step in part["steps"]], wanted)
                self.assertEqual(part["output"], whole["output"])

    def test_lines_without_steps_and_lines_of_included_files(self) -> None:
        self.write("part.inc", "{ nothing }\nwrite(2);")
        path = self.write("p.pas", "begin\n\nwrite(1);\n{$I part.inc} {$I part.inc}\nwrite(3)\nend.\n\n")
        result = run(self.scratch, DUET, "--break", "1", "step", "--break=part.inc:2", "--break", "p.pas:6", path)
        self.assertEqual(re.findall(rb"step (\d+)", result.stdout), [b"1", b"2", b"3", b"5"])
        self.assertRegex(result.stderr, rb"no statement begins on line 1 .* is on line 3\n\Z")
        for wrong in "7", "99", "0", "-1", "x", "3x", "part.inc:3", "art.inc:2", "p.pas:", "9" * 30:
            result = run(self.scratch, DUET, "step", f"--break={wrong}", path)
            self.assertEqual((result.returncode, result.stdout), (2, b""), wrong)
            self.assertIn(f"--break={wrong}: ", result.stderr.decode())

    def test_skipped_steps_have_a_limit_of_their_own(self) -> None:
        source = "var i, n: integer; begin for i := 1 to 20000 do n := i;\nwrite(n);\nrepeat until false\nend."
        recording = self.record(source, "--break=2", "--max-steps=1", "--max-skipped=50000")
        self.assertEqual([step["number"] for step in recording["steps"]], [40002])
        self.assertEqual((recording["reason"], recording["output"]), ("the limit is 50000 skipped steps", "20000"))
        recording = self.record("procedure P; begin P end; begin P\nend.", "--break=2")
        self.assertEqual(recording["reason"], "the limit is 100000 calls in progress")

    def test_a_step_that_fails_is_shown(self) -> None:
        recording = self.record("var n: integer; begin n := 0;\nwrite(1 div n)\nend.", "--break=3")
        (step,) = recording["steps"]
        self.assertEqual((step["number"], step["line"], recording["status"]), (2, 2, 200))


class ChangesTest(StepTest):
    def changes(self, source: str, *options: str) -> list[str]:
        text = self.text(source, "--changes", *options)
        return [" ".join(step.split()) for step in re.split(r"(?m)^(?:step|The) .*", text)[2:-1]]

    def test_calls_and_the_heap(self) -> None:
        source = """program T; var p: ^byte;
            procedure Put(k: byte); begin p^ := k end;
            begin new(p); Put(1); write; dispose(p) end."""
        self.assertEqual(
            self.changes(source),
            [
                "#0 T p = @1 (was ?) @1 byte = ?",
                "#1 Put (static link #0, dynamic link #0) called from line 3 k = 1",
                "@1 byte = 1 (was ?)",
                "#1 Put has returned",
                "",
                "#0 T p = (disposed) (was @1) @1 byte is disposed of",
            ],
        )

    def test_a_second_call_is_not_taken_for_the_first(self) -> None:
        source = "procedure P(k: byte); begin end;\nbegin P(1); P(1) end."
        second = self.record(source, "--changes", "--break=1")["steps"][1]
        self.assertEqual([(each["kind"], each["frame"]) for each in second["changes"]], [("ended", 1), ("began", 1)])
        self.assertEqual(second["changes"][1]["values"], [{"name": "k", "value": "1"}])

    def test_a_large_value_shows_its_changed_parts_however_far_in(self) -> None:
        source = """program T; var book: array[1..300] of record name: string[9]; marks: array[1..3] of byte end;
            big: array[1..100000] of byte; s: ansistring;
            begin book[250].marks[2] := 70; book[250].marks[2] := 70; big[99999] := 1;
              s := stringofchar('a', 2000); s[1500] := 'b' end."""
        changes = self.changes(source)
        self.assertEqual(
            changes[:3] + changes[4:],
            ["#0 T book[250].marks[2] = 70 (was ?)", "", "#0 T big[2001..100000] (has changed)"]
            + ["#0 T s[1001..2000] (has changed)"],
        )

    def test_sharing_that_begins_or_ends_is_a_change(self) -> None:
        source = "program T; var a, b: array of byte; begin a := [1]; b := [1]; b := a; b := copy(a) end."
        self.assertEqual(
            self.changes(source)[2:],
            ["#0 T b = (1) (shares its elements with a in #0)", "#0 T b = (1) (no longer shares its elements)"],
        )

    def test_an_array_that_holds_itself(self) -> None:
        source = """type T = record kids: array of T end; var t0: T;
            begin setlength(t0.kids, 2); t0.kids[0] := t0; t0.kids[1] := t0 end."""
        self.assertIn("t0.kids[0].kids shares its elements with t0.kids in #0", self.text(source, "--changes"))
