"""Repeats the study of the MiniZinc Challenge 2021-2024, and prints the tables of docs/study.md.

The status is 0 if the study was measured, whether or not it meets its targets, and 2 if not.
"""

import argparse
import os
import re
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import challenge
from analyser import Analyser
from challenge import Unmeasurable
from mutation import Mutant, mutate
from slips import LINE_END
from tables import TABLES, Study

PAGE = Path(__file__).resolve().parents[2] / "docs" / "study.md"

SELECTIONS: dict[str, Callable[[Mutant], bool]] = {
    "missed": lambda mutant: not mutant.is_found,
    "elsewhere": lambda mutant: mutant.is_found and not mutant.is_on_its_line,
    "several": lambda mutant: len(mutant.findings) > 1,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the mzn-units to measure")
    parser.add_argument("corpus", type=Path, help="the folder that holds challenge/YEAR/PROBLEM")
    parser.add_argument("--seed", type=int, default=1, help="draws other mutants")
    parser.add_argument(
        "--most", type=int, default=30, help="mutants of one kind in one model (default: 30)"
    )
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--list", choices=SELECTIONS, help="shows these mutants instead")
    action.add_argument("--update", action="store_true", help="rewrites the page's tables instead")
    arguments = parser.parse_args()
    if arguments.most < 0:
        parser.error("--most is a count, and cannot be negative")
    return arguments


def measure(analyser: Analyser, corpus: Path, most: int, seed: int) -> Study:
    models = challenge.load(corpus)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        analyses = list(pool.map(analyser.analyse, [each for each in models if each.is_annotated]))
        batches = pool.map(lambda analysis: mutate(analyser, analysis, most, seed), analyses)
        return Study(models, analyses, [mutant for batch in batches for mutant in batch])


def describe(mutant: Mutant) -> str:
    source = mutant.model.source()
    before, after = LINE_END.split(source), LINE_END.split(mutant.slip.apply(source))
    exchange = f" ({mutant.exchange.value})" if mutant.exchange else ""
    lines = [f"{mutant.model.name}: {mutant.kind}{exchange}"]
    for line in sorted(mutant.changed_lines):
        lines += [f"  {line} - {before[line - 1].strip()}", f"  {line} + {after[line - 1].strip()}"]
    lines += [f"  {each.line}: {each.message} [{each.code}]" for each in mutant.findings]
    return "\n".join(lines)


def with_tables(page: str, tables: dict[str, str]) -> str:
    """The page, with each table in place of the one after the comment `<!-- table: NAME -->`."""
    for name, table in tables.items():
        place = re.search(rf"<!-- table: {name} -->\n\n((?:\|.*\n)+)", page)
        if not place:
            raise Unmeasurable(f"the page has no table marked {name}")
        page = page[: place.start(1)] + table + page[place.end(1) :]
    return page


def report(study: Study, arguments: argparse.Namespace) -> None:
    for analysis in study.analyses:
        for each in analysis.unlisted_findings:
            print(f"not judged: {analysis.model.name}:{each.line}: {each.message}", file=sys.stderr)
    tables = {name: make(study) for name, make in TABLES.items()}
    if arguments.list:
        print("\n".join(map(describe, filter(SELECTIONS[arguments.list], study.mutants))))
    elif arguments.update:
        PAGE.write_text(with_tables(PAGE.read_text("utf-8"), tables), "utf-8")
    else:
        print("\n".join(f"## {name}\n\n{table}" for name, table in tables.items()), end="")


def main() -> int:
    arguments = parse_arguments()
    analyser = Analyser(arguments.program.resolve())
    try:
        report(measure(analyser, arguments.corpus, arguments.most, arguments.seed), arguments)
    except (Unmeasurable, OSError, subprocess.TimeoutExpired) as fault:
        print(f"study: {fault}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
