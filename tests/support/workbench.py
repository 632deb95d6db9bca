"""A folder in which a test uses the program as a person would."""

import contextlib
import os
import pty
import shutil
import subprocess
import unittest
from pathlib import Path
from typing import Union

import harness
from harness import Outcome, Word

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

EXAMPLES = harness.SOURCE / "models" / "examples"

needs_permissions = unittest.skipIf(os.geteuid() == 0, "root may read and write any file")


class Workbench(unittest.TestCase):
    """A test that runs the program in a folder of its own."""

    maxDiff = None

    def setUp(self) -> None:
        self.folder = harness.temporary_folder(self)

    def write(self, name: str, content: Union[str, bytes]) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        is_text = isinstance(content, str)
        path.write_bytes(content.encode(errors="surrogateescape") if is_text else content)
        return path

    def read(self, name: str) -> str:
        return (self.folder / name).read_bytes().decode()

    def files(self) -> dict[str, bytes]:
        """Every file under the folder, with its content."""
        paths = (path for path in self.folder.rglob("*") if path.is_file())
        return {str(path.relative_to(self.folder)): path.read_bytes() for path in paths}

    def mzn_units(self, *arguments: Word, stdin: bytes = b"") -> Outcome:
        return harness.mzn_units(*arguments, folder=self.folder, stdin=stdin)

    def output_of(self, *arguments: Word, stdin: bytes = b"") -> str:
        """What a command prints. It must succeed."""
        outcome = self.mzn_units(*arguments, stdin=stdin)
        self.assertEqual(outcome.status, 0, outcome.output + outcome.errors)
        return outcome.output

    def assert_refused(self, arguments: str, reason: str) -> None:
        """The command fails with status 2 and this reason, prints no result and changes no file."""
        before = self.files()
        outcome = self.mzn_units(*arguments.split())
        self.assertEqual((outcome.status, outcome.output), (2, ""), arguments)
        self.assertIn(reason, outcome.errors, arguments)
        self.assertEqual(self.files(), before, arguments)

    def in_shell(self, script: str, *arguments: Word) -> Outcome:
        """Runs a script in which "$@" is the program with its arguments."""
        return harness.run("sh", "-c", script, "sh", harness.BINARY, *arguments, folder=self.folder)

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

    def require(self, *names: str) -> str:
        """The first of these programs that is installed. With none, skips; in CI, fails."""
        for name in names:
            if path := shutil.which(name):
                return path
        if os.environ.get("CI") == "true":
            self.fail(f"{names[0]} is not installed, and CI requires it")
        raise unittest.SkipTest(f"{names[0]} is not installed")
