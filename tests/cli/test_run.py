"""`run`: with the real MiniZinc, and with a script in its place where the test must steer it."""

import json
import os
import pty
import signal
import subprocess
import unittest
from typing import Any

import harness
from harness import Outcome, Word
from workbench import FAULTY, Workbench

TYPED = "int@gram: load = 2@kg;\noutput [show(load)];\n"
PLAIN = "int: load = 2;  %@ unit kg\noutput [show(load)];\n"

# More pigeons than holes, with no global constraint to see it: the search outlasts any test.
ENDLESS = """\
array[1..20] of var (1..20)@kg: x;
constraint forall(i, j in 1..20 where i < j)(x[i] != x[j]);
solve minimize max(x);
"""


class RunTest(Workbench):
    def setUp(self) -> None:
        super().setUp()
        self.scratch = harness.temporary_folder(self)
        self.variables = {"TMPDIR": str(self.scratch)}

    def tearDown(self) -> None:
        self.assertEqual(list(self.scratch.iterdir()), [])

    def mzn_units(self, *arguments: Word, stdin: bytes = b"") -> Outcome:
        settings = [f"{name}={value}" for name, value in self.variables.items()]
        command = ("env", *settings, harness.BINARY, *arguments)
        return harness.run(*command, folder=self.folder, stdin=stdin)

    def start(self, *command: Word, **options: Any) -> "subprocess.Popen[bytes]":
        environment = {**os.environ, **self.variables}
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        process = subprocess.Popen(command, cwd=self.folder, env=environment, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.terminate)
        return process


class WithMiniZinc(RunTest):
    def setUp(self) -> None:
        super().setUp()
        self.require("minizinc")

    def test_data_files_and_flags_pass_through(self) -> None:
        self.write(
            "a.mzn",
            "int@kg: a; int@kg: b; int@kg: c;\nvar (0..1)@gram: x;\n"
            "output [show(a + b + c + x)];\n",
        )
        self.write("a.dzn", "a = 1;")
        self.write("b.json", '{"b": 2}')
        before = self.files()
        output = self.output_of("run", "a.mzn", "a.dzn", "b.json", "--", "-D", "c = 4", "-a")
        self.assertEqual(output.split(), ["7000", "-" * 10, "7001", "-" * 10, "=" * 10])
        self.assertEqual(self.files(), before)

    def test_includes_are_erased_wherever_they_lie(self) -> None:
        self.write(
            "model/a.mzn",
            'include "../up.mzn"; include "found.mzn"; include "units.mzn"; include "table.mzn";\n'
            "output [show(up + found + deep)];\n",
        )
        self.write("up.mzn", 'int@kg: up = 1@tonne; include "sub/deep.mzn";')
        self.write("sub/deep.mzn", "int@gram: deep = 3@gram;")
        self.write("library/found.mzn", "int@kg: found = 2@kg;")
        output = self.output_of("run", "model/a.mzn", "-I", "library")
        self.assertEqual(output.split()[0], "1002003")

    def test_messages_name_the_users_files_and_lines(self) -> None:
        self.write("my model/a.mzn", 'include "part.mzn";\n')
        self.write("my model/part.mzn", "unit time:\n  shift = 8@hour;\nint@shift: x = absent;\n")
        outcome = self.mzn_units("run", "my model/a.mzn")
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.errors, r"(?m)^my model/part\.mzn:3\.")
        self.assertNotIn(str(self.scratch), outcome.output + outcome.errors)

    def test_minizinc_does_not_take_the_copy_for_a_rival_of_the_model(self) -> None:
        self.write("model.mzn", 'include "part.mzn";')
        self.write("part.mzn", TYPED)
        outcome = self.mzn_units("run", "model.mzn")
        self.assertEqual(outcome.output.split()[0], "2000")
        self.assertNotRegex(outcome.errors, "model|part")

    def test_a_json_stream_stays_json_with_the_users_file_names(self) -> None:
        self.write('a"b.mzn', "int@kg: x = absent;\n")
        outcome = self.mzn_units("run", 'a"b.mzn', "--", "--json-stream")
        *_, error = [json.loads(line) for line in outcome.output.splitlines() if line]
        self.assertEqual(error["location"]["filename"], 'a"b.mzn')

    def test_a_model_on_standard_input(self) -> None:
        for text, load in ((TYPED, "2000"), (PLAIN, "2")):
            self.assertEqual(self.output_of("run", "-", stdin=text.encode()).split()[0], load)

    def test_what_is_compiled_lands_beside_the_model(self) -> None:
        self.write("sub/a.mzn", TYPED)
        self.output_of("run", "sub/a.mzn", "--", "-c", "--solver", "gecode")
        self.assertEqual(set(self.files()), {"sub/a.mzn", "sub/a.fzn", "sub/a.ozn"})

    def test_ctrl_c_stops_the_solver(self) -> None:
        self.write("a.mzn", ENDLESS)
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        # The time limit only keeps a failure from leaving the solver behind.
        command = (harness.BINARY, "run", "a.mzn", "--", "-a", "--time-limit", "120000")
        process = self.start(self.require("setsid"), "--ctty", *command, stdin=terminal)
        self.assertTrue(process.stdout.readline().startswith(b"x = "))
        os.write(keyboard, b"\x03")
        self.assertNotIn(b"==========", process.communicate(timeout=60)[0])


class WithScript(RunTest):
    def install(self, script: str) -> None:
        self.write("bin/minizinc", f"#!/bin/sh\n{script}\n").chmod(0o755)
        self.variables["PATH"] = f"{self.folder / 'bin'}:{os.environ['PATH']}"
        self.write("typed.mzn", TYPED)
        self.write("plain.mzn", PLAIN)

    def test_a_plain_model_is_run_as_it_is_and_no_shell_reads_the_words(self) -> None:
        self.install('printf "%s\\n" "$@"')
        words = ["$(touch x); *.dzn", "-D", 'a = "b" `c`', ""]
        output = self.output_of("run", "plain.mzn", words[0], "-I", "dir", "--", *words[1:])
        self.assertEqual(output.splitlines(), ["-I", "dir", "plain.mzn", *words])

    def test_both_streams_and_the_exit_status_are_passed_on(self) -> None:
        self.install("printf 'out\\0/'; printf err >&2; exit 7")
        for model in ("typed.mzn", "plain.mzn"):
            self.assertEqual(self.mzn_units("run", model), Outcome(7, b"out\0/", "err"))

    def test_a_name_is_restored_even_if_it_comes_in_pieces(self) -> None:
        self.install('printf "<%s" "${1%/*}"; sleep 0.1; printf "/%s>" "${1##*/}"')
        self.assertEqual(self.output_of("run", "typed.mzn"), "<typed.mzn>")

    def test_a_model_with_an_error_is_not_run_and_one_with_a_warning_is(self) -> None:
        self.install("echo ran")
        self.write("faulty.mzn", FAULTY)
        self.write("warned.mzn", 'include "absent.mzn";')
        for arguments, status, output in (
            ("faulty.mzn", 1, ""),
            ("warned.mzn", 0, "ran\n"),
            ("warned.mzn --werror", 1, ""),
            ("none.mzn", 2, ""),
        ):
            outcome = self.mzn_units("run", *arguments.split())
            self.assertEqual((outcome.status, outcome.output), (status, output), arguments)
            self.assertRegex(outcome.errors, r"\.mzn:\d+:\d+: (error|warning): ")

    def test_a_signal_reaches_minizinc_and_then_ends_us_alike(self) -> None:
        self.install("echo $$; exec sleep 1000")
        for model in ("typed.mzn", "plain.mzn"):
            for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
                if signal.getsignal(number) == signal.SIG_IGN:
                    continue
                process = self.start(harness.BINARY, "run", model)
                child = int(process.stdout.readline())
                process.send_signal(number)
                self.assertEqual(process.wait(harness.HANG_SECONDS), -number)
                self.assertRaises(ProcessLookupError, os.kill, child, 0)

    def test_a_signal_that_minizinc_misses_is_repeated(self) -> None:
        self.install("trap 'trap \"exit 5\" TERM' TERM; echo ready; while :; do sleep 0.1; done")
        process = self.start(harness.BINARY, "run", "plain.mzn")
        process.stdout.readline()
        process.terminate()
        self.assertEqual(process.wait(harness.HANG_SECONDS), 5)

    def test_a_crash_is_reported(self) -> None:
        self.install("kill -KILL $$")
        outcome = self.mzn_units("run", "typed.mzn")
        self.assertEqual(outcome.status, 128 + signal.SIGKILL)
        self.assertIn("minizinc was ended by signal 9", outcome.errors)

    def test_a_closed_pipe_stops_minizinc_quietly(self) -> None:
        self.install("exec yes")
        process = self.start(harness.BINARY, "run", "typed.mzn")
        process.stdout.close()
        self.assertEqual(process.wait(harness.HANG_SECONDS), -signal.SIGPIPE)
        self.assertEqual(process.stderr.read(), b"")

    def test_with_no_minizinc_it_says_how_to_get_one(self) -> None:
        self.write("a.mzn", TYPED)
        self.variables["PATH"] = str(self.folder)
        self.assert_refused("run a.mzn", "apt install minizinc")

    def test_with_no_temporary_folder_it_says_so(self) -> None:
        self.install("echo ran")
        self.variables["TMPDIR"] = "none"
        self.assert_refused("run typed.mzn", 'cannot create a temporary folder in "none" (TMPDIR)')


if __name__ == "__main__":
    unittest.main(verbosity=2)
