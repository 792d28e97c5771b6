"""The other implementations. Each function gives None where its peer is not installed."""

import shutil
import subprocess
from pathlib import Path

from measure import Job

ADAPTER = Path(__file__).resolve().parents[1] / "js-slang"

ELM_JSON = """{"type": "application", "source-directories": ["."], "elm-version": "0.19.1",
"dependencies": {"direct": {"elm/core": "1.0.5"}, "indirect": {"elm/json": "1.1.3"}},
"test-dependencies": {"direct": {}, "indirect": {}}}"""


def js_slang(file: Path) -> Job | None:
    installed = shutil.which("node") and (ADAPTER / "node_modules/js-slang").is_dir()
    return Job(["node", ADAPTER / "adapter.js", file]) if installed else None


def ocaml(file: Path) -> Job | None:
    # Its passes over a long file recurse.
    command = ["sh", "-c", 'ulimit -s "$(ulimit -Hs)"; OCAMLRUNPARAM=l=1G exec ocamlc -i "$0"', file]
    return Job(command) if shutil.which("ocamlc") else None


def polyml(file: Path) -> Job | None:
    return Job(["poly", "--script", file]) if shutil.which("poly") else None


def elm(file: Path) -> Job | None:
    """The file must be in the current folder. Its own cached result goes before each run."""
    if not shutil.which("elm"):
        return None
    Path("elm.json").write_text(ELM_JSON, "utf-8")

    def forget() -> None:
        file.touch()
        for cached in Path().glob("elm-stuff/*/Main.elm?"):
            cached.unlink()

    return Job(["elm", "make", "--output=/dev/null", file], prepare=forget)


def empty_program() -> Job | None:
    if not (compiler := shutil.which("c++")):
        return None
    Path("empty.cpp").write_text("int main() {}\n", "utf-8")
    subprocess.run([compiler, "-O2", "-o", "empty", "empty.cpp"], check=True)
    return Job(["./empty"])
