"""What the tests of the outside programs share."""

import shutil
import subprocess
import sys
from pathlib import Path

CORPUS = Path(__file__).resolve().parents[3] / "corpus"

AWKWARD = r"""const π_$ = "</script><img src=x onerror=alert(1)> \\input{x} $ _ % # & ~ ^ '\"' π 漢";
π_$ + "`";
"""

# One of each language, typed and rejected, and some with wide proofs and long lines.
PROGRAMS = [
    "sml/homework/word-count-misspells-a-helper.sml",
    "sml/lecture/example-2-as-misprinted.sml",
    "elm/formal/thesis/reverse.elm",
    "elm/modules/records/misspelt-field.elm",
    "setl/programs/prime-sieve.setl",
    "setl/operators/union-operand.setl",
]
SOURCE = {
    "awkward.js": AWKWARD,
    "rejected.js": "function twice(f, x) {\n    return f(f(x));\n}\ntwice(n => n * 2, 'a');\n",
    "wide.js": "const a_very_long_name_that_never_ends_and_has_no_spaces_in_it = (a, b, c, d, e) => "
    + " + ".join(["a(b, c)(d, e)"] * 8) + ";\n",
}


def require(*programs: str) -> list[str]:
    """Their paths. Without one of them, the test is skipped."""
    for program in programs:
        if not shutil.which(program):
            print(f"skipped: {program} is not installed")
            sys.exit(77)
    return [str(shutil.which(program)) for program in programs]


def programs(folder: Path) -> list[Path]:
    for name, text in SOURCE.items():
        (folder / name).write_text(text, "utf-8")
    return [folder / name for name in SOURCE] + [CORPUS / name for name in PROGRAMS]


def explain(program: Path, output: Path, *flags: str) -> Path:
    done = subprocess.run([sys.argv[1], "explain", str(program), "-o", str(output), *flags], capture_output=True, text=True)
    assert done.returncode in (0, 1), done.stderr
    return output
