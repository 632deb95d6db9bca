"""The command line: help, flags, and what a wrong one gets."""

import re
import shlex
import shutil
import unittest

from workbench import CLEAN, EXAMPLES, FAULTY, Workbench

COMMANDS = ("check", "infer", "explain", "suggest", "annotate", "erase", "run", "batch", "units")


class Help(Workbench):
    def test_the_overview_lists_every_command(self) -> None:
        overview = self.output_of("--help")
        self.assertEqual(tuple(re.findall(r"(?m)^  ([a-z]+) {2,}\w", overview)), COMMANDS)
        self.assertEqual(self.output_of("-h"), overview)
        self.assertEqual(self.output_of("help"), overview)

    def test_with_no_argument_the_overview_is_an_error(self) -> None:
        self.assert_refused("", self.output_of("--help"))

    def test_the_version(self) -> None:
        self.assertRegex(self.output_of("--version"), r"\Amzn-units \d+\.\d+(\.\d+)?\n\Z")

    def test_each_command_has_help_that_fits_a_terminal(self) -> None:
        for command in COMMANDS:
            text = self.output_of(command, "--help")
            self.assertTrue(text.startswith(f"Usage: mzn-units {command} "), text)
            self.assertEqual([line for line in text.splitlines() if len(line) > 80], [])
            self.assertEqual(self.output_of("help", command), text)

    def test_every_example_of_the_help_works(self) -> None:
        self.require("minizinc")
        shutil.copytree(EXAMPLES, self.folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
        self.folder.chmod(0o700)
        self.write("models/a.mzn", CLEAN)
        for command in COMMANDS:
            examples = re.findall(r"(?m)^  mzn-units (.*)", self.output_of(command, "--help"))
            self.assertTrue(examples, command)
            for example in examples:
                outcome = self.mzn_units(*shlex.split(example))
                # van.mzn is the example with a mistake.
                self.assertEqual(outcome.status, int("van.mzn" in example), example)


class Flags(Workbench):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.mzn", FAULTY)

    def test_a_model_alone_is_checked(self) -> None:
        self.assertEqual(self.mzn_units("a.mzn"), self.mzn_units("check", "a.mzn"))

    def test_a_flag_may_stand_anywhere_and_take_its_value_either_way(self) -> None:
        short = self.mzn_units("check", "--format", "short", "a.mzn")
        self.assertEqual((short.status, len(short.output.splitlines())), (1, 1))
        for arguments in (
            "check a.mzn --format short",
            "--format short check a.mzn",
            "--format=short a.mzn",
            "a.mzn --format xml --format short -o -",
        ):
            self.assertEqual(self.mzn_units(*arguments.split()), short, arguments)
        for number, flag in enumerate(("-o 0", "-o1", "--output 2", "--output=3")):
            self.mzn_units("a.mzn", "--format", "short", *flag.split())
            self.assertEqual(self.read(str(number)), short.output)

    def test_two_dashes_end_the_flags(self) -> None:
        self.write("--strict.mzn", FAULTY)
        [finding] = self.mzn_units("check", "--", "--strict.mzn").findings
        self.assertEqual(finding.path, "--strict.mzn")

    def test_a_wrong_command_line_is_told_what_is_wrong(self) -> None:
        self.write("b.mzn", CLEAN)
        for arguments, reason in (
            ("chek a.mzn", 'neither a command nor a file; did you mean "check"?'),
            ("check --stirct a.mzn", 'unknown flag "--stirct"; did you mean "--strict"?'),
            ("check -z a.mzn", 'unknown flag "-z"'),
            ("check --format htm a.mzn", 'unknown format "htm"; did you mean "html"?'),
            ("check --format csv a.mzn", "check writes text, short, xml, html or sarif, not csv"),
            ("check a.mzn --format", "--format needs a value"),
            ("check --strict=yes a.mzn", "--strict takes no value"),
            ("check --in-place a.mzn", "check does not take --in-place"),
            ("check", "check needs a model"),
            ("check a.dzn", "data files have no units"),
            ("check a.units", "is a sidecar"),
            ("check --units none a.mzn", 'there is no file or folder "none"'),
            ("check --units . --units . a.mzn", "--units is given twice"),
            ("check a.mzn -o a.mzn", "would overwrite the source"),
            ("infer a.mzn b.mzn", 'infer takes one model, but got "a.mzn" and "b.mzn"'),
            ("explain a.mzn", "explain needs a model, then a name or LINE:COL"),
            ("annotate --in-place --sidecar b.mzn", "choose one of"),
            ("run b.mzn --solver gecode", "Flags for minizinc go after `--`"),
            ("batch", "batch needs a folder"),
            ("batch . -j 0", "-j takes a number from 1"),
            ("batch . -j two", "-j takes a number from 1"),
            ("units kg m", "units takes at most one name"),
        ):
            self.assert_refused(arguments, reason)

    def test_an_argument_cannot_control_the_terminal(self) -> None:
        self.assert_refused("check --\033[2J", 'unknown flag "--␛[2J"')


if __name__ == "__main__":
    unittest.main(verbosity=2)
