"""Random expressions in mixed units: once erased, MiniZinc must agree with exact arithmetic.

The generator knows each expression's quantity as a fraction of a base unit, and nothing of where
erasure puts its factors. MZN_UNITS_SEED picks other expressions.
"""

import json
import math
import os
import random
import unittest
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import solvers

SEED = int(os.environ.get("MZN_UNITS_SEED", "1"))

# Each ladder's units with their sizes, smallest first. Any two meet at the smaller.
Ladder = dict[str, int]
LADDERS: list[Ladder] = [
    {"s": 1, "minute": 60, "hour": 3600, "shift": 8 * 3600},
    {"mm": 1, "cm": 10, "m": 1000},
    {"piece": 1, "trio": 3, "case": 21},
]
PRELUDE = """\
unit time: shift = 8@hour;
unit type goods;
unit goods: piece;
unit goods: trio = 3@piece;
unit goods: case = 7@trio;
"""

ROUNDINGS: dict[str, Callable[[Fraction], int]] = {
    "ceil": math.ceil,
    "floor": math.floor,
    "round": lambda x: int(math.copysign(math.floor(abs(x) + Fraction(1, 2)), x)),
}

# A factor of 3, 7, 8 or 10 could be taken for a conversion written by hand, which is an error.
HARMLESS_FACTORS = (2, 11, 13)


@dataclass(frozen=True)
class Term:
    text: str
    unit: str
    amount: int  # in the ladder's smallest unit
    is_sum: bool = False

    @property
    def operand(self) -> str:
        return f"({self.text})" if self.is_sum else self.text


class Generator:
    """Writes a model of many results, and keeps the value that each must have."""

    def __init__(self, has_variables: bool) -> None:
        self.random = random.Random(SEED)
        self.kind = "var int" if has_variables else "int"
        self.has_variables = has_variables
        self.items = [PRELUDE]
        self.expected: dict[str, float] = {}
        self.ladder = LADDERS[0]

    def unit(self) -> str:
        return self.random.choice(list(self.ladder))

    def meeting(self, *terms: Term) -> str:
        return min((term.unit for term in terms), key=self.ladder.__getitem__)

    def leaf(self) -> Term:
        unit, count = self.unit(), self.random.randint(-40, 40)
        name = f"x{len(self.items)}"
        if self.has_variables:
            # MiniZinc cannot solve this square, so the variable lives to reach the solver.
            sign = "<" if count < 0 else ">="
            self.items.append(
                f"var (-40..40)@{unit}: {name}; "
                f"constraint {name} * {name} = {count * count} /\\ {name} {sign} 0;\n"
            )
        elif self.random.random() < 0.5:
            self.items.append(f"int@{unit}: {name} = {count}@{unit};\n")
        else:
            name = f"{count}@{unit}"
        return Term(name, unit, count * self.ladder[unit])

    def term(self, depth: int) -> Term:
        if depth == 0:
            return self.leaf()
        forms = (self.added, self.added, self.scaled, self.chosen, self.gathered, self.rounded)
        return self.random.choice(forms)(lambda: self.term(self.random.randrange(depth)))

    def added(self, part: Callable[[], Term]) -> Term:
        a, b = part(), part()
        operator, sign = self.random.choice((("+", 1), ("-", -1)))
        text = f"{a.text} {operator} {b.operand}"
        return Term(text, self.meeting(a, b), a.amount + sign * b.amount, is_sum=True)

    def scaled(self, part: Callable[[], Term]) -> Term:
        a, factor = part(), self.random.choice(HARMLESS_FACTORS)
        size = self.ladder[a.unit]
        text, amount = self.random.choice(
            (
                (f"({factor} * {a.operand})", factor * a.amount),
                (
                    f"({a.operand} div {factor})",
                    math.trunc(Fraction(a.amount, size * factor)) * size,
                ),
                (f"-({a.text})", -a.amount),
                (f"abs({a.text})", abs(a.amount)),
            )
        )
        return Term(text, a.unit, amount)

    def chosen(self, part: Callable[[], Term]) -> Term:
        left, right, a, b = part(), part(), part(), part()
        text = f"if {left.text} < {right.text} then {a.text} else {b.text} endif"
        return Term(text, self.meeting(a, b), a.amount if left.amount < right.amount else b.amount)

    def gathered(self, part: Callable[[], Term]) -> Term:
        a, b = part(), part()
        text, amount = self.random.choice(
            (
                (f"min({a.text}, {b.text})", min(a.amount, b.amount)),
                (f"max([{a.text}, {b.text}])", max(a.amount, b.amount)),
                (f"sum([{a.text}] ++ [{b.text} | i in 1..2])", a.amount + 2 * b.amount),
                (f"(sum(i in 1..2)({a.text}) + {b.text})", 2 * a.amount + b.amount),
                (f"[{a.text}, {b.text}][2]", b.amount),
            )
        )
        return Term(text, self.meeting(a, b), amount)

    def rounded(self, part: Callable[[], Term]) -> Term:
        a, name = part(), self.random.choice(list(ROUNDINGS))
        unit = self.random.choice([u for u in self.ladder if self.ladder[u] >= self.ladder[a.unit]])
        size = self.ladder[unit]
        return Term(
            f"{name}({unit}, {a.text})", unit, ROUNDINGS[name](Fraction(a.amount, size)) * size
        )

    def add_result(self, depth: int) -> None:
        self.ladder = self.random.choice(LADDERS)
        term = self.term(depth)
        unit = self.meeting(term, Term("", self.unit(), 0))
        self.state(f"{self.kind}@{unit}", term.text, Fraction(term.amount, self.ladder[unit]))

    def add_product(self) -> None:
        """A product or a rate of two ladders, downcast as a whole."""
        factors = []
        for self.ladder in self.random.sample(LADDERS, 2):
            term = self.term(1)
            unit = self.meeting(term, Term("", self.unit(), 0))
            factors.append((term, unit, self.ladder))
        (a, a_unit, a_ladder), (b, b_unit, b_ladder) = factors
        top = Fraction(a.amount, a_ladder[a_unit])
        product = top * Fraction(b.amount, b_ladder[b_unit])
        self.state(f"int@({a_unit}*{b_unit})", f"{a.operand} * {b.operand}", product)
        if b.amount != 0:
            largest = list(b_ladder)[-1]
            rate = top / Fraction(b.amount, b_ladder[largest])
            self.state(f"float@({a_unit}/{largest})", f"{a.operand} / {b.operand}", rate)

    def state(self, kind: str, text: str, value: Fraction) -> None:
        name = f"r{len(self.expected)}"
        self.items.append(f"{kind}: {name} = {text};\n")
        self.expected[name] = int(value) if value.denominator == 1 else float(value)

    def model(self) -> str:
        shown = ", ".join(f'"\\({name}),"' for name in self.expected)
        return "".join(self.items) + f'output ["[", {shown}, "0]"];\n'


class Installed(solvers.SolverTest):
    def assert_exact(self, generator: Generator) -> None:
        erased = self.erased(generator.model())
        *values, _ = json.loads(self.solve(erased).partition("\n")[0])
        self.assertEqual(len(values), len(generator.expected))
        wrong = [
            f"{value}, not {expected}: {line}"
            for (name, expected), value in zip(generator.expected.items(), values)
            if not math.isclose(value, expected, rel_tol=1e-12)
            for line in (generator.model() + erased.read_text()).splitlines()
            if f": {name} = " in line
        ]
        self.assertEqual(wrong, [])

    def test_parameters(self) -> None:
        generator = Generator(has_variables=False)
        for _ in range(300):
            generator.add_result(depth=3)
        for _ in range(60):
            generator.add_product()
        self.assert_exact(generator)

    def test_variables(self) -> None:
        generator = Generator(has_variables=True)
        for _ in range(60):
            generator.add_result(depth=2)
        self.assert_exact(generator)

    def test_every_rounding_of_a_variable_of_either_sign(self) -> None:
        sizes = {"trio": 3, "quad": 4}
        cases = [(name, unit) for name in ROUNDINGS for unit in sizes]
        model = f"{PRELUDE}unit goods: quad = 4@piece;\nvar (-9..9)@piece: x;\n"
        model += "".join(
            f"var int@{unit}: {name}_{unit} = {name}({unit}, x);\n" for name, unit in cases
        )
        shown = "".join(f", \\({name}_{unit})" for name, unit in cases)
        output = self.solve("-a", self.erased(f'{model}output ["[\\(x){shown}]"];'))
        self.assertCountEqual(
            [json.loads(line) for line in output.splitlines() if line.startswith("[")],
            [
                [x, *(ROUNDINGS[name](Fraction(x, sizes[unit])) for name, unit in cases)]
                for x in range(-9, 10)
            ],
        )


class Newest(solvers.Newest, Installed):
    pass


if __name__ == "__main__":
    unittest.main(verbosity=2)
