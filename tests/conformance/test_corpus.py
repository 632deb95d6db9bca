"""Public models state no units, so they must be read whole and draw no finding."""

import codecs
import os
import re
import unittest
from pathlib import Path

import harness
from harness import CORPUS, Finding

MODELS_PER_RUN = 50

# It goes first, since a model's last item may lack its semicolon.
CONFLICT = b"""int: planted_mass;  %@ unit kilogram
int: planted_price;  %@ unit euro
constraint planted_mass <= planted_price;
"""
CONFLICT_LINE = 3


def is_really_missing(finding: Finding) -> bool:
    """Whether this is an `include` of a file that is neither there nor in MiniZinc's library."""
    name = re.search(r'"(.*?)"', finding.message)
    if finding.code != "include" or not name or (Path(finding.path).parent / name[1]).exists():
        return False
    listing = CORPUS / "library-files.txt"
    return not listing.exists() or name[1] not in listing.read_text().split()


@harness.needs_corpus
class CorpusTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.models = sorted(CORPUS.rglob("*.mzn"))
        self.assertTrue(self.models, f"there is no model under {CORPUS}")

    def check(self, models: list[Path], status: int) -> list[Finding]:
        groups = [models[i : i + MODELS_PER_RUN] for i in range(0, len(models), MODELS_PER_RUN)]
        outcomes = harness.in_parallel(
            lambda group: harness.mzn_units("check", "--format", "short", *group), groups
        )
        for outcome in outcomes:
            self.assertEqual((outcome.status, outcome.errors), (status, ""), outcome.output)
        findings = [finding for outcome in outcomes for finding in outcome.findings]
        return [finding for finding in findings if not is_really_missing(finding)]

    def test_every_model_is_silent(self) -> None:
        self.assertEqual([str(finding) for finding in self.check(self.models, status=0)], [])

    def test_a_planted_conflict_is_the_only_finding(self) -> None:
        # Each copy stands beside a link to its original, which other models may include.
        mirror = harness.temporary_folder(self)
        for folder, _, names in os.walk(CORPUS):
            mirrored = mirror / Path(folder).relative_to(CORPUS)
            mirrored.mkdir(exist_ok=True)
            for name in names:
                (mirrored / name).symlink_to(Path(folder, name))
        copies = [
            (mirror / model.relative_to(CORPUS)).with_suffix(".planted.mzn")
            for model in self.models
        ]
        for model, copy in zip(self.models, copies):
            copy.write_bytes(CONFLICT + model.read_bytes().removeprefix(codecs.BOM_UTF8))

        findings = self.check(copies, status=1)
        self.assertCountEqual(
            [(finding.path, finding.line, finding.code) for finding in findings],
            [(str(copy), CONFLICT_LINE, "unit-mismatch") for copy in copies],
        )

    def test_erasing_changes_no_byte(self) -> None:
        def is_kept(model: Path) -> bool:
            outcome = harness.mzn_units("erase", model)
            return outcome.status == 0 and outcome.raw_output == model.read_bytes()

        with harness.without_leak_checks():
            kept = harness.in_parallel(is_kept, self.models)
        self.assertEqual([model for model, same in zip(self.models, kept) if not same], [])


if __name__ == "__main__":
    unittest.main(verbosity=2)
