"""Puts slips into copies of an annotated model, and judges what the analyser says of each."""

from collections import Counter
from dataclasses import dataclass
from enum import Enum
from typing import Optional

import slips
from analyser import UNIT_CODES, Analyser, Analysis, Declared, Finding
from challenge import Model, Unmeasurable
from outline import Outline


class Exchange(Enum):
    """How a wrong declaration differs from the right one, in the unchanged model."""

    DIFFERENT_UNITS = "quantities with different units"
    SAME_UNIT = "quantities with the same unit"
    NO_UNIT = "quantities, one or both with no unit of their own"
    IDENTIFIER = "one or both are identifiers or indices"


@dataclass(frozen=True)
class Mutant:
    model: Model
    kind: str
    slip: slips.Slip
    changed_lines: set[int]
    item_lines: range
    findings: list[Finding]
    exchange: Optional[Exchange]

    @property
    def is_found(self) -> bool:
        return bool(self.findings)

    @property
    def is_error(self) -> bool:
        return any(finding.is_error for finding in self.findings)

    @property
    def is_on_its_line(self) -> bool:
        return any(finding.line in self.changed_lines for finding in self.findings)

    @property
    def is_in_its_item(self) -> bool:
        return any(finding.line in self.item_lines for finding in self.findings)

    @property
    def has_one_finding(self) -> bool:
        return len(self.findings) == 1


def new_findings(before: list[Finding], after: list[Finding]) -> list[Finding]:
    """The findings that the slip added. The model's own are known by line and code."""
    # A slip that breaks a pattern of the sidecar uncovers what the pragma excused: no credit.
    if any(finding.code == "bad-pragma" for finding in after):
        return []
    known = Counter((finding.line, finding.code) for finding in before)
    added = []
    for finding in after:
        known[finding.line, finding.code] -= 1
        if known[finding.line, finding.code] < 0:
            added.append(finding)
    return added


def declared_at(analysis: Analysis, source: str, offset: int) -> Optional[Declared]:
    lines = slips.LINE_END.split(source[:offset])
    place = (len(lines), len(lines[-1]) + 1)
    return next((each for each in analysis.declarations if (each.line, each.column) == place), None)


def exchange_of(analysis: Analysis, source: str, slip: slips.Slip) -> Optional[Exchange]:
    if not slip.exchanged:
        return None
    pair = [declared_at(analysis, source, offset) for offset in slip.exchanged]
    if any(each and each.name in analysis.model.identifiers for each in pair):
        return Exchange.IDENTIFIER
    units = [each.unit for each in pair if each and each.has_unit and "$" not in each.unit]
    if len(units) < len(pair):
        return Exchange.NO_UNIT
    return Exchange.SAME_UNIT if units[0] == units[1] else Exchange.DIFFERENT_UNITS


def mutate(analyser: Analyser, analysis: Analysis, most: int, seed: int) -> list[Mutant]:
    """Up to `most` mutants of each kind. All are drawn before any is checked, and all are kept."""
    model = analysis.model
    source = model.source()
    outline = Outline(source)
    drawn = [
        (kind, slip)
        for kind in slips.KINDS
        for slip in slips.draw(outline, kind, most, f"{seed} {model.name}")
    ]
    answers = analyser.check_copies(model, [slip.apply(source) for _, slip in drawn])
    for finding in (finding for findings in answers for finding in findings):
        if finding.code not in UNIT_CODES and finding.code != "bad-pragma":
            raise Unmeasurable(f"a copy of {model.name}, line {finding.line}: {finding.message}")
    return [
        Mutant(
            model,
            kind,
            slip,
            slip.changed_lines(source),
            slip.item_lines(outline),
            new_findings(analysis.findings, findings),
            exchange_of(analysis, source, slip),
        )
        for (kind, slip), findings in zip(drawn, answers)
    ]
