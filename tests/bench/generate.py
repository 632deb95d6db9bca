"""Models of any size, each built to make a naive analysis quadratic.

usage: generate.py KIND ITEMS
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Model:
    """A model, and the answer without which its time would mean nothing."""

    lines: list[str]
    errors: int = 0

    @property
    def text(self) -> str:
        return "\n".join([*self.lines, "solve satisfy;\n"])

    def is_answered_by(self, row: dict[str, str]) -> bool:
        """Whether a CSV row of `batch` has the errors, or with none expected, every unit."""
        return int(row["errors"]) == self.errors and (self.errors > 0 or row["unknown"] == "0")


def chain(items: int) -> Model:
    """Products that each need the next one's result, with the only stated unit at the far end."""
    links = items // 2
    lines = [f"var float: x{i};" for i in range(links)]
    lines += [f"constraint x{i} {'*/'[i % 2]} step = x{i + 1};" for i in range(links)]
    return Model([*lines, "float: step;  %@ unit s", f"var float: x{links};  %@ unit m"])


def coupled(items: int) -> Model:
    """Pairs that only two equations together determine, each pair tied to the one before."""
    pairs = items // 4
    lines = ["float: area;  %@ unit m^2", "float: x0;  %@ unit m", "float: y0;  %@ unit m"]
    for i in range(pairs, 0, -1):
        lines += [
            f"var float: x{i};",
            f"var float: y{i};",
            f"constraint x{i} * y{i} = area;",
            f"constraint x{i} / y{i} = x{i - 1} / y{i - 1};",
        ]
    return Model(lines)


def calls(items: int) -> Model:
    """Generic functions that each call the next twice, so that inlining would be exponential."""
    lines = [
        f"function var float: f{i}(var float: a, var float: b) = f{i + 1}(a, b) + f{i + 1}(b, a);"
        for i in range(items)
    ]
    return Model(
        [
            *lines,
            f"function var float: f{items}(var float: a, var float: b) = a * b;",
            "float: force;  %@ unit newton",
            "float: way;  %@ unit m",
            "var float: work = f0(force, way);",
        ]
    )


def conflicts(items: int) -> Model:
    """Separate mistakes, whose evidence all passes through one declaration."""
    mistakes = items // 3
    lines = ["float: rate;  %@ unit euro/kg"]
    for i in range(mistakes):
        lines += [
            f"var float: load{i};  %@ unit kg",
            f"var float: fee{i} = load{i} * rate;",
            f"constraint fee{i} <= load{i};",
        ]
    return Model(lines, errors=mistakes)


GENERATORS: dict[str, Callable[[int], Model]] = {
    generator.__name__: generator for generator in (chain, coupled, calls, conflicts)
}

if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in GENERATORS or not sys.argv[2].isdigit():
        sys.exit(f"usage: generate.py {'|'.join(GENERATORS)} ITEMS")
    sys.stdout.write(GENERATORS[sys.argv[1]](int(sys.argv[2])).text)
