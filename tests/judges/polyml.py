#!/usr/bin/env python3
"""Confirms the SML corpus and the SML preludes with Poly/ML.

Usage: polyml.py [FOLDER]

Each program's verdict, error category, names and types must be those of its `.expected` file, and
each prelude name must have its stated type. With FOLDER, only the programs in it are judged.
Exits 0 if all agree, 1 if not, and 77 if `poly` is not installed.

Poly/ML runs each declaration that ends in `;`, so give it only programs that you trust.
"""

import difflib
import re
import shutil
import sys
from pathlib import Path
from typing import Iterator, NamedTuple

sys.dont_write_bytecode = True

from polyml_support import compiler, types  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
TIMEOUT_SECONDS = 120
EXIT_SKIPPED = 77


class Case(NamedTuple):
    title: str
    program: bytes
    expected: list[str]


def content_lines(path: Path) -> list[str]:
    lines = (line.strip() for line in path.read_text("utf-8").splitlines())
    return [line for line in lines if line and not line.startswith("#")]


def corpus_cases(folder: Path) -> Iterator[Case]:
    for path in sorted(folder.rglob("*.sml")):
        if "lecture-notation" not in path.relative_to(folder).parts:
            answer = path.with_name(path.name + ".expected")
            expected = content_lines(answer) if answer.exists() else ["no .expected file"]
            yield Case(str(path), path.read_bytes(), expected)


def prelude_cases(path: Path, template: str) -> Iterator[Case]:
    """`template` is a program that binds `x` to the name put in it."""
    for line in content_lines(path):
        name, _, type_text = line.partition(" : ")
        yield Case(f"{path}: {name}", template.format(name).encode(), [f"x : {type_text}"])


def normalised(line: str) -> str:
    """An expected line as the compiler's verdict would spell it; unchanged if it is malformed."""
    if error := re.fullmatch(r"(error: [\w-]+)( at \d+:\d+)?", line):
        return error[1]
    name, _, type_text = line.partition(" : ")
    try:
        return f"{name.strip()} : {types.canonical(types.parse(type_text))}"
    except ValueError:
        return line


def agrees(case: Case, verdict: compiler.Verdict) -> bool:
    """Prints the difference, if there is one."""
    expected = [normalised(line) for line in case.expected]
    if expected == verdict.lines:
        return True
    print(f"FAILED {case.title}")
    for line in difflib.unified_diff(expected, verdict.lines, "expected", "Poly/ML", lineterm=""):
        print(f"  {line}")
    for message in verdict.messages[:1]:
        print(f"  {message}")
    return False


def main(arguments: list[str]) -> int:
    if not shutil.which("poly"):
        print("skipped: Poly/ML (poly) is not installed")
        return EXIT_SKIPPED
    folder = Path(arguments[0]) if arguments else ROOT / "corpus" / "sml"
    cases = list(corpus_cases(folder))
    if not cases:
        print(f"no programs in {folder}")
        return 1
    if not arguments:
        preludes = ROOT / "frontend" / "sml"
        cases += prelude_cases(preludes / "basis.prelude", "val x = op {}")
        cases += prelude_cases(preludes / "exceptions.prelude", "exception E = {} val x = E")
        cases += prelude_cases(preludes / "constructors.prelude", "val x = op {}")
    verdicts = compiler.judge([case.program for case in cases], TIMEOUT_SECONDS)
    passed = sum(agrees(case, verdict) for case, verdict in zip(cases, verdicts))
    print(f"{passed} passed, {len(cases) - passed} failed")
    return 0 if passed == len(cases) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
