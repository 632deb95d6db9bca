"""What is too large, or no model at all, gets a message that names the cause."""

import os
import unittest

from harness import Outcome, Word
from workbench import CLEAN, FAULTY, Workbench, needs_permissions

STATED = "int: x;  %@ unit kg\n"
DEEP = 100_000

TOO_DEEP = {
    "parentheses": f"int: y = {'(' * DEEP}x{')' * DEEP};",
    "open parentheses": f"int: y = {'(' * DEEP}",
    "calls": f"int: y = {'abs(' * DEEP}x{')' * DEEP};",
    "arrays": f"any: y = {'[' * DEEP}x{']' * DEEP};",
    "signs": f"int: y = {'- ' * DEEP}x;",
    "subscripts": f"int: y = x{'[1]' * DEEP};",
    "conditions": f"int: y = {'if true then x else ' * DEEP}x{' endif' * DEEP};",
    "lets": f"int: y = {'let {int: z = x} in ' * DEEP}x;",
    "interpolations": "string: y = " + '"\\(' * DEEP + "x" + ')"' * DEEP + ";",
    "types": f"{'tuple(' * DEEP}int{')' * DEEP}: y;",
    "units": f"int@{'(' * DEEP}kg{')' * DEEP}: y;",
    "pragmas": f"int: y;  %@ unit {'(' * DEEP}kg{')' * DEEP}",
}


class LimitTest(Workbench):
    def confined(self, *arguments: Word, kilobytes: int = 1_000_000) -> Outcome:
        """Runs the program with little memory, unless it has a sanitizer, which needs terabytes."""
        script = f'ulimit -v {kilobytes}; exec "$@"' if self.can_confine() else 'exec "$@"'
        return self.in_shell(script, *arguments)

    def can_confine(self) -> bool:
        return self.in_shell('ulimit -v 1000000; exec "$@"', "--version").status == 0

    def assert_fails(self, model: str, code: str, pattern: str) -> None:
        outcome = self.confined("check", model)
        found = {each.code for each in outcome.findings}
        self.assertEqual((outcome.status, found, outcome.errors), (2, {code}, ""))
        self.assertRegex(outcome.findings[0].message, pattern)
        self.assertLess(len(outcome.output), 10_000)


class PastALimit(LimitTest):
    def assert_limit(self, text: str, pattern: str) -> None:
        self.write("a.mzn", STATED + text)
        self.assert_fails("a.mzn", "limit", pattern)

    def test_file_size(self) -> None:
        os.truncate(self.write("a.mzn", ""), 2**32 + 1)
        self.assert_fails("a.mzn", "limit", "64 MiB")

    def test_a_stream_with_no_end(self) -> None:
        outcome = self.in_shell('yes "% more" | "$@"', "check", "-")
        self.assertEqual([each.code for each in outcome.findings], ["limit"])

    def test_nesting(self) -> None:
        for name, text in TOO_DEEP.items():
            with self.subTest(name):
                self.assert_limit(text, r"nest.*\d\d|\d\d.*(nest|deep)")

    def test_include_depth(self) -> None:
        for depth in range(300):
            self.write(f"{depth}.mzn", f'include "{depth + 1}.mzn";')
        self.assert_limit('include "0.mzn";', "200")

    def test_exponents_and_magnitudes(self) -> None:
        for unit in (
            f"m^{10**6}",
            f"m^{10**30}",
            "((m^999)^999)^999^999",
            "10^99999 * m",
            "1e9999999999 * m",
        ):
            with self.subTest(unit):
                self.assert_limit(f"int: y;  %@ unit {unit}\n", r"limit.*\d\d|\d\d.*limit")

    def test_an_exponent_that_grows_by_inference(self) -> None:
        squares = "".join(f"int: x{'x' * n}x = x{'x' * n} * x{'x' * n};\n" for n in range(80))
        self.assert_limit(squares, "exponent")

    def test_pattern_matching(self) -> None:
        self.assert_limit(f"int: {'a' * 60}b;\n%@ unit kg for /^(a|aa)+$/\n", "pattern")

    def test_memory(self) -> None:
        if not self.can_confine():
            self.skipTest("this build cannot start with little memory")
        self.write("a.mzn", STATED + "constraint x + x <= x;\n" * 500_000)
        self.write("b.mzn", FAULTY)
        outcome = self.confined("check", "a.mzn", "b.mzn", kilobytes=60_000)
        self.assertEqual([each.code for each in outcome.findings], ["limit", "unit-mismatch"])
        self.assertIn("memory", outcome.findings[0].message)


class WithinTheLimits(LimitTest):
    def test_a_mistake_at_the_end_of_a_long_chain_is_found(self) -> None:
        for name, chain in (
            ("sum", f"constraint {'x + ' * DEEP}y > 0;"),
            ("conjunction", "constraint " + "x > 0 /\\ " * DEEP + "x > y;"),
            ("concatenation", f"constraint sum({'[x] ++ ' * DEEP}[y]) > 0;"),
        ):
            with self.subTest(name):
                self.write("a.mzn", f"{STATED}int: y;  %@ unit m\n{chain}\n")
                outcome = self.confined("check", "a.mzn")
                self.assertEqual(
                    [(f.line, f.code) for f in outcome.findings], [(3, "unit-mismatch")]
                )
                self.assertLess(len(outcome.output), 2000)

    def test_a_long_sum_is_erased_with_every_factor(self) -> None:
        self.write("a.mzn", f"int@kg: x; int@gram: y = {'x + ' * DEEP}1@gram;\n")
        erased = self.confined("erase", "a.mzn")
        self.assertEqual(
            (erased.status, erased.output.count("x"), "@" in erased.output), (0, DEEP + 1, False)
        )
        self.assertIn("1000", erased.output)

    def test_many_threads_share_little_memory(self) -> None:
        for number in range(100):
            self.write(f"{number}.mzn", CLEAN)
        outcome = self.confined("batch", ".", "-j", "100")
        self.assertEqual((outcome.status, outcome.errors), (0, ""), outcome.output)


class NoModel(LimitTest):
    def test_an_empty_file(self) -> None:
        self.write("a.mzn", "")
        self.assertIn("empty", self.output_of("check", "a.mzn"))
        self.assertIn("empty", self.mzn_units("infer", "a.mzn").errors)

    def test_a_binary_file(self) -> None:
        self.write("a.mzn", b"PK\3\4" + bytes(range(256)))
        self.assert_fails("a.mzn", "encoding", "binary")

    def test_a_missing_file(self) -> None:
        self.assert_fails("a.mzn", "io", '"a.mzn": no such file')

    def test_a_folder(self) -> None:
        outcome = self.mzn_units("check", ".")
        self.assertEqual((outcome.status, outcome.findings[0].code), (2, "io"))
        self.assertIn("folder", outcome.findings[0].message)
        self.assertIn("mzn-units batch", outcome.errors)

    @needs_permissions
    def test_an_unreadable_model_or_sidecar(self) -> None:
        self.write("a.mzn", CLEAN)
        for name in ("a.units", "a.mzn"):
            self.write(name, "").chmod(0)
            self.assert_fails("a.mzn", "io", f'"{name}": permission denied')

    def test_every_command_says_so(self) -> None:
        for command in ("infer", "suggest", "annotate", "erase", "run"):
            self.assert_refused(f"{command} none.mzn", "no such file")
        self.assert_refused("explain none.mzn x", "no such file")


if __name__ == "__main__":
    unittest.main(verbosity=2)
