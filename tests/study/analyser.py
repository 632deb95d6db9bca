"""Runs mzn-units on a model of the study, or on copies of it, and reads its answers."""

import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Union
from xml.etree import ElementTree

from challenge import Model, Unmeasurable

HEADLINE = re.compile(r"^(.+?):(\d+):\d+: (error|warning): (.*) \[([a-z-]+)\]$", re.MULTILINE)
UNIT_CODES = frozenset(
    {"unit-mismatch", "scale-mismatch", "coordinate", "conversion", "exponent", "implicit-factor"}
)
FEATURES = ("counting", "fine", "coord", "globals")
HANG_SECONDS = 300


@dataclass(frozen=True)
class Finding:
    line: int
    code: str
    is_error: bool
    message: str


@dataclass(frozen=True)
class Declared:
    name: str
    line: int
    column: int
    unit: str
    origin: str

    @property
    def has_unit(self) -> bool:
        return self.origin in ("stated", "inferred")


@dataclass(frozen=True)
class Analysis:
    """What the program says of an unchanged model with its sidecar."""

    model: Model
    findings: list[Finding]
    declarations: list[Declared]
    chars_added: float
    bytes_added: float
    features: frozenset[str]

    @property
    def quantities(self) -> list[Declared]:
        return [each for each in self.declarations if each.name not in self.model.identifiers]

    @property
    def unlisted_findings(self) -> list[Finding]:
        listed = {(mix.line, mix.code) for mix in self.model.mixes}
        return [each for each in self.findings if (each.line, each.code) not in listed]


@dataclass(frozen=True)
class Analyser:
    program: Path

    def analyse(self, model: Model) -> Analysis:
        report = ElementTree.fromstring(self._check(model, "xml", model.path))
        [statistics] = report.iter("statistics")
        return Analysis(
            model,
            [
                Finding(
                    int(each.get("line", 0)),
                    each.attrib["code"],
                    each.attrib["severity"] == "error",
                    each.findtext("message", ""),
                )
                for each in report.iter("finding")
            ],
            [
                Declared(
                    each["name"],
                    int(each["line"]),
                    int(each["column"]),
                    each["unit"],
                    each["origin"],
                )
                for each in (element.attrib for element in report.iter("declaration"))
            ],
            float(statistics.attrib["chars-added-percent"]),
            float(statistics.attrib["bytes-added-percent"]),
            frozenset(feature for feature in FEATURES if statistics.attrib[feature] == "true"),
        )

    def check_copies(self, model: Model, sources: list[str]) -> list[list[Finding]]:
        """The findings of each text, when it stands for the model. One process checks them all."""
        if not sources:
            return []
        with tempfile.TemporaryDirectory(prefix="mzn-units-study-") as folder:
            copies = [Path(folder, f"{number}.mzn") for number in range(len(sources))]
            for copy, source in zip(copies, sources):
                copy.write_bytes(source.encode(errors="surrogateescape"))
            output = self._check(model, "short", *copies)
        findings: dict[str, list[Finding]] = {str(copy): [] for copy in copies}
        for path, line, severity, message, code in HEADLINE.findall(output):
            if path not in findings and len(sources) > 1:
                # A finding in the sidecar does not say which copy it is about.
                halves = sources[: len(sources) // 2], sources[len(sources) // 2 :]
                return [answer for half in halves for answer in self.check_copies(model, half)]
            finding = Finding(int(line), code, severity == "error", message)
            findings.get(path, findings[str(copies[0])]).append(finding)
        return list(findings.values())

    def _check(self, model: Model, report: str, *paths: Path) -> str:
        command: list[Union[str, Path]] = [self.program, "check", "--format", report]
        command += ["--units", model.sidecar, "-I", model.path.parent, *paths]
        done = subprocess.run(command, capture_output=True, timeout=HANG_SECONDS, check=False)
        if done.returncode not in (0, 1, 2) or done.stderr:
            errors = done.stderr.decode(errors="replace")
            raise Unmeasurable(f"{model.name}: status {done.returncode}\n{errors}")
        return done.stdout.decode(errors="replace")
