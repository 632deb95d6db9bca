"""The commands that list: `infer`, `explain`, `suggest` and `units`."""

import re
import unittest

from workbench import BROKEN, CLEAN, FAULTY, Workbench

GENERIC = "function var int: square(var int: x) = x * x;\n"


def lines_noted(explanation: str) -> set[int]:
    return {int(line) for line in re.findall(r"(?m)^a\.mzn:(\d+):\d+: note: ", explanation)}


class Infer(Workbench):
    def test_each_declaration_has_its_place_unit_and_origin(self) -> None:
        self.write("a.mzn", CLEAN + "float: share = route / route;\nbool: flag;\n")
        self.assertEqual(
            self.output_of("infer", "a.mzn"),
            "a.mzn:1:8: route: km  (stated)\n"
            "a.mzn:2:8: shift: hour  (stated)\n"
            "a.mzn:3:8: pace: km/hour  (inferred from line 3)\n"
            "a.mzn:4:8: spare: ?\n"
            "a.mzn:5:8: share: 1  (inferred from line 5)\n",
        )

    def test_a_fine_unit_comes_with_the_indices_that_a_pragma_needs(self) -> None:
        self.write("a.mzn", "enum E; array[1..2, e of E] of int@(kg/e): w;\n")
        self.assertIn("w: kg/e  (stated as [_, e] kg/e)\n", self.output_of("infer", "a.mzn"))

    def test_a_function_has_its_signature(self) -> None:
        self.write("a.mzn", CLEAN + GENERIC)
        self.assertIn("a.mzn:5:19: square(x: $a) -> $a^2\n", self.output_of("infer", "a.mzn"))

    def test_a_model_with_a_mistake_is_still_listed_and_its_findings_go_apart(self) -> None:
        self.write("a.mzn", FAULTY)
        outcome = self.mzn_units("infer", "a.mzn")
        self.assertEqual((outcome.status, outcome.findings), (1, []))
        self.assertIn("a.mzn:1:6: load: kg", outcome.output)
        self.assertIn("[unit-mismatch]", outcome.errors)

    def test_a_model_that_does_not_parse_has_no_list(self) -> None:
        self.write("a.mzn", CLEAN + BROKEN)
        self.assert_refused("infer a.mzn", "[syntax]")

    def test_a_document_is_the_one_that_check_writes(self) -> None:
        self.write("a.mzn", CLEAN)
        document = self.output_of("infer", "a.mzn", "--format", "xml")
        self.assertEqual(document, self.output_of("check", "a.mzn", "--format", "xml"))


class Explain(Workbench):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.mzn", CLEAN + "float: reach = pace * shift;\n")

    def explain(self, subject: str) -> str:
        return self.output_of("explain", "a.mzn", subject)

    def test_the_chain_leads_back_to_the_annotations(self) -> None:
        explanation = self.explain("pace")
        self.assertTrue(explanation.startswith("a.mzn:3:8: pace: km/hour"), explanation)
        self.assertEqual(lines_noted(explanation), {1, 2, 3})

    def test_an_unknown_unit_is_told_what_it_lacks(self) -> None:
        first, *rest = self.explain("spare").splitlines()
        self.assertEqual(first, "a.mzn:4:8: spare: ?")
        self.assertRegex("\n".join(rest), "note: |hint: ")

    def test_a_place_is_a_declaration_or_a_use_of_one(self) -> None:
        for place in ("3:8", "3:1", "5:17", "a.mzn:3:8"):
            self.assertEqual(self.explain(place), self.explain("pace"), place)

    def test_an_operator_stands_for_its_expression(self) -> None:
        first, *parts = self.explain("5:21").splitlines()
        self.assertEqual(first, "a.mzn:5:16: pace * shift: km")
        self.assertEqual([part.split(": ")[1] for part in parts], ["pace", "shift"])

    def test_a_place_in_an_included_file(self) -> None:
        self.write("b.mzn", 'include "a.mzn";\n')
        self.assertEqual(self.output_of("explain", "b.mzn", "a.mzn:3:8"), self.explain("pace"))

    def test_a_field_or_a_parameter_is_found_by_part_of_its_name(self) -> None:
        self.write("a.mzn", "record(int@kg: load, int@euro: fee): parcel;\n" + GENERIC)
        for subject, names in (
            ("parcel.fee", ["parcel.fee"]),
            ("fee", ["parcel.fee"]),
            ("parcel", ["parcel.load", "parcel.fee"]),
            ("x", ["square.x"]),
        ):
            listed = re.findall(r"(?m)^a\.mzn:\d+:\d+: (?!note)(\S+): ", self.explain(subject))
            self.assertEqual(listed, names)

    def test_a_quoted_name_is_found_with_or_without_its_quotes(self) -> None:
        self.write("a.mzn", "int@kg: 'dry load';\n")
        for subject in ("'dry load'", "dry load"):
            self.assertIn("'dry load': kg", self.explain(subject))

    def test_what_is_not_there_is_named(self) -> None:
        self.assert_refused("explain a.mzn paec", 'declaration "paec"; did you mean "pace"?')
        self.assert_refused("explain a.mzn 9:1", "there is no text at a.mzn:9:1")
        self.assert_refused("explain a.mzn 1:20", "nothing that could have a unit at a.mzn:1:20")
        self.assert_refused("explain a.mzn b.mzn:1:1", '"b.mzn" is not a file of this model')


class Suggest(Workbench):
    MODEL = """\
int: alone;
int: trip_km;
int: detour;
int: total = trip_km + detour;
"""

    def test_the_most_useful_comes_first_with_its_guess(self) -> None:
        self.write("a.mzn", self.MODEL)
        self.assertEqual(
            self.output_of("suggest", "a.mzn"),
            "Annotate 2 declarations, most useful first:\n"
            "a.mzn:2:6: trip_km: perhaps km  (unlocks 2: detour, total)\n"
            "a.mzn:1:6: alone: ?  (unlocks no other)\n",
        )

    def test_the_sidecar_is_harmless_as_it_is_and_enough_once_filled_in(self) -> None:
        self.write("a.mzn", self.MODEL)
        self.output_of("suggest", "a.mzn", "--format", "units", "-o", "a.units")
        self.assertIn("0 stated, 0 inferred, 4 unknown", self.output_of("a.mzn"))
        self.write("a.units", self.read("a.units").replace("% unit", "unit").replace("?", "kg"))
        self.assertIn("2 stated, 2 inferred, 0 unknown", self.output_of("a.mzn"))
        self.assertIn("Nothing is left to annotate.", self.output_of("suggest", "a.mzn"))

    def test_the_sidecar_leaves_namesakes_to_the_model(self) -> None:
        self.write("a.mzn", "constraint let {var int: v} in v > 0;\n" * 2)
        sidecar = self.output_of("suggest", "a.mzn", "--format", "units")
        self.assertNotIn("for v", sidecar)
        self.assertIn("% a.mzn:2:26: v: it shares its name", sidecar)

    def test_units_that_nothing_cross_checks_are_listed(self) -> None:
        self.write("a.mzn", CLEAN)
        unconfirmed = self.output_of("suggest", "a.mzn").partition("cross-checks them:\n")[2]
        self.assertRegex(unconfirmed, r"\Aa\.mzn:3:8: pace: km/hour .*\n\Z")


class Units(Workbench):
    def test_every_listed_name_is_accepted_in_a_pragma(self) -> None:
        names = re.findall(r"(?m)^(?:  )?(\w+)", self.output_of("units"))
        self.assertLessEqual({"time", "hour", "euro"}, set(names))
        self.write("a.mzn", "".join(f"int: x_{name};  %@ unit {name}\n" for name in names))
        self.assertIn(f"{len(names)} stated", self.output_of("a.mzn"))

    def test_a_unit_has_its_definition_and_factors_under_any_spelling(self) -> None:
        hour = self.output_of("units", "hour")
        self.assertRegex(hour, r"\Ahour = 60.minute, a unit of time\n")
        self.assertRegex(hour, r"\n  3600 (s|second)\n")
        self.assertEqual(self.output_of("units", "hours"), hour)

    def test_a_dimension_has_its_units(self) -> None:
        self.assertRegex(self.output_of("units", "mass"), r"(?s)\Amass, a dimension\n.*tonne")

    def test_a_slip_gets_the_right_spelling(self) -> None:
        self.assert_refused("units Kwh", '"kWh"')


if __name__ == "__main__":
    unittest.main(verbosity=2)
