"""`duet regex` as a user meets it, and its token rules against flex."""

import json
import random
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


def random_pattern(choose: random.Random, depth: int) -> str:
    if depth == 0 or choose.random() < 0.2:
        return choose.choice(["a", "b", "c", "[ab]", "[^a]", ".", '"ab"', r"\n", "{D}"])
    one, other = (random_pattern(choose, depth - 1) for _ in range(2))
    forms = [one + other] * 3 + [f"({one}|{other})", f"({one})*", f"({one})+", f"({one})?", f"({one}){{1,2}}"]
    return choose.choice(forms)


class FlexTest(Case):
    def test_random_rules_give_the_same_tokens_and_the_same_warnings(self) -> None:
        choose = random.Random(1)
        useless = backed_up = 0
        for _ in range(40):
            patterns = [random_pattern(choose, 3) for _ in range(choose.randint(2, 6))]
            patterns.insert(choose.randint(0, 2), choose.choice(["ab/c", "c+$", "b/[ab]a"]))
            rules = "".join(f"{pattern} return {number};\n" for number, pattern in enumerate(patterns, 1))
            main = 'int main(void) { int rule; while ((rule = yylex())) printf("%d %d,", rule, (int)yyleng); }\n'
            path = self.write("rules.l", f'%option noyywrap\n%{{\n#define ECHO return -1\n%}}\nD b|cc\n%%\n{rules}%%\n{main}')
            made = run("flex", "-orules.c", path, cwd=self.scratch)
            self.output(run("cc", "-w", "rules.c", "-o", "scanner", cwd=self.scratch))
            text = "".join(choose.choices("abc\n", [4, 4, 3, 1], k=300))
            result = regex(path, f"--input={text}", "--format=json")
            tokens = json.loads(result.stdout)["tokens"]
            ours = "".join(f"{token['rule'] or -1} {len(token['text'])}," for token in tokens)
            self.assertEqual(ours, self.output(run(self.scratch / "scanner", stdin=text)), rules)
            never = re.findall(r":(\d+):\d+: warning: this rule can never match", result.stderr)
            theirs = re.findall(r":(\d+): warning, rule cannot be matched", made.stderr)
            self.assertLessEqual({*theirs}, {*never}, rules)
            # flex keeps quiet about a rule that has only the empty text to itself, which is no token.
            for line in {*never} - {*theirs}:
                self.assertTrue(re.fullmatch(patterns[int(line) - 7].replace("{D}", "(b|cc)"), ""), rules)
            useless += len(never)
            backed_up += sum(token["backed_up"] != "" for token in tokens)
        self.assertGreater(min(useless, backed_up), 10)
