"""The judges of cases and of examples must be able to say no."""

import unittest

import harness
from expectations import Case, compare_findings, powers, read_case
from harness import Finding
from test_docs import shows


def error(line: int, code: str = "unit-mismatch", path: str = "case.mzn") -> Finding:
    return Finding(path, line, 1, "error", 'expected "kg"', code)


class ExpectationsTest(unittest.TestCase):
    def case(self, text: str) -> Case:
        path = harness.temporary_folder(self) / "case.mzn"
        path.write_text(text)
        return read_case(path)

    def test_a_finding_must_match_in_every_part(self) -> None:
        case = self.case('\nx; %! error exponent|unit-mismatch "kg"\n')
        self.assertEqual(compare_findings(case, [error(2)]), [])
        elsewhere = error(2, path="b.mzn")
        for wrong in ([], [error(1)], [error(2, "syntax")], [elsewhere], [error(2)] * 2):
            self.assertTrue(compare_findings(case, wrong), wrong)
        self.assertTrue(compare_findings(self.case('%! error unit-mismatch "euro"'), [error(1)]))

    def test_exactly_one_choice_must_be_met(self) -> None:
        case = self.case("%! one-of error unit-mismatch\n" * 2)
        self.assertEqual(compare_findings(case, [error(2)]), [])
        self.assertTrue(compare_findings(case, []))
        self.assertTrue(compare_findings(case, [error(1), error(2)]))

    def test_a_mistyped_expectation_is_refused(self) -> None:
        self.assertRaises(ValueError, self.case, "%! eror syntax")

    def test_units_compare_as_products(self) -> None:
        self.assertEqual(powers("kg/(m*s^-1)^2*m"), {"kg": 1, "m": -1, "s": 2})
        self.assertEqual(powers("1/s"), powers("s^(-1)"))
        self.assertNotEqual(powers("coord(m)"), powers("m"))
        self.assertNotEqual(powers("!"), powers("1"))

    def test_only_an_ellipsis_skips_lines(self) -> None:
        self.assertTrue(shows(["a", "...", "d"], ["a", "b", "c", "d"]))
        self.assertTrue(shows(["...", "a"], ["a"]))
        self.assertFalse(shows(["a"], ["a", "b"]))
        self.assertFalse(shows(["a", "...", "c"], ["a", "b"]))


if __name__ == "__main__":
    unittest.main(verbosity=2)
