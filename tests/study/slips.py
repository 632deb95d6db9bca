"""The slips that a modeller might make, as edits to a model's text.

A slip is chosen by syntax and MiniZinc's types alone, never by units.
"""

import random
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations, islice
from typing import Optional

from outline import Outline, Type
from tokens import Tokens

LINE_END = re.compile(r"\r\n|\r|\n")
PRODUCT_SIGNS = ("*", "/", "div", "mod")
ARITHMETIC_SIGNS = ("+", "-", *PRODUCT_SIGNS)

# Swapping the arguments of these changes nothing, so it is no slip.
SYMMETRIC_CALLS = ("min", "max")


@dataclass(frozen=True)
class Edit:
    start: int
    end: int
    text: str


@dataclass(frozen=True)
class Slip:
    """Edits in the order of the source. `exchanged` has the offsets of two names' declarations."""

    edits: tuple[Edit, ...]
    exchanged: Optional[tuple[int, int]] = None

    def apply(self, source: str) -> str:
        for edit in reversed(self.edits):
            source = source[: edit.start] + edit.text + source[edit.end :]
        return source

    def changed_lines(self, source: str) -> set[int]:
        """The lines of the mutant that hold an edit."""
        lines: set[int] = set()
        for count, edit in enumerate(self.edits):
            first = line_at(source, edit.start) + sum(
                line_ends(earlier.text) - line_ends(source[earlier.start : earlier.end])
                for earlier in self.edits[:count]
            )
            lines.update(range(first, first + line_ends(edit.text) + 1))
        return lines

    def item_lines(self, outline: Outline) -> range:
        """The lines of the whole constraint, declaration or function that holds the slip."""
        spans = map(outline.tokens.offsets, outline.items)
        start, end = next(span for span in spans if span[1] >= self.edits[0].end)
        source = outline.tokens.source
        return range(line_at(source, start), line_at(source, end) + 1)


def line_ends(text: str) -> int:
    return len(LINE_END.findall(text))


def line_at(source: str, offset: int) -> int:
    return line_ends(source[:offset]) + 1


def rewrite(tokens: Tokens, part: range, text: str) -> Edit:
    return Edit(*tokens.offsets(part), text)


def wrong_declarations(outline: Outline, position: int) -> list[Slip]:
    tokens = outline.tokens
    meant = outline.used_at(position)
    if not meant or not meant.type.is_numeric:
        return []
    # MiniZinc refuses a circular definition.
    unfit = {meant} | outline.defined_through(position)
    return [
        Slip(
            (rewrite(tokens, range(position, position + 1), other.name),),
            (tokens.all[meant.position].start, tokens.all[other.position].start),
        )
        for other in outline.visible_at(position)
        if other.type == meant.type and other not in unfit
    ]


def swapped_arguments(outline: Outline, position: int) -> list[Slip]:
    tokens = outline.tokens
    name = tokens.text(position)
    is_call = tokens.kind(position) == "name" and tokens.text(position + 1) == "("
    if not is_call or name in SYMMETRIC_CALLS or outline.opens_generators(position + 1):
        return []
    arguments = tokens.split(tokens.inside(position + 1), {","})
    types: list[Optional[Type]] = list(outline.parameters.get(name, []))
    if len(types) != len(arguments):
        types = [argument_type(outline, argument) for argument in arguments]
    return [
        Slip(
            (
                rewrite(tokens, first, tokens.source_of(second)),
                rewrite(tokens, second, tokens.source_of(first)),
            )
        )
        for (first, one), (second, another) in combinations(zip(arguments, types), 2)
        if one and one.is_numeric and one == another
        if tokens.source_of(first) != tokens.source_of(second)
    ]


def argument_type(outline: Outline, part: range) -> Optional[Type]:
    """The type where it is plain to see. Library functions mostly take `var` and `par` alike."""
    tokens = outline.tokens
    texts = [tokens.text(at) for at in tokens.outermost(part)]
    if texts == ["["]:
        elements = tokens.split(tokens.inside(part[0]), {",", "|"})
        element = argument_type(outline, elements[0]) if elements else None
        return element and replace(element, indices=("int",))
    if ".." in texts:
        return Type("int", is_set=True)
    if any(text in ARITHMETIC_SIGNS for text in texts) or (len(texts) == 1 and texts[0].isdigit()):
        return Type("int")
    named = outline.used_at(part[0])
    if not named or texts[1:] not in ([], ["["]):
        return None
    rank = len(named.type.indices)
    if texts[1:]:
        rank = sum(tokens.text(at) == ".." for at in tokens.outermost(tokens.inside(part[1])))
    return replace(named.type, indices=("int",) * rank, is_var=False)


def sums_for_products(outline: Outline, position: int) -> list[Slip]:
    if outline.tokens.text(position) != "*":
        return []
    return [Slip((rewrite(outline.tokens, range(position, position + 1), "+"),))]


def dropped_factors(outline: Outline, position: int) -> list[Slip]:
    tokens = outline.tokens
    if tokens.text(position) not in ("*", "/", "div") or tokens.text(position + 1) == "let":
        return []
    parts = [range(position, factor_end(tokens, position + 1))]
    first = factor_start(tokens, position - 1)
    # A factor in the middle of a product is dropped with the sign before it.
    if tokens.text(position) == "*" and tokens.text(first - 1) not in (*PRODUCT_SIGNS, "^"):
        parts.append(range(first, position + 1))
    return [Slip((removal(tokens, part),)) for part in parts]


def removal(tokens: Tokens, part: range) -> Edit:
    """Leaves a blank and the line ends, so that no tokens join and later lines keep their place."""
    return rewrite(tokens, part, " " + "".join(LINE_END.findall(tokens.source_of(part))))


def factor_end(tokens: Tokens, first: int) -> int:
    end = tokens.after(first + 1 if tokens.text(first) in ("-", "+") else first)
    while tokens.text(end) in ("(", "["):
        end = tokens.after(end)
    return factor_end(tokens, end + 1) if tokens.text(end) in (".", "^") else end


def factor_start(tokens: Tokens, last: int) -> int:
    first = tokens.partner.get(last, last)
    is_suffix = tokens.text(first) in ("(", "[")
    if is_suffix and (tokens.kind(first - 1) == "name" or tokens.text(first - 1) in (")", "]")):
        return factor_start(tokens, first - 1)
    return factor_start(tokens, first - 2) if tokens.text(first - 1) == "." else first


# Each kind gives the slips that are possible at a token.
KINDS: dict[str, Callable[[Outline, int], list[Slip]]] = {
    "another declaration of the same type": wrong_declarations,
    "swapped arguments": swapped_arguments,
    "`+` for `*`": sums_for_products,
    "a dropped factor": dropped_factors,
}


def draw(outline: Outline, kind: str, most: int, seed: str) -> list[Slip]:
    """One slip at each of up to `most` places."""
    chance = random.Random(f"{seed} {kind}")
    positions = chance.sample(outline.computing, len(outline.computing))
    places = filter(None, (KINDS[kind](outline, position) for position in positions))
    return [chance.choice(slips) for slips in islice(places, most)]
