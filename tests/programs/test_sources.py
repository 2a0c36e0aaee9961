"""Sources as people save them, and sources at the documented limits, run to their output."""

from compilers import DUET, ScratchTest

GREETING = "var s: string;\nbegin\n\ts := 'Olá, coração';\n\twriteln(s, length(s))\nend.\n"


class SavedFormsTest(ScratchTest):
    def test_every_form_prints_what_the_clean_file_prints(self) -> None:
        forms = [GREETING.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")]
        forms += [GREETING.replace("\n", end).encode() for end in ("\n", "\r\n", "\r")]
        forms += [GREETING.replace("\t", "\u00a0").encode(), GREETING.encode() + b"\x1a"]
        source = self.scratch / "lição 1.pas"
        for form in forms:
            with self.subTest(form):
                source.write_bytes(form)
                self.assertEqual(self.output(DUET, "run", source), "Olá, coração15\n")
        self.assertEqual(self.output(self.build(source, "-g")), "Olá, coração15\n")


class LimitsTest(ScratchTest):
    def assert_prints(self, expected: int, statements: str, declarations: str = "") -> None:
        text = f"var x: integer; {declarations} begin x := paramcount + 1; {statements} end."
        self.assertEqual(self.output(DUET, "run", "-O0", self.write("p.pas", text)), str(expected))

    def test_a_sum_of_100000_terms(self) -> None:
        self.assert_prints(100000, f"write({'+'.join('x' * 100000)})")

    def test_a_chain_of_5000_else_ifs(self) -> None:
        arms = (f"if x = {5000 - n} then write({n})" for n in range(5000))
        self.assert_prints(4999, " else ".join(arms))

    def test_brackets_nested_2000_deep(self) -> None:
        self.assert_prints(2001, f"write({'(x+' * 2000}x{')' * 2000})")

    def test_statements_nested_2000_deep(self) -> None:
        self.assert_prints(2001, f"{'if x > 0 then begin inc(x);' * 2000} write(x) {'end ' * 2000}")

    def test_records_nested_2000_deep(self) -> None:
        field = "r" + ".f" * 2000
        record = f"r: {'record f: ' * 2000} integer {'end ' * 2000};"
        self.assert_prints(1, f"{field} := x; write({field})", record)

    def test_routines_nested_2000_deep(self) -> None:
        headings = "".join(f"procedure p{n}(v{n}: integer);" for n in range(2000))
        callers = "".join(f"begin p{n + 1}(v{n} + 1) end;" for n in reversed(range(1999)))
        self.assert_prints(2001, "p0(x)", f"{headings} begin write(v0 + v1999) end; {callers}")
