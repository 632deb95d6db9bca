"""The generated models get their right answers, so the benchmark times real work."""

import csv
import unittest

import harness
from generate import GENERATORS


class GeneratedModelsTest(unittest.TestCase):
    def test_each_kind_is_answered(self) -> None:
        path = harness.temporary_folder(self) / "generated.mzn"
        for kind, generator in GENERATORS.items():
            with self.subTest(kind):
                model = generator(2000)
                path.write_text(model.text)
                outcome = harness.mzn_units("batch", "--format", "csv", path)
                [row] = csv.DictReader(outcome.output.splitlines())
                self.assertTrue(model.is_answered_by(row), row)
                self.assertFalse(model.is_answered_by({**row, "errors": str(model.errors + 1)}))


if __name__ == "__main__":
    unittest.main(verbosity=2)
