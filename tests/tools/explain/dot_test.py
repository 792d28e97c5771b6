"""Graphviz renders the graphs, with the program's text as text."""

import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from common import explain, programs, require


def rendered(source):
    done = subprocess.run(["dot", "-Tsvg", str(source)], capture_output=True, text=True)
    assert done.returncode == 0 and "Error" not in done.stderr, done.stderr
    return done.stdout


def words(svg):
    return " ".join(text.text or "" for text in ElementTree.fromstring(svg).findall(".//{*}text"))


require("dot")
with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    drawn = {path.name: rendered(explain(path, folder / f"{path.stem}.dot")) for path in programs(folder)}
    assert "firebrick" in drawn["rejected.js"] and "fails" in words(drawn["rejected.js"])
    assert "firebrick" not in drawn["wide.js"] and "kind" in words(drawn["wide.js"])

    (folder / "quotes.js").write_text('"<b>\\"&amp;\\\\N" * 2;\n')
    assert '"<b>\\"&amp;\\\\N"' in words(rendered(explain(folder / "quotes.js", folder / "quotes.dot")))
