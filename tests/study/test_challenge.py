"""The sidecars of models/challenge, against the public models that they describe."""

import re
import unittest

import challenge
import harness
from analyser import Analyser
from mutation import new_findings
from slips import line_at

ANALYSER = Analyser(harness.BINARY)

# The model, an array, which of its subscripted uses (from 0), and the array to put there.
WRONG_ARRAYS = (
    ("2024/accap/accap.mzn", "cNum", 0, "opDur"),
    ("2023/test-scheduling/test-scheduling.mzn", "duration", 3, "capacity"),
    ("2024/tiny-cvrp/TinyCVRP_ExactlyOneSolution.mzn", "visit", 0, "predicted_ETAs"),
)


class NotesTest(unittest.TestCase):
    def setUp(self):
        self.models = challenge.noted_models(harness.CORPUS)

    def test_the_annotated_models_are_those_with_a_sidecar(self):
        annotated = {model.sidecar for model in self.models if model.is_annotated}
        repeated = {model.sidecar for model in self.models if model.same_as}
        self.assertEqual(set(challenge.SIDECARS.rglob("*.units")) - repeated, annotated)

    def test_a_repeat_names_a_distinct_model(self):
        distinct = {model.name for model in self.models if not model.same_as}
        self.assertLessEqual({model.same_as for model in self.models} - {""}, distinct)


@harness.needs_corpus
class CorpusTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        models = [model for model in challenge.load(harness.CORPUS) if model.sidecar.exists()]
        analyses = harness.in_parallel(ANALYSER.analyse, models)
        cls.analyses = {analysis.model.name: analysis for analysis in analyses}
        cls.annotated = [analysis for analysis in analyses if analysis.model.is_annotated]

    def test_each_model_has_exactly_the_listed_findings(self):
        for analysis in self.annotated:
            with self.subTest(analysis.model.name):
                self.assertCountEqual(
                    [(finding.line, finding.code) for finding in analysis.findings],
                    [(mix.line, mix.code) for mix in analysis.model.mixes],
                )

    def test_a_repeat_with_a_sidecar_has_the_findings_of_its_original(self):
        for analysis in self.analyses.values():
            if analysis.model.same_as:
                with self.subTest(analysis.model.name):
                    self.assertCountEqual(
                        [finding.code for finding in analysis.findings],
                        [mix.code for mix in self.analyses[analysis.model.same_as].model.mixes],
                    )

    def test_no_model_is_counted_twice(self):
        sources = [analysis.model.source() for analysis in self.annotated]
        self.assertEqual(len(set(sources)), len(sources))

    def test_the_listed_identifiers_are_declared(self):
        for analysis in self.annotated:
            with self.subTest(analysis.model.name):
                declared = {declaration.name for declaration in analysis.declarations}
                self.assertEqual(analysis.model.identifiers - declared, set())

    def test_a_wrong_array_is_reported_on_its_line(self):
        for name, meant, use, wrong in WRONG_ARRAYS:
            with self.subTest(name):
                analysis = self.analyses[name]
                source = analysis.model.source()
                place = list(re.finditer(rf"\b{meant}(?=\[)", source))[use]
                copy = source[: place.start()] + wrong + source[place.end() :]
                [findings] = ANALYSER.check_copies(analysis.model, [copy])
                added = new_findings(analysis.findings, findings)
                self.assertEqual(
                    {(finding.line, finding.code) for finding in added},
                    {(line_at(source, place.start()), "unit-mismatch")},
                )


if __name__ == "__main__":
    unittest.main(verbosity=2)
