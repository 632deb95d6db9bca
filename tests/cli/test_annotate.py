"""`annotate`: what it writes, and the care that it takes of the user's files."""

import codecs
import os
import shutil
import stat
import unittest
from pathlib import Path

import harness
from workbench import CLEAN, FAULTY, Workbench, needs_permissions

PRAGMA = "  %@ inferred_unit km/hour"
ANNOTATED = CLEAN.replace("route / shift;", f"route / shift;{PRAGMA}")


class Pragmas(Workbench):
    def annotated(self, declarations: str) -> str:
        """What becomes of declarations that follow a `kg` one. A second run must change nothing."""
        head = "int: a;  %@ unit kg\n"
        once = self.output_of("annotate", "-", stdin=(head + declarations).encode())
        self.assertEqual(self.output_of("annotate", "-", stdin=once.encode()), once)
        return once.removeprefix(head)

    def test_without_a_flag_the_model_is_printed_and_left_alone(self) -> None:
        self.write("a.mzn", CLEAN)
        self.assertEqual(self.output_of("annotate", "a.mzn"), ANNOTATED)
        self.assertEqual(self.files(), {"a.mzn": CLEAN.encode()})

    def test_each_pragma_goes_where_it_reaches_its_own_declaration(self) -> None:
        for before, after in (
            ("int: b = a;", "int: b = a;  %@ inferred_unit kg"),
            ("int: b = a; % why \n", "int: b = a; % why  %@ inferred_unit kg \n"),
            ("int: b =\n  a;\n", "int: b =\n  a;  %@ inferred_unit kg\n"),
            ("int: b = a; % @see a\n", "/*@ inferred_unit kg */ int: b = a; % @see a\n"),
            (
                "int: b = a; int: c = a * a;\n",
                "/*@ inferred_unit kg */ int: b = a; int: c = a * a;  %@ inferred_unit kg^2\n",
            ),
            (
                "constraint let {int: b = a} in b > 0;\n",
                "constraint let {/*@ inferred_unit kg */ int: b = a} in b > 0;\n",
            ),
            (
                "record(int: b, int: c): r;\nconstraint r.c = a;\n",
                "record(int: b, /*@ inferred_unit kg */ int: c): r;\nconstraint r.c = a;\n",
            ),
        ):
            self.assertEqual(self.annotated(before), after)

    def test_what_is_dimensionless_unknown_or_generic_gets_none(self) -> None:
        text = "int: b = a div a;\nint: c;\nfunction int: f(int: x) = x;\nint: d = f(c);\n"
        self.assertEqual(self.annotated(text), text)

    def test_stale_pragmas_are_replaced_or_removed(self) -> None:
        for before, after in (
            ("int: b = a;  %@ inferred_unit m\n", "int: b = a;  %@ inferred_unit kg\n"),
            ("int: b;  % why  %@ inferred_unit m\n", "int: b;  % why\n"),
            ("%@ inferred_unit m\nint: b;\n", "int: b;\n"),
            ("/*@ inferred_unit gone */ int: b;\n", "int: b;\n"),
        ):
            self.assertEqual(self.annotated(before), after)

    def test_a_pragma_that_would_change_the_result_is_withheld(self) -> None:
        # The pragma of `b` would come between the words of the pattern.
        text = "%@ as kg matching /\\{int: b/\nint: d = let {int: b = a; int: c = a} in c;\n"
        expected = text.replace("int: c", "/*@ inferred_unit kg */ int: c")
        self.assertEqual(self.annotated(text), expected.replace("c;", "c;  %@ inferred_unit kg"))

    def test_every_clean_case_checks_and_infers_the_same_once_annotated(self) -> None:
        cases = self.folder / "cases"
        shutil.copytree(harness.SOURCE / "tests" / "cases", cases, copy_function=shutil.copyfile)

        def units(model: Path) -> list[str]:
            listed = harness.mzn_units("infer", model).output.splitlines()
            return [line.partition(": ")[2].partition("  (")[0] for line in listed]

        def is_kept(model: Path) -> bool:
            original = model.read_bytes()
            annotated = harness.mzn_units("annotate", model)
            if annotated.raw_output == original or harness.mzn_units("check", model).status != 0:
                return True
            before = units(model)
            model.write_bytes(annotated.raw_output)
            return annotated.status == 0 and units(model) == before

        models = sorted(cases.glob("*/*.mzn"))
        kept = harness.in_parallel(is_kept, models)
        self.assertEqual([model.name for model, same in zip(models, kept) if not same], [])


class InPlace(Workbench):
    def test_encoding_and_line_ends_stay(self) -> None:
        for encoding, mark, line_end in (
            ("utf-8", b"", "\r\n"),
            ("utf-8", b"", "\r"),
            ("utf-8", codecs.BOM_UTF8, "\n"),
            ("utf-16-le", codecs.BOM_UTF16_LE, "\r\n"),
            ("utf-16-be", codecs.BOM_UTF16_BE, "\n"),
            ("cp1252", b"", "\r\n"),
        ):
            before, after = (
                mark + f"% 5 € à Liège\n{text}".replace("\n", line_end).encode(encoding)
                for text in (CLEAN, ANNOTATED)
            )
            self.write("a.mzn", before)
            self.assertEqual(self.output_of("annotate", "--in-place", "a.mzn"), "")
            self.assertEqual(self.files(), {"a.mzn": after})

    def test_permissions_and_symbolic_links_stay(self) -> None:
        model = self.write("real/a.mzn", CLEAN)
        model.chmod(0o751)
        (self.folder / "link.mzn").symlink_to("real/a.mzn")
        self.output_of("annotate", "--in-place", "link.mzn")
        self.assertTrue((self.folder / "link.mzn").is_symlink())
        self.assertEqual(
            (model.read_text(), stat.S_IMODE(model.stat().st_mode)), (ANNOTATED, 0o751)
        )

    def test_a_file_that_needs_no_change_is_not_touched(self) -> None:
        model = self.write("a.mzn", ANNOTATED)
        os.utime(model, (1, 1))
        self.assertIn("no change", self.mzn_units("annotate", "--in-place", "a.mzn").errors)
        self.assertEqual(model.stat().st_mtime, 1)

    def test_a_write_that_fails_half_way_leaves_the_model_whole(self) -> None:
        self.write("a.mzn", CLEAN + "% padding\n" * 1000)
        before = self.files()
        outcome = self.in_shell('ulimit -f 4; exec "$@"', "annotate", "--in-place", "a.mzn")
        self.assertEqual((outcome.status, self.files()), (2, before))
        self.assertIn('cannot write "a.mzn"', outcome.errors)

    @needs_permissions
    def test_a_read_only_model_is_refused(self) -> None:
        self.write("a.mzn", CLEAN).chmod(0o444)
        self.assert_refused("annotate --in-place a.mzn", "permission denied")

    def test_nothing_is_written_for_a_model_with_errors(self) -> None:
        self.write("a.mzn", FAULTY)
        for flags in ((), ("--in-place",), ("--sidecar",)):
            outcome = self.mzn_units("annotate", "a.mzn", *flags)
            self.assertEqual((outcome.status, outcome.output), (1, ""))
            self.assertEqual(self.files(), {"a.mzn": FAULTY.encode()})

    def test_a_unit_may_be_one_that_the_sidecar_declares(self) -> None:
        self.write("a.mzn", "int: a;\nint: b = a;\n")
        self.write("a.units", "new_unit crate\nunit crate for a\n")
        self.output_of("annotate", "--in-place", "a.mzn")
        self.assertEqual(self.read("a.mzn"), "int: a;\nint: b = a;  %@ inferred_unit crate\n")

    def test_a_stale_pragma_in_the_other_file_is_pointed_out(self) -> None:
        self.write("a.mzn", CLEAN)
        self.write("a.units", "inferred_unit kg for pace\n")
        self.assert_refused("annotate --in-place a.mzn", "stale inferred_unit")

    def test_an_included_file_is_left_alone(self) -> None:
        self.write("a.mzn", 'include "part.mzn";\n')
        self.write("part.mzn", CLEAN)
        outcome = self.mzn_units("annotate", "--in-place", "a.mzn")
        self.assertIn("--sidecar", outcome.errors)
        self.assertEqual((outcome.status, self.read("part.mzn")), (0, CLEAN))

    def test_a_unit_that_the_encoding_cannot_hold_is_refused(self) -> None:
        self.write("a.mzn", "int: a; % é\nint: b = a;\n".encode("latin-1"))
        self.write("a.units", "unit Ω for a\n")
        self.assert_refused("annotate --in-place a.mzn", "save it as UTF-8")

    def test_standard_input_has_no_place(self) -> None:
        self.assert_refused("annotate --in-place -", "needs a model in a file")
        self.assert_refused("annotate --sidecar -", "needs a model in a file")


class Sidecar(Workbench):
    def test_a_new_one_goes_beside_the_model_and_is_read(self) -> None:
        self.write("a.mzn", CLEAN)
        self.output_of("annotate", "--sidecar", "a.mzn")
        self.assertEqual(self.read("a.units"), "inferred_unit km/hour for pace\n")
        self.assertEqual(self.read("a.mzn"), CLEAN)
        self.write("a.mzn", CLEAN.replace("route / shift", "route * shift"))
        self.assertEqual(self.mzn_units("check", "a.mzn").status, 1)

    def test_the_authors_lines_stay_and_stale_ones_go(self) -> None:
        self.write("a.mzn", "int: a;\nint: b = a;\n")
        self.write("a.units", "% mine\r\ninferred_unit m for b\r\nunit kg for a")
        for _ in range(2):
            self.output_of("annotate", "--sidecar", "a.mzn")
            self.assertEqual(
                self.read("a.units"), "% mine\r\nunit kg for a\r\ninferred_unit kg for b\r\n"
            )

    def test_a_new_one_takes_its_place_in_a_tree_of_sidecars(self) -> None:
        self.write("2024/a.mzn", CLEAN)
        (self.folder / "units").mkdir()
        self.output_of("annotate", "--sidecar", "--units", "units", "2024/a.mzn")
        self.assertEqual(set(self.files()), {"2024/a.mzn", "units/2024/a.units"})

    def test_fields_parameters_and_quoted_names_are_reached(self) -> None:
        self.write(
            "a.mzn",
            "int@kg: w; int: 'a.b' = w; record(int: 'c d'): r = ('c d': w);\n"
            "function int: 'f g'(int: x) = let {int: y = x + w} in y;\n",
        )
        self.assertIn("5 inferred", self.mzn_units("annotate", "--sidecar", "a.mzn").errors)
        self.assertIn("No errors", self.output_of("a.mzn"))

    def test_with_nothing_inferred_none_is_made(self) -> None:
        self.write("a.mzn", "int: a;\n")
        self.output_of("annotate", "--sidecar", "a.mzn")
        self.assertEqual(set(self.files()), {"a.mzn"})


if __name__ == "__main__":
    with harness.without_leak_checks():
        unittest.main(verbosity=2)
