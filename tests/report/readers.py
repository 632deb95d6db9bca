"""Reads the reports back, as the programs that they are meant for would."""

import csv
import io
import json
from typing import Any
from xml.etree import ElementTree

import harness
from harness import Word
from workbench import Workbench

SCHEMA = harness.SOURCE / "src" / "report" / "report.xsd"
FORMATS = ("text", "short", "xml", "sarif", "html")


class ReportTest(Workbench):
    def xml(self, *arguments: Word) -> ElementTree.Element:
        """The XML report, which must be valid."""
        self.require("xmllint")
        document = self.mzn_units(*arguments, "--format", "xml").raw_output
        verdict = harness.run("xmllint", "--noout", "--schema", SCHEMA, "-", stdin=document)
        self.assertEqual(verdict.status, 0, verdict.errors)
        return ElementTree.fromstring(document)

    def sarif(self, *arguments: Word) -> Any:
        return json.loads(self.mzn_units(*arguments, "--format", "sarif").raw_output.decode())

    def rows(self, *arguments: Word, stdin: bytes = b"") -> dict[str, dict[str, str]]:
        """The rows of a batch's CSV, by model."""
        text = self.mzn_units("batch", "--format", "csv", *arguments, stdin=stdin).raw_output
        return {row["model"]: row for row in csv.DictReader(io.StringIO(text.decode()))}
