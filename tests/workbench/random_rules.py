"""Random files for lex, with start conditions, and actions that report each match."""

import random
from dataclasses import dataclass

DEFINITIONS = "D b|cc\nFIRST ^a\nLAST [bc]$\nTIGHT(a|{D})\n"
LEAVES = ["a", "b", "c", "[ab]", "[^a]", ".", '"ab"', r"\n", "{D}", "{TIGHT}", "[a-c]{-}[b]", "(?i:A)", "(?s:.)"]
# flex cannot find the end of r in r/s if that could as well begin s, so none of these has such an r.
WITH_CONTEXT = ["ab/c", "c+$", "b/[ab]a", "a/b+", "a+/b*c", "a{LAST}", "{FIRST}b", "{FIRST}", "^[ab]$"]


@dataclass
class RuleSet:
    text: str
    patterns: dict[int, str]  # by line


class Generator:
    def __init__(self, seed: int) -> None:
        self.choose = random.Random(seed)
        self.conditions = {f"S{i}": self.choose.choice("xxs") for i in range(self.choose.randint(1, 3))}
        self.names = ["INITIAL", *self.conditions]
        self.lines: list[str] = []
        self.patterns: dict[int, str] = {}
        self.with_end: set[str] = set()
        self.count = 0

    def pattern(self, depth: int) -> str:
        if depth == 0 or self.choose.random() < 0.3:
            return self.choose.choice(LEAVES)
        one, other = self.pattern(depth - 1), self.pattern(depth - 1)
        forms = [one + other] * 3 + [f"({one}|{other})", f"({one})*", f"({one})+", f"({one})?", f"({one}){{1,2}}"]
        return self.choose.choice(forms)

    def change(self) -> str:
        one, other = self.choose.choices(self.names, k=2)
        plain = ["", f"BEGIN({one});", f"BEGIN {one};"] * 3
        return self.choose.choice([
            *plain, "BEGIN 0;", f'/* BEGIN({one}); */ (void)"BEGIN({one});";', f"ENTER({one});", "yymore();",
            "if (yyleng > 1) n = 0;", f"if (++n > 2) {{ n = 0; BEGIN({one}); }} else BEGIN({other});",
            f"{{ depth++; yy_push_state({one}); }}", "if (depth > 0) { --depth; yy_pop_state(); }",
            f"BEGIN(YY_START == {one} ? {other} : {one});",
        ])

    def rule(self, prefix: str) -> None:
        kind = self.choose.random()
        pattern = self.choose.choice(WITH_CONTEXT) if kind < 0.25 else "^" * (kind < 0.45) + self.pattern(2)
        self.count += 1
        self.patterns[len(self.lines) + 1] = pattern
        self.lines.append(f"{prefix}{pattern} {{ REPORT({self.count}); {self.change()} }}")

    def end_rule(self, names: list[str]) -> None:
        """With no names, it is for every condition that has none yet."""
        if self.with_end & {*names} or self.with_end == {*self.names}:
            return
        self.with_end |= {*(names or self.names)}
        self.count += 1
        prefix = f"<{','.join(names)}>" if names else ""
        ending = "BEGIN(INITIAL); return 1;" if names and "INITIAL" not in names else "yyterminate();"
        self.lines.append(f"{prefix}<<EOF>> {{ REPORT_END({self.count}); {ending} }}")

    def some_names(self) -> list[str]:
        return self.choose.sample(self.names, self.choose.randint(1, 2))

    def rules(self, count: int, indent: str) -> None:
        for _ in range(count):
            kind = self.choose.random()
            prefix = self.choose.choice(["", "", "<*>", *[f"<{','.join(self.some_names())}>"] * 3])
            if kind < 0.15 and prefix and len(indent) < 4:
                self.lines.append(f"{indent}{prefix}{{")
                self.rules(self.choose.randint(1, 3), indent + "  ")
                self.lines.append(f"{indent}}}")
            elif kind > 0.85 and not indent:
                self.end_rule(self.choose.choice([[], self.some_names(), self.some_names()]))
            else:
                self.rule(indent + prefix)


def random_rules(seed: int) -> RuleSet:
    """The C that includes the scanner must define REPORT and REPORT_END, which take a rule's number."""
    generator = Generator(seed)
    generator.lines += ["%option noyywrap stack", "%{", "static int n = 0, depth;", "#define ENTER BEGIN", "%}"]
    generator.lines += [f"%{kind} {name}" for name, kind in generator.conditions.items()]
    generator.lines += [*DEFINITIONS.splitlines(), "%%"]
    generator.rule("")
    generator.rules(generator.choose.randint(4, 9), "")
    return RuleSet("\n".join(generator.lines) + "\n", generator.patterns)
