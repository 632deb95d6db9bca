"""The models that the tests of the reports share, and ways to look at what is made of them."""

import contextlib
import csv
import io
import json
import os
import pty
import shutil
import subprocess
import unittest
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import harness
from harness import Outcome, Word

SCHEMA = harness.SOURCE / "src" / "report" / "report.xsd"
FORMATS = ("text", "short", "xml", "sarif", "html")

CLEAN = """\
float: route;  %@ unit km
float: shift;  %@ unit hour
float: pace = route / shift;
float: spare;
"""

# The mistake is on line 4, and `gross` has its unit from line 1 by way of line 3.
FAULTY = """\
int: load;  %@ unit kg
int: fee;   %@ unit euro
int: gross = load + load;
constraint gross <= fee;
"""

WARNED = 'include "absent.mzn";\n'
BROKEN = "int: x = ;\n"


class FolderTest(unittest.TestCase):
    """A test that runs the program in a folder of its own."""

    def setUp(self) -> None:
        self.folder = harness.temporary_folder(self)

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(errors="surrogateescape"))
        return path

    def mzn_units(self, *arguments: Word, stdin: bytes = b"") -> Outcome:
        return harness.mzn_units(*arguments, folder=self.folder, stdin=stdin)

    def xml(self, *arguments: Word) -> ElementTree.Element:
        """The XML report, which must be valid."""
        require(self, "xmllint")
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

    def on_terminal(self, *arguments: Word, **variables: str) -> str:
        """What the program sends to a terminal that is both its output and its errors."""
        environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
        ours, theirs = pty.openpty()
        command = [harness.BINARY, *arguments]
        sent = b""
        with subprocess.Popen(
            command, cwd=self.folder, env=environment, stdout=theirs, stderr=theirs
        ):
            os.close(theirs)
            # Linux reports the end of a terminal as an error.
            with contextlib.suppress(OSError):
                while chunk := os.read(ours, 65536):
                    sent += chunk
        os.close(ours)
        return sent.decode().replace("\r\n", "\n")


def require(test: unittest.TestCase, *names: str) -> str:
    """The first of these programs that is installed. With none, skips the test, or fails it in CI."""
    for name in names:
        if path := shutil.which(name):
            return path
    if os.environ.get("CI") == "true":
        test.fail(f"{names[0]} is not installed, and CI requires it")
    raise unittest.SkipTest(f"{names[0]} is not installed")
