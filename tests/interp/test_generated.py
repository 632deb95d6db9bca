"""Properties of inference, on seeded random models whose units are known."""

import os
import random
import re
import unittest

import harness
from generator import NAME, Model
from linear import Solution, combine

SEEDS = range(int(os.environ.get("MZN_UNITS_SEEDS", "60")))
LISTED = re.compile(r"^.+?:\d+:\d+: (\w+): (\S+)", re.MULTILINE)
SUGGESTED = re.compile(r"^% unit \S+ for (\S+)", re.MULTILINE)
POWER = re.compile(r"([*/]?)([a-z]+)(?:\^(-?\d+))?")

# The library's own names for products, which the product may prefer.
NAMED = {
    "newton": {"kg": 1, "metre": 1, "second": -2},
    "joule": {"kg": 1, "metre": 2, "second": -2},
    "watt": {"kg": 1, "metre": 2, "second": -3},
    "pascal": {"kg": 1, "metre": -1, "second": -2},
    "hertz": {"second": -1},
    "kilogram": {"kg": 1},
}


def read_unit(text):
    if "?" in text:
        return None
    above, _, below = text.partition("/(")
    unit = combine({}, read_unit(below), -1) if below else {}
    for operator, name, exponent in POWER.findall(above):
        sign = -1 if operator == "/" else 1
        unit = combine(unit, NAMED.get(name, {name: 1}), sign * int(exponent or 1))
    return unit


def command(lines, *words):
    return harness.mzn_units(*words, "-", stdin="\n".join([*lines, ""]).encode())


class GeneratedTest(unittest.TestCase):
    maxDiff = None

    def for_each_model(self, check, **options):
        def attempt(seed):
            model = Model(seed, **options)
            try:
                return check(model)
            except AssertionError as error:
                raise AssertionError("\n".join([f"seed {seed}: {error}", *model.lines()])) from None

        return harness.in_parallel(attempt, SEEDS)

    def assert_clean(self, lines):
        outcome = command(lines, "check")
        self.assertEqual((outcome.status, outcome.findings), (0, []), outcome.errors)

    def inferred(self, lines, names):
        listed = dict(LISTED.findall(command(lines, "infer").output))
        self.assertEqual([name for name in names if listed.get(name, "!") == "!"], [])
        return [read_unit(listed[name]) for name in names]

    def test_a_right_model_has_no_finding(self):
        self.for_each_model(lambda model: self.assert_clean(model.lines()))

    def test_inference_is_right_and_complete(self):
        def check(model):
            solution = model.solution()
            count = 0
            for name, unit in zip(model.names(), self.inferred(model.lines(), model.names())):
                self.assertIn(unit, (None, model.units[name]), name)
                self.assertEqual(unit, solution.unit(name), name)
                count += unit is not None and name not in model.stated
            return count

        self.assertGreater(sum(self.for_each_model(check)), len(SEEDS))

    def test_a_planted_conflict_is_found_in_any_order(self):
        def check(model):
            if not model.plant_conflict():
                return False
            lines = model.lines()
            for order in (lines, model.random.sample(lines, len(lines))):
                outcome = command(order, "check")
                self.assertEqual(outcome.status, 1, outcome.errors)
                self.assertTrue(outcome.findings)
            return True

        # A literal factor could stand for the missing unit, which is only a warning.
        planted = self.for_each_model(check, has_literal_factors=False)
        self.assertGreater(sum(planted), len(SEEDS) / 2)

    def test_order_and_names_change_nothing(self):
        def check(model):
            lines = model.lines()
            old = sorted(set(NAME.findall(" ".join(lines))))
            numbers = random.Random(len(old)).sample(range(len(old)), len(old))
            new = {name: f"q{number}" for name, number in zip(old, numbers)}
            changed = [NAME.sub(lambda found: new[found[0]], line) for line in lines]
            model.random.shuffle(changed)
            self.assert_clean(changed)
            self.assertEqual(
                self.inferred(changed, [new[name] for name in model.names()]),
                self.inferred(lines, model.names()),
            )

        self.for_each_model(check)

    def test_what_suggest_names_is_enough_and_none_too_many(self):
        def check(model):
            sidecar = command(model.lines(), "suggest", "--format", "units").output
            suggested = SUGGESTED.findall(sidecar)
            self.assertEqual(set(suggested) & model.stated, set())
            model.stated |= set(suggested)
            self.assert_clean(model.lines())
            self.assertNotIn(None, self.inferred(model.lines(), model.names()))
            for name in suggested:
                others = [{other: 1} for other in model.stated - {name}]
                self.assertIsNone(Solution(others + model.equations, model.bounds).unit(name), name)

        self.for_each_model(check)

    def test_what_annotate_writes_is_clean_and_infers_the_same(self):
        def check(model):
            lines = model.lines()
            annotated = command(lines, "annotate").output.splitlines()
            self.assert_clean(annotated)
            names = model.names()
            self.assertEqual(self.inferred(annotated, names), self.inferred(lines, names))
            self.assertEqual(command(annotated, "annotate").output.splitlines(), annotated)
            return annotated != lines

        self.assertGreater(sum(self.for_each_model(check)), len(SEEDS) / 2)


if __name__ == "__main__":
    with harness.without_leak_checks():
        unittest.main(verbosity=2)
