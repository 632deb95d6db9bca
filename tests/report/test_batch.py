"""`batch`: which models it finds, what it says of them, and that threads change nothing."""

import os
import re
import unittest

import harness
from readers import ReportTest
from workbench import BROKEN, CLEAN, FAULTY, WARNED

CASES = harness.SOURCE / "tests" / "cases"


class Finding(ReportTest):
    def test_models_come_sorted_and_other_files_are_passed_over(self) -> None:
        for name in ("b.mzn", "a/z.MZN", "a/y/x.mzn", "a/x.dzn", ".git/x.mzn", "c.mzn/d.mzn"):
            self.write(f"suite/{name}", CLEAN)
        names = ["a/y/x.mzn", "a/z.MZN", "b.mzn", "c.mzn/d.mzn"]
        self.assertEqual(list(self.rows("suite/")), [f"suite/{name}" for name in names])

    def test_links_are_followed_and_no_folder_is_entered_twice(self) -> None:
        self.write("suite/real/a.mzn", CLEAN)
        self.write("outside/b.mzn", CLEAN)
        links = {"alias": "real", "real/up": "..", "self": "self", "out": "../outside"}
        for name, target in links.items():
            (self.folder / "suite" / name).symlink_to(target)
        self.assertEqual(list(self.rows("suite")), ["suite/out/b.mzn", "suite/real/a.mzn"])
        self.assertEqual(self.mzn_units("batch", "suite").status, 0)

    def test_a_model_that_is_reached_twice_is_checked_once(self) -> None:
        self.write("suite/a/b.mzn", CLEAN)
        self.assertEqual(list(self.rows("suite", "suite/a", "./suite/a/b.mzn")), ["suite/a/b.mzn"])

    def test_a_list_has_lines_or_nuls(self) -> None:
        self.write("b c.mzn", CLEAN)
        self.write("suite/a.mzn", CLEAN)
        for listed in (b"b c.mzn\nsuite", b"b c.mzn\r\n\r\nsuite\r\n", b"b c.mzn\0suite\0"):
            rows = self.rows("--files-from", "-", stdin=listed)
            self.assertEqual(list(rows), ["b c.mzn", "suite/a.mzn"])

    def test_an_empty_folder_is_an_error_and_an_empty_list_is_not(self) -> None:
        outcome = self.mzn_units("batch", ".")
        self.assertEqual((outcome.status, outcome.output), (2, ""))
        self.assertIn("no .mzn file", outcome.errors)
        self.assertEqual(self.mzn_units("batch", "--files-from", "-").status, 0)

    def test_what_cannot_be_read_does_not_stop_the_rest(self) -> None:
        self.write("a.mzn", "\0\1\2binary")
        (self.folder / "b.mzn").symlink_to("nowhere")
        os.mkfifo(self.folder / "c.mzn")
        self.write("d.mzn", CLEAN)
        statuses = {model: row["status"] for model, row in self.rows(".", "gone").items()}
        self.assertEqual(
            statuses, {"a.mzn": "failed", "b.mzn": "failed", "d.mzn": "ok", "gone": "failed"}
        )
        self.assertIn('"c.mzn": it is not a regular file', self.mzn_units("batch", ".").errors)

    def test_sidecars_are_found_in_a_tree_of_their_own(self) -> None:
        for year in ("2023", "2024"):
            self.write(f"suite/{year}/a.mzn", "int: x; int: y; constraint x = y;\n")
        self.write("units/2024/a.units", "unit kg for x\nunit m for y\n")
        rows = self.rows("suite", "--units", "units")
        self.assertEqual([row["status"] for row in rows.values()], ["ok", "errors"])

    def test_a_sidecar_in_that_tree_does_not_reach_a_namesake_of_its_model(self) -> None:
        for name in ("a", "old/a"):
            self.write(f"suite/{name}.mzn", "int: x; int: y; constraint x = y;\n")
        self.write("units/a.units", "unit kg for x\nunit m for y\n")
        rows = self.rows("suite", "--units", "units")
        self.assertEqual([row["status"] for row in rows.values()], ["errors", "ok"])


class Results(ReportTest):
    def test_the_exit_status_is_the_worst(self) -> None:
        for name, text, status in (("c", WARNED, 0), ("b", FAULTY, 1), ("a", BROKEN, 2)):
            self.write(f"{name}.mzn", text)
            self.assertEqual(self.mzn_units("batch", ".").status, status)
        self.assertEqual(self.mzn_units("batch", "c.mzn", "--werror").status, 1)

    def test_text_has_a_row_for_each_model_and_totals_for_each_top_folder(self) -> None:
        for name in ("old/x/a", "old/y/a", "new/a"):
            self.write(f"suite/{name}.mzn", CLEAN)
        self.assertEqual(
            self.mzn_units("batch", "suite", "--no-timing").output,
            "status   lines declarations  stated inferred unknown  errors warnings  model\n"
            "ok           4            4       2        1       1       0        0  suite/new/a.mzn\n"
            "ok           4            4       2        1       1       0        0  suite/old/x/a.mzn\n"
            "ok           4            4       2        1       1       0        0  suite/old/y/a.mzn\n"
            "\n"
            "models   lines declarations  stated inferred unknown  errors warnings  folder\n"
            "     1       4            4       2        1       1       0        0  suite/new\n"
            "     2       8            8       4        2       2       0        0  suite/old\n"
            "     3      12           12       6        3       3       0        0  total\n"
            "\n"
            "No errors in 3 models. 12 declarations: 6 stated, 3 inferred, 3 unknown.\n",
        )
        folders = self.xml("batch", "suite/old/x", "suite/new").iter("folder")
        self.assertEqual([each.get("path") for each in folders], ["suite/old/x", "suite/new"])

    def test_an_included_file_has_its_findings_reported_once(self) -> None:
        self.write("common/shared.mzn", FAULTY)
        self.write("a.mzn", 'include "common/shared.mzn";\n')
        self.write("b/b.mzn", 'include "../common/shared.mzn";\n')
        self.assertEqual(len(self.mzn_units("batch", ".").findings), 1)
        self.assertEqual(len(self.sarif("batch", ".")["runs"][0]["results"]), 1)
        report = self.xml("batch", ".")
        self.assertEqual(len(list(report.iter("finding"))), 1)
        self.assertEqual([total.get("errors") for total in report.iter("total")], ["1"])
        self.assertEqual([row["status"] for row in self.rows(".").values()], ["errors"] * 3)

    def test_the_same_mistake_in_two_files_is_two_findings(self) -> None:
        self.write("a.mzn", FAULTY)
        self.write("b.mzn", FAULTY)
        self.assertEqual(len(self.mzn_units("batch", ".").findings), 2)

    def test_the_size_of_annotations_in_each_form(self) -> None:
        # Without its annotation, each is 20 characters besides blanks and comments, in 40 bytes.
        plain = "int: abcdefghijklmno;   % a comment ...\n"
        self.write("at.mzn", plain.replace("int:", "int@kg:"))
        self.write("pragma.mzn", plain.replace("int:", "/*@ unit kg */int:"))
        self.write("sidecar.mzn", plain)
        self.write("sidecar.units", "% why\nunit kg for /a/\n")
        self.write("without.mzn", plain)
        sizes = [
            (row["chars_added_percent"], row["bytes_added_percent"])
            for row in self.rows(".").values()
        ]
        self.assertEqual(
            sizes, [("15.00", "7.50"), ("55.00", "35.00"), ("60.00", "55.00"), ("0.00", "0.00")]
        )

    def test_features_and_times_have_their_columns(self) -> None:
        self.write("a.mzn", "enum ITEM; int@ITEM: count; int@coord(s): start;\n")
        [row] = self.rows(".").values()
        features = [row[name] for name in ("counting", "fine", "coord", "globals")]
        self.assertEqual(features, ["1", "0", "1", "0"])
        self.assertRegex(row["ms"], r"\A\d+\.\d\d\Z")
        self.assertEqual(self.rows(".", "--no-timing")["a.mzn"]["ms"], "")

    def test_pages_stay_inside_their_folder_and_apart(self) -> None:
        for name in ("one/index.mzn", "two/index.mzn"):
            self.write(name, CLEAN)
        arguments = ("batch", "index.mzn", "../two", "--format", "html", "-o", "../site")
        self.assertEqual(harness.mzn_units(*arguments, folder=self.folder / "one").status, 0)
        pages = sorted(str(page.relative_to(self.folder)) for page in self.folder.rglob("*.html"))
        self.assertEqual(
            pages,
            ["site/index.html", "site/models/one/index.mzn.html", "site/models/two/index.mzn.html"],
        )

    def test_html_needs_a_folder(self) -> None:
        outcome = self.mzn_units("batch", CASES, "--format", "html")
        self.assertEqual((outcome.status, outcome.output), (2, ""))
        self.assertIn("-o DIR", outcome.errors)

    def test_the_progress_bar_is_only_on_a_terminal_and_leaves_nothing(self) -> None:
        for name in "abc":
            self.write(f"{name}.mzn", FAULTY)
        piped = self.mzn_units("batch", ".", "--no-timing")
        self.assertEqual(piped.errors, "")
        shown = self.on_terminal("batch", ".", "--no-timing", NO_COLOR="1")
        self.assertIn("] 2/3", shown)
        self.assertEqual(re.sub(r"(\[[# ]+\] \d/3\033\[K\r)+\033\[K", "", shown), piped.output)


class Threads(ReportTest):
    def test_every_format_is_the_same_for_any_number(self) -> None:
        for name in ("text", "csv", "xml", "sarif"):
            command = ("batch", CASES / "pragmas", "--no-timing", "--format", name, "-j")
            one, many = (self.mzn_units(*command, jobs) for jobs in ("1", "7"))
            self.assertIn("mzn", one.output)
            self.assertEqual(one, many, name)

    def test_pages_are_the_same_for_any_number(self) -> None:
        sites = []
        for jobs in ("1", "7"):
            flags = ("--no-timing", "--format", "html", "-j", jobs, "-o", jobs)
            self.mzn_units("batch", CASES / "pragmas", *flags)
            pages = sorted((self.folder / jobs).rglob("*.html"))
            sites.append([(page.name, page.read_bytes()) for page in pages])
        self.assertGreater(len(sites[0]), 10)
        self.assertEqual(sites[0], sites[1])

    def test_order_holds_when_many_wait_for_a_slow_one(self) -> None:
        self.write("0000.mzn", CLEAN + "constraint route >= pace * shift;\n" * 20_000)
        names = [f"{number:04}.mzn" for number in range(600)]
        for name in names[1:]:
            self.write(name, "int: x;")
        self.assertEqual(list(self.rows(".", "-j", "4")), names)

    def test_each_thread_has_stack_for_the_deepest_model(self) -> None:
        for name in "abcd":
            self.write(f"{name}.mzn", f"{CLEAN}float: deep = {'abs(' * 900}route{')' * 900};\n")
        self.assertEqual([row["inferred"] for row in self.rows(".", "-j", "4").values()], ["2"] * 4)


if __name__ == "__main__":
    unittest.main(verbosity=2)
