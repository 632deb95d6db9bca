"""The versions of MiniZinc that erased models are given to."""

import fcntl
import functools
import os
from pathlib import Path

import harness
from harness import Word
from workbench import Workbench

# The installed MiniZinc may be as old as 2.6. This is a program that runs 2.10, if there is one.
NEWEST = Path(
    os.environ.get("MZN_UNITS_MINIZINC_2_10", harness.SOURCE.parent / "shared/tools/minizinc-2.10")
)


@functools.cache
def newest_version() -> str:
    """It may install itself when first started, so test programs take turns at that."""
    with open(__file__, "rb") as turn:
        fcntl.flock(turn, fcntl.LOCK_EX)
        outcome = harness.run(NEWEST, "--version")
    return outcome.output + outcome.errors


class SolverTest(Workbench):
    """A test of the installed MiniZinc. With `Newest` before it, a subclass tests 2.10."""

    def minizinc(self) -> Word:
        return self.require("minizinc")

    def solve(self, *arguments: Word) -> str:
        outcome = harness.run(self.minizinc(), "--solver", "gecode", *arguments, folder=self.folder)
        self.assertEqual(outcome.status, 0, outcome.errors)
        return outcome.output

    def erased(self, model: str) -> Path:
        self.write("typed.mzn", model)
        return self.write("erased.mzn", self.output_of("erase", "typed.mzn"))


class Newest(SolverTest):
    def minizinc(self) -> Word:
        if not NEWEST.exists() or not os.access(NEWEST, os.X_OK):
            self.skipTest(f"there is no MiniZinc 2.10 at {NEWEST}")
        self.assertIn("version 2.10", newest_version())
        return NEWEST
