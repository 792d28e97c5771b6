"""Runs the `console` blocks of the README and the manual, and checks their links.

usage: docs_test.py INFER

The commands of one page run in order in one empty folder. The lines after a command are its
output, in which `...` stands for any lines. `cat NAME` creates a file that does not exist yet.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


def examples(page: str) -> Iterator[tuple[str, str]]:
    for block in re.findall(r"^```console\n(.*?)^```$", page, re.M | re.S):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, output = re.split(r"(?<!\\)\n", example, maxsplit=1)
            yield command, output


def matches(shown: str, actual: str) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "...\n" else re.escape(line) for line in shown.splitlines(True))
    return re.fullmatch(pattern, actual) is not None


def faults(page: Path, infer: Path) -> Iterator[str | None]:
    """Gives None for each example or link that is right."""
    text = page.read_text("utf-8")
    prose = re.sub(r"^```.*?^```$|`[^`\n]*`", "", text, flags=re.M | re.S)
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose):
        yield None if (page.parent / target).exists() else f"the link to {target} leads nowhere"
    environment = os.environ | {"PATH": f"{infer.parent}:{os.environ['PATH']}", "LC_ALL": "C"}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "corpus").symlink_to(SOURCE / "corpus")
        (folder / "tools").mkdir()
        (folder / "tools/run").symlink_to(infer)  # It is built already.
        for command, shown in examples(text):
            if (created := re.fullmatch(r"cat (\S+)", command)) and not (folder / created[1]).exists():
                (folder / created[1]).parent.mkdir(parents=True, exist_ok=True)
                (folder / created[1]).write_text(shown, "utf-8")
                continue
            actual = subprocess.run(
                ["bash", "-c", command], cwd=folder, env=environment, check=False, encoding="utf-8",
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            ).stdout
            yield None if matches(shown, actual) else f"$ {command}\n--- the page has\n{shown}--- it prints\n{actual}"


def main() -> int:
    passed = failed = 0
    for page in [SOURCE / "README.md", *sorted(SOURCE.glob("docs/*.md"))]:
        for fault in faults(page, Path(sys.argv[1]).resolve()):
            if fault is None:
                passed += 1
            else:
                failed += 1
                print(f"FAIL {page.relative_to(SOURCE)}: {fault}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
