"""Holds a model to what its own `%!` comments expect. docs/contributing.md lists the forms."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import harness
from harness import Finding

FINDING = re.compile(
    r'(?P<choice>one-of )?(?P<severity>error|warning) (?P<codes>[a-z|-]+)(?: "(?P<words>.*)")?'
)
LISTED = re.compile(r"^.+?:\d+:\d+: (?P<name>\S+): (?P<unit>.+?)(?:  +\(.*\))?$", re.MULTILINE)
UNIT_TOKEN = re.compile(r"\^\(-?\d+\)|\^-?\d+|coord\([^()]*\)|[*/()]|[^\s*/()^]+")

# The errors that end in status 2, since the model could not be analysed as its author meant.
FAILURES = {"syntax", "encoding", "io", "limit", "unknown-unit", "bad-unit", "bad-pragma"}


@dataclass(frozen=True)
class Expected:
    """A finding that a line should have."""

    line: int
    severity: str
    codes: str
    words: str
    is_choice: bool

    def is_met_by(self, finding: Finding) -> bool:
        return (
            (finding.line, finding.severity) == (self.line, self.severity)
            and finding.code in self.codes.split("|")
            and self.words in finding.message
        )


@dataclass
class Case:
    path: Path
    flags: list[str] = field(default_factory=list)
    findings: list[Expected] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    printed: list[str] = field(default_factory=list)

    def command(self, name: str) -> harness.Outcome:
        return harness.mzn_units(name, *self.flags, self.path.name, folder=self.path.parent)


def read_case(path: Path) -> Case:
    """Raises ValueError at a `%!` that it cannot read, so that a typo cannot disarm a case."""
    case = Case(path)
    text = path.read_text(encoding="utf-8", errors="replace")
    for number, line in enumerate(text.split("\n"), 1):
        for comment in line.split("%! ")[1:]:
            word, _, rest = comment.strip().partition(" ")
            if word == "args":
                case.flags += rest.split()
            elif word == "prints":
                case.printed.append(rest)
            elif word == "infer" and " = " in rest:
                name, unit = rest.split(" = ", 1)
                case.units[name] = unit
            elif found := FINDING.match(comment):
                severity, codes, words = found["severity"], found["codes"], found["words"] or ""
                is_choice = bool(found["choice"])
                case.findings.append(Expected(number, severity, codes, words, is_choice))
            else:
                raise ValueError(f"{path}:{number}: no such expectation: {comment}")
    return case


def powers(unit: str) -> dict[str, int]:
    """The exponent of each name in a unit, so that the spellings of one product compare equal."""
    tokens = UNIT_TOKEN.findall(unit)[::-1]

    def product() -> Counter[str]:
        total: Counter[str] = Counter()
        while tokens and (token := tokens.pop()) != ")":
            sign = -1 if token == "/" else 1
            if token in ("*", "/"):
                token = tokens.pop()
            base = product() if token == "(" else {token: 1}
            power = int(tokens.pop().strip("^()")) if tokens and tokens[-1][0] == "^" else 1
            total.update({name: sign * power * count for name, count in base.items()})
        return total

    return {name: power for name, power in product().items() if power and name != "1"}


def status_for(findings: list[Finding]) -> int:
    errors = {finding.code for finding in findings if finding.severity == "error"}
    return 2 if errors & FAILURES else int(bool(errors))


def compare_findings(case: Case, findings: list[Finding]) -> list[str]:
    """What is wrong with these findings, as the case sees it."""
    faults = []
    left = list(findings)
    chosen = 0
    for expected in case.findings:
        matches = [one for one in left if one.path == case.path.name and expected.is_met_by(one)]
        if matches:
            left.remove(matches[0])
            chosen += expected.is_choice
        elif not expected.is_choice:
            wanted = f"{expected.severity} {expected.codes} {expected.words}".rstrip()
            faults.append(f"line {expected.line} lacks its {wanted}")
    if chosen != 1 and any(expected.is_choice for expected in case.findings):
        faults.append(f"{chosen} of the one-of lines have a finding")
    return faults + [f"unexpected: {finding}" for finding in left]


def check_findings(case: Case) -> list[str]:
    outcome = case.command("check")
    faults = compare_findings(case, outcome.findings)
    if outcome.status != status_for(outcome.findings) or outcome.errors:
        faults.append(f"check ended with status {outcome.status}\n{outcome.errors}")
    return faults


def check_units(case: Case) -> list[str]:
    outcome = case.command("infer")
    listed = dict(LISTED.findall(outcome.output))
    if not listed:
        return [f"infer listed nothing\n{outcome.errors}"]
    return [
        f"{name} should be {unit}, but is {listed.get(name, 'not listed')}"
        for name, unit in case.units.items()
        if name not in listed or powers(listed[name]) != powers(unit)
    ]


def check_solution(case: Case) -> list[str]:
    erased = case.command("erase")
    if erased.status != 0:
        return [f"erase ended with status {erased.status}\n{erased.errors}"]
    solver = ("minizinc", "--solver", "gecode", "-G", "std", "--input-from-stdin")
    solved = harness.run(*solver, folder=case.path.parent, stdin=erased.raw_output)
    return [
        f"solving did not print {line!r}, but:\n{solved.output}{solved.errors}"
        for line in case.printed
        if line not in solved.output.splitlines()
    ]


def faults(case: Case) -> list[str]:
    """Every way in which the program falls short of a case."""
    return (
        check_findings(case)
        + (check_units(case) if case.units else [])
        + (check_solution(case) if case.printed else [])
    )
