"""Random Pascal types and expressions that cannot fault.

Each integer expression carries bounds on its value, so that no operation overflows and no store is
out of range. Expressions have no side effects, since Free Pascal evaluates them in any order.
"""

from dataclasses import dataclass, field
from random import Random
from typing import Literal, NamedTuple

Kind = Literal[
    "integer", "real", "boolean", "char", "enumeration", "string", "set", "array", "record"
]


@dataclass(eq=False)
class Type:
    name: str
    kind: Kind
    low: int = 0  # of an ordinal type, or of the values that real variables are given
    high: int = 0  # likewise, or the capacity of a string
    index: "Type | None" = None  # of an array, or the members of a set
    parts: list["Type"] = field(default_factory=list)  # an array's element, or a record's fields

    def field_name(self, position: int) -> str:
        return f"{self.name.lower()}f{position}"

    def fields(self) -> list[tuple[str, "Type"]]:
        return [(self.field_name(n), part) for n, part in enumerate(self.parts)]


def integer_type(name: str, bits: int, signed: bool) -> Type:
    low = -(1 << bits - 1) if signed else 0
    return Type(name, "integer", low, low + (1 << bits) - 1)


BYTE, INT64 = integer_type("byte", 8, False), integer_type("int64", 64, True)
QWORD = integer_type("qword", 64, False)
NARROW = [
    BYTE,
    integer_type("shortint", 8, True),
    integer_type("word", 16, False),
    integer_type("smallint", 16, True),
    integer_type("cardinal", 32, False),
    integer_type("integer", 32, True),
]
BOOLEAN, CHAR = Type("boolean", "boolean", 0, 1), Type("char", "char", 0, 255)
STRING, ANSISTRING = Type("string", "string", 0, 255), Type("ansistring", "string", 0, 300)
COMPARISONS = ["=", "<>", "<", "<=", ">", ">="]


class Variable(NamedTuple):
    text: str
    type: Type
    writable: bool


class Number(NamedTuple):
    text: str
    low: int
    high: int

    def magnitude(self) -> int:
        return max(-self.low, self.high)


@dataclass
class Routine:
    name: str
    parameters: list[tuple[str, Type]]  # each with "", "var " or "const "
    result: Type | None
    cost: int  # roughly, the most statements that a call runs


def spell(type_: Type, value: int) -> str:
    if type_.kind == "char":
        return f"'{chr(value)}'" if 40 <= value < 127 else f"#{value}"
    if type_.kind == "enumeration":
        return f"{type_.name.lower()}v{value}"
    return ["false", "true"][value] if type_.kind == "boolean" else str(value)


class Expressions:
    BUDGET = 3000  # statements that one call, with the loops around it, may run

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.variables: list[Variable] = []
        self.routines: list[Routine] = []
        self.repeats = 1  # how often the code being written may run in one call of its routine
        self.cost = 0

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def kind(self, *kinds: Kind) -> Kind:
        return self.random.choice(kinds)

    def within(self, low: int, high: int) -> int:
        """Favours the ends of the range, and small numbers."""
        small = min(max(self.random.randint(-9, 20), low), high)
        anywhere = self.random.randint(low, high)
        return self.random.choice([low, high, small, small, anywhere, anywhere])

    def constant(self, type_: Type) -> str:
        if type_.kind == "string":
            length = self.random.randint(0, min(type_.high, 7))
            return "'" + "".join(self.random.choices("abcAB 1z", k=length)) + "'"
        if type_.kind == "record":
            fields = (f"{name}: {self.constant(part)}" for name, part in type_.fields())
            return f"({'; '.join(fields)})"
        if type_.index is None:
            return spell(type_, self.within(type_.low, type_.high))
        values = range(type_.index.low, type_.index.high + 1)
        if type_.kind == "array":
            return f"({', '.join(self.constant(type_.parts[0]) for _ in values)})"
        members = self.random.sample(values, self.random.randint(0, min(len(values), 6)))
        return f"[{', '.join(spell(type_.index, member) for member in members)}]"

    def place(self, wanted: Type | Kind, depth: int, writable: bool = False) -> Variable | None:
        """A variable, or a part of one, of the wanted type or kind."""

        def leads_there(type_: Type) -> bool:
            return wanted in (type_, type_.kind) or any(map(leads_there, type_.parts))

        roots = [v for v in self.variables if leads_there(v.type) and v.writable >= writable]
        if not roots:
            return None
        text, type_, may_write = self.random.choice(roots[-8:] if self.chance(0.5) else roots)
        while wanted not in (type_, type_.kind):
            n = self.random.choice([n for n, part in enumerate(type_.parts) if leads_there(part)])
            index = type_.index
            text += f"[{self.value(index, depth - 1)}]" if index else f".{type_.field_name(n)}"
            type_ = type_.parts[n]
        return Variable(text, type_, may_write)

    def call(self, routines: list[Routine], depth: int) -> Variable | None:
        affordable = [r for r in routines if r.cost * self.repeats <= self.BUDGET]
        if not affordable:
            return None
        routine = self.random.choice(affordable)
        arguments = []
        for passing, type_ in routine.parameters:
            if passing != "var ":
                arguments.append(self.value(type_, depth - 1))
            elif place := self.place(type_, depth, writable=True):
                arguments.append(place.text)
            else:
                return None
        self.cost += routine.cost * self.repeats
        return Variable(f"{routine.name}({', '.join(arguments)})", routine.result or BYTE, False)

    def operand(self, wanted: Type | Kind, depth: int) -> Variable | None:
        if depth > 0 and self.chance(0.3):
            giving = [r for r in self.routines if r.result and wanted in (r.result, r.result.kind)]
            return self.call(giving, depth) or self.place(wanted, depth)
        return self.place(wanted, depth)

    def value(self, type_: Type, depth: int) -> str:
        """An expression that can be stored in a variable of the type."""
        if type_ is QWORD:
            return f"qword({self.number(depth).text})"
        if type_.kind == "integer":
            return self.fit(self.number(depth), type_).text
        if type_.kind == "boolean":
            return self.condition(depth)
        if type_.kind == "string":
            text = self.string(depth)
            return f"copy({text}, 1, {type_.high})" if type_ is ANSISTRING else text
        if type_.kind == "set":
            return self.set_of(type_, depth)
        if type_.kind in ("char", "enumeration") and depth > 0 and self.chance(0.5):
            code = self.fit(self.number(depth - 1), Type("", "integer", type_.low, type_.high)).text
            return f"{'chr' if type_.kind == 'char' else type_.name}({code})"
        found = self.operand(type_, depth) if type_.parts or depth > -2 else None
        return found.text if found else self.constant(type_)

    def fit(self, n: Number, type_: Type) -> Number:
        low, high = type_.low, type_.high
        if low <= n.low and n.high <= high:
            return n
        # A remainder of 32 bits could be low(integer), which Free Pascal's abs leaves negative.
        if type_ in NARROW and (high > 1 << 16 or self.chance(0.6)):
            return Number(f"{type_.name}({n.text})", low, high)
        return Number(f"(abs({n.text} mod {high - low + 1}) + {low})", low, high)

    def bounded(self, n: Number, bits: int) -> Number:
        if n.magnitude() < 1 << bits:
            return n
        modulus = self.random.randint(2, 1 << self.random.choice([4, 16, bits]))
        return Number(f"({n.text} mod {modulus})", 1 - modulus, modulus - 1)

    def number(self, depth: int) -> Number:
        if depth <= 0 or self.chance(0.15):
            return self.simple_number(depth)
        a, b = self.number(depth - 1), self.number(depth - 1)
        operator = self.random.choice(["+", "+", "-", "-", "*", "*", "div", "mod", "bits", "other"])
        if operator == "bits":
            return self.bitwise(depth)
        if operator == "other":
            return self.other_number(self.bounded(a, 15), depth)
        a, b = (self.bounded(n, 31 if operator == "*" else 61) for n in (a, b))
        if operator in ("div", "mod"):
            divisor = b.text if b.low > 0 or b.high < 0 else f"({b.text} * 2 - 1)"
            return Number(f"({a.text} {operator} {divisor})", -a.magnitude(), a.magnitude())
        ends = [
            {"+": x + y, "-": x - y, "*": x * y}[operator]
            for x in (a.low, a.high)
            for y in (b.low, b.high)
        ]
        # Free Pascal makes a qword of two unsigned operands, and then refuses to go below zero.
        cast = "int64" if operator != "-" and min(a.high, b.high) >= 0 else ""
        return Number(f"{cast}({a.text} {operator} {b.text})", min(ends), max(ends))

    def simple_number(self, depth: int) -> Number:
        found = self.operand("integer", depth) if depth > -2 and self.chance(0.8) else None
        if found is None:
            type_ = self.random.choice([*NARROW, BYTE, BYTE])
            value = self.within(type_.low, type_.high)
            return Number(f"({value})" if value < 0 else str(value), value, value)
        if found.type is QWORD:  # which cannot be mixed with negative numbers
            operator = self.random.choice(["+ 0", "div 3", "mod 1000003", "shr 9", "xor 255"])
            return Number(f"int64({found.text} {operator})", INT64.low, INT64.high)
        # Free Pascal wrongly wants the n of `v mod n`, or its result, to lie in v's subrange.
        cast = not found.type.low < 0 <= found.type.high and found.type not in NARROW
        text = f"integer({found.text})" if cast else found.text
        return Number(text, found.type.low, found.type.high)

    def bitwise(self, depth: int) -> Number:
        """The result depends on the operands' widths, so they are variables, of declared widths."""
        a, b = (self.place(self.random.choice([*NARROW, INT64]), depth - 1) for _ in range(2))
        if a is None or b is None:
            return self.simple_number(depth)
        operator = self.random.choice(["and", "or", "xor", "shl", "shr", "not"])
        right = f"({b.text} and 31)" if operator in ("shl", "shr") else b.text
        if self.chance(0.3):
            right = str(self.random.randint(1, 31))
        text = f"not {a.text}" if operator == "not" else f"{a.text} {operator} {right}"
        return Number(f"int64({text})", INT64.low, INT64.high)

    def other_number(self, small: Number, depth: int) -> Number:
        size = small.magnitude()
        ordinal = self.operand(self.kind("char", "enumeration"), depth - 1)
        return self.random.choice(
            [
                Number(f"(-{small.text})", -size, size),
                Number(f"abs({small.text})", 0, size),
                Number(f"int64(sqr({small.text}))", 0, size * size),
                Number(f"ord({ordinal.text if ordinal else self.condition(depth - 1)})", 0, 255),
                Number(f"ord({self.condition(depth - 1)})", 0, 1),
                Number(f"length({self.string(depth - 1)})", 0, 1 << 20),
                Number(f"pos({self.string(0)}, {self.string(depth - 1)} + 'az')", 0, 1 << 20),
            ]
        )

    def condition(self, depth: int) -> str:
        form = self.random.randrange(8) if depth > 0 else 0
        comparison = self.random.choice(COMPARISONS)
        if form == 0:
            found = self.operand(BOOLEAN, depth) if depth > -2 else None
            return found.text if found else self.constant(BOOLEAN)
        if form == 1:
            operator = self.random.choice(["and", "or", "xor", "and not", "=", "<"])
            return f"({self.condition(depth - 1)} {operator} {self.condition(depth - 1)})"
        if form == 2:
            return f"({self.string(depth - 1)} {comparison} {self.string(depth - 1)})"
        if form == 3:
            return f"odd({self.number(depth - 1).text})"
        if form in (4, 5) and (found := self.place("set", depth)) and found.type.index:
            if form == 4:
                return f"({self.value(found.type.index, depth - 1)} in {found.text})"
            operator = self.random.choice(["=", "<>", "<=", ">="])
            return f"({found.text} {operator} {self.set_of(found.type, depth - 1)})"
        return f"({self.number(depth - 1).text} {comparison} {self.number(depth - 1).text})"

    def position(self, depth: int) -> str:
        return self.fit(self.number(depth - 1), Type("", "integer", -1, 12)).text

    def string(self, depth: int) -> str:
        form = self.random.randrange(6) if depth > 0 else 0
        if form in (1, 2):
            right = self.string(depth - 1) if self.chance(0.7) else self.value(CHAR, depth - 1)
            return f"({self.string(depth - 1)} + {right})"
        if form == 3:
            return f"copy({self.string(depth - 1)}, {self.position(depth)}, {self.position(depth)})"
        if form == 4:
            return f"{self.random.choice(['upcase', 'lowercase'])}({self.string(depth - 1)})"
        found = self.operand("string", depth) if depth > -2 and self.chance(0.8) else None
        return found.text if found else self.constant(STRING)

    def set_of(self, type_: Type, depth: int) -> str:
        assert type_.index is not None
        form = self.random.randrange(4) if depth > 0 else 0
        found = self.operand(type_, depth) if form < 3 else None
        if found is None:
            first, last, single = (self.value(type_.index, depth - 1) for _ in range(3))
            return f"([{first}..{last}] + [{single}])" if self.chance(0.7) else self.constant(type_)
        if form == 0:
            return found.text
        return f"({found.text} {self.random.choice('++-*')} {self.set_of(type_, depth - 1)})"
