"""Drives the page in headless Chromium."""

import tempfile
from pathlib import Path

from browser import LEFT, RIGHT, started
from common import explain, programs, require


def brightness(browser, style):
    colour = browser.evaluate(f"getComputedStyle(document.body).{style}")
    return sum(float(part) for part in colour[colour.index("(") + 1 : -1].split(",")[:3]) / 3


def test_pointing(browser, page):
    browser.open(page)
    browser.point_at(browser.find(".listing [data-spot]", "2"))
    assert "number" in browser.texts("#tip")[0]
    browser.point_at(browser.find("h1"))
    assert browser.texts("#tip") == []


def test_stepping(browser, page):
    def state():
        return [browser.texts(selector) for selector in ("#position", ".listing .lit", "tr.lit", "#facts > li")]

    browser.open(page)
    assert state()[0][0].startswith("Step 0 of") and state()[3] == []
    browser.click(browser.find("#next"))
    first = state()
    assert first[0][0].startswith("Step 1 of") and all(first)
    browser.press(RIGHT * 5)
    assert state()[0][0].startswith("Step 6 of") and len(state()[3]) > len(first[3])
    browser.press(LEFT * 4)
    browser.click(browser.find("#back"))
    assert state() == first
    browser.click(browser.find("#last"))
    assert browser.evaluate("document.body.classList.contains('failed')")


def test_media(browser, page):
    browser.open(page, scheme="dark")
    assert brightness(browser, "backgroundColor") < 80 < 160 < brightness(browser, "color")
    browser.open(page, scheme="dark", media="print")
    assert brightness(browser, "color") < 80 and browser.texts("button") == []


chromedriver, chromium = require("chromedriver", "chromium")
with tempfile.TemporaryDirectory() as name, started(chromedriver, chromium, Path(name)) as driven:
    folder = Path(name)
    pages = {path.name: explain(path, folder / f"{path.stem}.html") for path in programs(folder)}
    test_pointing(driven, pages["rejected.js"])
    test_stepping(driven, pages["rejected.js"])
    test_media(driven, pages["rejected.js"])
    for title, each in pages.items():
        driven.open(each, width=360, height=640)
        assert driven.evaluate("document.documentElement.scrollWidth") <= 360, f"{title} is wider than a phone"
        assert driven.evaluate("performance.getEntriesByType('resource').length") == 0
        assert driven.evaluate("document.querySelectorAll('script, img').length") == 1
    driven.open(pages["awkward.js"])
    assert "</script><img src=x" in driven.texts(".listing")[0]
    assert driven.complaints() == []
