"""Random Pascal programs about memory: calls with side effects inside designators and arguments,
aliased parameters, `with` over pointers, long strings, dynamic arrays and unset variables.

A program has two halves. In the first, the calls' effects commute and touch nothing else in the
statement, so Free Pascal defines the result. The second is only for duet, and begins by printing
DIVIDER. There a call may change, move or free anything, and variables are read before they are set.
It may end in a run-time error, which has to be the same at every level.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from random import Random

DIVIDER = "-- duet alone"

HEAD = """{$H+}{$coperators on}
type
  Pair = record a, b: integer end;
  Cell = record n: integer; s: string; short: string[6]; members: set of 0..7;
    row: array[0..2] of integer; two: Pair end;
  Link = ^Cell;
  Cells = array of Cell;
  Visitor = procedure(var c: Cell; k: integer);
var t, u: Cells; m: array of array of integer; p, q: Link; g: Cell; side: array of byte; ticks: integer;
function Tick(n: integer): integer;
begin inc(ticks); setlength(side, length(side) + 9); Tick := abs(n) mod 3 end;
procedure Fill(var c: Cell; k: integer);
begin
  with c do
  begin
    n := k; str(k * 37, s); short := chr(65 + k); members := [k mod 8];
    row[0] := k + 10; row[1] := k + 20; row[2] := k + 30; two.a := k + 40; two.b := k + 50
  end
end;
procedure Show(var c: Cell; k: integer);
begin
  with c do writeln(n, s, short, row[0]:4, row[1]:4, row[2]:4, two.a:4, two.b:4, longint(members):4)
end;
procedure Visit(action: Visitor);
var i: integer;
begin
  for i := 0 to 2 do
  begin
    action(t[i], i); action(u[i], i + 3); writeln(m[i, 0], m[i, 1]:4, m[i, 2]:4)
  end;
  action(p^, 6); action(q^, 7); action(g, 8); writeln(length(t), length(u):4, ticks:4)
end;
"""
START = "setlength(t, 3); setlength(u, 4); setlength(m, 3, 3); new(p); new(q); ticks := 0;"

# A template names its parts in angle brackets. `Effects.part` makes each.
STATEMENTS = """
<int> := <number>
<int> := <number>
inc(<int>, <index>)
<quiet int> += <index>
<string> := <text>
<quiet string> += <text>
<short> := <text>
<pair> := <pair>
<cell> := <cell>
include(<cell>.members, <index>)
exclude(<cell>.members, <index>)
insert('ins', <string>, <index> + 1)
delete(<string>, <index> + 1, <index>)
str(<number>:<index>, <string>)
val(<digits>, <int>, code)
fillchar(<cell>.row, 4 * <index>, 0)
move(<pair>, <cell>.row[<index> div 2], 8)
write(<number>, <text>, <text> < <text>, ' ')
<move>
<move>
""".strip().split("\n")
MOVES = """
setlength(t, 3 + <index> * 20)
setlength(u, length(u) + 7)
setlength(m[<index>], 3 + <index> * 9)
setlength(m, 3 + <index>, 3)
u := t
t := copy(u)
insert(u, t, <quiet index>)
""".strip().split("\n")
WILD_MOVES = ["begin dispose(p); new(p) end", "begin new(q); q^.s := p^.s end", "t := u"]
COMPOUNDS = """
if <number> > <number> then <block> else <block>
for <counter> := <index> to 2 do <block>
""".strip().split("\n")

HEADINGS = {
    "(var x, y: integer; z: integer)": ("(<int>, <int>, <number>)", {"int": "x y z"}),
    "(const c: Pair; var d: Pair)": ("(<pair>, <pair>)", {"int": "d.a d.b", "number": "c.a c.b"}),
    "(v: string; var w: string)": ("(<text>, <string>)", {"string": "v w"}),
    "(var e: Cell; f: Cell)": ("(<cell>, <cell>)", {"cell": "e f"}),
    "(var all: array of integer)": ("(<cell>.row)", {"int": "all[0] all[2]"}),
}
WILD_HEADINGS = {
    "(const c: Cell; var d: Cell)": ("(<cell>, <cell>)", {"cell": "d", "text": "c.s c.short"}),
    "(const v: string; var w: string)": ("(<string>, <string>)", {"string": "w", "text": "v"}),
    "(var all: array of integer; z: integer)": ("(m[<index>], <index>)", {"int": "all[1] z"}),
    "(var k: shortstring)": ("(<short>)", {"short": "k", "number": "ord(k[9])"}),
}
UNSET = "var n1: integer; own: Cell; big: array[0..600] of integer; line: shortstring;"
UNSET_NAMES = {
    "int": "n1 big[<index>*300]",
    "cell": "own",
    "short": "line",
    "number": "ord(line[<index>+1]) ord(own.short[<index>+1])",
}


class Effects:
    """The size is the number of statements in the main block."""

    def __init__(self, seed: int, size: int) -> None:
        self.random = Random(seed)
        self.half = (size + 1) // 2
        self.wild = False
        self.pinned = False  # a reference exists, which Free Pascal would leave dangling
        self.quiet = False  # Free Pascal evaluates the target of `+=` twice
        self.depth = 0
        self.names: dict[str, list[str]] = {}
        self.functions: list[str] = []
        self.calls: list[str] = []

    @contextmanager
    def scope(self, names: dict[str, str], pinned: bool = False, quiet: bool = False) -> Iterator[None]:
        saved = self.names, self.pinned, self.quiet, self.depth
        self.names = {k: self.names.get(k, []) + names.get(k, "").split() for k in {*self.names, *names}}
        self.pinned |= pinned
        self.quiet |= quiet
        self.depth += 1
        yield
        self.names, self.pinned, self.quiet, self.depth = saved

    def fill(self, *templates: str) -> str:
        """Chooses a template. A '<' that is followed by a letter begins one of its parts."""
        first, *pieces = self.random.choice(templates).split("<")
        for piece in pieces:
            name, _, rest = piece.partition(">")
            first += self.part(name) + rest if piece[:1].isalpha() else f"<{piece}"
        return first

    def part(self, kind: str) -> str:
        with self.scope({}, quiet=kind.startswith("quiet")):
            kind = kind.removeprefix("quiet ")
            if self.names.get(kind) and self.random.random() < 0.6:
                return self.fill(*self.names[kind])
            return self.fill(*self.templates(kind))

    def templates(self, kind: str) -> list[str]:
        deep = self.depth > 7
        calls = [] if deep or (self.quiet and not self.wild) else ["Tick(<number>)"]
        calls += self.functions * 2 if calls and self.wild else []
        if kind == "block":
            return [f"begin {self.statements(2)} end"]
        return {
            "index": ["0", "1", "2", *calls],
            "cell": ["t[<index>]", "t[<index>]", "u[<index>]", "p^", "q^", "g"],
            "int": ["<cell>.n", "<cell>.row[<index>]", "<pair>.a", "m[<index>][<index>]"],
            "pair": ["<cell>.two"],
            "string": ["<cell>.s"],
            "short": ["<cell>.short"],
            "digits": ["'12'", "copy('345', <index> + 1, 2)"],
            "number": ["7", "40", "<index>"]
            + ([] if deep else ["<int>", "(<number> + <int>) mod 100", "length(<string>)"]),
            "text": ["'ab'", "'xyz'"]
            + ([] if deep else ["<short>", "copy(<string> + <text>, <index> + 1, 12)", "<text> + <text>"]),
            "counter": [f"k{self.depth}"],
            "move": MOVES + WILD_MOVES if self.wild else ["<int> := <number>"] if self.pinned else MOVES,
        }[kind]

    def statement(self) -> str:
        form = self.random.randrange(10) if self.depth < 3 else 9
        if form == 0:
            return self.fill(*COMPOUNDS)
        if form == 1:
            record = self.part("cell")
            with self.scope({"int": "n row[<index>]", "string": "s", "pair": "two"}, pinned=True):
                return f"with {record} do {self.part('block')}"
        if form == 2:
            counter, row = f"k{self.depth + 1}", self.part("quiet cell")
            with self.scope({"number": counter}, pinned=True):
                # Free Pascal sometimes goes through a copy, so there the body leaves the row alone.
                body = self.part("block") if self.wild else self.fill("write(<number>)")
                return f"for {counter} in {row}.row do {body}"
        return self.fill(*self.calls) if form < 5 and self.calls else self.fill(*STATEMENTS)

    def statements(self, most: int) -> str:
        return "; ".join(self.statement() for _ in range(self.random.randint(1, most)))

    def routine(self, heading: str, names: dict[str, str], ending: str = "") -> str:
        """Only the main block loops, so that calls cannot multiply."""
        with self.scope(names, pinned=True), self.scope(UNSET_NAMES if self.wild else {}), self.scope({}):
            body = self.statements(3)
        return f"{heading};\n{UNSET if self.wild else 'var'} code: integer;\nbegin {body}{ending} end;\n"

    def procedures(self, headings: dict[str, tuple[str, dict[str, str]]], prefix: str) -> str:
        text = ""
        for n, heading in enumerate(self.random.sample(list(headings), 2)):
            arguments, names = headings[heading]
            text += self.routine(f"procedure {prefix}{n}{heading}", names)
            self.calls.append(f"{prefix}{n}{arguments}")
        return text

    def program(self) -> str:
        tame = self.procedures(HEADINGS, "Tame")
        first = ";\n  ".join(self.statement() for _ in range(self.half))
        self.wild = True
        wild = ""
        for name in "Meddle", "Upset":
            ending = f"; {self.part('move')}; {name} := {self.random.randrange(3)}"
            wild += self.routine(f"function {name}: integer", {}, ending)
        self.functions = ["Meddle", "Upset"]
        wild += self.procedures(HEADINGS | WILD_HEADINGS, "Wild")
        second = ";\n  ".join(self.statement() for _ in range(self.half))
        return (
            f"{HEAD}{tame}{{$ifdef DUET}}\n{wild}{{$endif}}\nvar code, k1, k2, k3: integer;\n"
            f"begin\n  {START}\n  Visit(@Fill);\n  {first};\n  Visit(@Show);\n"
            f"{{$ifdef DUET}}\n  writeln('{DIVIDER}');\n  {second};\n  Visit(@Show)\n{{$endif}}\nend.\n"
        )
