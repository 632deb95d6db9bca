"""The man page and the bash completion agree with the program."""

import re
import unittest

import harness

PACKAGING = harness.SOURCE / "packaging"

# Calls the function as bash does, with the cursor in the last word.
COMPLETE = """source "$1"; shift
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_mzn_units "$1" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
printf '%s\\n' "${COMPREPLY[@]}"
"""


def commands() -> list[str]:
    listing = harness.mzn_units("--help").output.split("Commands:\n")[1].split("\n\n")[0]
    return [line.split()[0] for line in listing.splitlines()]


def flags(command: str) -> set[str]:
    listing = harness.mzn_units(command, "--help").output.split("Flags:\n")[1].split("\n\n")[0]
    return set(re.findall(r"--[a-z-]+", listing))


class ManPageTest(unittest.TestCase):
    def entries(self, section: str) -> list[str]:
        page = (PACKAGING / "mzn-units.1").read_text().replace("\\-", "-")
        return re.findall(r"\.TP\n\.\w+ (.*)", page.split(f".SH {section}\n")[1].split(".SH")[0])

    def test_it_lists_the_commands(self) -> None:
        self.assertEqual([entry.split()[0] for entry in self.entries("COMMANDS")], commands())

    def test_it_lists_the_flags(self) -> None:
        listed = set(re.findall(r"--[a-z-]+", " ".join(self.entries("OPTIONS"))))
        self.assertEqual(listed, {"--version"}.union(*map(flags, commands())))


class CompletionTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = harness.temporary_folder(self)
        for name in ("my van.mzn", "my van.units", "my notes.txt"):
            (self.folder / name).touch()
        (self.folder / "my models").mkdir()

    def complete(self, *words: str) -> set[str]:
        script = PACKAGING / "completion" / "mzn-units"
        outcome = harness.run(
            "bash", "-c", COMPLETE, "bash", script, harness.BINARY, *words, folder=self.folder
        )
        self.assertEqual(outcome.errors, "")
        return set(outcome.output.splitlines()) - {""}

    def test_commands(self) -> None:
        self.assertEqual(self.complete("e"), {"explain", "erase"})
        self.assertEqual(self.complete("check", "e"), set())

    def test_each_command_has_its_own_flags(self) -> None:
        for command in commands():
            self.assertEqual(self.complete(command, "--"), flags(command))
        self.assertEqual(self.complete("--v"), {"--version"})

    def test_formats(self) -> None:
        self.assertEqual(self.complete("suggest", "--format", ""), {"text", "units"})
        self.assertEqual(self.complete("--format", "=", "s"), {"short", "sarif"})

    def test_files_of_the_right_kind(self) -> None:
        self.assertEqual(self.complete("check", "my"), {"my van.mzn", "my models"})
        self.assertEqual(self.complete("check", "--units", "my"), {"my van.units", "my models"})
        self.assertEqual(self.complete("check", "-I", "my"), {"my models"})
        self.assertIn("my notes.txt", self.complete("run", "a.mzn", "--", "my"))

    def test_units(self) -> None:
        self.assertEqual(self.complete("units", "hou"), {"hour"})


if __name__ == "__main__":
    unittest.main(verbosity=2)
