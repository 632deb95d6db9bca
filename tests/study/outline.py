"""What the mutator knows of a model: its declarations with their types, and where it computes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Optional

from tokens import CLOSERS, Tokens

FUNCTION_WORDS = ("function", "predicate", "test")
OTHER_BASES = ("bool", "string", "ann", "any", "record", "tuple")
LET_ENDS = CLOSERS | {",", ";", "|", "then", "else", "elseif", "where"}


@dataclass(frozen=True)
class Type:
    """A type as MiniZinc compares them: a domain or an index set leaves only its enum."""

    base: str
    indices: tuple[str, ...] = ()
    is_set: bool = False
    is_var: bool = False
    is_optional: bool = False

    @property
    def is_numeric(self) -> bool:
        return self.base in ("int", "float")


UNKNOWN = Type("any")


@dataclass(frozen=True, eq=False)
class Declaration:
    name: str
    position: int
    type: Type
    scope: range
    definition: range


class Outline:
    def __init__(self, source: str) -> None:
        self.tokens = tokens = Tokens(source)
        self.everything = range(len(tokens.all))
        self.declarations: dict[str, list[Declaration]] = {}
        self.parameters: dict[str, list[Type]] = {}
        # The constraints, definitions, function bodies and objective, without search annotations.
        self.computing: list[int] = []
        self.items = tokens.split(self.everything, {";"})
        self._bases = {
            tokens.text(item[1]): tokens.text(item[1]) if tokens.text(item[0]) == "enum" else "any"
            for item in self.items
            if tokens.text(item[0]) in ("enum", "type")
        }
        for item in self.items:
            self._read_item(item)

    def resolve(self, name: str, position: int) -> Optional[Declaration]:
        visible = [each for each in self.declarations.get(name, []) if position in each.scope]
        return min(visible, key=lambda each: len(each.scope), default=None)

    def used_at(self, position: int) -> Optional[Declaration]:
        """The declaration that this token reads, if it reads one."""
        tokens = self.tokens
        if tokens.text(position - 1) in (".", ":") or tokens.text(position + 1) == "(":
            return None
        return self.resolve(tokens.text(position), position)

    def visible_at(self, position: int) -> list[Declaration]:
        return list(filter(None, (self.resolve(name, position) for name in self.declarations)))

    def defined_through(self, position: int) -> set[Declaration]:
        """The declarations whose values depend on this token."""
        reached: set[Declaration] = set()
        fresh = {each for each in self._readers if position in each.definition}
        while fresh:
            reached |= fresh
            fresh = {reader for each in fresh for reader in self._readers[each]} - reached
        return reached

    @cached_property
    def _readers(self) -> dict[Declaration, set[Declaration]]:
        readers: dict[Declaration, set[Declaration]] = {
            each: set() for namesakes in self.declarations.values() for each in namesakes
        }
        for reader in readers:
            for read in filter(None, map(self.used_at, reader.definition)):
                readers[read].add(reader)
        return readers

    def _read_item(self, item: range) -> None:
        tokens = self.tokens
        first = tokens.text(item[0])
        if first in ("include", "output", "enum", "type", "annotation"):
            return
        if first == "constraint":
            body = item[1:]
        elif first == "solve":
            body = range(tokens.find(item, {"minimize", "maximize"}) + 1, item.stop)
        else:
            body = range(tokens.find(item, {"="}) + 1, item.stop)
            if first in FUNCTION_WORDS:
                self._read_parameters(item, body)
            else:
                self._declare(item, self.everything)
        self._read_locals(body)
        if not {"ann", "string"} & {tokens.text(at) for at in range(item.start, body.start)}:
            self.computing.extend(self._without_annotations(body))

    def _read_parameters(self, item: range, body: range) -> None:
        tokens = self.tokens
        has_result = tokens.text(item[0]) == "function"
        name = (tokens.find(item, {":"}) if has_result else item[0]) + 1
        if tokens.text(name + 1) == "(":
            parameters = tokens.split(tokens.inside(name + 1), {","})
            self.parameters[tokens.text(name)] = [self._declare(each, body) for each in parameters]

    def _read_locals(self, body: range) -> None:
        tokens = self.tokens
        for position in body:
            if tokens.text(position) == "let":
                end = tokens.find(range(position, body.stop), LET_ENDS)
                for local in tokens.split(tokens.inside(position + 1), {",", ";"}):
                    self._declare(local, range(local.stop, end))
            elif tokens.text(position) in ("[", "{"):
                inside = tokens.inside(position)
                self._bind(range(tokens.find(inside, {"|"}) + 1, inside.stop), inside)
            elif self.opens_generators(position):
                scope = range(position, tokens.after(tokens.after(position)))
                self._bind(tokens.inside(position), scope)

    def opens_generators(self, position: int) -> bool:
        """Whether this is the first bracket of `sum(i in S)(e)`."""
        tokens = self.tokens
        return (
            tokens.kind(position - 1) == "name"
            and tokens.text(position) == "("
            and tokens.text(tokens.after(position)) == "("
        )

    def _bind(self, generators: range, scope: range) -> None:
        """A generator's variable has no declared type, but it hides others of its name."""
        tokens = self.tokens
        for first, *_ in tokens.split(generators, {","}):
            if tokens.kind(first) == "name" and tokens.text(first + 1) in (",", "in", "="):
                self._add(Declaration(tokens.text(first), first, UNKNOWN, scope, range(0)))

    def _declare(self, part: range, scope: range) -> Type:
        tokens = self.tokens
        colon = tokens.find(part, {":"})
        if colon == part.stop:
            return UNKNOWN
        declared = self._type_of(range(part.start, colon))
        definition = range(tokens.find(part, {"="}) + 1, part.stop)
        self._add(Declaration(tokens.text(colon + 1), colon + 1, declared, scope, definition))
        return declared

    def _add(self, declaration: Declaration) -> None:
        self.declarations.setdefault(declaration.name, []).append(declaration)

    def _type_of(self, part: range) -> Type:
        tokens = self.tokens
        if tokens.text(part[0]) == "array":
            indices = tokens.split(tokens.inside(part[1]), {","})
            element = self._type_of(range(tokens.after(part[1]) + 1, part.stop))
            return replace(element, indices=tuple(self._base_of(index) for index in indices))
        words = {tokens.text(at) for at in tokens.outermost(part)}
        return Type(self._base_of(part), (), "set" in words, "var" in words, "opt" in words)

    def _base_of(self, domain: range) -> str:
        for position in self.tokens.outermost(domain):
            text = self.tokens.text(position)
            if text in OTHER_BASES or text == "$":
                return text
            if text == "float" or (self.tokens.kind(position) == "number" and "." in text):
                return "float"
            if text in self._bases:
                return self._bases[text]
            named = self.used_at(position)
            if named and named.type.base not in ("int", "any"):
                return named.type.base
        return "int"

    def _without_annotations(self, part: range) -> Iterator[int]:
        position = part.start
        while position < part.stop:
            if self.tokens.text(position) == "::":
                position += 2
                if self.tokens.text(position) == "(" and self.tokens.kind(position - 1) == "name":
                    position = self.tokens.after(position)
            else:
                yield position
                position += 1
