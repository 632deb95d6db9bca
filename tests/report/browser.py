"""Drives headless Chromium over a pair of pipes, with its DevTools protocol. It opens only files."""

import json
import os
import select
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import harness

FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--window-size=1200,800",
)

KEY_CODES = {"Tab": 9, "Enter": 13}


class Browser:
    """One tab. Close it when done."""

    def __init__(self, program: str) -> None:
        self._profile = tempfile.TemporaryDirectory(prefix="mzn-units-browser-")
        self._received = b""
        self._last_id = 0
        self._session: dict[str, str] = {}
        self.events: list[Any] = []
        # Chromium refuses to start as root with its sandbox.
        sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
        # It reads commands from descriptor 3, and answers on 4.
        self._process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program]
            + [*FLAGS, *sandbox, f"--user-data-dir={self._profile.name}"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")

    def close(self) -> None:
        self._session = {}
        self._send("Browser.close", {})
        self._process.communicate(timeout=harness.HANG_SECONDS)
        self._profile.cleanup()

    def _send(self, method: str, parameters: dict[str, Any]) -> None:
        assert self._process.stdin
        self._last_id += 1
        message = {"id": self._last_id, "method": method, "params": parameters, **self._session}
        self._process.stdin.write(json.dumps(message).encode() + b"\0")

    def _receive(self) -> Any:
        answers = self._process.stdout
        assert answers
        while b"\0" not in self._received:
            is_ready = select.select([answers], [], [], harness.HANG_SECONDS)[0]
            chunk = answers.read(1 << 20) if is_ready else b""
            if not chunk:
                raise RuntimeError("Chromium stopped answering")
            self._received += chunk
        message, self._received = self._received.split(b"\0", 1)
        return json.loads(message)

    def call(self, method: str, **parameters: Any) -> Any:
        self._send(method, parameters)
        while (message := self._receive()).get("id") != self._last_id:
            self.events.append(message)
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def events_named(self, method: str) -> list[Any]:
        return [event["params"] for event in self.events if event.get("method") == method]

    def await_load(self) -> None:
        """Waits for a page that has been asked for since `events` was last cleared."""
        while not self.events_named("Page.loadEventFired"):
            self.events.append(self._receive())

    def open(self, page: Path) -> None:
        self.events.clear()
        self.call("Page.navigate", url=page.as_uri())
        self.await_load()

    def evaluate(self, script: str) -> Any:
        answer = self.call("Runtime.evaluate", expression=script, returnByValue=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(f"{script}: {answer['result'].get('description')}")
        return answer["result"].get("value")

    def texts(self, selector: str) -> list[str]:
        """The text of each matching element that is visible."""
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return list(
            self.evaluate(f"{found}.filter(e => e.checkVisibility()).map(e => e.innerText)")
        )

    def _mouse(self, kind: str, selector: str, **parameters: Any) -> None:
        x, y = self.evaluate(
            f"{{ const element = document.querySelector({json.dumps(selector)});"
            "element.scrollIntoView({block: 'center'});"
            "const box = element.getClientRects()[0];"
            "[box.x + box.width / 2, box.y + box.height / 2] }"
        )
        self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, **parameters)

    def point_at(self, selector: str) -> None:
        self._mouse("mouseMoved", selector)

    def click(self, selector: str) -> None:
        for kind in ("mousePressed", "mouseReleased"):
            self._mouse(kind, selector, button="left", clickCount=1)

    def press(self, key: str) -> None:
        text = "\r" if key == "Enter" else ""
        for kind in ("keyDown", "keyUp"):
            self.call(
                "Input.dispatchKeyEvent",
                type=kind,
                key=key,
                text=text,
                windowsVirtualKeyCode=KEY_CODES[key],
            )
