"""Chains of evidence, hints, and what must hold however large a model is."""

import re
import unittest

import harness

NOTE = re.compile(r"^.+?:(\d+):\d+: note: (.*)$", re.MULTILINE)


def run(*arguments, model):
    return harness.mzn_units(*arguments, stdin=model.encode())


def notes(output):
    return [(int(line), text) for line, text in NOTE.findall(output)]


class ChainTest(unittest.TestCase):
    def test_each_step_is_where_its_name_stands(self):
        model = """int: far;  %@ unit km
                   var int: a; var int: b; var int: c;
                   constraint c = b;
                   constraint b = a;
                   constraint a = 2 * far;"""
        self.assertEqual(
            notes(run("explain", "-", "c", model=model).output),
            [
                (3, '"c" is km, by its use here'),
                (4, '"b" is km, by its use here'),
                (5, '"a" is km, by its use here'),
                (1, '"far" is km, as stated here'),
                (5, "the literals here are taken to be dimensionless"),
            ],
        )

    def test_a_long_chain_keeps_its_annotation(self):
        lines = ["int: x0;  %@ unit km", "int: fee;  %@ unit euro"]
        lines += [f"int: x{i + 1} = x{i};" for i in range(30)] + ["constraint x30 <= fee;"]
        output = run("check", "-", model="\n".join(lines)).output
        self.assertIn((1, '"x0" is km, as stated here'), notes(output))
        self.assertLess(len(notes(output)), 10)
        self.assertIn("some steps are left out", output)

    def test_an_unknown_unit_says_what_it_waits_for(self):
        model = "int: far;  %@ unit km\nint: pace; int: takes;\nconstraint pace * takes = far;"
        self.assertEqual(
            notes(run("explain", "-", "pace", model=model).output),
            [(3, 'it would follow here from a unit for "takes"')],
        )


class HintTest(unittest.TestCase):
    def test_rounding_is_advised_only_toward_a_larger_unit(self):
        self.assertIn("ceil(kg", run("check", "-", model="int@kg: x = 50@gram;").output)
        output = run("check", "-", model="float@1: x = 50@percent;").output
        self.assertIn("divide by 100", output)
        self.assertNotIn("ceil", output)


class SizeTest(unittest.TestCase):
    def test_converting_bounds_pass_beyond_the_budget_for_blame(self):
        lines = ["int: hours;  %@ unit hour", "int: most;  %@ unit minute"]
        lines += ["var int: top; constraint top <= most;"]
        lines += [f"var 0..60 * hours: x{i}; constraint x{i} <= top;" for i in range(3000)]
        self.assertEqual(run("check", "-", model="\n".join(lines)).findings, [])

    def test_every_mistake_is_reported_beyond_that_budget(self):
        lines = ["int: far;  %@ unit km", "int: fee;  %@ unit euro", "var int: top;"]
        lines += [f"constraint top <= {'fee' if i % 10 == 9 else 'far'};" for i in range(10000)]
        findings = run("check", "--format", "short", "-", model="\n".join(lines)).findings
        self.assertEqual([finding.line for finding in findings], list(range(13, 10004, 10)))

    def test_repeated_squaring_is_a_limit_only_where_there_is_a_unit(self):
        lines = [f"float: x{i + 1} = x{i} * x{i};" for i in range(40)]
        plain = ["float: x0;", "float: far;  %@ unit km"] + lines
        self.assertEqual(run("check", "-", model="\n".join(plain)).findings, [])
        findings = run("check", "-", model="\n".join(["float: x0;  %@ unit m"] + lines)).findings
        self.assertEqual([finding.code for finding in findings], ["limit"])


if __name__ == "__main__":
    unittest.main(verbosity=2)
