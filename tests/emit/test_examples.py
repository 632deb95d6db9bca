"""Units cost nothing at run time: each erased example is the model that a person would write."""

import re
import unittest
from pathlib import Path

import harness
import solvers
from workbench import EXAMPLES

BY_HAND = Path(__file__).parent / "by-hand"
NAMES = sorted(path.stem for path in BY_HAND.glob("*.mzn"))
SIDES = ("erased", "by-hand")

SIZE = re.compile(r"%%%mzn-stat: (flat\w+(?:Vars|Constraints))=(\d+)")
OPTIMUM = re.compile(r"_objective = (\d+);\n-{10}\n(?:%.*\n)*={10}\n")


class Installed(solvers.SolverTest):
    def measure(self, model: Path) -> tuple[dict[str, str], list[str]]:
        """How many variables and constraints of each type it flattens to, and its proven optimum."""
        flags = ("--statistics", "--output-mode", "dzn", "--output-objective")
        output = self.solve(*flags, model, model.with_suffix(".dzn"))
        return dict(SIZE.findall(output)), OPTIMUM.findall(output)

    def test_each_example_has_the_size_and_optimum_of_its_version_by_hand(self) -> None:
        self.minizinc()
        for name in NAMES:
            self.output_of("erase", EXAMPLES / f"{name}.mzn", "-o", "erased")
            self.write(f"by-hand/{name}.mzn", (BY_HAND / f"{name}.mzn").read_bytes())
            for side in SIDES:
                self.write(f"{side}/{name}.dzn", (EXAMPLES / f"{name}.dzn").read_bytes())
        models = [self.folder / side / f"{name}.mzn" for name in NAMES for side in SIDES]
        measures = harness.in_parallel(self.measure, models)
        for name, erased, by_hand in zip(NAMES, measures[::2], measures[1::2]):
            with self.subTest(name):
                self.assertLessEqual({"flatIntVars", "flatIntConstraints"}, set(by_hand[0]))
                self.assertEqual(len(by_hand[1]), 1)
                self.assertEqual(erased, by_hand)


class Newest(solvers.Newest):
    def test_each_erased_example_is_accepted(self) -> None:
        self.minizinc()

        def check(name: str) -> None:
            self.output_of("erase", EXAMPLES / f"{name}.mzn", "-o", f"{name}.mzn")
            self.write(f"{name}.dzn", (EXAMPLES / f"{name}.dzn").read_bytes())
            self.solve("--instance-check-only", f"{name}.mzn", f"{name}.dzn")

        harness.in_parallel(check, NAMES)


class Examples(unittest.TestCase):
    def test_every_example_that_erasure_changes_has_a_version_by_hand(self) -> None:
        changed = [
            model.stem
            for model in sorted(EXAMPLES.glob("*.mzn"))
            if harness.mzn_units("erase", model).raw_output not in (b"", model.read_bytes())
        ]
        self.assertEqual(changed, NAMES)


if __name__ == "__main__":
    unittest.main(verbosity=2)
