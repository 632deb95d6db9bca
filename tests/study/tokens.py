"""A MiniZinc model as tokens with their brackets paired.

The mutator reads models for itself, so that no mutant depends on what the analyser understands.
"""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass

TOKEN = re.compile(
    r"""(?P<blank>\s+|%[^\r\n]*|/\*.*?\*/)
      | (?P<number>0[xo][0-9a-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)
      | (?P<word>[^\W\d]\w*|'[^']*')
      | (?P<string>")
      | (?P<sign><->|->|<-|<=|>=|==|!=|<>|\.\.|::|\+\+|/\\|\\/|~(?:div|!=|.)|.)""",
    re.VERBOSE | re.DOTALL,
)
STRING_STOP = re.compile(r'\\.|"')
KEYWORDS = frozenset(
    """ann annotation any array bool constraint default diff div else elseif endif enum false float
    function if in include int intersect let list maximize minimize mod not of opt output par
    predicate record satisfy set solve string subset superset symdiff test then true tuple type
    union var where xor""".split()
)
OPENERS = frozenset({"(", "[", "{", "if"})
CLOSERS = frozenset({")", "]", "}", "endif"})


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    start: int
    end: int


def scan(source: str, offset: int = 0) -> Iterator[Token]:
    """The tokens from an offset on. A string is one token, with all that it interpolates."""
    while match := TOKEN.match(source, offset):
        kind = str(match.lastgroup)
        offset = string_end(source, match.end()) if kind == "string" else match.end()
        if kind == "word":
            kind = "keyword" if match[0] in KEYWORDS else "name"
        if kind != "blank":
            yield Token(kind, source[match.start() : offset], match.start(), offset)


def string_end(source: str, offset: int) -> int:
    while stop := STRING_STOP.search(source, offset):
        if stop[0] == '"':
            return stop.end()
        offset = interpolation_end(source, stop.end()) if stop[0] == "\\(" else stop.end()
    return len(source)


def interpolation_end(source: str, offset: int) -> int:
    depth = 1
    for token in scan(source, offset):
        depth += (token.text == "(") - (token.text == ")")
        if depth == 0:
            return token.end
    return len(source)


class Tokens:
    """A part of the model is a `range` of its tokens' positions."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.all = list(scan(source))
        self.partner: dict[int, int] = {}
        unclosed = []
        for position, token in enumerate(self.all):
            if token.text in OPENERS:
                unclosed.append(position)
            elif token.text in CLOSERS and unclosed:
                opener = unclosed.pop()
                self.partner[opener], self.partner[position] = position, opener

    def text(self, position: int) -> str:
        return self.all[position].text if 0 <= position < len(self.all) else ""

    def kind(self, position: int) -> str:
        return self.all[position].kind if 0 <= position < len(self.all) else ""

    def offsets(self, part: range) -> tuple[int, int]:
        return self.all[part[0]].start, self.all[part[-1]].end

    def source_of(self, part: range) -> str:
        return self.source[slice(*self.offsets(part))]

    def inside(self, opener: int) -> range:
        return range(opener + 1, self.partner[opener])

    def after(self, position: int) -> int:
        """The next position, past the whole bracket if one opens here."""
        return max(position, self.partner.get(position, position)) + 1

    def outermost(self, part: range) -> Iterator[int]:
        position = part.start
        while position < part.stop:
            yield position
            position = self.after(position)

    def find(self, part: range, texts: Container[str]) -> int:
        """The first of these texts outside all brackets, or else the end of the part."""
        return next((at for at in self.outermost(part) if self.text(at) in texts), part.stop)

    def split(self, part: range, separators: Container[str]) -> list[range]:
        pieces = []
        start = part.start
        while start < part.stop:
            stop = self.find(range(start, part.stop), separators)
            pieces.append(range(start, stop))
            start = stop + 1
        return [piece for piece in pieces if piece]
