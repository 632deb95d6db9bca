"""The time and the memory of whole processes."""

import json
import shlex
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Union

Command = Sequence[Union[str, Path]]

ROUNDS = 3


def seconds(*commands: Command, runs: int) -> list[float]:
    """Each command's median time. They take turns, so that a busy spell falls on all of them."""
    times: list[list[float]] = [[] for _ in commands]
    with tempfile.NamedTemporaryFile() as export:
        hyperfine = ["hyperfine", "--shell=none", "--ignore-failure", "--warmup=1"]
        hyperfine += [f"--runs={runs}", f"--export-json={export.name}"]
        hyperfine += [shlex.join(map(str, command)) for command in commands]
        for _ in range(ROUNDS):
            subprocess.run(hyperfine, capture_output=True, check=True)
            for own, result in zip(times, json.loads(Path(export.name).read_text())["results"]):
                own += result["times"]
    return [sorted(own)[len(own) // 2] for own in times]


def peak_bytes(command: Command) -> int:
    """The largest resident size. A child of Python would start with Python's, so `time` runs it."""
    with tempfile.NamedTemporaryFile() as export:
        timed = ["time", "--quiet", "--format=%M", f"--output={export.name}", *command]
        subprocess.run(timed, stdout=subprocess.DEVNULL, check=False)
        return int(Path(export.name).read_text()) * 1024
