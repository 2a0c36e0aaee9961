"""Random expressions with reals, which cannot fault and give Free Pascal's result to the last bit.

Free Pascal computes constants, `int` and `frac` in 80 bits, and everything else here in the type of
the operands. So a literal is a fraction that a single holds exactly, both operands of an operator
have one type, and a value that is to change its type is passed through one of CONVERSIONS.
"""

from typing import NamedTuple

from random_expressions import COMPARISONS, Expressions, Number, Type

LIMIT = 1 << 20  # no real variable is further from zero
SINGLE, DOUBLE = Type("single", "real", -LIMIT, LIMIT), Type("double", "real", -LIMIT, LIMIT)

CONVERSIONS = [
    "function AsSingle(x: single): single; begin AsSingle := x end;",
    "function AsDouble(x: double): double; begin AsDouble := x end;",
]


class Real(NamedTuple):
    text: str
    magnitude: float  # a bound, apart from rounding


def converted(text: object, type_: Type) -> str:
    return f"As{type_.name.title()}({text})"


def clamped(x: Real, type_: Type, limit: int) -> Real:
    if x.magnitude <= limit:
        return x
    text = f"max(min({x.text}, {converted(limit, type_)}), {converted(-limit, type_)})"
    return Real(converted(text, type_), limit)


class Reals(Expressions):
    """Adds reals to the expressions, and lets integers and conditions be made from them."""

    def constant(self, type_: Type) -> str:
        if type_.kind != "real":
            return super().constant(type_)
        return str(self.within(-LIMIT, LIMIT) / self.random.choice([1, 2, 2, 4, 64]))

    def value(self, type_: Type, depth: int) -> str:
        if type_.kind != "real":
            return super().value(type_, depth)
        computed_as = type_ if self.chance(0.7) else self.precision()
        return clamped(self.real(computed_as, depth), computed_as, LIMIT).text

    def number(self, depth: int) -> Number:
        if depth <= 0 or self.chance(0.9):
            return super().number(depth)
        x = self.real(self.precision(), depth - 1)
        bound = int(x.magnitude * 1.01) + 1
        return Number(f"{self.random.choice(['trunc', 'round'])}({x.text})", -bound, bound)

    def condition(self, depth: int) -> str:
        if depth <= 0 or self.chance(0.88):
            return super().condition(depth)
        a, b = (self.real(self.precision(), depth - 1).text for _ in range(2))
        return f"({a} {self.random.choice(COMPARISONS)} {b})"

    def precision(self) -> Type:
        return self.random.choice([SINGLE, DOUBLE, DOUBLE])

    def real(self, type_: Type, depth: int) -> Real:
        """An expression of exactly this type, and small enough for `trunc`."""
        if depth <= 0 or self.chance(0.15):
            return self.simple_real(type_, depth)
        form = self.random.choice("+ - * / / abs negate sqr sqrt int frac min max".split())
        a = clamped(self.real(type_, depth - 1), type_, 1 << 30)
        if form in ("abs", "negate"):
            return Real(f"abs({a.text})" if form == "abs" else f"(-{a.text})", a.magnitude)
        if form == "sqr":
            return Real(converted(f"sqr({a.text})", type_), a.magnitude**2)
        if form == "sqrt":
            return Real(converted(f"sqrt(abs({a.text}))", type_), a.magnitude**0.5)
        if form in ("int", "frac"):
            return Real(converted(f"{form}({a.text})", type_), a.magnitude)
        b = clamped(self.real(type_, depth - 1), type_, 1 << 30)
        if form in ("min", "max"):
            text = converted(f"{form}({a.text}, {b.text})", type_)
            return Real(text, max(a.magnitude, b.magnitude))
        if form == "/":
            return Real(f"({a.text} / (abs({b.text}) + {converted(1, type_)}))", a.magnitude)
        magnitude = a.magnitude * b.magnitude if form == "*" else a.magnitude + b.magnitude
        return Real(f"({a.text} {form} {b.text})", magnitude)

    def simple_real(self, type_: Type, depth: int) -> Real:
        if depth > -2 and self.chance(0.25):
            n = self.bounded(self.simple_number(depth), 60)
            return Real(converted(n.text, type_), n.magnitude())
        found = self.operand("real", depth) if depth > -2 and self.chance(0.8) else None
        if found and found.type is type_:
            return Real(found.text, LIMIT)
        return Real(converted(found.text if found else self.constant(type_), type_), LIMIT)
