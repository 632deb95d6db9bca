"""The models of the study: each one's sidecar, and what models/challenge notes about it."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

SIDECARS = Path(__file__).resolve().parents[2] / "models" / "challenge"
YEARS = ("2021", "2022", "2023", "2024")

ESCAPE = re.compile(r"^[ \t]*(?:%@[ \t]*)?(?:as|ignore|unit[ \t]+any)\b.*", re.MULTILINE)


class Unmeasurable(Exception):
    """An input is missing or at odds with the notes, or the program could not analyse it."""


@dataclass(frozen=True)
class Mix:
    """A finding that was judged to be right."""

    line: int
    code: str
    reason: str


@dataclass(frozen=True)
class Model:
    name: str
    path: Path
    sidecar: Path
    left_out: str = ""
    same_as: str = ""
    identifiers: frozenset[str] = frozenset()
    mixes: tuple[Mix, ...] = ()

    @property
    def year(self) -> str:
        return self.name.partition("/")[0]

    @property
    def is_annotated(self) -> bool:
        return not self.left_out and not self.same_as

    def source(self) -> str:
        return self.path.read_bytes().decode(errors="surrogateescape")

    def escapes(self) -> list[str]:
        """The sidecar's `as`, `ignore` and `unit any` pragmas."""
        return ESCAPE.findall(self.sidecar.read_text("utf-8"))


def noted_models(corpus: Path) -> list[Model]:
    return [
        Model(
            f"{year}/{name}",
            corpus / "challenge" / year / name,
            (SIDECARS / year / name).with_suffix(".units"),
            note.get("left_out", ""),
            note.get("same_as", ""),
            frozenset(note.get("identifiers", [])),
            tuple(Mix(**finding) for finding in note.get("findings", [])),
        )
        for year in YEARS
        for name, note in sorted(read_notes(SIDECARS / year / "notes.json").items())
    ]


def read_notes(path: Path) -> dict[str, dict]:
    try:
        return json.loads(path.read_text("utf-8"))
    except (OSError, ValueError) as fault:
        raise Unmeasurable(f"cannot read {path}: {fault}") from fault


def load(corpus: Path) -> list[Model]:
    """Every model of the four years. One that the notes and the corpus do not share is an error."""
    models = noted_models(corpus)
    noted = {model.path for model in models}
    present = {path for year in YEARS for path in corpus.glob(f"challenge/{year}/*/*.mzn")}
    for paths, fault in ((noted - present, "is missing"), (present - noted, "has no notes")):
        if paths:
            raise Unmeasurable(f"{min(paths)} {fault} ({len(paths)} in all)")
    return models
