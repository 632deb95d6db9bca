"""What each format says about a model."""

import re
import unittest
from html.parser import HTMLParser
from typing import Optional
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree

import harness
from readers import FORMATS, SCHEMA, ReportTest
from workbench import BROKEN, CLEAN, FAULTY, WARNED


class Page(HTMLParser):
    """An HTML page's ids and links, and the source text of each line."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.tags: list[str] = []
        self.ids: list[str] = []
        self.links: list[str] = []
        self.lines: dict[str, str] = {}
        self._open: list[tuple[str, Optional[str]]] = []  # each tag, and the line that it adds to
        self.feed(html)
        assert not self._open, self._open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, Optional[str]]]) -> None:
        values = {name: value or "" for name, value in attrs}
        self.tags.append(tag)
        self.ids += [values["id"]] if "id" in values else []
        self.links += [values["href"]] if "href" in values else []
        line = self._open[-1][1] if self._open else None
        if re.fullmatch(r"(\w+-)*L\d+", values.get("id", "")):
            line = values["id"]
            self.lines[line] = ""
        is_addition = tag == "a" or values.get("class", "").startswith("unit ")
        self._open.append((tag, None if is_addition else line))

    def handle_endtag(self, tag: str) -> None:
        opened = self._open.pop()[0]
        assert opened == tag, (opened, tag)

    def handle_data(self, data: str) -> None:
        if self._open and (line := self._open[-1][1]):
            self.lines[line] += data


class Text(ReportTest):
    def test_a_finding_has_its_line_both_units_and_the_way_back(self) -> None:
        self.write("a.mzn", FAULTY)
        outcome = self.mzn_units("check", "a.mzn")
        self.assertEqual([(f.line, f.code) for f in outcome.findings], [(4, "unit-mismatch")])
        self.assertIn(
            "    4 | constraint gross <= fee;\n"
            "      |            ----- kg\n"
            "      |                     --- euro\n",
            outcome.output,
        )
        noted = re.findall(r"^a\.mzn:(\d+):\d+: note: ", outcome.output, re.MULTILINE)
        self.assertEqual(set(noted), {"1", "2", "3"})
        self.assertRegex(outcome.output, r"\n1 error\. 3 declarations: 2 stated, .*\.\n\Z")

    def test_the_summary_is_one_line_for_all_models(self) -> None:
        for name, text in (("a", CLEAN), ("b", WARNED), ("c", BROKEN)):
            self.write(f"{name}.mzn", text)
        counts = "4 declarations: 2 stated, 1 inferred, 1 unknown."
        for arguments, summary in (
            ("a.mzn", f"No errors. {counts}"),
            ("a.mzn b.mzn", f"No errors, 1 warning in 2 models. {counts}"),
            ("a.mzn b.mzn --werror", f"1 error in 2 models. {counts}"),
            ("a.mzn c.mzn", f"1 error in 2 models (1 not checked). {counts}"),
            ("c.mzn", "1 error. The model's units were not checked."),
        ):
            output = self.mzn_units("check", *arguments.split()).output
            self.assertEqual(output.splitlines()[-1], summary)

    def test_short_is_only_the_first_lines(self) -> None:
        self.write("a.mzn", FAULTY)
        found = self.mzn_units("check", "a.mzn", "none.mzn").findings
        self.assertEqual([(f.line, f.code) for f in found], [(4, "unit-mismatch"), (1, "io")])
        short = self.mzn_units("check", "a.mzn", "none.mzn", "--format", "short")
        self.assertEqual(short.output.splitlines(), [str(finding) for finding in found])

    def test_colour_is_only_for_a_terminal_that_wants_it(self) -> None:
        self.write("a.mzn", FAULTY)
        plain = self.mzn_units("check", "a.mzn").output
        coloured = self.on_terminal("check", "a.mzn")
        self.assertIn("\033[1;31merror", coloured)
        self.assertEqual(re.sub(r"\033\[[\d;]*m", "", coloured), plain)
        self.assertEqual(self.on_terminal("check", "a.mzn", NO_COLOR="1"), plain)

    def test_it_does_not_load_libxml2(self) -> None:
        self.write("a.mzn", FAULTY)
        command = ("env", "LD_DEBUG=files", harness.BINARY, "check", self.folder / "a.mzn")
        if "libxml2" not in harness.run(*command, "--format", "xml").errors:
            self.skipTest("this system's loader does not say what it loads")
        self.assertNotIn("libxml2", harness.run(*command).errors)


class Xml(ReportTest):
    def test_a_finding_has_its_span_units_and_evidence(self) -> None:
        self.write("a.mzn", FAULTY)
        report = self.xml("check", "a.mzn")
        [finding] = report.iter("finding")
        self.assertEqual({finding.get("expected"), finding.get("actual")}, {"kg", "euro"})
        operands = {
            (each.text, each.get("line"), each.get("column"), each.get("end-column"))
            for each in finding.iter("operand")
        }
        self.assertEqual(operands, {("kg", "4", "12", "17"), ("euro", "4", "21", "24")})
        self.assertEqual({step.get("line") for step in finding.iter("evidence")}, {"1", "2", "3"})
        self.assertIn("4", [site.get("line") for site in report.iter("conflict")])

    def test_a_declaration_has_its_unit_and_origin(self) -> None:
        self.write("a.mzn", CLEAN)
        declarations = list(self.xml("check", "a.mzn").iter("declaration"))
        self.assertEqual(
            [(each.get("name"), each.get("unit"), each.get("origin")) for each in declarations],
            [
                ("route", "km", "stated"),
                ("shift", "hour", "stated"),
                ("pace", "km/hour", "inferred"),
                ("spare", "?", "unknown"),
            ],
        )
        self.assertLessEqual({"1", "2"}, {step.get("line") for step in declarations[2]})

    def test_the_report_on_all_the_cases_is_valid(self) -> None:
        report = self.xml("batch", harness.SOURCE / "tests" / "cases", "missing.mzn")
        self.assertGreater(len({each.get("code") for each in report.iter("finding")}), 8)

    def test_the_schema_has_every_code(self) -> None:
        self.write("a.mzn", CLEAN)
        rules = self.sarif("check", "a.mzn")["runs"][0]["tool"]["driver"]["rules"]
        codes = ElementTree.parse(SCHEMA).findall("{*}simpleType[@name='Code']//{*}enumeration")
        self.assertEqual([code.get("value") for code in codes], [rule["id"] for rule in rules])


class Sarif(ReportTest):
    def test_a_result_has_its_rule_and_related_locations(self) -> None:
        self.write("a.mzn", FAULTY)
        log = self.sarif("check", "a.mzn")
        self.assertEqual(log["version"], "2.1.0")
        [run] = log["runs"]
        [result] = run["results"]
        self.assertEqual((result["ruleId"], result["level"]), ("unit-mismatch", "error"))
        self.assertEqual(run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"], "unit-mismatch")
        related = result["relatedLocations"]
        self.assertEqual(len({place["id"] for place in related}), len(related))
        lines = {place["physicalLocation"]["region"]["startLine"] for place in related}
        self.assertEqual(lines, {1, 2, 3, 4})
        self.assertTrue(run["invocations"][0]["executionSuccessful"])

    def test_columns_count_code_points(self) -> None:
        self.write("a.mzn", "/* 🚚é */ int: x; %@ unit furlongz\n")
        [run] = self.sarif("check", "a.mzn")["runs"]
        self.assertEqual(run["columnKind"], "unicodeCodePoints")
        region = run["results"][0]["locations"][0]["physicalLocation"]["region"]
        self.assertEqual((region["startColumn"], region["endColumn"]), (26, 34))
        self.assertFalse(run["invocations"][0]["executionSuccessful"])

    def test_paths_are_relative_uris_however_they_were_given(self) -> None:
        model = self.write("my models/a:é#.mzn", FAULTY)
        for path in (model, "./my models/../my models/a:é#.mzn"):
            [result] = self.sarif("check", path)["runs"][0]["results"]
            self.assertEqual(
                result["locations"][0]["physicalLocation"]["artifactLocation"],
                {"uri": "my%20models/a%3A%C3%A9%23.mzn", "uriBaseId": "%SRCROOT%"},
            )

    def test_a_file_elsewhere_has_an_absolute_uri(self) -> None:
        model = harness.temporary_folder(self) / "a.mzn"
        [result] = self.sarif("check", model)["runs"][0]["results"]
        location = result["locations"][0]["physicalLocation"]
        self.assertEqual(location["artifactLocation"], {"uri": model.as_uri()})

    def test_a_message_has_no_accidental_placeholder_or_link(self) -> None:
        self.write("a.mzn", 'include "{0}[x](1).mzn";\n')
        [result] = self.sarif("check", "a.mzn")["runs"][0]["results"]
        self.assertEqual(result["level"], "warning")
        self.assertIn(r"{{0}}\[x\](1).mzn", result["message"]["text"])


class Html(ReportTest):
    def page(self, *models: harness.Word) -> Page:
        page = Page(self.mzn_units("check", *models, "--format", "html").raw_output.decode())
        self.assertEqual(len(page.ids), len(set(page.ids)))
        self.assertEqual({link[1:] for link in page.links} - set(page.ids), set())
        return page

    def test_every_line_of_every_case_is_there_and_every_link_has_a_target(self) -> None:
        cases = sorted((harness.SOURCE / "tests" / "cases").glob("[ipt]*/*.mzn"))
        page = self.page(*cases)
        for number, case in enumerate(cases, 1):
            prefix = f"M{number}-" if number > 1 else ""
            for line, text in enumerate(case.read_text(encoding="utf-8").splitlines(), 1):
                self.assertEqual(page.lines[f"{prefix}L{line}"], text, case)

    def test_includes_and_the_sidecar_are_shown(self) -> None:
        self.write("a.mzn", 'include "b.mzn";\r\nconstraint x <=\r\n  y;\r\n')
        self.write("b.mzn", "int: x; int: y;")
        self.write("a.units", "unit kg for x\nunit m for y\n")
        page = self.page("a.mzn")
        self.assertEqual(page.lines["L3"], "  y;")
        self.assertEqual(page.lines["F2-L1"], "int: x; int: y;")
        self.assertEqual(page.lines["F3-L2"], "unit m for y")

    def test_models_that_end_early_or_are_not_there_have_whole_pages(self) -> None:
        self.write("open.mzn", "int: x =\n")
        self.write("empty.mzn", "")
        self.assertIn("M3-finding-1", self.page("open.mzn", "empty.mzn", "missing.mzn").ids)

    def test_a_generated_line_is_cut_short(self) -> None:
        self.write("a.mzn", f"array[int] of int: x = [{'1000, ' * 100_000}1];\n{FAULTY}")
        self.assertRegex(
            self.page("a.mzn").lines["L1"], r"\A.{4000}… \d+ more bytes on this line\Z"
        )


class HostileText(ReportTest):
    """Text from models and file names stays text."""

    PAYLOAD = "</script><b>]]>&amp;'\033[2J\033]0;x\a\x01\x7f\x9b\u202e\uffff"
    NAME = '=x,"<img src=x>]]>\033[31m\n\udcff.mzn'
    SHOWN_NAME = '=x,"<img src=x>]]>␛[31m\n\ufffd.mzn'

    def setUp(self) -> None:
        super().setUp()
        mistake = FAULTY.replace("<= fee;", f"<= fee; % {self.PAYLOAD}")
        self.write(self.NAME, f"{mistake}int: '<b>\033[1m' = load;\ninclude \"{self.PAYLOAD}\";\n")

    def test_no_output_has_a_control_character_or_invalid_utf8(self) -> None:
        commands = [("check", self.NAME, "--format", each) for each in FORMATS]
        commands += [("batch", ".", "--format", each) for each in ("text", "csv", "xml", "sarif")]
        commands += [("infer", self.NAME), ("suggest", self.NAME), ("check", self.NAME, "--trace")]
        commands += [("explain", self.NAME, "gross"), ("suggest", self.NAME, "--format", "units")]
        for command in commands:
            with self.subTest(command=ascii(command)):
                outcome = self.mzn_units(*command)
                self.assertEqual(outcome.status, 1)
                shown = outcome.raw_output.decode() + outcome.errors
                self.assertNotRegex(shown, "[\0-\b\v-\x1f\x7f-\x9f\u202e\uffff]")

    def test_a_file_name_cannot_start_a_line_of_text(self) -> None:
        [error, _] = self.mzn_units("check", self.NAME, "--format", "short").output.splitlines()
        self.assertTrue(error.startswith(self.SHOWN_NAME.replace("\n", "␊") + ":4:"), error)

    def test_xml(self) -> None:
        report = self.xml("check", self.NAME)
        self.assertEqual({each.get("file") for each in report.iter("finding")}, {self.SHOWN_NAME})
        self.assertIn("</script><b>]]>&amp;'␛[2J", "".join(report.itertext()))

    def test_html(self) -> None:
        self.mzn_units("batch", ".", "--format", "html", "-o", "site")
        pages = [Page(path.read_text("utf-8")) for path in self.folder.glob("site/**/*.html")]
        self.assertEqual([page.tags.count("script") for page in pages], [1, 1])
        self.assertEqual([page.tags.count("img") for page in pages], [0, 0])
        self.assertIn("% </script><b>]]>&amp;'␛[2J", pages[1].lines["L4"])

    def test_sarif_keeps_the_name_to_the_byte(self) -> None:
        result = self.sarif("check", self.NAME)["runs"][0]["results"][0]
        uri = result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
        self.assertEqual(unquote_to_bytes(uri), self.NAME.encode(errors="surrogateescape"))

    def test_a_csv_cell_is_never_a_formula(self) -> None:
        others = ["\t1.mzn", "+1.mzn", "-1.mzn", "@1.mzn"]
        for name in others:
            self.write(name, CLEAN)
        self.assertEqual(set(self.rows(".")), {f"'{name}" for name in [*others, self.SHOWN_NAME]})


if __name__ == "__main__":
    unittest.main(verbosity=2)
