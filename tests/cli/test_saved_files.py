"""Files as people save them, and units as people type them, mean what the clean ones do."""

import codecs
import unittest
from collections.abc import Callable

import harness
from workbench import Workbench

# Accents stand before each finding, so that a column counted in bytes would show.
MODEL = """\
% Livraison à Liège
include "part.mzn";
int: load;  %@ unit kg
int: trip;
/* coût */ constraint load <= fee;
/* durée */ constraint trip <= time;
"""
PART = "% Coût\nint: fee;  /*@ unit euro */\nint: time;\n"
SIDECAR = "% Unités\nunit km for trip\nunit µs for time\n"

SOLVABLE = '% Liège\nint: load = 2;  %@ unit kg\nint: more = load + 1;\noutput ["\\(more)"];\n'
TYPED = '% Liège\nint@gram: load = 2@kg;  % é\noutput ["\\(load)"];\n'

SAVES: dict[str, Callable[[str], bytes]] = {
    "byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16 LE": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "Latin-1": lambda text: text.encode("latin-1"),
    "Windows-1252": lambda text: text.replace("Liège", "“5 €”").encode("cp1252"),
    "two encodings": lambda text: text.encode().replace("è".encode(), b"\xe8"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "trailing blanks": lambda text: text.replace("\n", " \t\n").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "non-breaking spaces": lambda text: (
        text.replace("@ ", "@\xa0").replace("unit ", "unit\xa0").replace(" for ", "\xa0for\xa0")
    ).encode(),
}


class Saves(Workbench):
    def save_model(self, save: Callable[[str], bytes], folder: str = ".") -> None:
        for name, text in (("a.mzn", MODEL), ("part.mzn", PART), ("a.units", SIDECAR)):
            self.write(f"{folder}/{name}", save(text))

    def results(self, model: str = "a.mzn") -> tuple[str, str]:
        findings = self.mzn_units("check", model, "--format", "short")
        return findings.output, self.mzn_units("infer", model).output

    def test_findings_and_units_are_those_of_the_clean_files(self) -> None:
        self.save_model(str.encode)
        clean = self.results()
        self.assertRegex(clean[0], r"\Aa\.mzn:5:(23|31): .*\na\.mzn:6:(24|32): .*\n\Z")
        for name, save in SAVES.items():
            with self.subTest(name):
                self.save_model(save)
                self.assertEqual(self.results(), clean)

    def test_a_path_may_have_spaces_and_accents(self) -> None:
        self.save_model(str.encode)
        self.save_model(str.encode, "mes modèles")
        moved = tuple(
            text.replace("mes modèles/", "") for text in self.results("mes modèles/a.mzn")
        )
        self.assertEqual(moved, self.results())

    def test_the_locale_changes_nothing(self) -> None:
        self.save_model(str.encode)
        outcomes = {
            harness.run("env", f"LC_ALL={locale}", harness.BINARY, "a.mzn", folder=self.folder)
            for locale in ("C", "C.UTF-8", "de_DE.ISO-8859-1", "tr_TR.UTF-8")
        }
        self.assertEqual([outcome.status for outcome in outcomes], [1])

    def test_a_model_with_pragmas_alone_is_erased_to_the_same_bytes(self) -> None:
        for name, save in SAVES.items():
            erased = self.mzn_units("erase", "-", stdin=save(SOLVABLE)).raw_output
            self.assertEqual(erased, save(SOLVABLE), name)

    def test_annotating_adds_one_pragma_and_nothing_else(self) -> None:
        for name in SAVES.keys() - {"tabs", "non-breaking spaces"}:
            annotated = self.mzn_units("annotate", "-", stdin=SAVES[name](SOLVABLE)).raw_output
            expected = SOLVABLE.replace("+ 1;", "+ 1;  %@ inferred_unit kg")
            self.assertEqual(annotated, SAVES[name](expected), name)

    def test_minizinc_reads_what_is_erased_and_run(self) -> None:
        self.require("minizinc")

        def answers(name: str) -> list[str]:
            typed = self.write(f"{name}/typed.mzn", SAVES[name](TYPED))
            plain = self.write(f"{name}/plain.mzn", SAVES[name](SOLVABLE))
            erased = self.write(f"{name}/erased.mzn", self.mzn_units("erase", typed).raw_output)
            outcomes = harness.run("minizinc", erased), self.mzn_units("run", plain)
            return [each.output.partition("\n")[0] or each.errors for each in outcomes]

        names = ["byte-order mark", "UTF-16 LE", "Latin-1", "CRLF", "CR"]
        answered = dict(zip(names, harness.in_parallel(answers, names)))
        self.assertEqual(answered, {name: ["2000", "3"] for name in names})


class Spellings(Workbench):
    def test_a_unit_as_people_type_it_is_the_usual_one(self) -> None:
        for typed, usual in (
            ("m²", "m^2"),
            ("s⁻¹", "1/s"),
            ("µs", "microsecond"),
            ("μs", "microsecond"),
            ("°C", "celsius"),
            ("km / h", "km/hour"),
            ("kg·m", "kg*m"),
            ("EUR", "euro"),
            ("hours", "hour"),
            ("mins", "minute"),
        ):
            model = f"int: a;  %@ unit {typed}\nint: b;  %@ unit {usual}\nint: c;  %@ unit bit\n"
            self.write("a.mzn", model + "constraint a = b;\nconstraint a = c;\n")
            found = [(each.line, each.code) for each in self.mzn_units("a.mzn").findings]
            self.assertEqual(found, [(5, "unit-mismatch")], typed)

    def test_a_wrong_letter_case_gets_the_right_spelling(self) -> None:
        for typed, right in (("KG", "kg"), ("Kwh", "kWh"), ("Km", "km"), ("Hour", "hour")):
            outcome = self.mzn_units("-", stdin=f"int: a;  %@ unit {typed}\n".encode())
            self.assertEqual([each.code for each in outcome.findings], ["unknown-unit"], typed)
            self.assertIn(f'"{right}"', outcome.output)


if __name__ == "__main__":
    unittest.main(verbosity=2)
