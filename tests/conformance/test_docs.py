"""Runs the examples of README.md and docs/*.md. docs/contributing.md lists the kinds of block."""

import re
import shutil
import textwrap
import unittest
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import expectations
import harness
from harness import SOURCE

FENCE = re.compile(r"^( *)```(?P<info>.*)\n(?P<text>(?:.*\n)*?)\1```$", re.MULTILINE)
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]+)[^)]*\)")
END_OF_COMMAND = "\x1e"

# Examples run the program under test, under either of its names.
PRELUDE = """exec 2>&1
PATH="$1:$PATH"
function ./dev { [ "$1" = run ] && mzn-units "${@:2}"; }
"""


@dataclass(frozen=True)
class Block:
    line: int
    language: str
    file: str
    text: str


def blocks_of(page: str) -> Iterator[Block]:
    for fence in FENCE.finditer(page):
        language, _, rest = fence["info"].partition(" ")
        file = rest.removeprefix("file=") if rest.startswith("file=") else ""
        text = re.sub(rf"(?m)^{fence[1]}", "", fence["text"])
        yield Block(page.count("\n", 0, fence.start()) + 1, language, file, text)


def lines_of(text: str) -> list[str]:
    return [line.rstrip() for line in text.rstrip().splitlines()]


def shows(shown: list[str], printed: list[str]) -> bool:
    """Whether the lines are the same, where a line `...` stands for any number of lines."""
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n" for line in shown
    )
    return re.fullmatch(pattern, "".join(line + "\n" for line in printed)) is not None


def session_faults(block: Block, folder: Path) -> list[str]:
    """Runs a block's commands in one shell, so that `cd` and `echo $?` work."""
    steps = re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block.text)
    if not steps:
        return ["a console block has no `$ ` line"]
    script = PRELUDE + "".join(
        f"{command}\nstatus=$?; printf '{END_OF_COMMAND}'; (exit $status)\n" for command, _ in steps
    )
    outcome = harness.run("bash", "-c", script, "bash", harness.BINARY.parent, folder=folder)
    outputs = outcome.output.split(END_OF_COMMAND)
    if len(outputs) <= len(steps):
        return [f"the shell stopped early:\n{outcome.output}{outcome.errors}"]
    return [
        f"`{command}` prints:\n{textwrap.indent(output, '    ')}"
        for (command, shown), output in zip(steps, outputs)
        if not shows(lines_of(shown), lines_of(output))
    ]


def block_faults(block: Block, folder: Path) -> list[str]:
    if block.language == "console":
        return session_faults(block, folder)
    if not block.file and block.language != "minizinc":
        return []
    path = folder / (block.file or f"example-at-line-{block.line}.mzn")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(block.text, encoding="utf-8")
    return [] if block.file else expectations.faults(expectations.read_case(path))


def copy_of_tree(folder: Path) -> Path:
    """Copies what examples may name. The copy is writable even where the tree is not."""
    for part in ("docs", "models", "tests/cases"):
        shutil.copytree(SOURCE / part, folder / part, copy_function=shutil.copyfile)
    for path in folder.rglob("*"):
        path.chmod(0o700)
    return folder


def pages() -> list[Path]:
    return [*SOURCE.glob("*.md"), *sorted(SOURCE.glob("docs/*.md"))]


class DocsTest(unittest.TestCase):
    def test_links_lead_somewhere(self) -> None:
        broken = [
            f"{page.name}: {target}"
            for page in pages()
            for target in LINK.findall(re.sub("`.*?`", "", FENCE.sub("", page.read_text("utf-8"))))
            if not (page.parent / target).exists()
        ]
        self.assertEqual(broken, [])


def test_for(page: Path) -> Callable[[DocsTest], None]:
    @harness.needs_minizinc
    def test(self: DocsTest) -> None:
        folder = copy_of_tree(harness.temporary_folder(self))
        faults = [
            f"{page.relative_to(SOURCE)}:{block.line}: {fault}"
            for block in blocks_of(page.read_text("utf-8"))
            for fault in block_faults(block, folder)
        ]
        if faults:
            self.fail("\n".join(faults))

    return test


for documented in pages():
    if re.search("```(console|minizinc)", documented.read_text("utf-8")):
        setattr(DocsTest, "test_" + re.sub(r"\W", "_", documented.stem), test_for(documented))

if __name__ == "__main__":
    unittest.main(verbosity=2)
