"""The fully annotated models among the papers' cases give the same results with --strict."""

import sys
import unittest

import harness

sys.path.append(str(harness.SOURCE / "tests" / "conformance"))
import expectations  # noqa: E402


class StrictTooTest(unittest.TestCase):
    @harness.needs_minizinc
    def test_strict_changes_nothing(self) -> None:
        paths = sorted(harness.SOURCE.glob("tests/cases/papers/strict-too/*.mzn"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                case = expectations.read_case(path)
                case.flags.append("--strict")
                self.assertEqual(expectations.faults(case), [])


if __name__ == "__main__":
    unittest.main(verbosity=2)
