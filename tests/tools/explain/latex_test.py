"""pdflatex compiles the worked solutions, and nothing runs off the page."""

import re
import subprocess
import tempfile
from pathlib import Path

from common import explain, programs, require


def compiled(source):
    """The text of the PDF."""
    done = subprocess.run(
        ["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", source.name],
        cwd=source.parent, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL,
    )
    assert done.returncode == 0, done.stdout[-2000:]
    overfull = [line for line in re.findall(r"Overfull \\[hv]box \(([\d.]+)pt", done.stdout) if float(line) > 2]
    assert not overfull, f"{source.name} runs off the page by {overfull} pt"
    return subprocess.run(["pdftotext", str(source.with_suffix(".pdf")), "-"], capture_output=True, text=True, check=True).stdout


require("pdflatex", "pdftotext")
with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    texts = {path.name: compiled(explain(path, folder / f"{path.stem}.tex", "--show", "all")) for path in programs(folder)}
    awkward = "".join(texts["awkward.js"].split())
    assert "</script>" in awkward and r"\\input{x}$_%#&" in awkward, awkward[:600]
    assert "Rejected at 4:1" in texts["rejected.js"]

    assert "number" not in compiled(explain(folder / "rejected.js", folder / "blank.tex", "--show", "annotated,steps", "--blank"))

    explain(folder / "rejected.js", folder / "part.tex", "--fragment")
    (folder / "sheet.tex").write_text(
        r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,array,booktabs,graphicx,longtable,xcolor}"
        r"\begin{document}\input{part}\input{part}\end{document}"
    )
    assert compiled(folder / "sheet.tex").count("Rejected at 4:1") == 2
