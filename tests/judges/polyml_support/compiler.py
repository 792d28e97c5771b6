"""Poly/ML's verdict on programs, in the lines of an `.expected` file."""

import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, NamedTuple

from . import source, types

_DRIVER = Path(__file__).resolve().with_name("driver.sml")

# The first phrase found in a message gives its category; with none it is a syntax error.
_CATEGORIES = [
    ("has not been declared", "unbound"),
    ("Free type variables not allowed", "unbound"),
    ("has already been", "redeclared"),
    ("appears more than once", "redeclared"),
    ("occurs in type", "infinite"),
    ("Requires equality type", "equality"),
    ("Can't find a fixed record type", "flexible-record"),
    ("type(s) not", "arity"),
    ("Can't unify", "mismatch"),
    ("does not have a function type", "mismatch"),
    ("must be applied to an argument", "mismatch"),
    ("contains local datatype", "mismatch"),
    ("includes a free type variable", "mismatch"),
    ("is not a constructor", "unbound"),
]


class Verdict(NamedTuple):
    lines: list[str]  # `name : type` lines, or one `error: category`; or one `no verdict`
    messages: list[str]  # Poly/ML's own errors


@dataclass
class _Node:
    start: int
    binds: str  # "function" for the name in a `fun` clause, "name" for another binder, or ""
    declared: str
    type: str
    children: list["_Node"] = field(default_factory=list)

    def walk(self) -> Iterator["_Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


def _nodes(rows: list[list[str]]) -> list[_Node]:
    """Rebuild the parse trees; returns every node, in preorder."""
    nodes: list[_Node] = []
    path: list[_Node] = []
    for _, depth, start, binds, declared, type_text in rows:
        node = _Node(int(start), binds, declared, type_text)
        path[int(depth) :] = [node]
        if len(path) > 1:
            path[-2].children.append(node)
        nodes.append(node)
    return nodes


def _abbreviations(tokens: list[source.Token], nodes: list[_Node]) -> dict[str, types.Abbreviation]:
    """The program's abbreviations, under the name@offset that the driver prints for them."""
    declared = {node.start: node.declared for node in nodes if node.declared}
    words = [
        f"{token.text}@{declared[token.offset]}" if token.offset in declared else token.text
        for token in tokens
    ]
    found = dict(types.BASIS_ABBREVIATIONS)
    for position, word in enumerate(words):
        if word in ("type", "withtype"):
            reader = types.Reader(words, position + 1)
            found.update(reader.separated(reader.abbreviation, "and"))
    return found


def _top_level_names(tokens: list[source.Token], nodes: list[_Node]) -> Iterator[_Node]:
    # A `local` starts where its first declaration does; the later node is the declaration.
    innermost = {node.start: node for node in nodes}
    for token in tokens:
        if token.text in ("val", "fun") and token.at_top_level:
            for binding in innermost[token.offset].children:
                if token.text == "val":
                    yield from (node for node in binding.children[0].walk() if node.binds)
                else:
                    yield next(node for node in binding.walk() if node.binds == "function")


def _verdict(program: source.Prepared, report: Path) -> Verdict:
    text = report.read_text("latin-1") if report.exists() else ""
    rows = [line.split("\t") for line in text.split("\n") if line]
    if rows[-1:] != [["done"]]:
        return Verdict(["no verdict"], ["Poly/ML stopped before it finished this program"])
    if messages := [" ".join(" ".join(row[1:]).split()) for row in rows if row[0] == "error"]:
        category = next((c for phrase, c in _CATEGORIES if phrase in messages[0]), "syntax")
        return Verdict([f"error: {category}"], messages)

    tokens = list(source.tokens(program.text))
    nodes = _nodes([row for row in rows if row[0] == "node"])
    abbreviations = _abbreviations(tokens, nodes)
    names = {token.offset: token.text for token in tokens} | dict.fromkeys(program.expressions, "-")
    lines = []
    for node in _top_level_names(tokens, nodes):
        try:
            expanded = types.expand(types.parse(node.type), abbreviations)
        except ValueError:
            return Verdict(["no verdict"], [f"cannot read Poly/ML's type {node.type!r}"])
        lines.append(f"{names[node.start]} : {types.canonical(expanded)}")
    return Verdict(lines, [])


def judge(texts: list[bytes], timeout: float) -> list[Verdict]:
    """Compile every program in one `poly` process, which gets `timeout` seconds."""
    programs = [source.prepare(text.decode("latin-1")) for text in texts]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with open(folder / "jobs", "w", encoding="ascii") as jobs:
            for number, program in enumerate(programs):
                (folder / str(number)).write_bytes(program.text.encode("latin-1"))
                steps = (f"{end} {'run' if run else 'skip'}" for end, run in program.steps)
                print(number, *steps, file=jobs)
        try:
            subprocess.run(
                ["poly", "--maxheap", "1000", "--script", str(_DRIVER)],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                timeout=timeout,
                check=False,
            )
        except subprocess.TimeoutExpired:
            pass  # the programs without a finished report get no verdict
        return [_verdict(p, folder / f"{number}.report") for number, p in enumerate(programs)]
