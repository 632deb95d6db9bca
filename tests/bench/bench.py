"""Measures speed and memory against the targets, and prints a Markdown table.

usage: bench.py PROGRAM CORPUS [large|typical|batch|scaling...]

No run is timed until its answer has been checked. The status is 0 if every target is met, 1 if one
is missed, and 2 if something could not be measured.
"""

import csv
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import generate
from measure import Command, peak_bytes, seconds

HERE = Path(__file__).resolve().parent
CHALLENGE_SIDECARS = HERE.parents[1] / "models" / "challenge"

# The two largest models are of one problem, so the largest of any other joins them.
LARGE_MODELS = (
    "2015/project-planning/ProjectPlannertest_16_8.mzn",
    "2012/project-planning/ProjectPlannertest_16_7.mzn",
    "2020/bnn-planner/navigation_5x5_10s.mzn",
)
TYPICAL_STRIDE = 3  # MiniZinc would take minutes over all of the models
SCALING_SIZES = (10_000, 100_000)
PATIENCE_SECONDS = 60

# Not the default solver's library: with that of Debian's Gecode, globals.mzn is a type error.
MINIZINC = ("minizinc", "--model-check-only", "-G", "std")


class Unmeasurable(Exception):
    """An input is missing, or the program's answer is wrong."""


@dataclass(frozen=True)
class Row:
    work: str
    figures: str
    ratio: float
    target: float
    is_minimum: bool = False

    @property
    def is_met(self) -> bool:
        return self.ratio >= self.target if self.is_minimum else self.ratio <= self.target

    def __str__(self) -> str:
        target = f"{'at least' if self.is_minimum else 'at most'} {self.target:g}"
        verdict = "met" if self.is_met else "MISSED"
        return f"| {self.work} | {self.figures} | {self.ratio:.2f} | {target} | {verdict} |"


def in_ms(*times: float) -> str:
    return " / ".join(f"{time * 1e3:.1f} ms" for time in times)


def in_mb(*sizes: int) -> str:
    return " / ".join(f"{size / 1e6:.1f} MB" for size in sizes)


def succeeds(command: Command) -> bool:
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


@dataclass(frozen=True)
class Bench:
    program: Path
    corpus: Path
    scratch: Path

    def answers(self, *arguments: str) -> list[dict[str, str]]:
        """The rows of `batch`."""
        command = [str(self.program), "batch", "--format", "csv", *arguments]
        try:
            done = subprocess.run(
                command, capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=False
            )
        except subprocess.TimeoutExpired as error:
            raise Unmeasurable(error) from error
        rows = list(csv.DictReader(done.stdout.splitlines()))
        if done.returncode not in (0, 1) or not rows:
            raise Unmeasurable(f"{' '.join(command)} ended with {done.returncode}\n{done.stderr}")
        return rows

    def check_with(self, sidecar: Path, model: Path) -> Command:
        """The command that checks a model, once the sidecar is known to give the analysis work."""
        [answer] = self.answers("--units", str(sidecar), str(model))
        if answer["stated"] == "0":
            raise Unmeasurable(f"{sidecar} states no unit")
        return [self.program, "check", "--units", sidecar, model]

    def large(self) -> Iterator[Row]:
        for name in LARGE_MODELS:
            model = self.corpus / "challenge" / name
            check = self.check_with(HERE / "sidecars" / f"{model.parent.name}.units", model)
            if not succeeds([*MINIZINC, model]):
                raise Unmeasurable(f"minizinc refuses {model}")
            theirs, ours = seconds([*MINIZINC, model], check, runs=2)
            work = f"{model.stem}: minizinc / check"
            yield Row(work, in_ms(theirs, ours), theirs / ours, 10, True)
            peak, size = peak_bytes(check), model.stat().st_size
            yield Row(f"{model.stem}: peak memory / file", in_mb(peak, size), peak / size, 15)

    def typical(self) -> Iterator[Row]:
        """Medians over a sample of the models with a sidecar that this MiniZinc accepts."""
        pairs = []
        for sidecar in sorted(CHALLENGE_SIDECARS.glob("*/*/*.units"))[::TYPICAL_STRIDE]:
            name = sidecar.relative_to(CHALLENGE_SIDECARS).with_suffix(".mzn")
            model = self.corpus / "challenge" / name
            if succeeds([*MINIZINC, model]):
                pairs.append(seconds([*MINIZINC, model], self.check_with(sidecar, model), runs=2))
        if not pairs:
            raise Unmeasurable(f"minizinc accepts no model with a sidecar in {CHALLENGE_SIDECARS}")
        theirs, ours = (statistics.median(times) for times in zip(*pairs))
        work = f"median of {len(pairs)} Challenge models: minizinc / check"
        yield Row(work, in_ms(theirs, ours), theirs / ours, 8, True)

    def batch(self) -> Iterator[Row]:
        names = sorted(self.corpus.rglob("*.mzn"))
        if len(self.answers(str(self.corpus))) != len(names):
            raise Unmeasurable(f"batch does not have a row for each of the {len(names)} models")
        # The list is too long for one argument of hyperfine. The locale decides how fast wc is.
        listing = self.scratch / "models"
        listing.write_bytes(b"".join(bytes(name) + b"\0" for name in names))
        words, one, two = seconds(
            ["env", "LC_ALL=C", "wc", "-w", f"--files0-from={listing}"],
            [self.program, "batch", "-j", "1", self.corpus],
            [self.program, "batch", "-j", "2", self.corpus],
            runs=3,
        )
        yield Row(f"{len(names)} models: batch -j 1 / wc -w", in_ms(one, words), one / words, 4)
        yield Row(f"{len(names)} models: batch -j 1 / -j 2", in_ms(one, two), one / two, 1.7, True)

    def check_generated(self, kind: str, items: int) -> Command:
        model = generate.GENERATORS[kind](items)
        path = self.scratch / f"{kind}-{items}.mzn"
        path.write_text(model.text)
        [answer] = self.answers(str(path))
        if not model.is_answered_by(answer):
            raise Unmeasurable(f"{path.name} should have {model.errors} errors, but: {answer}")
        return [self.program, "check", path]

    def scaling(self) -> Iterator[Row]:
        for kind in generate.GENERATORS:
            work = f"{kind}: {SCALING_SIZES[1]:,} / {SCALING_SIZES[0]:,} items"
            checks = [self.check_generated(kind, items) for items in SCALING_SIZES]
            small, large = seconds(*checks, runs=3)
            yield Row(f"{work}, time", in_ms(large, small), large / small, 13)
            least, most = map(peak_bytes, checks)
            yield Row(f"{work}, memory", in_mb(most, least), most / least, 13)


GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    group.__name__: group for group in (Bench.large, Bench.typical, Bench.batch, Bench.scaling)
}


def main(arguments: list[str]) -> int:
    if len(arguments) < 2 or not set(arguments[2:]) <= set(GROUPS):
        print(__doc__, file=sys.stderr)
        return 2
    status = 0
    print("| work | measured | ratio | target | |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory(prefix="mzn-units-bench-") as scratch:
        bench = Bench(Path(arguments[0]).resolve(), Path(arguments[1]).resolve(), Path(scratch))
        for name in arguments[2:] or GROUPS:
            try:
                for row in GROUPS[name](bench):
                    print(row, flush=True)
                    status = max(status, int(not row.is_met))
            except Unmeasurable as reason:
                print(f"bench: cannot measure {name}: {reason}", file=sys.stderr)
                status = 2
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
