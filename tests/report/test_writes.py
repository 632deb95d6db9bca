"""Reports that cannot be written."""

import os
import signal
import subprocess
import unittest

import harness
from readers import FORMATS
from workbench import FAULTY, Workbench

COMMANDS = [("check", "a.mzn", "--format", each) for each in FORMATS] + [
    ("batch", ".", "--format", each) for each in ("text", "csv", "xml", "sarif")
]


class FailedWrites(Workbench):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.mzn", FAULTY)

    def assert_fails_and_changes_nothing(self, script: str, *arguments: str) -> None:
        before = self.files()
        outcome = self.in_shell(script, *arguments)
        self.assertEqual(outcome.status, 2, arguments)
        self.assertRegex(outcome.errors, r"\Amzn-units: error: (cannot|refusing) .*\n\Z")
        self.assertEqual(self.files(), before)

    def test_with_no_room_an_earlier_report_stays(self) -> None:
        self.write("report", "earlier")
        for command in COMMANDS:
            self.assert_fails_and_changes_nothing('ulimit -f 0; exec "$@" -o report', *command)

    def test_with_no_room_an_earlier_index_and_its_pages_stay(self) -> None:
        command = ("batch", ".", "--format", "html", "-o", "site")
        self.assertEqual(self.mzn_units(*command).status, 1)
        self.write("b.mzn", FAULTY)
        self.assert_fails_and_changes_nothing('ulimit -f 1; exec "$@"', *command)

    @unittest.skipUnless(os.path.exists("/dev/full"), "this system has no /dev/full")
    def test_a_full_standard_output_is_an_error(self) -> None:
        for command in COMMANDS:
            self.assert_fails_and_changes_nothing('exec "$@" >/dev/full', *command)

    def test_a_path_that_cannot_be_made_is_an_error(self) -> None:
        for command in (COMMANDS[0], COMMANDS[-1], ("batch", ".", "--format", "html")):
            self.assert_fails_and_changes_nothing('exec "$@" -o a.mzn/report', *command)

    def test_a_report_never_replaces_a_model(self) -> None:
        self.assert_fails_and_changes_nothing('exec "$@"', "batch", ".", "-o", "a.mzn")

    def test_an_interrupted_run_leaves_no_file(self) -> None:
        os.mkfifo(self.folder / "slow.mzn")
        before = self.files()
        command = (harness.BINARY, "check", "a.mzn", "slow.mzn", "-o", "report")
        # Opening the pipe waits until the program has come to read it.
        with subprocess.Popen(command, cwd=self.folder) as process:
            with open(self.folder / "slow.mzn", "wb"):
                process.terminate()
        self.assertEqual((process.returncode, self.files()), (-signal.SIGTERM, before))

    def test_a_closed_pipe_ends_the_program_quietly(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command in COMMANDS:
            # Python ignores SIGPIPE, and passes that on unless it is asked to restore the signal.
            for restores, status in ((True, -signal.SIGPIPE), (False, 2)):
                done = subprocess.run(
                    [harness.BINARY, *command],
                    cwd=self.folder,
                    stdout=writer,
                    stderr=subprocess.PIPE,
                    restore_signals=restores,
                    timeout=harness.HANG_SECONDS,
                    check=False,
                )
                self.assertEqual((done.returncode, done.stderr), (status, b""), command)


if __name__ == "__main__":
    unittest.main(verbosity=2)
