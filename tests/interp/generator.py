"""Random models that are right by construction.

Each declaration is given a unit first. Where two expressions must agree and do not, one of them is
multiplied by a declaration that makes up the difference. Beside its text the model keeps the
equations that the text stands for, for linear.py to solve.
"""

import random
import re
from dataclasses import dataclass, field
from fractions import Fraction

from linear import BASIC, Solution, combine, power, substitute

NAME = re.compile(r"\b[vtfp]\d+\b")


@dataclass
class Expression:
    text: str
    form: dict


@dataclass
class Function:
    name: str
    is_predicate: bool
    reads_globals: bool
    parameters: list = field(default_factory=list)
    equations: list = field(default_factory=list)
    form: dict = field(default_factory=dict)


def spell(unit):
    return "*".join(f"{name}^{exponent}" for name, exponent in unit.items()) or "1"


class Model:
    def __init__(self, seed, has_literal_factors=True):
        self.random = random.Random(seed)
        self.has_literal_factors = has_literal_factors
        self.units = {}  # the assignment, parameters included
        self.globals = {}  # each name's declaration
        self.locals = []
        self.equations = []
        self.bounds = []
        self.functions = []
        self.function = None  # the one being written
        self.has_index = False
        self.items = ["int: size;", "bool: flag;"]
        for _ in range(self.random.randint(0, 3)):
            self.write_function()
        for _ in range(self.random.randint(2, 7)):
            self.random.choice([self.write_constraint] * 3 + [self.write_definition])()
        for _ in range(self.random.choice([0, 0, 3])):
            self.write_bounded()
        share = self.random.choice([0.15, 0.3, 0.6])
        self.stated = {name for name in self.globals if self.random.random() < share}

    # What the tests ask.

    def names(self):
        return [*self.globals, *self.locals]

    def lines(self):
        return self.items + [
            text + (f" %@ unit {spell(self.units[name])}" if name in self.stated else "")
            for name, text in self.globals.items()
        ]

    def solution(self, bounds=None):
        stated = [combine({name: 1}, self.units[name], -1) for name in sorted(self.stated)]
        return Solution(stated + self.equations, self.bounds if bounds is None else bounds)

    def plant_conflict(self):
        """Compares random expressions until they contradict the rest. False if they never do."""
        for _ in range(20):
            left, right = self.expression(1), self.expression(1)
            self.equations.append(combine(left.form, right.form, -1))
            line = f"constraint {left.text} <= {right.text};"
            self.items.insert(self.random.randrange(len(self.items)), line)
            # A bound that comes out as dimensionless is a plain number, and contradicts nothing.
            solution = self.solution()
            firm = [(name, bound) for name, bound in self.bounds if solution.unit(bound)]
            if not self.solution(firm).is_consistent:
                return True
        return False

    # Declarations.

    def name_for(self, prefix, unit):
        name = f"{prefix}{len(self.units)}"
        self.units[name] = unit
        return name

    def declare(self, unit):
        if self.function and not (self.function.reads_globals and self.random.random() < 0.4):
            self.function.parameters.append(self.name_for("p", unit))
            return self.function.parameters[-1]
        name = self.name_for("v", unit)
        kind = self.random.choice(["float", "var float", "array[1..size] of var float"])
        self.globals[name] = f"{kind}: {name};"
        return name

    def reference(self, unit=None):
        """A declaration, most often one that is there already. With no unit given, of any."""
        visible = list(self.globals) if not self.function or self.function.reads_globals else []
        visible += self.function.parameters if self.function else []
        fitting = [name for name in visible if unit in (None, self.units[name])]
        if self.random.random() < len(fitting) / (len(fitting) + (2 if unit is None else 0.5)):
            name = self.random.choice(fitting)
        elif unit is None:
            name = self.declare({self.random.choice(BASIC): self.random.choice([1, 1, -1, 2])})
        else:
            name = self.declare(unit)
        if not self.globals.get(name, "").startswith("array"):
            return Expression(name, {name: 1})
        uses = [f"{name}[i]"] if self.has_index else [f"{name}[1]", f"sum({name})", f"max({name})"]
        return Expression(self.random.choice(uses), {name: 1})

    # Expressions.

    def unit_of(self, expression):
        return substitute(expression.form, self.units)

    def expression(self, depth):
        if depth == 0:
            return self.reference()
        shapes = [self.product, self.agreement, self.agreement, self.raised, self.root, self.kept]
        shapes += [self.aggregate, self.let, self.call, self.call, self.expression]
        return self.random.choice(shapes)(depth - 1)

    def of_unit(self, unit, depth):
        if depth == 0:
            return self.reference(unit)
        start = self.expression(depth - 1)
        if not (missing := combine(unit, self.unit_of(start), -1)):
            return start
        factor = self.reference({name: int(exponent) for name, exponent in missing.items()})
        return Expression(f"({start.text} * {factor.text})", combine(start.form, factor.form))

    def require(self, equation):
        (self.function or self).equations.append(equation)

    def agreeing_with(self, expression, depth):
        other = self.of_unit(self.unit_of(expression), depth)
        self.require(combine(expression.form, other.form, -1))
        return other

    def product(self, depth):
        left, right = self.expression(depth), self.expression(depth)
        operator, weight = self.random.choice([("*", 1), ("/", -1)])
        text = f"({left.text} {operator} {right.text})"
        return Expression(text, combine(left.form, right.form, weight))

    def agreement(self, depth):
        shapes = ["({} + {})", "({} - {})", "min({}, {})", "max([{}, 0.0, {}])"]
        shapes += ["(if flag then {} else {} endif)", "sum([{}] ++ [{}])"]
        left = self.expression(depth)
        right = self.agreeing_with(left, depth)
        return Expression(self.random.choice(shapes).format(left.text, right.text), left.form)

    def raised(self, depth):
        base = self.expression(depth)
        exponent = self.random.choice([2, 3, -1])
        text = self.random.choice(["pow({}, {})", "({} ^ ({}))"]).format(base.text, exponent)
        return Expression(text, power(base.form, exponent))

    def root(self, depth):
        left = self.expression(depth)
        right = self.of_unit(self.unit_of(left), depth)
        form = power(combine(left.form, right.form), Fraction(1, 2))
        return Expression(f"sqrt({left.text} * {right.text})", form)

    def kept(self, depth):
        shapes = ["abs({})", "(-{})", "({} + 1.5)", "max(0.0, {})"]
        shapes += ["(2.5 * {})", "({} / 7.0)"] if self.has_literal_factors else []
        inner = self.expression(depth)
        return Expression(self.random.choice(shapes).format(inner.text), inner.form)

    def aggregate(self, depth):
        had_index, self.has_index = self.has_index, True
        element = self.expression(depth)
        self.has_index = had_index
        name = self.random.choice(["sum", "max"])
        return Expression(f"{name}(i in 1..size)({element.text})", element.form)

    def let(self, depth):
        value = self.expression(depth)
        other = self.expression(depth)
        name = self.name_for("t", self.unit_of(value))
        if not self.function:
            self.locals.append(name)
            self.require(combine({name: 1}, value.form, -1))
        text = f"(let {{ var float: {name} = {value.text} }} in {name} / {other.text})"
        return Expression(text, combine(value.form, other.form, -1))

    def call(self, depth, of_predicate=False):
        callable_here = [
            function
            for function in self.functions
            if function.is_predicate == of_predicate
            and (not self.function or self.function.reads_globals or not function.reads_globals)
        ]
        if not callable_here:
            return self.comparison(depth) if of_predicate else self.expression(depth)
        function = self.random.choice(callable_here)
        # What reads no global is generic, and serves with its basic units exchanged.
        order = BASIC if function.reads_globals else self.random.sample(BASIC, len(BASIC))
        exchange = {old: {new: 1} for old, new in zip(BASIC, order)}
        arguments = [
            self.of_unit(substitute(self.units[parameter], exchange), min(depth, 1))
            for parameter in function.parameters
        ]
        forms = {name: argument.form for name, argument in zip(function.parameters, arguments)}
        for equation in function.equations:
            self.require(substitute(equation, forms))
        text = f"{function.name}({', '.join(argument.text for argument in arguments)})"
        return Expression(text, substitute(function.form, forms))

    def comparison(self, depth):
        left = self.expression(depth)
        right = self.agreeing_with(left, self.random.randint(0, depth))
        return Expression(f"{left.text} {self.random.choice(['=', '<=', '>'])} {right.text}", {})

    # Items.

    def write_function(self):
        is_predicate, reads_globals = self.random.random() < 0.3, self.random.random() < 0.3
        function = Function(f"f{len(self.functions)}", is_predicate, reads_globals)
        self.function = function
        body = self.comparison(1) if is_predicate else self.expression(2)
        self.function = None
        function.form = body.form
        self.functions.append(function)
        # Its equations must hold even if nobody calls it.
        self.equations += function.equations
        head = "predicate" if is_predicate else "function var float:"
        parameters = ", ".join(f"var float: {name}" for name in function.parameters)
        self.items.append(f"{head} {function.name}({parameters}) = {body.text};")

    def write_constraint(self):
        self.has_index = self.random.random() < 0.3
        depth = self.random.randint(0, 2)
        is_call = self.random.random() < 0.2
        text = (self.call(depth, of_predicate=True) if is_call else self.comparison(depth)).text
        text = f"forall(i in 1..size)({text})" if self.has_index else text
        self.items.append(f"constraint {text};")
        self.has_index = False

    def write_definition(self):
        value = self.expression(2)
        name = self.name_for("v", self.unit_of(value))
        self.globals[name] = f"var float: {name} = {value.text};"
        self.require(combine({name: 1}, value.form, -1))

    def write_bounded(self):
        if fixed := [name for name, text in self.globals.items() if text.startswith("float")]:
            bound = self.random.choice(fixed)
            name = self.name_for("v", self.units[bound])
            self.globals[name] = f"var 0.0..{bound}: {name};"
            self.bounds.append((name, bound))
            other = self.agreeing_with(Expression(name, {name: 1}), 1)
            self.items.append(f"constraint {name} >= {other.text};")
