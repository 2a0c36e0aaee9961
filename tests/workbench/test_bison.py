"""Bison, given the same grammar, must find the same automaton and the same table."""

import random
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from workbench import ROOT, TEXTBOOK, Case, grammar, grammar_json, run

Row = dict[str, list[Any]]  # a shift or a goto is the number of a state

BISON_TYPES = {"lalr": "lalr", "lr1": "canonical-lr"}


def bison_row(state: ElementTree.Element) -> Row:
    """For each symbol, the actions that precedence has left, with the one that is taken first."""
    row: Row = {e.attrib["symbol"]: ["err"] for e in state.iter("error")}
    row |= {t.attrib["symbol"]: [int(t.attrib["state"])] for t in state.iter("transition")}
    for reduction in state.iter("reduction"):
        row.setdefault(reduction.attrib["symbol"], []).append("r" + reduction.attrib["rule"])
    return row


def our_row(state: Any) -> Row:
    cells = {terminal: [action] for terminal, action in state["action"].items()}
    for contest in state["contests"]:
        others = [action for action in contest["remaining"] if action != contest["chosen"]]
        cells[contest["terminal"]] = [contest["chosen"], *others]
    row = {nonterminal: [target] for nonterminal, target in state["goto"].items()}
    return row | {t: [int(a[1:]) if a[0] == "s" else a for a in cell] for t, cell in cells.items()}


def random_grammar(rng: random.Random) -> str:
    """Rich in empty rules, and half the time with precedence."""
    nonterminals = list("SABCD"[: rng.randint(2, 5)])
    terminals = list("abcd"[: rng.randint(2, 4)])
    text = f"%token {' '.join(terminals)}\n"
    if rng.random() < 0.5:
        for terminal in rng.sample(terminals, 2):
            text += f"%{rng.choice(['left', 'right', 'nonassoc', 'precedence'])} {terminal}\n"
    text += "%%\n"
    for left in nonterminals:
        for _ in range(rng.randint(1, 3)):
            right = rng.choices(nonterminals + terminals, k=rng.choice([0, 0, 1, 2, 2, 3, 4]))
            override = f" %prec {rng.choice(terminals)}" if rng.random() < 0.1 else ""
            text += f"{left} : {' '.join(right)}{override} ;\n"
    return text


class BisonTest(Case):
    def bison(self, path: Path, method: str) -> ElementTree.Element:
        report = self.scratch / "report.xml"
        # By default Bison fills a row's gaps with a reduction, and drops states that it cuts off.
        settings = ["-Dlr.default-reduction=accepting", "-Dlr.keep-unreachable-state"]
        settings += [f"-Dlr.type={BISON_TYPES[method]}", f"--xml={report}"]
        self.output(run("bison", "-Wnone", "-oparser.c", *settings, path, cwd=self.scratch))
        return ElementTree.parse(report).getroot()

    def our_names(self, report: ElementTree.Element, rules: Any) -> dict[str | None, str]:
        start_rule, *their_rules = report.iter("rule")
        names = {start_rule.findtext("rhs/symbol[2]"): "$"}
        for theirs, ours in zip(their_rules, rules, strict=True):
            symbols = [theirs.findtext("lhs"), *(symbol.text for symbol in theirs.iter("symbol"))]
            for symbol, name in zip(symbols, [ours["left"], *ours["right"]], strict=True):
                self.assertEqual(names.setdefault(symbol, name), name)
        return names

    def compare(self, path: Path, method: str, our_path: object = None) -> tuple[Any, int]:
        """Walks both automata in step. Returns our states, and how many of them were reached."""
        report = self.bison(path, method)
        theirs = list(report.iter("state"))
        table = grammar_json("table", our_path or path, f"--method={method}")
        kernels = grammar_json("automaton", our_path or path, f"--method={method}", "--kernels")
        names = self.our_names(report, table["rules"])
        self.assertEqual(len(table["states"]), len(theirs) - 1)  # Bison has a state after $

        twins, pending = {0: 0}, [0]
        for ours in pending:
            state = theirs[twins[ours]]
            attributes = [item.attrib for item in state.iter("item")]
            items = {(int(item["rule-number"]), int(item["dot"])) for item in attributes}
            kernel = {(item["rule"], item["dot"]) for item in kernels["states"][ours]["items"]}
            self.assertEqual(kernel, {item for item in items if item[1] > 0 or item[0] == 0})
            expected = {names[symbol]: cell for symbol, cell in bison_row(state).items()}
            if (0, 1) in items:
                expected["$"][0] = "acc"
            row = our_row(table["states"][ours])
            self.assertEqual(row.keys(), expected.keys())
            for symbol, cell in row.items():
                if isinstance(cell[0], int):
                    if cell[0] not in twins:
                        twins[cell[0]] = expected[symbol][0]
                        pending.append(cell[0])
                    cell[0] = twins[cell[0]]
            self.assertEqual(row, expected, f"state {ours}")
        self.assertEqual(len(set(twins.values())), len(twins))
        return table["states"], len(twins)

    def test_pascal_has_the_same_automaton_and_no_unsettled_conflict(self) -> None:
        states, reached = self.compare(ROOT / "parser/lalr/pascal.y", "lalr", "pascal")
        self.assertEqual(reached, len(states))
        self.assertEqual([c for state in states for c in state["contests"] if c["conflict"]], [])

    def test_the_comparison_notices_one_cell(self) -> None:
        rules = "%%\nE : E '+' E | 'x' ;"
        left = self.write("left.y", "%left '+'\n" + rules)
        right = self.write("right.y", "%right '+'\n" + rules)
        with self.assertRaises(AssertionError):
            self.compare(left, "lalr", right)

    def test_textbook_grammars_and_the_calculator(self) -> None:
        for path in [*sorted(TEXTBOOK.glob("*.y")), ROOT / "examples/calculator/calculator.y"]:
            for method in BISON_TYPES:
                with self.subTest(path.name, method=method):
                    self.compare(path, method)

    def test_random_grammars(self) -> None:
        rng = random.Random(1)
        compared = 0
        while compared < 150:
            path = self.write("random.y", random_grammar(rng))
            # Bison renumbers the rules of a grammar that has useless ones.
            complaints = grammar("sample", path, "--count=0").stderr
            if any(code in complaints for code in ("unreachable", "unproductive", "empty-lang")):
                continue
            compared += 1
            for method in BISON_TYPES:
                with self.subTest(path.read_text(), method=method):
                    self.compare(path, method)
