"""Just enough reading of SML text to find its top-level declarations."""

import re
from typing import Iterator, NamedTuple

_TOKEN = re.compile(
    r"""\(\*|"(?:[^"\\]|\\\s+\\|\\\^.|\\.)*"|[\w'][\w'.]*|[-!%&$#+/:<=>?@\\~`^|*]+|\S""", re.ASCII
)
_COMMENT_BRACKET = re.compile(r"\(\*|\*\)")
_OPENERS = {"(", "[", "{", "let", "local", "abstype", "struct", "sig"}
_CLOSERS = {")", "]", "}", "end"}
_DECLARATION_KEYWORDS = set(
    "val fun type datatype abstype exception local open infix infixr nonfix "
    "structure signature functor".split()
)


class Token(NamedTuple):
    text: str
    offset: int
    enclosing: tuple[str, ...]  # the open brackets; `local` becomes `local-in` after its `in`

    @property
    def at_top_level(self) -> bool:
        """Whether a name bound here is visible to the rest of the program."""
        return all(bracket in ("local-in", "abstype") for bracket in self.enclosing)


class Prepared(NamedTuple):
    """A program without its top-level semicolons, each expression made a `val it`."""

    text: str
    steps: list[tuple[int, bool]]  # where each declaration ends, and whether it has to run
    expressions: set[int]  # the offsets of the added `it`s


def _comment_end(text: str, offset: int) -> int | None:
    depth = 0
    for bracket in _COMMENT_BRACKET.finditer(text, offset):
        depth += 1 if bracket[0] == "(*" else -1
        if depth == 0:
            return bracket.end()
    return None


def tokens(text: str) -> Iterator[Token]:
    """The tokens of `text`. A comment that never closes is one last token."""
    enclosing: tuple[str, ...] = ()
    offset = 0
    while match := _TOKEN.search(text, offset):
        word, offset = match[0], match.end()
        if word == "(*":
            end = _comment_end(text, match.start())
            if end is None:
                yield Token(word, match.start(), enclosing)
                return
            offset = end
            continue
        yield Token(word, match.start(), enclosing)
        if word in _OPENERS:
            enclosing += (word,)
        elif word in _CLOSERS:
            enclosing = enclosing[:-1]
        elif word == "in" and enclosing[-1:] == ("local",):
            enclosing = enclosing[:-1] + ("local-in",)


def prepare(text: str) -> Prepared:
    """Cut `text` at its top-level semicolons."""
    every_token = list(tokens(text))
    pieces: list[tuple[int, int]] = []
    start: Token | None = None
    expression_starts = set()
    for token in [*every_token, Token(";", len(text), ())]:
        if token.text == ";" and not token.enclosing:
            if start:
                pieces.append((start.offset, token.offset))
            start = None
        elif not start:
            start = token
            if token.text not in _DECLARATION_KEYWORDS:
                expression_starts.add(token.offset)

    uses_it = any(token.text == "it" for token in every_token)
    result, steps, expressions = "", [], set()
    for begin, end in pieces:
        is_expression = begin in expression_starts
        if is_expression:
            expressions.add(len(result) + len("val "))
            result += f"val it = ( {text[begin:end]} )\n"
        else:
            result += f"{text[begin:end]}\n"
        is_last = end == pieces[-1][1]
        steps.append((len(result), not is_last and (uses_it or not is_expression)))
    return Prepared(result, steps, expressions)
