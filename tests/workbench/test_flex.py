"""Token rules against flex. DUET_RULE_SETS=200 tries that many random sets."""

import json
import os
import random
import re
from collections import Counter

from random_rules import random_rules
from workbench import DUET, Case, run

# Prints the rule, the condition and the text of each match. Rule 0 is flex's own, for a character that none matches.
HARNESS = r"""
#include <stdio.h>
#define REPORT(rule) printf("%d %d %d,", rule, YY_START, (int)yyleng)
#define REPORT_END(rule) printf("%d %d end,", rule, YY_START)
#define ECHO REPORT(0)
#include "rules.c"
int main(void) { while (yylex()); }
"""

# What real files have, and random ones do not.
ODD_FILES = [
    ("%option\tcase-insensitive\nSIGN(\"+\"|\"-\")\nunused [\n%%\nif R(1);\n{SIGN} R(2);\n", "IF+x-"),
    ("%top{\n/* { } */\n}\n%e 2000\n%Start A\n%%\n  int i;\na { R(1); BEGIN A; }\n  b R(2);\n<A>{ /* c */\nc R(3); \n}\n", "cbac"),
    ("%%\n(?x: a /* one */\n  b ) R(1);\n(?i:c(?-i:d))(?#x) R(2);\n[[:^alpha:]]{+}[z] R(3);\n", "abCdCD1z"),
    ("W [a-c]+\n%%\n(?i:{W}) %{ R(1);\n%}\n\"}\" { R(2); (void)'}'; /* } */ }\n", "aBc}"),
    ("B ^[ ]*#\nE ;$\n%%\n{B}a R(1);\nx{E} R(2);\n[a-z]+/[ ]*\"(\" R(3);\n", " #a #a x;\nx; f  (g"),
    ("%%\n", "ab"),
]


class FlexTest(Case):
    def compare(self, rules: str, text: str) -> tuple[str, str, list[dict[str, str]]]:
        """Returns the warnings of flex and of duet, and duet's tokens."""
        path = self.write("rules.l", rules)
        made = run("flex", "--noyywrap", "-orules.c", path, cwd=self.scratch)
        self.output(made)
        self.output(run("cc", "-O0", "-w", self.write("main.c", HARNESS), "-o", "scanner", cwd=self.scratch))
        result = run(DUET, "regex", path, f"--input={text}", "--format=json", "--automaton=none")
        found = json.loads(result.stdout)
        conditions = [condition["name"] for condition in found["conditions"]]
        ours, kept = "", 0
        for token in found["tokens"] + found["at_end"]:
            length = kept + len(token["text"])
            ours += f"{token['rule'] or 0} {conditions.index(token['condition'])} {length if token['path'] else 'end'},"
            kept = length if "yymore" in token["remark"] else 0
        self.assertEqual(ours, self.output(run(self.scratch / "scanner", stdin=text)), rules + repr(text))
        return made.stderr, result.stderr, found["tokens"] + found["at_end"]

    def test_odd_files_give_the_same_tokens(self) -> None:
        for rules, text in ODD_FILES:
            self.compare(rules.replace("R(", "REPORT("), text)

    def test_random_rules_give_the_same_tokens_and_the_same_warnings(self) -> None:
        seen: Counter[str] = Counter()
        for seed in range(int(os.environ.get("DUET_RULE_SETS", "30"))):
            rules = random_rules(seed)
            text = "".join(random.Random(seed).choices("abc\n", [4, 4, 3, 2], k=300))
            theirs, ours, tokens = self.compare(rules.text, text)
            unmatched = {*re.findall(r":(\d+): warning, rule cannot be matched", theirs)}
            never = {*re.findall(r":(\d+):\d+: warning: this rule can never match", ours)}
            self.assertLessEqual(unmatched, never, rules.text)
            # A rule that flex has used is not dead in that condition.
            lines = [number for number, line in enumerate(rules.text.splitlines(), 1) if "REPORT" in line]
            for line, names in re.findall(r":(\d+):\d+: warning: this rule can never match(?: in (.*?))?:", ours):
                used_in = {t["condition"] for t in tokens if t["rule"] and lines[int(t["rule"]) - 1] == int(line)}
                self.assertFalse(used_in & {*names.split(", ")} if names else used_in, rules.text)
            seen["dead"] += len(never)
            for token in tokens:
                seen.update(re.findall(r"backed up|goes to|decides|yymore|assumes", token["remark"]))
                seen["end"] += not token["path"]
        self.assertEqual({*+seen}, {"dead", "backed up", "goes to", "decides", "yymore", "end"})
