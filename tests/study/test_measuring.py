"""The study counts rightly, on a model small enough to count by eye."""

import unittest
from dataclasses import replace

import harness
import study
import tables
from analyser import Analyser, Finding
from challenge import Mix, Model, Unmeasurable
from mutation import Exchange, mutate, new_findings

SOURCE = """int: crates;
float: load;
float: limit;
float: fee;
constraint load <= 5.0;
constraint limit <= fee;
var float: bill = crates * fee;
"""
SIDECAR = """unit kg for load, limit
unit euro for fee, bill
% as was said, this is a comment
"""


class MeasuringTest(unittest.TestCase):
    def setUp(self):
        folder = harness.temporary_folder(self)
        self.model = Model("2021/crates.mzn", folder / "crates.mzn", folder / "beside.units")
        self.model.path.write_text(SOURCE)
        self.model.sidecar.write_text(SIDECAR)
        self.analyser = Analyser(harness.BINARY)

    def targets(self, model):
        return tables.targets(tables.Study([model], [self.analyser.analyse(model)], []))

    def test_an_error_is_false_until_it_is_listed(self):
        self.assertIn(
            "| errors not judged to be real | 1 | none | **missed**", self.targets(self.model)
        )
        judged = replace(self.model, mixes=(Mix(6, "unit-mismatch", "a mass against a price"),))
        self.assertIn("| errors not judged to be real | 0 | none | met", self.targets(judged))

    def test_identifiers_are_declarations_but_no_quantities(self):
        targets = self.targets(replace(self.model, identifiers=frozenset({"crates"})))
        self.assertIn("stated | 80.0% (4 of 5)", targets)
        self.assertIn("with a unit | 100.0% (4 of 4)", targets)

    def test_escapes_are_pragmas_and_not_comments(self):
        escapes = ["unit any for fee", "%@ ignore matching /fee/", "as kg matching /fee/ % why"]
        self.model.sidecar.write_text(SIDECAR + "\n".join(escapes) + "\nunit anything for load")
        self.assertEqual(self.model.escapes(), escapes)

    def test_every_mutant_is_counted_and_an_old_finding_finds_none(self):
        mutants = mutate(self.analyser, self.analyser.analyse(self.model), 99, 1)
        self.assertEqual([min(each.changed_lines) for each in mutants].count(6), 2)
        self.assertEqual(len(mutants), 6)
        for mutant in mutants:
            if mutant.changed_lines <= {5, 6}:
                self.assertFalse(mutant.is_found, study.describe(mutant))
        [wrong] = [each for each in mutants if each.exchange and each.changed_lines == {7}]
        self.assertIs(wrong.exchange, Exchange.DIFFERENT_UNITS)

    def test_each_copy_gets_its_own_findings(self):
        copies = [SOURCE.replace("5.0", "fee"), SOURCE.replace("limit <= fee", "true"), SOURCE]
        answers = self.analyser.check_copies(self.model, copies)
        self.assertEqual([[each.line for each in one] for one in answers], [[5, 6], [], [6]])

    def test_a_slip_that_only_breaks_a_pattern_is_not_found(self):
        self.model.sidecar.write_text(SIDECAR + "ignore matching /limit <= fee/\n")
        copies = [SOURCE, SOURCE.replace("limit <= fee", "load <= fee"), SOURCE]
        first, broken, last = self.analyser.check_copies(self.model, copies)
        self.assertEqual(first + last, [])
        self.assertIn("bad-pragma", [each.code for each in broken])
        self.assertEqual(new_findings([], broken), [])

    def test_a_second_finding_on_a_line_is_new(self):
        old = Finding(6, "unit-mismatch", True, "")
        self.assertEqual(new_findings([old], [replace(old, message="reworded")]), [])
        self.assertEqual(new_findings([old], [old, old]), [old])

    def test_only_the_marked_table_is_replaced(self):
        page = "| a |\n\n<!-- table: sizes -->\n\n| old |\n| older |\n\nText.\n"
        updated = study.with_tables(page, {"sizes": "| a \\| b |\n"})
        self.assertEqual(updated, page.replace("| old |\n| older |", "| a \\| b |"))
        with self.assertRaisesRegex(Unmeasurable, "mixes"):
            study.with_tables(page, {"mixes": ""})


if __name__ == "__main__":
    unittest.main(verbosity=2)
