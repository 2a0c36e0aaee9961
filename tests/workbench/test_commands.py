"""`duet grammar` as a user meets it: known answers, formats, limits and mistakes."""

import json
import os
import pty
import re
import subprocess
from xml.etree import ElementTree

from workbench import DUET, EXAMPLES, HOSTILE, TEXTBOOK, Case, grammar, grammar_json, run

EXPRESSION = EXAMPLES / "expression.txt"


def svg_texts(svg: str) -> list[str | None]:
    return [text.text for text in ElementTree.fromstring(svg).findall(".//{*}text")]


class TextbookTest(Case):
    def test_sets_states_conflicts_and_parses(self) -> None:
        rejected = json.loads((TEXTBOOK / "rejected.json").read_text())
        for name, facts in json.loads((TEXTBOOK / "expected.json").read_text()).items():
            with self.subTest(name):
                path = TEXTBOOK / f"{name}.y"
                found = grammar_json("analyze", path)
                for key in "ll1", "nullable", "first", "follow":
                    self.assertEqual(found[key], facts[key])
                for method, counts in facts["methods"].items():
                    self.assertEqual({key: found["methods"][method][key] for key in counts}, counts)
                for method in "lalr", "lr1":
                    for case in facts["traces"] + rejected.get(name, []):
                        options = f"--method={method}", f"--input={case['input']}"
                        parse = grammar_json("parse", path, *options)
                        self.assertEqual(
                            parse["reductions"] if parse["accepted"] else None,
                            case.get("reductions", case.get(method)),
                        )


class FormatTest(Case):
    def test_json_of_a_parse(self) -> None:
        options = "--method=ll1", "--input=a b", "--show=steps,leftmost,tree"
        parse = grammar_json("parse", "-", *options, stdin="S -> a S b | ε")
        self.assertEqual(
            [(step["action"], " ".join(step["stack"])) for step in parse["steps"]],
            [
                ("expand", "$ S"),
                ("match", "$ b S a"),
                ("expand", "$ b S"),
                ("match", "$ b"),
                ("accept", "$"),
            ],
        )
        self.assertEqual(
            parse["leftmost"][1], {"symbols": ["a", "S", "b"], "rule": 1, "begin": 0, "end": 3}
        )
        self.assertEqual(parse["tree"][0], {"symbol": "S", "rule": 1, "children": [1, 2, 3]})

    def test_json_of_tables_and_conflicts(self) -> None:
        table = grammar_json("table", EXPRESSION, "--method=ll1")["table"]
        self.assertEqual((table["E"], table["F"]["id"]), ({"(": [1, 2], "id": [1, 2]}, [6]))
        for name, method, remedy in [
            ("expression", "lr0", "slr"),
            ("assignment", "lr0", "lalr"),
            ("lr1-only", "slr", "lr1"),
            ("palindromes", "lalr", None),
        ]:
            found = grammar_json("conflicts", EXAMPLES / f"{name}.txt", f"--method={method}")
            self.assertEqual({c["removed_by"] for c in found["conflicts"]}, {remedy})
            self.assertFalse(any("ambiguity" in conflict for conflict in found["conflicts"]))
        [conflict] = grammar_json("conflicts", "-", stdin="E -> E + E | x")["conflicts"]
        self.assertEqual(conflict["ambiguity"]["sentence"], "x + x + x".split())

    def test_any_name_stays_text_in_pictures(self) -> None:
        names = set(grammar_json("analyze", HOSTILE)["terminals"]) - {"$"}
        self.assertIn("\\end{document}", names)
        for command in ["diagram"], ["automaton", "--kernels"]:
            svg = self.output(grammar(*command, HOSTILE, "--format=svg"))
            self.assertEqual(names - set(svg_texts(svg)), set())
        sentence = self.output(grammar("sample", HOSTILE, "--count=1", "--max-tokens=40"))
        svg = self.output(grammar("parse", HOSTILE, f"--input={sentence}", "--format=svg"))
        self.assertLessEqual(set(svg_texts(svg)), names | {"graph"})

    def test_any_name_stays_text_in_tables(self) -> None:
        markdown = self.output(grammar("table", HOSTILE, "--format=markdown"))
        rows = markdown.split("\n\n")[2].splitlines()
        self.assertEqual(len({re.sub(r"\\.", "", row).count("|") for row in rows}), 1)
        self.assertNotIn("</td>", markdown)
        latex = self.output(grammar("table", HOSTILE, "--format=latex"))
        self.assertEqual(latex.count("\\end{document}"), 1)
        self.assertEqual(latex.count("{"), latex.count("}"))

    def test_the_output_name_chooses_the_format(self) -> None:
        self.output(grammar("-o", self.scratch / "table.md", "table", EXPRESSION))
        self.assertIn("| State |", (self.scratch / "table.md").read_text())

    def test_samples_depend_on_the_seed_alone_and_parse(self) -> None:
        def sample(seed: int) -> str:
            return self.output(grammar("sample", "pascal", f"--seed={seed}", "--max-tokens=60"))

        self.assertEqual(sample(7), sample(7))
        self.assertNotEqual(sample(7), sample(8))
        for sentence in sample(7).splitlines():
            self.assertTrue(grammar_json("parse", "pascal", f"--input={sentence}")["accepted"])


class ExplanationTest(Case):
    def test_an_augmented_grammar_has_the_books_states(self) -> None:
        plain = grammar_json("table", "-", "--method=lr0", stdin="S -> ( S ) | a")
        for first in "S' -> S", "S' -> S $", "S' -> S #":
            text = f"{first}\nS -> ( S ) | a"
            self.assertEqual(grammar_json("table", "-", "--method=lr0", stdin=text), plain)
            self.assertIn("0    S' -> S\n1    S -> ( S )", grammar("conflicts", "-", stdin=text).stdout)
        self.assertTrue(grammar_json("parse", "-", "--input=a#", stdin=text)["accepted"])

    def test_a_fragment_is_analysed_but_gives_no_parser(self) -> None:
        for text in "S -> if e then S | if e then S else S", "%%\nS : if e then S | if e then S else S":
            self.assertEqual(grammar_json("analyze", "-", stdin=text)["first"], {"S": ["if"]})
            [conflict] = grammar_json("conflicts", "-", stdin=text)["conflicts"]
            self.assertEqual(" ".join(conflict["ambiguity"]["sentence"]), "if e then if e then S else S")
            self.assertIn("else S | ε", self.output(grammar("transform", "-", stdin=text)))
            self.output(grammar("explain", "-", stdin=text))
            self.assertEqual(grammar("generate", "-", stdin=text).returncode, 1)

    def test_the_advised_declarations_settle_the_conflict_as_promised(self) -> None:
        for rules in "E -> E + E | x", "S -> if S | if S else S | x", "E -> E E | x":
            [conflict] = grammar_json("conflicts", "-", stdin=rules)["conflicts"]
            for key, action in ("to_shift", "s"), ("to_reduce", "r"):
                advice = re.findall(r"%\w+ \S+", conflict[key])
                marks = [each for each in advice if each.startswith("%prec ")]
                text = "".join(f"{each}\n" for each in advice if each not in marks)
                text += rules.replace(" |", f" {''.join(marks)} |", 1)
                state = grammar_json("table", "-", stdin=text)["states"][conflict["state"]]
                [cell] = state["contests"]
                self.assertEqual((cell["conflict"], cell["chosen"][0]), (False, action), text)

    def assert_read_as(self, typed: str, plain: str) -> None:
        found, meant = (grammar("transform", "-", "--bnf", stdin=text) for text in (typed, plain))
        self.assertEqual(self.output(found), self.output(meant), typed)

    def test_every_arrow_of_latex(self) -> None:
        for arrow in "to gets leftarrow longleftarrow Leftarrow mapsto longmapsto coloneqq".split():
            for form in "$L \\@ L , x$\n$L \\@ x$", "- \\(L \\@ L , x\\)\n- \\(L \\@ x\\)", "$$1. L \\@ L , x \\quad 2. L \\@ x$$":
                if arrow != "coloneqq" or "\n" in form:
                    self.assert_read_as(form.replace("@", arrow), "L -> L , x | x")
        self.assert_read_as("1. $S -> a S$\n2. $S -> b$", "S -> a S | b")
        self.assert_read_as("S -> a S \\vert b", "S -> a S | b")
        self.assert_read_as("S -> { S } $ | \\epsilon", "S -> { S } $ | ε")

    def test_a_comment_needs_no_blanks(self) -> None:
        for comment in "/*empty*/", "/**/", "/* */", "/*ε*/", "/*%empty*/", "/** none */", "(*empty*)":
            self.assert_read_as(f"list: x list | {comment} ;", "list -> x list | ε")
        for text in "1. C -> /*T*/\n2. T -> a", "E -> (*a*) | b", "E -> (*E) | (E*) | b":
            self.assertIn("*", self.output(grammar("transform", "-", "--bnf", stdin=text)))

    def test_utf8_that_was_decoded_twice(self) -> None:
        typed = "𝑆 → 𝑥𝑆𝑦 | 𝑇\n𝑇 → 𝑧 | 𝜀".encode()
        for encoding in "cp1252", "cp1250", "cp1251", "mac_roman", "latin-1":
            shown = [bytes([byte]).decode(encoding, "ignore") or chr(byte) for byte in typed]
            self.assert_read_as("".join(shown), "S -> x S y | T\nT -> z | ε")
        for lost in "ignore", "replace":
            garbled = typed.decode("cp1252", lost)
            self.assert_read_as(garbled, "S -> x S y | T\nT -> z | ε")
            self.assertIn("wrong encoding", grammar("analyze", "-", stdin=garbled).stderr)
        self.assertEqual(grammar("analyze", "-", stdin="ИО -> «ИО» | é").stderr, "")

    def test_a_chosen_start_symbol_is_not_called_unreachable(self) -> None:
        result = grammar("analyze", "-", "--start=T", stdin="S -> a\nT -> U\nU -> b\nV -> c")
        self.assertEqual(re.findall(r"warning: '(\w)'", result.stderr), ["V"])

    def test_one_tree_of_several_comes_with_its_conflict(self) -> None:
        def parse(text: str, *options: str) -> str:
            result = grammar("parse", "-", f"--input={text}", *options, stdin="E -> E + E | x")
            return " ".join((self.output(result) + result.stderr).split())

        for option in "--show=tree", "--format=dot":
            self.assertIn("conflict at step 6, on +, and the parser chose to shift", parse("x + x + x", option))
            self.assertNotIn("conflict", parse("x + x", option))

    def test_first_has_epsilon_except_in_json(self) -> None:
        rules = "S -> A B\nA -> a | ε\nB -> ε"
        self.assertRegex(grammar("analyze", "-", stdin=rules).stdout, r"\nA +yes +a ε +\$\nB +yes +ε +\$")
        self.assertEqual(grammar_json("analyze", "-", stdin=rules)["first"]["A"], ["a"])

    def test_why_a_declaration_does_nothing(self) -> None:
        for text, reason in [
            ("%right else\nS -> if S | if S else S | x", "rule 1 has no precedence, as its last terminal, if,"),
            ("%left if\nS -> if S | if S else S | x", "the lookahead else has no precedence"),
            ("%left +\nE -> E O E | x\nO -> +", "rule 1 has no precedence, as it has no terminal"),
            ("%left +\nE -> E + x | x", "no part in any conflict"),
        ]:
            self.assertRegex(grammar("analyze", "-", stdin=text).stderr, rf"{reason}.*\[useless-precedence\]")
        self.assertEqual(grammar("analyze", "pascal", "--method=lalr").stderr, "")

    def test_the_rounds_end_in_the_sets(self) -> None:
        for path in *TEXTBOOK.glob("*.y"), "pascal":
            sets = grammar_json("analyze", path, "--method=ll1")
            report = self.output(grammar("analyze", path, "--method=ll1", "--steps", "--format=markdown"))
            gains: dict[tuple[str, str], list[str]] = {}
            for kind, name, gained in re.findall(r"\| (FIRST|FOLLOW)\((\S+)\) \| (.*?) \| [^|]", report):
                plain = [re.sub(r"\\(.)", r"\1", text) for text in (name, gained)]
                gains.setdefault((kind.lower(), plain[0]), []).extend(plain[1].split())
            for kind in "first", "follow":
                for name, members in sets[kind].items():
                    empty = ["ε"] if kind == "first" and name in sets["nullable"] else []
                    self.assertCountEqual(gains.get((kind, name), []), " ".join(members).split() + empty)

    def test_trees_fit_the_terminal(self) -> None:
        chain = "".join(f"level{i} -> level{i + 1}\n" for i in range(30)) + "level30 -> ( level0 ) | x"
        for columns in 50, 80:
            words = DUET, "grammar", "parse", "-", "--show=tree", f"--input={'(' * 30}x{')' * 30}"
            tree = self.output(run("env", f"COLUMNS={columns}", *words, stdin=chain)).split("\n\n")[1]
            self.assertLessEqual(max(map(len, tree.splitlines())), columns)
            self.assertEqual(tree.count("level"), 31 * 31)


class LimitTest(Case):
    def test_lr1_stops_at_its_limit(self) -> None:
        result = grammar("table", EXPRESSION, "--method=lr1", "--max-states=21")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("more than 21 states; raise the limit with --max-states", result.stderr)
        self.output(grammar("table", EXPRESSION, "--method=lr1", "--max-states=22"))
        methods = grammar_json("analyze", EXPRESSION, "--max-states=21")["methods"]
        self.assertEqual(methods["lr1"], {"in_class": "yes", "states_over": 21})

    def test_lr1_shows_progress_on_a_terminal_only(self) -> None:
        command = [str(DUET), "grammar", "analyze", "pascal", "--method=lr1"]
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
        os.close(terminal)
        self.assertRegex(os.read(screen, 4096), rb"LR\(1\): \d+ states so far")
        self.assertEqual(grammar(*command[2:]).stderr, "")

    def test_a_parse_that_would_never_end_is_stopped(self) -> None:
        for method, text in [
            ("ll1", "S -> S a | a"),
            ("lalr", "%start S\nA -> A\nS -> A\nA -> a"),
            ("lr0", "S -> A S a | b\nA -> ε"),
        ]:
            parse = grammar_json("parse", "-", f"--method={method}", "--input=a", stdin=text)
            self.assertEqual((parse["accepted"], parse["loops"]), (False, True), text)

    def test_a_deep_parse_takes_linear_space(self) -> None:
        tokens = self.write("tokens.txt", "(" * 20000 + "id" + ")" * 20000)
        report = self.output(grammar("parse", EXPRESSION, f"--input-file={tokens}"))
        self.assertTrue(report.endswith("Accepted.\n"))
        self.assertLess(len(report), 40_000_000)

    def test_what_would_explode_is_refused(self) -> None:
        doubling = "".join(f"n{i} -> n{i + 1} n{i + 1}\n" for i in range(60)) + "n60 -> a\n"
        ring = "".join(f"n{i} -> n{i - 1} a | n{i - 1} b\n" for i in range(1, 40))
        for words, text, complaint in [
            (["analyze", "-"], "s -> " + "|".join(map(str, range(5001))), "than 5000 terminals"),
            (["analyze", "-"], "s -> " + "a " * 1001, "more than 1000 symbols"),
            (["analyze", "-"], "%%\ns : " + "{ $$; } " * 20000, "more than 1000 symbols"),
            (["sample", "-"], doubling, "more than 1000000 tokens"),
            (["transform", "-"], "n0 -> n39 c | d\n" + ring, "grows past"),
            (["automaton", "pascal", "--format=svg"], "", "choose states with --state"),
        ]:
            result = grammar(*words, stdin=text)
            self.assertEqual(result.returncode, 1)
            self.assertIn(complaint, result.stderr)


class UsageTest(Case):
    def test_mistakes_are_named(self) -> None:
        mistakes: list[tuple[list[object], int, str]] = [
            ([], 2, "a command is needed"),
            (["analyse", EXPRESSION], 2, "did you mean 'analyze'?"),
            (["table"], 2, "table needs a grammar"),
            (["table", self.scratch / "none.y"], 2, "cannot read"),
            (["table", DUET], 1, "binary file"),
            (["table", EXPRESSION, "--metod=slr"], 2, "did you mean '--method'?"),
            (["table", EXPRESSION, "--method"], 2, "--method needs a value"),
            (["table", EXPRESSION, "--format=svg"], 2, "must be text|json|markdown|latex"),
            (["table", EXPRESSION, "--seed=1"], 2, "--seed is for sample"),
            (["sample", EXPRESSION, "--count=-1"], 2, "must be a whole number"),
            (["automaton", EXPRESSION, "--method=ll1"], 2, "LL(1) has no LR automaton"),
            (["automaton", EXPRESSION, "--state=12"], 2, "states 0 to 11"),
            (["diagram", "pascal", "--rule=statment"], 2, "did you mean 'statement'?"),
            (["generate", EXPRESSION, "--namespace=a;b"], 2, "must be a C++ name"),
            (["parse", EXPRESSION], 2, "parse needs one input"),
            (["parse", EXPRESSION, "--input=id", "+", "id"], 2, "needs quotes"),
            (["parse", EXPRESSION, "--input=id - id"], 1, "'-' in the input is not one of"),
            (["parse", EXPRESSION, "--input=id +", "--format=dot"], 1, "no tree to draw"),
        ]
        for words, status, complaint in mistakes:
            with self.subTest(words):
                result = grammar(*words)
                self.assertEqual((result.returncode, result.stdout), (status, ""))
                self.assertIn(complaint, result.stderr)

    def test_options_may_be_written_in_any_of_the_usual_ways(self) -> None:
        source = self.write("g.txt", "S -> - S | ε")
        spellings: list[tuple[list[object], list[str]]] = [
            (["--input=", "parse", source], []),
            (["parse", "--input", "", "--", source], []),
            (["parse", source, "--input", "--", "-o-"], ["-", "-"]),
            (["parse", source, "--input=-", "--input", "- - -"], ["-", "-", "-"]),
        ]
        for words, tokens in spellings:
            with self.subTest(words):
                result = self.output(grammar("--format=json", *words))
                self.assertEqual(json.loads(result)["input"], tokens)

    def test_no_file_is_harmed(self) -> None:
        source = self.write("g.txt", "S -> S S | a")
        self.assertEqual(grammar("transform", source, "-o", source).returncode, 2)
        self.assertEqual(source.read_text(), "S -> S S | a")
        earlier = self.write("parser.cpp", "earlier")
        self.assertEqual(grammar("generate", source, "-o", earlier).returncode, 1)
        self.assertEqual(earlier.read_text(), "earlier")
