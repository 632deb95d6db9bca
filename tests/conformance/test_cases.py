"""Each model under tests/cases is a test. A folder named parts holds what they include."""

import re
import shutil
import unittest
from collections.abc import Callable
from pathlib import Path

import expectations
import harness

CASES = harness.SOURCE / "tests" / "cases"


class CasesTest(unittest.TestCase):
    def test_there_are_cases(self) -> None:
        self.assertTrue(case_paths())


def case_paths() -> list[Path]:
    paths = sorted(path.relative_to(CASES) for path in CASES.rglob("*.mzn"))
    return [path for path in paths if "parts" not in path.parts]


def test_for(path: Path) -> Callable[[CasesTest], None]:
    def test(self: CasesTest) -> None:
        case = expectations.read_case(CASES / path)
        if case.printed and not shutil.which("minizinc"):
            self.skipTest("minizinc is not installed")
        if faults := expectations.faults(case):
            self.fail("\n".join([f"tests/cases/{path}", *faults]))

    return test


for case_path in case_paths():
    setattr(CasesTest, "test_" + re.sub(r"\W", "_", str(case_path)[:-4]), test_for(case_path))

if __name__ == "__main__":
    with harness.without_leak_checks():
        unittest.main(verbosity=2)
