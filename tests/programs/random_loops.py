"""Random loops over arrays, whose bounds the optimiser knows only from the way they are clamped.

A program is a series of passages. Each gets a count from the input or from an earlier loop, clamps
it, as in `if n > 10 then n := 10`, and loops up to it. The generator knows the range of each
counter, and favours indices that just fit their array. In an `overrunning` program a few indices
miss by one, so that it may end in a range error.

The first of each list of forms is what a student would write, and programs differ in how often they
keep to that. Uniform choices would hardly ever make a wholly ordinary loop.
"""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple, TypeVar

from random_programs import CHECKED, UNCHECKED, Lines, indented

T = TypeVar("T")

# Every program is given this. No count is negative, or more than MOST.
MOST = 60
INPUT = " ".join(map(str, [40, 7, 60, 0, 12, 1, 25, 3, 10, 33, 2] * 50)).encode()

# With the unit math, Free Pascal would raise an exception in place of a range error.
MIN_AND_MAX = """{$ifdef DUET} uses math; {$else}
function min(a, b: integer): integer; begin if a < b then min := a else min := b end;
function max(a, b: integer): integer; begin if a > b then max := a else max := b end;
{$endif}"""
SCALARS = "n, m, i, j, k, spare: integer;"

# In these templates, each @ is an element of some array. No element is ever beyond 0..999.
BODIES = [
    "write(@, ' ')",
    "writeln({i}:3, @:5)",
    "total := total + @",
    "total := total + @ * {i} - @",
    "@ := @",
    "@ := (@ + @ + abs({i})) mod 1000",
    "if @ > @ then inc(total)",
    "if @ mod 7 = 3 then break",
    "if odd({i}) then @ := 5 else write(@:4)",
    "begin spare := @; @ := @; @ := spare end",
    "mean := mean + @; total := total + round(mean) - trunc(sqrt(mean))",
    "{off} hash := hash * 31 + @; total := total + trunc(mean); {on}",
]
CLAMPS = [
    "if {n} > {most} then {n} := {most};",
    "if {n} >= {most} then {n} := {most};",
    "{n} := min({n}, {most});",
    "{n} := max(0, min({most}, {n}));",
    "{n} := {n} mod ({most} + 1);",
    "while {n} > {most} do {n} := {n} div 2;",
]
LOOPS = [
    ("for {i} := {first} to {last} do", ""),
    ("for {i} := {last} downto {first} do", ""),
    ("{i} := {first}; while {i} <= {last} do", "inc({i});"),
    ("{i} := {first}; while {i} < {last} do", "{i} := {i} + 2;"),
    ("{i} := {last}; while {i} >= {first} do", "dec({i});"),
]


class Range(NamedTuple):
    """An array and its bounds, or an expression and bounds on its value."""

    text: str
    low: int
    high: int

    def plus(self, offset: int) -> "Range":
        text = f"{self.text} {'+' if offset > 0 else '-'} {abs(offset)}" if offset else self.text
        return Range(text, self.low + offset, self.high + offset)


class Loops:
    """The size is twice the number of passages."""

    def __init__(self, seed: int, size: int, overrunning: bool = False) -> None:
        self.random = Random(seed)
        self.size = size
        self.overrunning = overrunning
        self.orthodoxy = self.random.choice([0.1, 0.4, 0.7, 0.85])
        self.arrays = []
        for name, lengths in ("a", [10000, 130]), ("b", [10000, 100, 70]), ("c", [10, 4, 20]):
            low = self.usually([0, 1, 1, -5])
            self.arrays.append(Range(name, low, low + self.usually(lengths)))

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def usually(self, forms: Sequence[T]) -> T:
        return forms[0] if self.chance(self.orthodoxy) else self.random.choice(forms)

    def element(self, counter: Range) -> str:
        i, low, high = counter
        mirrored, doubled = Range(f"-{i}", -high, -low), Range(f"2 * {i}", 2 * low, 2 * high)
        index = self.usually([counter, counter, mirrored, doubled])
        roomy = [each for each in self.arrays if each.high - each.low >= index.high - index.low]
        array = self.random.choice(roomy)
        least, most = array.low - index.low, array.high - index.high
        offset = self.usually([min(max(0, least), most), least, most])
        if self.overrunning and self.chance(0.08):
            offset = self.random.choice([least - 1, most + 1])
        return f"{array.text}[{index.plus(offset).text}]"

    def fill(self, template: str, counters: list[Range]) -> str:
        """The innermost counter is the last."""
        first, *pieces = template.format(i=counters[-1].text, off=UNCHECKED, on=CHECKED).split("@")
        # Without checks, an index that missed would be undefined.
        overrunning = self.overrunning
        self.overrunning &= UNCHECKED not in first
        for piece in pieces:
            first += self.element(self.usually(counters[::-1])) + piece
        self.overrunning = overrunning
        return first

    def count(self, n: str) -> Lines:
        """Gives the variable a value in 0..MOST that is not known until the program runs."""
        i, ahead = Range("i", 1, MOST), Range("i", 1, MOST + 1)
        if self.chance(0.25):
            return [f"read({n});"]
        runs = [
            "i := 1;",
            "while i <= k do",
            "begin",
            f"  {n} := {n} + 1; b[{n}] := a[i];",
            f"  repeat i := i + 1 until (i > k) or ({self.element(ahead)} <> b[{n}])",
            "end;",
        ]
        matches = [self.fill(f"for i := 1 to k do if odd(@) then inc({n});", [i])]
        search = [self.fill(f"while ({n} < k) and (@ < 900) do inc({n});", [Range(n, 0, MOST - 1)])]
        return ["read(k);", f"{n} := 0;", *self.random.choice([runs, runs, matches, search])]

    def clamped_count(self, n: str) -> tuple[Lines, Range]:
        most = self.random.choice([2, 3, 4, 8, 10, 10, 12, 16, 20, 32, 50])
        clamp = self.usually(CLAMPS).format(n=n, most=most)
        return [*self.count(n), clamp], Range(n, 0, most)

    def loop(self, bounds: list[Range], counters: list[Range]) -> Lines:
        i = "ijk"[len(counters)]
        first = self.usually([1, 0, 2])
        last = self.random.choice(bounds + counters).plus(self.random.choice([0, 0, -1, -1, 1]))
        counters = [*counters, Range(i, first, max(first, last.high))]
        templates = [self.usually(BODIES) for _ in range(self.usually([1, 2, 3]))]
        body = [self.fill(template, counters) + ";" for template in templates]
        if len(counters) < 3 and self.chance(0.25):
            body += self.loop(bounds, counters)
        head, step = (part.format(i=i, first=first, last=last.text) for part in self.usually(LOOPS))
        return [head, "begin", *indented([*body, step] if step else body), "end;"]

    def passage(self) -> Lines:
        lines, bounds = [], []
        for n in "nm" if self.chance(0.3) else "n":
            counting, bound = self.clamped_count(n)
            lines += counting
            bounds.append(bound)
        return [*lines, *self.loop(bounds, []), self.fill("writeln(@);", bounds)]

    def program(self) -> str:
        lines = [MIN_AND_MAX, "var"]
        body = ["total := 0; hash := 1; mean := 0;"]
        for name, low, high in self.arrays:
            element = self.random.choice(["integer", "integer", "int64", "smallint", "0..999"])
            lines.append(f"  {name}: array[{low}..{high}] of {element};")
            value = self.random.choice(["abs(i) div 3 mod 1000", "(i + 5) * 37 mod 1000"])
            body.append(f"for i := {low} to {high} do {name}[i] := {value};")
        lines.append(f"  total: int64; hash: cardinal; mean: double; {SCALARS}")
        for number in range((self.size + 1) // 2):
            if self.chance(0.5):
                body += self.passage()
                continue
            lines += [f"procedure P{number};", f"var {SCALARS}"]
            lines += ["begin", *indented(self.passage()), "end;"]
            body.append(f"P{number};")
        for array in self.arrays:
            digest = f"total := (total * 3 + {array.text}[i]) mod 1000003"
            body.append(f"for i := {array.low} to {array.high} do {digest};")
        body.append("writeln(total, ' ', hash, ' ', mean:0:1)")
        return "\n".join([*lines, "begin", *indented(body), "end.\n"])
