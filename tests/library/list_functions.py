"""Lists the functions of MiniZinc's library that take or return a number, with their arities.

It writes minizinc-functions.txt, which test_coverage.c holds the signatures to:

    find MINIZINC/share/minizinc/std -name '*.mzn' | xargs cat | python3 list_functions.py
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

NOT_CODE = re.compile(r'"(?:\\.|[^"\\\n])*"|%[^\n]*|/\*.*?\*/', re.DOTALL)
KEYWORD = re.compile(r"^[ \t]*(function|predicate|test|annotation)\s", re.MULTILINE)
NUMERIC = re.compile(r"\b(int|float)\b|\$|\.\.")
INDICES = re.compile(r"\[[^\]]*\]")

# What the decompositions and the compiler call among themselves.
INTERNAL = re.compile(r"fzn_|mzn_|_|'")


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: list[str]

    def has_numbers(self) -> bool:
        types = [self.result, *(part.rpartition(":")[0] or part for part in self.parameters)]
        return any(NUMERIC.search(INDICES.sub("", written)) for written in types)


def find_outside_brackets(text: str, start: int, wanted: str) -> int:
    depth = 0
    for index in range(start, len(text)):
        if depth == 0 and text[index] in wanted:
            return index
        depth += (text[index] in "([{") - (text[index] in ")]}")
    raise ValueError(f"no {wanted} after {text[start : start + 60]!r}")


def read_parameters(text: str, opening: int) -> list[str]:
    parameters = []
    end = opening
    while text[end] in "(,":
        start, end = end + 1, find_outside_brackets(text, end + 1, ",)")
        parameters.append(text[start:end].strip())
    return [parameter for parameter in parameters if parameter]


def read_functions(source: str) -> Iterator[Function]:
    text = NOT_CODE.sub(" ", source)
    for keyword in KEYWORD.finditer(text):
        start, result = keyword.end(), ""
        if keyword[1] == "function":
            colon = find_outside_brackets(text, start, ":")
            start, result = colon + 1, text[start:colon]
        end = find_outside_brackets(text, start, "(;=:")
        yield Function(text[start:end].strip(), result.strip(), read_parameters(text, end))


def main() -> None:
    arities: dict[str, set[int]] = defaultdict(set)
    for function in read_functions(sys.stdin.read()):
        if function.has_numbers() and not INTERNAL.match(function.name):
            arities[function.name].add(len(function.parameters))
    for name in sorted(arities):
        print(name, *sorted(arities[name]))


if __name__ == "__main__":
    main()
