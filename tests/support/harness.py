"""What the Python tests share: the program under test, the source tree and the corpus."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, TypeVar, Union
from unittest import mock

SOURCE = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("MZN_UNITS", SOURCE / "build" / "mzn-units")).resolve()
CORPUS = Path(os.environ.get("MZN_UNITS_CORPUS", SOURCE.parent / "shared" / "corpus")).resolve()

# Far above any real run: it only turns a hang into a failure.
HANG_SECONDS = 300

HEADLINE = re.compile(
    r"^(?P<path>.+?)(?::(?P<line>\d+):(?P<column>\d+))?: (?P<severity>error|warning): "
    r"(?P<message>.*) \[(?P<code>[a-z-]+)\]$",
    re.MULTILINE,
)

Word = Union[str, Path]
Item = TypeVar("Item")
Answer = TypeVar("Answer")

needs_corpus = unittest.skipUnless(CORPUS.is_dir(), f"no corpus of public models at {CORPUS}")
needs_minizinc = unittest.skipUnless(shutil.which("minizinc"), "minizinc is not installed")


@dataclass(frozen=True)
class Finding:
    """The first line of a finding. Line and column are 0 where it is about a whole file."""

    path: str
    line: int
    column: int
    severity: str
    message: str
    code: str

    def __str__(self) -> str:
        place = f"{self.path}:{self.line}:{self.column}"
        return f"{place}: {self.severity}: {self.message} [{self.code}]"


@dataclass(frozen=True)
class Outcome:
    """How a program ended, and what it printed."""

    status: int
    raw_output: bytes
    errors: str

    @property
    def output(self) -> str:
        return self.raw_output.decode(errors="replace")

    @property
    def findings(self) -> list[Finding]:
        return [
            Finding(path, int(line or 0), int(column or 0), severity, message, code)
            for path, line, column, severity, message, code in HEADLINE.findall(self.output)
        ]


def run(*command: Word, folder: Optional[Path] = None, stdin: bytes = b"") -> Outcome:
    """Runs any program to its end."""
    done = subprocess.run(
        command, cwd=folder, input=stdin, capture_output=True, timeout=HANG_SECONDS, check=False
    )
    return Outcome(done.returncode, done.stdout, done.stderr.decode(errors="replace"))


def mzn_units(*arguments: Word, folder: Optional[Path] = None, stdin: bytes = b"") -> Outcome:
    """Runs the program under test."""
    return run(BINARY, *arguments, folder=folder, stdin=stdin)


def without_leak_checks() -> AbstractContextManager[object]:
    """For hundreds of short runs: under ASan, the check at exit doubles the cost of each."""
    options = os.environ.get("ASAN_OPTIONS", "")
    return mock.patch.dict(os.environ, ASAN_OPTIONS=f"{options}:detect_leaks=0")


def temporary_folder(test: unittest.TestCase) -> Path:
    """A folder that is removed when the test ends."""
    folder = tempfile.TemporaryDirectory(prefix="mzn-units-test-")
    test.addCleanup(folder.cleanup)
    return Path(folder.name)


def in_parallel(work: Callable[[Item], Answer], items: Iterable[Item]) -> list[Answer]:
    """Like `map`, for work that waits on other programs."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, items))
