"""Totals the tests that `make check` ran, from its logs, and shows those that failed.

usage: summary.py BUILD_FOLDER...

Automake counts programs; this counts the tests inside them. A program that ran in several of the
folders counts once, with its worst result.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

SHOWN_LINES = 60


@dataclass(frozen=True)
class Counts:
    passed: int = 0
    failed: int = 0
    skipped: int = 0

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(
            self.passed + other.passed, self.failed + other.failed, self.skipped + other.skipped
        )


def count_cmocka(log: str) -> Counts:
    """A test's verdict is the first after its start; failures and skips are listed again later."""
    runs = log.split("[ RUN      ]")[1:]
    verdicts = [re.findall(r"\[ +(OK|FAILED|SKIPPED) +\]", run)[:1] for run in runs]
    passed, skipped = verdicts.count(["OK"]), verdicts.count(["SKIPPED"])
    return Counts(passed, len(runs) - passed - skipped, skipped)


def count_unittest(log: str) -> Counts:
    ending = re.search(r"^Ran (\d+) tests? in .*\n\n(.*)", log, re.MULTILINE)
    if not ending:
        return Counts()
    numbers = {word: int(number) for word, number in re.findall(r"(\w+)=(\d+)", ending[2])}
    failed = numbers.get("failures", 0) + numbers.get("errors", 0)
    skipped = numbers.get("skipped", 0)
    return Counts(max(0, int(ending[1]) - failed - skipped), failed, skipped)


def count_program(result: Path) -> Counts:
    """Counts one program's tests. One that crashed, or ran none, has a failure for that."""
    log = result.with_suffix(".log").read_text(errors="replace")
    verdict = re.findall(r"^:test-result: (\w+)", result.read_text(), re.MULTILINE)
    counts = count_cmocka(log) + count_unittest(log)
    if verdict == ["SKIP"]:
        return Counts(skipped=max(1, counts.skipped))
    if not counts.failed and (verdict != ["PASS"] or counts == Counts()):
        counts += Counts(failed=1)
    if counts.failed:
        lines = [line for line in log.splitlines() if not re.search(r"\[ +(RUN|OK) |\. ok$", line)]
        print(f"---- {result.with_suffix('.log')}", *lines[-SHOWN_LINES:], sep="\n")
    for reason in sorted(set(re.findall(r"\.\.\. skipped ['\"](.*)['\"]$", log, re.MULTILINE))):
        print(f"skipped in {result.stem}: {reason}")
    return counts


def main(folders: list[Path]) -> int:
    programs: dict[Path, list[Counts]] = {}
    for folder in folders:
        for result in sorted(folder.glob("tests/**/*.trs")):
            programs.setdefault(result.relative_to(folder), []).append(count_program(result))
    worst = [max(runs, key=lambda run: (run.failed, run.skipped)) for runs in programs.values()]
    total = sum(worst, Counts())
    print(f"{total.passed} passed, {total.failed} failed, {total.skipped} skipped")
    return 1 if total.failed or not total.passed + total.skipped else 0


if __name__ == "__main__":
    sys.exit(main([Path(argument) for argument in sys.argv[1:]]))
