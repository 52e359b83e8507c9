"""Drives headless Chromium and Firefox through their own protocols, with the standard library."""

import base64
import fcntl
import json
import os
import pathlib
import shutil
import socket
import subprocess
import tempfile
import time

FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--disable-background-networking",
    "--disable-component-update",
    "--no-first-run",
    "--window-size=1400,900",
]


def find_browser():
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


def find_firefox():
    return next(filter(None, map(shutil.which, ["firefox-esr", "firefox"])), None)


class Browser:
    """What a user does, in terms of what each kind of browser has."""

    def point_in(self, selector, x=8, y=8):
        box = self.evaluate(
            f"document.querySelector({json.dumps(selector)}).getBoundingClientRect().toJSON()"
        )
        return round(box["x"] + x), round(box["y"] + y)

    def point(self, selector, x=8):
        for _ in range(2):
            self.evaluate(
                f"document.querySelector({json.dumps(selector)}).scrollIntoView({{block: 'center'}})"
            )
            self.settle()
        place = self.point_in(selector, x)
        self.mouse([place], presses=False)
        return place

    def click(self, selector, x=8):
        self.mouse([self.point(selector, x)])

    def copied(self):
        """Presses Ctrl-C, and then Ctrl-V in a text box of its own."""
        self.press("c", command="copy")
        self.evaluate(
            """(box => (document.body.append(box), box.focus({preventScroll: true})))(
                Object.assign(document.createElement("textarea"), {id: "box"}))"""
        )
        self.press("v", command="paste")
        return self.evaluate("(box => (box.remove(), box.value))(document.getElementById('box'))")


class Chromium(Browser):
    def __init__(self, program):
        self.profile = tempfile.mkdtemp()
        their_input, commands = os.pipe()
        replies, their_output = os.pipe()

        def connect():
            # Chromium reads descriptor 3 and writes 4. Copy first: ours may be those very numbers.
            ends = [fcntl.fcntl(end, fcntl.F_DUPFD, 5) for end in (their_input, their_output)]
            os.dup2(ends[0], 3)
            os.dup2(ends[1], 4)

        # It refuses to start as root with its sandbox on.
        flags = FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else [])
        self.process = subprocess.Popen(
            [program, *flags, f"--user-data-dir={self.profile}", "about:blank"],
            preexec_fn=connect,
            close_fds=False,
            stderr=subprocess.DEVNULL,
        )
        os.close(their_input)
        os.close(their_output)
        self.commands, self.replies = commands, replies
        self.unread = b""
        self.last_id = 0
        self.events = []
        self.session = None
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=target, flatten=True)[
            "sessionId"
        ]
        for domain in ("Page", "Runtime", "Network"):
            self.call(f"{domain}.enable")

    def close(self):
        # It quits when its pipe closes.
        os.close(self.commands)
        self.process.wait()
        os.close(self.replies)
        shutil.rmtree(self.profile, ignore_errors=True)

    def receive(self):
        while b"\0" not in self.unread:
            data = os.read(self.replies, 1 << 20)
            if not data:
                raise RuntimeError("the browser quit")
            self.unread += data
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method, **params):
        self.last_id += 1
        message = {"id": self.last_id, "method": method, "params": params}
        if self.session:
            message["sessionId"] = self.session
        os.write(self.commands, json.dumps(message).encode() + b"\0")
        while (reply := self.receive()).get("id") != self.last_id:
            pass
        if "error" in reply:
            raise RuntimeError(reply["error"])
        return reply["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event["method"] == method]

    def open(self, url, scripts=True):
        """Loads a page afresh. `scripts` governs only the page's own scripts."""
        self.call("Emulation.setScriptExecutionDisabled", value=not scripts)
        for address in ("about:blank", url):
            self.load("Page.navigate", url=address)

    def load(self, method, **params):
        self.events.clear()
        self.call(method, **params)
        while not self.seen("Page.loadEventFired"):
            self.receive()
        self.settle()

    def reload(self):
        self.load("Page.reload")

    def evaluate(self, expression):
        reply = self.call(
            "Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True
        )
        if "exceptionDetails" in reply:
            raise RuntimeError(reply["exceptionDetails"])
        return reply["result"].get("value")

    def settle(self):
        """Waits until the page has been drawn."""
        for _ in range(2):
            self.call("Page.captureScreenshot", format="jpeg", quality=1)

    def mouse(self, places, presses=True):
        """Moves through some places, with the button down from the first to the last."""
        steps = [("mouseMoved", places[0], 0)]
        if presses:
            steps += [("mousePressed", places[0], 1)] + [
                ("mouseMoved", each, 1) for each in places[1:]
            ]
            steps += [("mouseReleased", places[-1], 0)]
        for kind, (x, y), buttons in steps:
            button = "left" if buttons or kind == "mouseReleased" else "none"
            self.call(
                "Input.dispatchMouseEvent",
                type=kind,
                x=x,
                y=y,
                button=button,
                buttons=buttons,
                clickCount=1,
            )
        self.settle()

    def resize(self, width, height):
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=False,
        )

    def press(self, key, command=None):
        more = {"modifiers": 2, "commands": [command]} if command else {}
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, **more)
        self.settle()

    def printed(self):
        return base64.b64decode(self.call("Page.printToPDF")["data"])


class Firefox(Browser):
    def __init__(self, program):
        self.profile = pathlib.Path(tempfile.mkdtemp())
        (self.profile / "user.js").write_text('user_pref("marionette.port", 0);')
        self.process = subprocess.Popen(
            [
                program,
                "--headless",
                "--marionette",
                "--offline",
                "--no-remote",
                "--profile",
                self.profile,
            ],
            env={**os.environ, "HOME": str(self.profile)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        port = self.profile / "MarionetteActivePort"
        while not (port.exists() and port.read_text()):
            if self.process.poll() is not None:
                raise RuntimeError("the browser quit")
            time.sleep(0.05)
        self.connection = socket.create_connection(("127.0.0.1", int(port.read_text())))
        self.replies = self.connection.makefile("rb")
        self.receive()
        self.call("NewSession")

    def close(self):
        self.replies.close()
        self.connection.close()
        self.process.terminate()
        self.process.wait()
        shutil.rmtree(self.profile, ignore_errors=True)

    def receive(self):
        size = b"".join(iter(lambda: self.replies.read(1) or b":", b":"))
        return json.loads(self.replies.read(int(size)))

    def call(self, method, **params):
        message = json.dumps([0, 1, f"WebDriver:{method}", params]).encode()
        self.connection.sendall(b"%d:%s" % (len(message), message))
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(error["message"])
        return result.get("value")

    def open(self, url):
        for address in ("about:blank", url):
            self.call("Navigate", url=address)
        self.settle()

    def reload(self):
        self.call("Refresh")
        self.settle()

    def evaluate(self, expression):
        return self.call("ExecuteScript", script=f"return ({expression})", args=[])

    def settle(self):
        self.evaluate(
            "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )

    def act(self, kind, actions):
        self.call("PerformActions", actions=[{"type": kind, "id": kind, "actions": actions}])
        self.settle()

    def mouse(self, places, presses=True):
        moves = [{"type": "pointerMove", "x": x, "y": y} for x, y in places]
        down, up = (
            [{"type": kind, "button": 0}] * presses for kind in ("pointerDown", "pointerUp")
        )
        self.act("pointer", moves[:1] + down + moves[1:] + up)

    def resize(self, width, height):
        self.call("SetWindowRect", width=width, height=height)

    def press(self, key, command=None):
        keys = ["\ue009"] * bool(command) + [{"Escape": "\ue00c", "Tab": "\ue004"}.get(key, key)]
        self.act(
            "key", [{"type": kind, "value": each} for kind in ("keyDown", "keyUp") for each in keys]
        )

    def printed(self):
        return base64.b64decode(self.call("Print"))
