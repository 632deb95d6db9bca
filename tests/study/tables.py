"""The tables of docs/study.md, as Markdown."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import mean

from analyser import FEATURES, Analysis
from challenge import YEARS, Model
from mutation import Exchange, Mutant
from slips import KINDS

# Table 1 of "Unit Types for MiniZinc" (CP 2025), in the columns of `sizes`.
PAPER = {
    "2021": ("13/18", "9.2%", "3.2%", 6, 3, 5, 4),
    "2022": ("19/20", "8.0%", "3.6%", 8, 3, 3, 9),
    "2023": ("13/18", "4.7%", "1.4%", 4, 4, 10, 3),
    "2024": ("11/15", "6.9%", "5.5%", 1, 0, 5, 3),
    "all": ("56/71", "7.1%", "3.3%", 19, 10, 23, 19),
}

Row = Sequence[object]


@dataclass(frozen=True)
class Study:
    models: list[Model]
    analyses: list[Analysis]
    mutants: list[Mutant]


@dataclass(frozen=True)
class Share:
    part: int
    whole: int

    @classmethod
    def of(cls, answers: Iterable[bool]) -> "Share":
        listed = list(answers)
        return cls(sum(listed), len(listed))

    @property
    def percent(self) -> float:
        return 100 * self.part / self.whole if self.whole else 0

    def __str__(self) -> str:
        return f"{self.part:,} ({self.percent:.1f}%)" if self.whole else "0"

    def in_full(self) -> str:
        return f"{self.percent:.1f}% ({self.part:,} of {self.whole:,})"


def table(heading: Row, rows: Iterable[Row]) -> str:
    return "".join(
        "| " + " | ".join(str(cell).replace("|", r"\|") for cell in row) + " |\n"
        for row in (heading, ["---"] * len(heading), *rows)
    )


def stated_share(analyses: Iterable[Analysis]) -> Share:
    return Share.of(each.origin == "stated" for one in analyses for each in one.declarations)


def covered_share(analyses: Iterable[Analysis]) -> Share:
    return Share.of(each.has_unit for one in analyses for each in one.quantities)


def at_least(measure: str, share: Share, least: int) -> Row:
    return (measure, share.in_full(), f"at least {least}%", share.percent >= least)


def targets(study: Study) -> str:
    analyses = study.analyses
    count = len(analyses)
    false = sum(each.is_error for analysis in analyses for each in analysis.unlisted_findings)
    stated = stated_share(analyses)
    mean_stated = mean(stated_share([each]).percent for each in analyses)
    mean_covered = mean(covered_share([each]).percent for each in analyses)
    chars = mean(analysis.chars_added for analysis in analyses)
    escapes = sum(len(analysis.model.escapes()) for analysis in analyses)
    found = [each for each in study.mutants if each.is_found]
    rows = [
        ("models annotated", count, "at least 56", count >= 56),
        ("errors not judged to be real", false, "none", false == 0),
        ("numeric declarations stated", stated.in_full(), "at most 20%", stated.percent <= 20),
        ("the same, mean of the models", f"{mean_stated:.1f}%", "at most 20%", mean_stated <= 20),
        at_least("quantities that end with a unit", covered_share(analyses), 90),
        (
            "the same, mean of the models",
            f"{mean_covered:.1f}%",
            "at least 90%",
            mean_covered >= 90,
        ),
        ("characters added, mean of the models", f"{chars:.2f}%", "under 3.55%", chars < 3.55),
        ("`as`, `ignore` and `any` pragmas", escapes, f"under {count / 2:g}", escapes < count / 2),
        at_least("found slips on the changed line", Share.of(m.is_on_its_line for m in found), 85),
        at_least("found slips with one finding", Share.of(m.has_one_finding for m in found), 90),
    ]
    return table(
        ("measure", "result", "target", "verdict"),
        [(*cells, "met" if is_met else "**missed**") for *cells, is_met in rows],
    )


def sizes(study: Study) -> str:
    rows = []
    for year in (*YEARS, "all"):
        analyses = [each for each in study.analyses if year in (each.model.year, "all")]
        distinct = [
            each for each in study.models if year in (each.year, "all") and not each.same_as
        ]
        ours = (
            f"{len(analyses)}/{len(distinct)}",
            f"{mean(each.chars_added for each in analyses):.1f}%",
            f"{mean(each.bytes_added for each in analyses):.1f}%",
            *(sum(feature in each.features for each in analyses) for feature in FEATURES),
        )
        rows.append((year, *(f"**{our}** ({their})" for our, their in zip(ours, PAPER[year]))))
    return table(("year", "annotated", "characters", "bytes", *FEATURES), rows)


def mutation_row(label: str, mutants: list[Mutant]) -> Row:
    found = [each for each in mutants if each.is_found]
    return (
        label,
        f"{len(mutants):,}",
        Share(len(found), len(mutants)),
        Share.of(each.is_error for each in found),
        Share.of(each.is_on_its_line for each in found),
        Share.of(each.is_in_its_item for each in found),
        Share.of(each.has_one_finding for each in found),
    )


def mutants(study: Study) -> str:
    rows = [mutation_row(kind, [m for m in study.mutants if m.kind == kind]) for kind in KINDS]
    return table(
        ("slip", "mutants", "found", "as error", "on its line", "in its item", "one finding"),
        [*rows, mutation_row("all", study.mutants)],
    )


def exchanges(study: Study) -> str:
    shares = {
        exchange: Share.of(each.is_found for each in study.mutants if each.exchange is exchange)
        for exchange in Exchange
    }
    return table(
        ("the right and the wrong declaration", "mutants", "found"),
        [(exchange.value, f"{share.whole:,}", share) for exchange, share in shares.items()],
    )


def mixes(study: Study) -> str:
    rows = []
    for analysis in study.analyses:
        reported = {(each.line, each.code) for each in analysis.findings}
        lines = defaultdict(list)
        for mix in analysis.model.mixes:
            if (mix.line, mix.code) in reported:
                lines[mix.code, mix.reason].append(str(mix.line))
        rows += [
            (analysis.model.name, ", ".join(numbers), f"`{code}`", reason)
            for (code, reason), numbers in lines.items()
        ]
    return table(("model", "line", "finding", "what is mixed"), rows)


def left_out(study: Study) -> str:
    rows = [(model.name, model.left_out) for model in study.models if model.left_out]
    return table(("model", "reason"), rows)


TABLES = {
    "targets": targets,
    "sizes": sizes,
    "mixes": mixes,
    "mutants": mutants,
    "exchanges": exchanges,
    "left-out": left_out,
}
