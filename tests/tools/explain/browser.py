"""Headless Chromium behind chromedriver, through as much of WebDriver as the tests need."""

import http.client
import json
import os
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

LEFT, RIGHT = "\ue012", "\ue014"


class Browser:
    def __init__(self, port: int, chromium: str, profile: Path) -> None:
        self.port = port
        self.session = "/session"
        flags = [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
            "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
            "--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={profile}",
        ]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root with it.
        wanted = {"goog:chromeOptions": {"binary": chromium, "args": flags}, "goog:loggingPrefs": {"browser": "ALL"}}
        self.session += "/" + self.send("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]

    def send(self, path: str, body: dict[str, Any], method: str = "POST") -> Any:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, self.session + path, json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise RuntimeError(f"{path}: {value['message']}")
        return value

    def devtools(self, command: str, **parameters: Any) -> Any:
        return self.send("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def open(self, page: Path, width: int = 1200, height: int = 800, scheme: str = "light", media: str = "screen") -> None:
        self.devtools("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=False)
        self.devtools("Emulation.setEmulatedMedia", media=media, features=[{"name": "prefers-color-scheme", "value": scheme}])
        self.send("/url", {"url": page.as_uri()})

    def evaluate(self, expression: str, *arguments: Any) -> Any:
        return self.send("/execute/sync", {"script": f"return {expression}", "args": arguments})

    def texts(self, selector: str) -> list[str]:
        """Of the matching elements that can be seen."""
        return self.evaluate(
            "[...document.querySelectorAll(arguments[0])].filter(e => e.getClientRects().length).map(e => e.textContent)",
            selector,
        )

    def find(self, selector: str, text: str | None = None) -> dict[str, str]:
        return self.evaluate(
            "[...document.querySelectorAll(arguments[0])].find(e => (arguments[1] ?? e.textContent) === e.textContent)",
            selector, text,
        )

    def click(self, element: dict[str, str]) -> None:
        self.send(f"/element/{next(iter(element.values()))}/click", {})

    def point_at(self, element: dict[str, str]) -> None:
        move = {"type": "pointerMove", "origin": element, "x": 0, "y": 0}
        self.send("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": [move]}]})

    def press(self, keys: str) -> None:
        strokes = [{"type": way, "value": key} for key in keys for way in ("keyDown", "keyUp")]
        self.send("/actions", {"actions": [{"type": "key", "id": "keyboard", "actions": strokes}]})

    def complaints(self) -> list[str]:
        """What the console has logged since the last call: script errors and refused requests."""
        return [entry["message"] for entry in self.send("/se/log", {"type": "browser"})]


@contextmanager
def started(chromedriver: str, chromium: str, folder: Path) -> Iterator[Browser]:
    log = folder / "chromedriver.log"
    with log.open("w") as output, subprocess.Popen([chromedriver, "--port=0"], stdout=output, stderr=output) as driver:
        try:
            while not (port := re.search(r"successfully on port (\d+)\.", log.read_text())):
                if driver.poll() is not None:
                    raise RuntimeError(f"chromedriver did not start:\n{log.read_text()}")
                time.sleep(0.05)
            browser = Browser(int(port[1]), chromium, folder / "profile")
            try:
                yield browser
            finally:
                browser.send("", {}, "DELETE")
        finally:
            driver.terminate()
