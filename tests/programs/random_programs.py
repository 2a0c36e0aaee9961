"""Random Pascal programs that are well typed, end soon, and print all that they compute.

Every variable has an initial value, every loop has a counter, and a routine calls only those before
it. A function prints nothing and changes only its own variables. Some statements have their checks
off, and there integers may wrap round.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from random_expressions import (
    ANSISTRING,
    BOOLEAN,
    CHAR,
    INT64,
    NARROW,
    QWORD,
    STRING,
    Kind,
    Routine,
    Type,
    Variable,
    spell,
)
from random_reals import CONVERSIONS, DOUBLE, SINGLE, Reals

Lines = list[str]

UNCHECKED, CHECKED = "{$Q-}{$R-}", "{$Q+}{$R+}"


def indented(lines: Lines) -> Lines:
    return [f"  {line}" for line in lines]


class Generator(Reals):
    """The size is the number of statements in the main block, and the rest is in proportion.

    A `wrapping` program may wrap round anywhere, and relies on duet's --no-checks for that.
    """

    def __init__(self, seed: int, size: int, wrapping: bool = False) -> None:
        super().__init__(seed)
        self.size = size
        self.wrapping = self.unchecked = wrapping
        self.serial = count(1)
        self.types = [*NARROW, INT64, QWORD, SINGLE, DOUBLE, BOOLEAN, CHAR, STRING, ANSISTRING]
        self.definitions: Lines = []
        self.counters: Lines = []  # declarations that the current body needs
        self.pure = False
        self.in_loop = False

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.serial)}"

    @contextmanager
    def scope(self, repeats: int = 1, loop: bool = False) -> Iterator[None]:
        saved = self.variables[:], self.routines[:], self.repeats, self.in_loop, self.pure
        self.repeats *= repeats
        self.in_loop |= loop
        yield
        self.variables, self.routines, self.repeats, self.in_loop, self.pure = saved

    def define(self, type_: Type, denoter: str) -> Type:
        self.definitions.append(f"{type_.name} = {denoter};")
        self.types.append(type_)
        return type_

    def ordinal_type(self, lowest: int, most_values: int) -> Type:
        kind = self.kind("integer", "integer", "char", "enumeration")
        size = self.random.randint(2, most_values if kind == "integer" else min(most_values, 40))
        low = {"char": 60, "enumeration": 0}.get(kind, self.random.randint(lowest, 50))
        type_ = Type(self.name("T"), kind, low, low + size - 1)
        if kind == "enumeration":
            return self.define(type_, f"({', '.join(spell(type_, n) for n in range(size))})")
        return self.define(type_, f"{spell(type_, low)}..{spell(type_, type_.high)}")

    def define_types(self) -> None:
        self.ordinal_type(-70000, 100000)
        capacity = self.random.randint(1, 12)
        self.define(Type(self.name("T"), "string", 0, capacity), f"string[{capacity}]")
        for most in 20, 200:
            members = self.ordinal_type(0, most)
            self.define(Type(self.name("T"), "set", index=members), f"set of {members.name}")
        for _ in range(2):
            record = Type(self.name("T"), "record", parts=self.random.sample(self.types, 3))
            fields = (f"{name}: {part.name}" for name, part in record.fields())
            self.define(record, f"record {'; '.join(fields)} end")
            element = self.random.choice(self.types[-3:] if self.chance(0.4) else NARROW)
            index = self.ordinal_type(-3, 4)
            array = Type(self.name("T"), "array", index=index, parts=[element])
            self.define(array, f"array[{index.name}] of {element.name}")

    def declare(self, type_: Type) -> str:
        self.variables.append(Variable(self.name("v"), type_, True))
        return f"{self.variables[-1].text}: {type_.name} = {self.constant(type_)};"

    def counter(self, type_: Type) -> str:
        name = self.name("k")
        self.counters.append(f"{name}: {type_.name};")
        return name

    def show(self, text: str, type_: Type) -> Lines:
        if type_.kind == "record":
            return [s for name, part in type_.fields() for s in self.show(f"{text}.{name}", part)]
        if type_.kind == "real":  # as two integers, since the 17th digit may be rounded either way
            fraction = f"trunc(AsDouble(frac({text})) * AsDouble({1 << 62}))"
            return [f"writeln('{text.partition('[')[0]} ', trunc({text}), ' ', {fraction});"]
        if type_.index is None:
            width = f":{self.random.randint(1, 12)}" if self.chance(0.2) else ""
            return [f"writeln('{text.partition('[')[0]} ', {text}{width});"]
        k = self.counter(type_.index)
        if type_.kind == "set":
            return [f"for {k} in {text} do write(ord({k}):4);", "writeln;"]
        body = self.show(f"{text}[{k}]", type_.parts[0])
        return [f"for {k} in {type_.index.name} do", "begin", *indented(body), "end;"]

    def statements(self, depth: int, most: int = 3) -> Lines:
        return [s for _ in range(self.random.randint(1, most)) for s in self.statement(depth)]

    def compound(self, depth: int, end: str = "end;") -> Lines:
        return ["begin", *indented(self.statements(depth - 1)), end]

    def statement(self, depth: int) -> Lines:
        self.cost += self.repeats
        simple = [self.assignment] * 3 + [self.update, self.effect, self.effect, self.jump]
        simple += [self.wrap_round] * (3 if self.unchecked else 0)
        if depth == 0 or self.chance(0.55):
            return self.random.choice(simple)() or self.assignment()
        branches = [self.if_statement, self.case_statement, self.with_statement, self.region]
        return self.random.choice([*branches, self.for_loop, self.open_loop])(depth)

    def assignment(self) -> Lines:
        number = self.kind("integer", "integer", "real")
        wanted: Type | Kind = self.random.choice(self.types) if self.chance(0.5) else number
        target = self.place(wanted, 2, writable=True)
        return [f"{target.text} := {self.value(target.type, 3)};"] if target else []

    def wrap_round(self) -> Lines:
        """Overflows 64 bits, or the target, or both."""
        target = self.place(self.random.choice([*NARROW, INT64, QWORD]), 1, writable=True)
        if target is None:
            return []
        if self.chance(0.2):
            return [f"{self.random.choice(['inc', 'dec'])}({target.text}, {self.within(1, 127)});"]
        text = f"int64({target.text})"
        for _ in range(self.random.randint(1, 3)):
            factor = self.within(2, INT64.high)
            other = self.place("integer", 1) or target
            text = self.random.choice(
                [
                    f"({text} * {factor})",
                    f"({text} {self.random.choice('+-*')} int64({other.text}))",
                    f"({text} {self.random.choice('+-')} int64({self.number(2).text}))",
                    f"(-{text})",
                ]
            )
        # An optimiser that took overflow to be impossible would get the last two wrong.
        step = self.within(1, INT64.high)
        forms = [text, text, f"({text} * 6) div 3", f"ord({text} + {step} > {text})"]
        return [f"{target.text} := {self.random.choice(forms)};"]

    def region(self, depth: int) -> Lines:
        was_unchecked, self.unchecked = self.unchecked, True
        body = self.statements(depth - 1)
        self.unchecked = was_unchecked
        return body if was_unchecked else [UNCHECKED, *body, CHECKED]

    def update(self) -> Lines:
        target = self.place(self.kind("string", "set", "integer"), 1, writable=True)
        if target is None:
            return []
        text, type_, _ = target
        if type_.index:
            routine = self.random.choice(["include", "exclude"])
            return [f"{routine}({text}, {self.value(type_.index, 2)});"]
        if type_.kind == "integer":
            step = self.random.randint(1, min(type_.high - type_.low, 9))
            up = f"if {text} <= {type_.high - step} then inc({text}, {step});"
            return [up if self.chance(0.5) else f"if {text} > {type_.low} then dec({text});"]
        forms = [
            f"delete({text}, {self.position(2)}, {self.position(2)});",
            f"insert({self.constant(STRING)}, {text}, {self.position(2)});",
            f"if length({text}) > 0 then {text}[1] := {self.value(CHAR, 2)};",
            f"str({self.number(2).text}, {text});",
        ]
        return [self.random.choice(forms)]

    def effect(self) -> Lines:
        if self.pure:
            return []
        called = self.call([r for r in self.routines if not r.result], 2)
        if called and self.chance(0.6):
            return [f"{called.text};"]
        return [f"writeln({self.number(3).text}, ' ', {self.condition(2)}, ' ', {self.string(2)});"]

    def jump(self) -> Lines:
        if not self.in_loop:
            return []
        return [f"if {self.condition(2)} then {self.random.choice(['break', 'continue'])};"]

    def if_statement(self, depth: int) -> Lines:
        head = f"if {self.condition(3)} then"
        if self.chance(0.4):
            return [head, *self.compound(depth)]
        return [head, *self.compound(depth, "end"), "else", *self.compound(depth)]

    def case_statement(self, depth: int) -> Lines:
        selector = Type("", "integer", -3, 12)
        lines = [f"case int64({self.value(selector, 2)}) of"]
        ends = sorted(self.random.sample(range(selector.low, selector.high + 1), 6))
        for low, high in zip(ends[::2], ends[1::2]):
            labels = f"{low}{self.random.choice(['..', ', '])}{high}:"
            lines += indented([labels, *self.compound(depth)])
        if self.chance(0.5):
            lines += ["else", *indented(self.statements(depth - 1))]
        return [*lines, "end;"]

    def with_statement(self, depth: int) -> Lines:
        record = self.place("record", 2)
        if record is None:
            return []
        with self.scope():
            fields = dict(record.type.fields())
            self.variables = [each for each in self.variables if each.text not in fields]
            self.variables += [Variable(*each, record.writable) for each in fields.items()]
            return [f"with {record.text} do", *self.compound(depth)]

    def for_loop(self, depth: int) -> Lines:
        type_ = self.random.choice([*NARROW, INT64])
        k = self.counter(type_)
        # Free Pascal miscompiles a loop that starts at an end of int64.
        low = min(max(self.within(type_.low, type_.high - 4), INT64.low + 1), INT64.high - 5)
        first, last = (
            f"{end} {sign} {self.value(Type('', 'integer', 0, 2), 1)}"
            for end, sign in ((low, "+"), (low + 4, "-"))
        )
        bounds = f"{first} to {last}" if self.chance(0.6) else f"{last} downto {first}"
        with self.scope(5, loop=True):
            self.variables.append(Variable(k, type_, False))
            return [f"for {k} := {bounds} do", *self.compound(depth)]

    def open_loop(self, depth: int) -> Lines:
        k = self.counter(INT64)
        with self.scope(4, loop=True):
            test, body = self.condition(2), indented([f"inc({k});", *self.statements(depth - 1)])
        if self.chance(0.5):
            return [f"{k} := 0;", f"while ({k} < 4) and {test} do", "begin", *body, "end;"]
        return [f"{k} := 0;", "repeat", *body, f"until ({k} = 4) or {test};"]

    def routine(self, nesting: int) -> Lines:
        result = self.random.choice([*self.types, *NARROW]) if self.chance(0.5) else None
        routine = Routine(self.name("R"), [], result, 0)
        with self.scope():
            self.pure = result is not None
            if self.pure:
                self.variables = [each._replace(writable=False) for each in self.variables]
            heads = []
            for type_ in self.random.choices(self.types, k=self.random.randint(0, 3)):
                # A procedure could change what a const parameter stands for, which is undefined.
                passing = self.random.choice(["", "const " if self.pure else "var "])
                self.variables.append(Variable(self.name("p"), type_, passing != "const "))
                routine.parameters.append((passing, type_))
                heads.append(f"{passing}{self.variables[-1].text}: {type_.name}")
            own = [self.declare(type_) for type_ in self.random.choices(self.types, k=3)]
            nested = self.routine(nesting - 1) if nesting > 0 and self.chance(0.6) else []
            self.counters, self.cost = [], 1
            body = self.statements(2, 4)
            if result:
                body.append(f"{routine.name} := {self.value(result, 3)};")
            routine.cost = self.cost
        self.routines.append(routine)
        heading = f"{routine.name}({'; '.join(heads)})"
        heading = f"function {heading}: {result.name};" if result else f"procedure {heading};"
        return [heading, *self.block(own, indented(nested), body), "end;"]

    def block(self, variables: Lines, routines: Lines, body: Lines) -> Lines:
        counters = ["var", *indented(self.counters)] if self.counters else []
        return ["var", *indented(variables), *routines, *counters, "begin", *indented(body)]

    def program(self) -> str:
        self.define_types()
        variables = [self.declare(type_) for type_ in self.types]
        routines = [line for _ in range(self.size // 3) for line in self.routine(2)]
        self.counters = []
        body = [line for _ in range(self.size) for line in self.statement(2)]
        body += [line for text, type_, _ in self.variables for line in self.show(text, type_)]
        lines = ["{$ifndef DUET}" + UNCHECKED + "{$endif}"] if self.wrapping else []
        lines += ["uses math;", *CONVERSIONS, "type", *indented(self.definitions)]
        lines += self.block(variables, routines, body)
        return "\n".join([*lines, "end.\n"])
