"""`check`, and the flags that every command on a model shares."""

import unittest

import harness
from workbench import BROKEN, CLEAN, EXAMPLES, FAULTY, WARNED, Workbench

UNSTATED = "int: x;\nint: y;\nconstraint x = y;\n"
CLASHING_SIDECAR = "unit kg for x\nunit m for y\n"

# Each command that takes one model, with what it needs besides.
ON_A_MODEL = (("check",), ("infer",), ("explain", "x"), ("suggest",), ("annotate",), ("erase",))


class Check(Workbench):
    def test_the_exit_status_tells_mistakes_from_failures(self) -> None:
        for text, plain, with_werror in (
            (CLEAN, 0, 0),
            (WARNED, 0, 1),
            (FAULTY, 1, 1),
            (BROKEN, 2, 2),
        ):
            self.write("a.mzn", text)
            outcomes = [self.mzn_units("check", "a.mzn", *flags) for flags in ((), ("--werror",))]
            self.assertEqual([each.status for each in outcomes], [plain, with_werror], text)
            self.assertEqual([each.errors for each in outcomes], ["", ""])

    def test_each_model_is_checked_on_its_own_and_the_worst_status_counts(self) -> None:
        self.write("a.mzn", "int: x;  %@ unit kg\n")
        self.write("b.mzn", "int: x;  %@ unit m\n")
        self.write("c.mzn", FAULTY)
        self.assertEqual(self.mzn_units("check", "a.mzn", "b.mzn").status, 0)
        self.assertEqual(self.mzn_units("check", "c.mzn", "a.mzn").status, 1)
        outcome = self.mzn_units("check", "none.mzn", "c.mzn")
        self.assertEqual(outcome.status, 2)
        self.assertEqual([each.code for each in outcome.findings], ["io", "unit-mismatch"])

    def test_data_files_are_accepted_and_not_read(self) -> None:
        self.write("a.mzn", CLEAN)
        self.write("a.dzn", b"\0 no data")
        alone = self.mzn_units("check", "a.mzn")
        self.assertEqual(self.mzn_units("check", "a.dzn", "a.mzn", "none.json"), alone)

    def test_standard_input_is_a_model_that_includes_from_the_working_folder(self) -> None:
        self.write("part.mzn", FAULTY)
        outcome = self.mzn_units("check", "-", stdin=f'{FAULTY}include "none.mzn";'.encode())
        self.assertEqual(
            [(f.path, f.line) for f in outcome.findings], [("<stdin>", 4), ("<stdin>", 5)]
        )
        outcome = self.mzn_units("-", stdin=b'include "part.mzn";')
        self.assertEqual([(f.path, f.line) for f in outcome.findings], [("part.mzn", 4)])

    def test_a_person_is_told_where_to_start_with_a_model_that_states_no_unit(self) -> None:
        self.write("a.mzn", UNSTATED)
        self.write("b.mzn", CLEAN)
        self.assertIn("mzn-units suggest", self.on_terminal("a.mzn"))
        self.assertNotIn("mzn-units suggest", self.on_terminal("b.mzn"))
        self.assertEqual(self.mzn_units("a.mzn").errors, "")

    def test_only_the_example_with_a_mistake_has_a_finding(self) -> None:
        outcome = harness.mzn_units("check", *sorted(EXAMPLES.glob("*.mzn")))
        found = [(f.path, f.line, f.code) for f in outcome.findings]
        self.assertEqual(found, [(str(EXAMPLES / "van.mzn"), 14, "unit-mismatch")])


class SharedFlags(Workbench):
    def statuses(self, *flags: str) -> set[int]:
        """The exit statuses of all the commands on a.mzn."""
        return {self.mzn_units(name, "a.mzn", *rest, *flags).status for name, *rest in ON_A_MODEL}

    def test_strict(self) -> None:
        self.write("a.mzn", "int: x;  %@ unit kg\nconstraint x <= 5;\n")
        self.assertEqual((self.statuses(), self.statuses("--strict")), ({0}, {1}))

    def test_werror(self) -> None:
        self.write("a.mzn", WARNED + UNSTATED)
        self.assertEqual((self.statuses(), self.statuses("--werror")), ({0}, {1}))

    def test_include_folders_are_searched_in_order(self) -> None:
        self.write("a.mzn", 'include "part.mzn";\nint: x;\n')
        self.write("good/part.mzn", CLEAN)
        self.write("bad/part.mzn", FAULTY)
        self.assertEqual(self.statuses("-I", "good", "-Ibad"), {0})
        self.assertEqual(self.statuses("--search-dir", "bad", "-I", "good"), {1})

    def test_a_named_sidecar_takes_the_place_of_the_one_beside_the_model(self) -> None:
        self.write("a.mzn", UNSTATED)
        self.write("a.units", CLASHING_SIDECAR)
        self.write("other.units", "unit kg for x\n")
        self.assertEqual((self.statuses(), self.statuses("--units", "other.units")), ({1}, {0}))

    def test_a_tree_of_sidecars_is_matched_from_any_working_folder(self) -> None:
        model = self.write("suite/2024/a.mzn", UNSTATED)
        self.write("units/2024/a.units", CLASHING_SIDECAR)
        self.write("units/a.units", "unit kg for x\n")
        for folder, path in ((".", "suite/2024/a.mzn"), ("suite/2024", "a.mzn"), ("units", model)):
            tree = self.folder / "units"
            outcome = harness.mzn_units(path, "--units", tree, folder=self.folder / folder)
            self.assertEqual(outcome.status, 1, folder)

    def test_output_goes_to_a_file_in_place_of_standard_output(self) -> None:
        self.write("a.mzn", CLEAN + UNSTATED)
        for name, *rest in ON_A_MODEL:
            printed = self.output_of(name, "a.mzn", *rest)
            self.assertEqual(self.output_of(name, "a.mzn", *rest, "-o", "out.mzn"), "")
            self.assertEqual(self.read("out.mzn"), printed)

    def test_output_never_replaces_an_included_file_or_the_sidecar(self) -> None:
        self.write("a.mzn", 'include "part.mzn";\n')
        self.write("part.mzn", UNSTATED)
        self.write("a.units", "unit kg for x\n")
        for name, *rest in ON_A_MODEL:
            self.assert_refused(" ".join([name, "a.mzn", *rest, "-o part.mzn"]), "refusing")
        self.assert_refused("suggest a.mzn --format units -o a.units", "refusing")

    def test_a_trace_shows_values_and_deferred_constraints_by_iteration(self) -> None:
        self.write("a.mzn", "int: x; int: y;\nint: z;  %@ unit m\nconstraint x * y = z;\n" + CLEAN)
        traced = self.output_of("check", "a.mzn", "--trace")
        self.assertRegex(traced, r"\Aiteration \d+\n")
        self.assertRegex(traced, r"\n  a\.mzn:\d+:\d+: pace: .*km/hour\n")
        self.assertRegex(traced, r"\n  a\.mzn:3:\d+: .*deferred")
        self.assertTrue(traced.endswith(self.output_of("check", "a.mzn")))

    def test_a_trace_stays_out_of_what_programs_read(self) -> None:
        self.write("a.mzn", CLEAN)
        for command in (("check", "--format", "sarif"), ("infer",), ("erase",)):
            traced = self.mzn_units(*command, "a.mzn", "--trace")
            self.assertEqual(traced.output, self.output_of(*command, "a.mzn"))
            self.assertIn("pace: ", traced.errors)


if __name__ == "__main__":
    unittest.main(verbosity=2)
