"""What `suggest` chooses, guesses and doubts."""

import re
import unittest

import harness

SUGGESTED = re.compile(r"^% unit (\S+) for (\S+)  % (.*)$", re.MULTILINE)
LISTED = re.compile(r"^.+?:\d+:\d+: (\S+): ", re.MULTILINE)


def suggestions(model):
    outcome = harness.mzn_units("suggest", "--format", "units", "-", stdin=model.encode())
    return SUGGESTED.findall(outcome.output)


def chosen(model):
    return [name for _, name, _ in suggestions(model)]


def unconfirmed(model):
    output = harness.mzn_units("suggest", "-", stdin=model.encode()).output
    return LISTED.findall(output.partition("nothing cross-checks")[2])


class ChoiceTest(unittest.TestCase):
    def test_the_most_useful_comes_first_with_what_it_unlocks(self):
        model = """int: fee; var int: a; var int: b; int: limit;
                   constraint a + b <= limit;"""
        self.assertEqual(
            suggestions(model), [("?", "limit", "unlocks 2: a, b"), ("?", "fee", "unlocks no other")]
        )

    def test_quantities_come_before_identifiers_and_what_is_never_used(self):
        model = """int: unused; int: n; set of int: JOB = 1..n; var JOB: first; var JOB: last;
                   array[JOB] of int: takes; int: most; constraint takes[first] <= most;"""
        self.assertEqual([chosen(model)[0], chosen(model)[2]], ["takes", "unused"])

    def test_a_local_that_nothing_else_reaches_is_named(self):
        self.assertEqual(chosen("predicate p() = let { var int: t } in t > 0;"), ["p.t"])

    def test_a_product_needs_two_of_its_three(self):
        self.assertEqual(chosen("int: a; int: b; var int: c = a * b;"), ["a", "b"])

    def test_a_bound_unlocks_what_it_bounds(self):
        self.assertEqual(chosen("var 0..most: a; var 0..most: b; int: most;"), ["most"])

    def test_a_choice_that_later_ones_imply_is_dropped(self):
        model = """int: a; int: b; var 0..a * b: c; var int: d; var int: e;
                   constraint c + d <= e;"""
        self.assertEqual(chosen(model), ["a", "b"])

    def test_a_generic_function_stays_generic(self):
        model = "function int: square(int: x) = x * x; int: side; int: whole = square(side);"
        self.assertEqual(chosen(model), ["side"])

    def test_nothing_is_left_when_all_is_known(self):
        model = b"int: a; %@ unit kg\nint: b = a; var 0..1: pick; var bool: on;"
        outcome = harness.mzn_units("suggest", "-", stdin=model)
        self.assertIn("Nothing is left to annotate", outcome.output)

    def test_past_its_budget_the_list_is_still_whole(self):
        pairs = range(4000)
        model = "\n".join(f"int: a{i}; int: b{i} = a{i};" for i in pairs)
        self.assertEqual(sorted(chosen(model)), sorted(f"a{i}" for i in pairs))

    def test_a_long_chain_of_bounds_needs_only_its_start(self):
        model = "int: a0;" + "".join(f"0..a{i - 1}: a{i};\n" for i in range(5000, 0, -1))
        self.assertEqual(chosen(model), ["a0"])

    def test_a_long_product_needs_all_but_one(self):
        names = [f"a{i}" for i in range(3000)]
        model = "".join(f"int: {name};\n" for name in names) + f"int: all = {'*'.join(names)};"
        self.assertEqual(len(chosen(model)), len(names))

    def test_a_type_synonym_speaks_for_its_uses(self):
        model = "type Mass = int; type Box = record(Mass: net, int: side); Mass: most; Box: a; Box: b;"
        self.assertEqual(chosen(model), ["Mass", "Box.side"])


class GuessTest(unittest.TestCase):
    def test_guesses(self):
        for declaration, guess in [
            ("int: reach_km;", "km"),
            ("int: loadKg;", "kg"),
            ("int: store_kWh;", "kWh"),
            ("int: km_per_hour;", "km/hour"),
            ("int: setup_time;", "time"),
            ("int: gap; % in minutes", "minutes"),
            ("int: pace; % top speed [km/h]", "km/h"),
            ("int: load; /* kg */", "kg"),
            ("% the longest wait, in hours\nint: wait;", "hours"),
            ("int: reach_km; % (mile)", "mile"),
            ("int: load_min;", "?"),
            ("int: cost_lb;", "?"),
            ("int: nML;", "?"),
            ("int: maxHoursWeek;", "?"),
            ("int: m;", "?"),
            ("int: n_s;", "?"),
            ("int: _x_;", "?"),
            ("int: '%';", "?"),
            ("int: kg_per_parcel;", "?"),
            ("int: load; % the load in hour h", "?"),
            ("int: load; % items in S", "?"),
            ("int: load; % day on which it arrives", "?"),
            ("bool: on; % in hours\nint: load;", "?"),
        ]:
            with self.subTest(declaration):
                self.assertEqual([unit for unit, _, _ in suggestions(declaration)], [guess])


class DoubtTest(unittest.TestCase):
    MODEL = """int: way; %@ unit km
               int: takes; %@ unit hour
               int: limit; %@ unit km/hour
               int: leg = way;
               int: pace = leg div takes;
               """

    def test_one_chain_of_evidence_is_no_check(self):
        self.assertEqual(unconfirmed(self.MODEL), ["leg", "pace"])

    def test_a_second_chain_confirms_every_step(self):
        model = self.MODEL + "constraint pace <= limit; int: spare = takes;"
        self.assertEqual(unconfirmed(model), ["spare"])


if __name__ == "__main__":
    unittest.main(verbosity=2)
