"""`duet regex` as a user meets it."""

import itertools
import json
import re
from typing import Any
from xml.etree import ElementTree

from workbench import DUET, ROOT, Case, Result, run

SMALL = ROOT / "examples/lexing/small.l"


def regex(*arguments: object, stdin: str = "") -> Result:
    return run(DUET, "regex", *arguments, stdin=stdin)


def regex_json(*arguments: object, stdin: str = "") -> Any:
    return json.loads(regex("--format=json", *arguments, stdin=stdin).stdout)


class CommandTest(Case):
    def test_json_has_the_three_automata_and_the_verdict(self) -> None:
        for text, accepted in ("babb", True), ("abba", False), ("", False), ("abbc", False):
            found = regex_json("(a|b)*abb", f"--input={text}")
            self.assertEqual(found["accepted"], accepted)
            self.assertEqual([len(found[key]["states"]) for key in ("nfa", "dfa", "minimal")], [11, 5, 4])
            self.assertEqual(regex("(a|b)*abb", f"--input={text}").returncode, 0 if accepted else 1)

    def test_a_pattern_or_a_text_is_never_taken_for_anything_else(self) -> None:
        for pattern, text in ("[a,b]", ","), ("[[:alpha:]]", "q"), ("-a", "-a"), (r"\[a,b\]", "[a,b]"), ("a.l", "all"):
            self.assertTrue(regex_json(f"--input={text}", "--", pattern)["accepted"], pattern)
        self.assertIn("cannot read", regex("absent/lexer.l").stderr)

    def test_any_character_stays_text_in_a_picture(self) -> None:
        svg = ElementTree.fromstring(self.output(regex(r'<&\\\"\n', "--format=svg")))
        self.assertLessEqual({"<", "&", "\\", '"', "\\n"}, {text.text for text in svg.findall(".//{*}text")})

    def test_a_scan_backs_up_and_takes_the_earlier_rule(self) -> None:
        tokens = regex_json(SMALL, "--input=if iffy 1..2.5?")["tokens"]
        self.assertEqual(
            [(token["text"], token["name"], token["backed_up"]) for token in tokens if token["text"] != " "],
            [("if", "IF", ""), ("iffy", "NAME", ""), ("1", "INTEGER", "."), ("..", "RANGE", ""),
             ("2.5", "REAL", ""), ("?", "", "")],
        )

    def test_a_large_dfa_is_refused(self) -> None:
        result = regex("(a|b)*a(a|b){24}")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("more than 5000 states; raise the limit with --max-states", result.stderr)
        self.assertEqual(len(regex_json("(a|b)*a(a|b){5}")["minimal"]["states"]), 2**6)


def accepts(dfa: Any, word: str) -> bool:
    state = dfa["states"][0]
    for letter in word:
        edges = [e for e in state["transitions"] if any(low <= ord(letter) <= high for low, high in e["ranges"])]
        if not edges:
            return False
        state = dfa["states"][edges[0]["to"]]
    return bool(state["accepting"])


def has_language(result: Result, meant: str) -> bool:
    """Whether the minimal DFA agrees with Python's `re`, on each short word of the letters in `meant`."""
    letters = sorted({*re.sub(r"\\(.)|[][()|*+?]|(?<=\w)-(?=\w)", r"\1", meant), "b"})
    longest = 6 if len(letters) < 5 else 4
    words = ("".join(word) for length in range(longest + 1) for word in itertools.product(letters, repeat=length))
    dfa = json.loads(result.stdout or "{}").get("minimal")
    return dfa is not None and all(accepts(dfa, word) == bool(re.fullmatch(meant, word)) for word in words)


class NotationTest(Case):
    def test_what_a_book_prints_is_read_as_meant_or_warned_of(self) -> None:
        for line in (ROOT / "tests/workbench/textbook/patterns.tsv").read_text().splitlines()[1:]:
            typed, meant, by_default = line.split("\t")
            with self.subTest(typed):
                self.assertTrue(has_language(regex("--format=json", "--notation=textbook", typed), meant))
                guessed = regex("--format=json", typed)
                if by_default == "read":
                    self.assertTrue(has_language(guessed, meant), guessed.stderr)
                else:
                    self.assertIn("--notation=textbook", guessed.stderr)

    def test_a_pattern_for_lex_keeps_its_meaning(self) -> None:
        quiet = r"[a-z]+[0-9]", r"\d+\.\d+", "a.*b", "(a|ε)b+", "a+∪b", "[λΣ]", r"a\to", "x{0,1}", "a/b"
        doubted = "0+1", "(a|ε)b+c", "a+ε", "a.b", "(a∪b).c", "a b", "Ørsted", "λόγος", "(0+1){2}", r"λx\.x"
        for pattern in quiet + doubted:
            guessed, named = regex("--format=json", pattern), regex("--format=json", "--notation=lex", pattern)
            self.assertEqual(json.loads(guessed.stdout)["minimal"], json.loads(named.stdout)["minimal"], pattern)
            self.assertEqual("--notation=textbook" in guessed.stderr, pattern in doubted, pattern)
            self.assertEqual(named.stderr, "")

    def test_what_is_not_regular_or_not_clear_is_refused(self) -> None:
        for typed in "a^n b^n", "aⁿ", "Σ* ∩ a*", r"$\overline{a}$", "a·", "S → aS | ε", "(a+b]*", "10|...|19", "+a":
            result = regex("--notation=textbook", typed)
            self.assertEqual((result.returncode, result.stdout), (1, ""), typed)
            self.assertIn("[pattern-syntax]", result.stderr)

    def test_a_doubtful_reading_is_warned_of(self) -> None:
        for typed in "a+b|c", "a.b", "a* - b", "Σ*a", "a∪", "digit*", "digit → [0-9]; n → digti*", "0^21":
            self.assertIn("[doubtful-pattern]", regex("--notation=textbook", typed).stderr, typed)

    def test_braces_survive_latex_and_comments_do_not(self) -> None:
        for pattern, text in (
            (r"{a,b}^* \cup \epsilon", "abba"),
            (r"a{2,3} | \epsilon", "aaa"),
            (r"$[0-9]{2}$", "42"),
            ("// numbers\nD -> [0-9]  // one digit\n# several\nN -> D D", "42"),
            ("L → [a-z]; D → [0-9]; id → L+D*", "ab12"),
        ):
            self.assertTrue(regex_json("--notation=textbook", pattern, f"--input={text}")["accepted"], pattern)

    def test_what_only_looks_like_a_definition_is_still_lex(self) -> None:
        for pattern, text in ("p -> q", "p -> q"), ("x := [0-9]+", "x := 1"), ("x = 1;", "x = 1;"):
            result = regex(pattern, f"--input={text}")
            self.assertEqual(result.returncode, 0, pattern)
            self.assertIn("--notation=textbook", result.stderr)
        rules = self.write("e.l", "a→b return ARROW;\n[a-z]+ return ID;\n")
        self.assertEqual(regex_json(rules, "--input=a→b")["tokens"][0]["name"], "ARROW")

    def test_other_books_signs_are_not_taken_for_letters_in_silence(self) -> None:
        for pattern, words in (
            ("{w | w ends in 0}", "describes a language"),
            ("(a+b)'", "read as a letter"),
            ("(a+b)*(e+a)", "empty string"),
            ("D → [0-9]; E → D D; kw → END", "names and letters"),
        ):
            self.assertIn(words, regex("--notation=textbook", pattern).stderr)

    def test_an_alphabet_can_be_named(self) -> None:
        for alphabet in "abc", "a,b,c", "{a, b, c}", "a-c", "[a-c]", "a,...,c":
            self.assertTrue(has_language(regex("--format=json", "Σa", f"--alphabet={alphabet}"), "[abc]a"), alphabet)
        self.assertTrue(has_language(regex("--format=json", "[^a].", "--alphabet=ac"), "c[ac]"))
        self.assertIn("not in the alphabet", regex("Σx", "--alphabet=ab").stderr)

    def test_definitions_that_no_other_uses_are_tokens(self) -> None:
        path = self.write("d.txt", "digit → [0-9]\nif → if\nid → [a-z]+\nnumber → digit+\nws → (blank\n  | tab)+\n")
        tokens = regex_json(path, "--input=if x 12")["tokens"]
        self.assertEqual([token["name"] for token in tokens], ["if", "ws", "id", "ws", "number"])
        self.assertFalse(regex_json(path, "--start=digit", "--input=12")["accepted"])

    def test_the_empty_text_can_be_typed_as_in_a_book(self) -> None:
        for pattern, text, accepted in ("a*", "", True), ("a*", "ε", True), ("a⁺", "λ", False), ("[ε]", "ε", True):
            self.assertEqual(regex_json(pattern, f"--input={text}")["accepted"], accepted)

    def test_only_a_complete_dfa_has_a_dead_state(self) -> None:
        for pattern, partial, dead in ("ab", 3, 3), ("(a|b)*abb", 4, None), ("a∪b∅", 2, 2), ("a∅", 1, 0):
            self.assertEqual(len(regex_json(pattern)["minimal"]["states"]), partial, pattern)
            dfa = regex_json(pattern, "--complete")["minimal"]
            self.assertEqual(dfa["dead"], dead, pattern)
            self.assertTrue(all(accepts(dfa | {"states": [s | {"accepting": True} for s in dfa["states"]]}, word)
                                for word in ("aaa", "ab" * ("b" in pattern) * 2)), pattern)


class RulesTest(Case):
    def test_mistakes_are_warned_of(self) -> None:
        for text, message in (
            ("%x NOTE\n%%\n<NTOE>a ;", "'NTOE' is not declared"),
            ("%%\na BEGIN(NOTE);", "'NOTE' is not declared"),
            ("%x A B\n%%\n<A>. ;\n<A,B>b ;", "can never match in A:"),
            ("%%\n  [0-9]+ return 1;\na ;", "lex takes it for C"),
            ("%%\n  if { return 1; }\na ;", "lex takes it for C"),
            ("%%\na ;\n  b ;", "lex takes it for C"),
            ("%%\n[\\x80-\\xff] ;", "high byte"),
            ("%%\n[aé] ;", "high bytes"),
            ("%x A\n%%\na ;\n%%\nvoid enter(void) { BEGIN A; }", "from outside the actions"),
        ):
            self.assertIn(message, regex("--rules", "-", stdin=text).stderr, text)
        sound = "%s A\n%%\n  int n = 0;\n  if (n) return 1;\n<A>a BEGIN 0;\na { int s = A; BEGIN(s); }\n<*>[^\\0-\\x7f] ;"
        self.assertEqual(regex("--rules", "-", stdin=sound).stderr, "")

    def test_a_row_says_where_c_decides_the_condition(self) -> None:
        for action, remark in (
            ("BEGIN(A);", "goes to A"),
            ("{ if (f()) g(); BEGIN A; /* BEGIN(0); */ return 1; BEGIN 0; }", "goes to A"),
            ("if (++n == 1) BEGIN(A);", "the action's C decides the condition: here it goes to A"),
            ("if (f()) BEGIN(A);", "the action's C decides the condition: duet assumes that it stays in INITIAL"),
            ("{ if (f()) return 1; BEGIN(A); }", "the action's C decides the condition: duet assumes that it stays in INITIAL"),
            ("BEGIN(f());", "the action's C decides the condition: duet assumes that it stays in INITIAL"),
            ("unput('x');", "the action's unput is not followed"),
        ):
            found = regex_json("--rules", "-", "--input=a", stdin=f"%x A\n  int n;\n%%\na {action}")
            self.assertEqual(found["tokens"][0]["remark"], remark, action)

    def test_a_scan_can_begin_in_any_condition(self) -> None:
        text = "%x A B\n%%\n<*>a yy_pop_state();\n%%\nint main(void) { BEGIN B; return yylex(); }"
        for option, conditions in ("--color=never", ["B"]), ("--start=B,A", ["A", "B"]):
            tokens = regex_json("--rules", "-", "--input=" + "a" * len(conditions), option, stdin=text)["tokens"]
            self.assertEqual([token["condition"] for token in tokens], conditions)

    def test_a_scan_that_goes_no_further_is_stopped(self) -> None:
        self.assertIn("goes no further", regex("--rules", "-", "--input=a", stdin="a yyless(0);").stderr)

    def test_rules_get_the_tables_of_a_pattern(self) -> None:
        report = self.output(regex(SMALL))
        for words in "Thompson's construction", "The subset construction", "Minimisation":
            self.assertIn(words, report)
