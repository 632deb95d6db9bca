"""Gauss-Jordan elimination over fractions: a second opinion that shares nothing with the product.

A form is a dict from names to exponents. Its names are unknowns, or the basic units.
"""

from fractions import Fraction

BASIC = ("metre", "second", "kg")


def combine(left, right, weight=1):
    """left * right^weight"""
    total = {name: left.get(name, 0) + weight * right.get(name, 0) for name in {**left, **right}}
    return {name: exponent for name, exponent in total.items() if exponent}


def power(form, exponent):
    return combine({}, form, exponent)


def substitute(form, values):
    total = {}
    for name, exponent in form.items():
        total = combine(total, values.get(name, {name: 1}), exponent)
    return total


def unknowns(form):
    return [name for name in form if name not in BASIC]


class Solution:
    """What follows from forms that equal 1, and from bounds, which teach once they are known."""

    def __init__(self, equations, bounds):
        self.values = {}
        self.is_consistent = True
        for equation in equations:
            self.add(equation)
        waiting = list(bounds)
        while ready := [pair for pair in waiting if self.unit(pair[1]) is not None]:
            for name, bound in ready:
                waiting.remove((name, bound))
                self.add({name: 1, bound: -1})

    def add(self, equation):
        rest = substitute(equation, self.values)
        if not unknowns(rest):
            self.is_consistent &= not rest
            return
        pivot = unknowns(rest)[0]
        solved = {pivot: combine({pivot: 1}, rest, -1 / Fraction(rest[pivot]))}
        self.values = {name: substitute(value, solved) for name, value in self.values.items()}
        self.values.update(solved)

    def unit(self, name):
        """None if the equations leave it open."""
        value = substitute({name: 1}, self.values)
        return None if unknowns(value) else value
