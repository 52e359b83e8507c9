"""Draws docs/picture.svg: what git and swapdiff print for the change from before.txt to after.txt.

It also draws docs/review.svg, from a review of that change in tmux. Where there is Chromium, it also draws docs/page.png: the web page for the same change.

Usage: draw.py GIT-SWAPDIFF
"""

import base64
import dataclasses
import html
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

HERE = pathlib.Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parents[1] / "tests" / "view"))
from browser import Chromium, find_browser  # noqa: E402

COLUMNS = 68
CELL_WIDTH, CELL_HEIGHT, MARGIN = 8, 17, 14
BACKGROUND, FOREGROUND = "#16191e", "#d8dee4"
BASIC_COLORS = [
    "#000000",
    "#f2706a",
    "#5fc878",
    "#d9b44a",
    "#5c9df5",
    "#d580d0",
    "#4fc0cc",
    "#ffffff",
]


@dataclasses.dataclass
class Pen:
    color: str = FOREGROUND
    background: str = ""
    bold: bool = False
    underline: bool = False
    faint: bool = False
    reverse: bool = False


def cube_color(number: int) -> str:
    """One of the colours from 16 on in a terminal's table of 256."""
    if number >= 232:
        return "#" + f"{8 + 10 * (number - 232):02x}" * 3
    steps = [(number - 16) // 6**power % 6 for power in (2, 1, 0)]
    return "#" + "".join(f"{55 + 40 * step if step else 0:02x}" for step in steps)


def restyled(pen: Pen, sequence: str) -> Pen:
    codes = [int(code or 0) for code in sequence.split(";")]
    pen = dataclasses.replace(pen)
    while codes:
        code = codes.pop(0)
        if code == 0:
            pen = Pen()
        elif code in (39, 49):
            setattr(pen, *(("color", FOREGROUND) if code == 39 else ("background", "")))
        elif code == 38:
            pen.color, codes = cube_color(codes[1]), codes[2:]
        elif code == 48:
            pen.background, codes = "#" + bytes(codes[1:4]).hex(), codes[4:]
        elif 30 <= code <= 37:
            pen.color = BASIC_COLORS[code - 30]
        else:
            setattr(pen, {1: "bold", 2: "faint", 4: "underline", 7: "reverse"}[code], True)
    return pen


def draw_line(line: str, left: int, top: int) -> Iterator[str]:
    pen = Pen()
    for index, part in enumerate(re.split(r"\x1b\[([0-9;]*)m", line)):
        if index % 2:
            pen = restyled(pen, part)
            continue
        width = len(part) * CELL_WIDTH
        if part and (fill := pen.color if pen.reverse else pen.background):
            yield f'<rect x="{left}" y="{top}" width="{width}" height="{CELL_HEIGHT}" fill="{fill}"/>'
        # Each run has its own place and length, so that the columns align in any font.
        for run in re.finditer(r"\S+( \S+)*", part):
            yield (
                f'<text x="{left + run.start() * CELL_WIDTH}" y="{top + 13}" '
                f'textLength="{len(run[0]) * CELL_WIDTH}" '
                f'fill="{BACKGROUND if pen.reverse else pen.color}"'
                + ' font-weight="bold"' * pen.bold
                + ' opacity="0.55"' * pen.faint
                + ' text-decoration="underline"' * pen.underline
                + f">{html.escape(run[0])}</text>"
            )
        left += width


def draw(panels: list[list[str]]) -> str:
    """Terminals side by side, each given as its lines."""
    height = max(map(len, panels)) * CELL_HEIGHT + 2 * MARGIN
    shapes: list[str] = []
    left = 0
    for lines in panels:
        columns = max(len(re.sub(r"\x1b\[[0-9;]*m", "", line)) for line in lines)
        width = columns * CELL_WIDTH + 2 * MARGIN
        shapes.append(
            f'<rect x="{left}" width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>'
        )
        for row, line in enumerate(lines):
            shapes.append("".join(draw_line(line, left + MARGIN, MARGIN + row * CELL_HEIGHT)))
        left += width + MARGIN
    width = left - MARGIN
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" font-size="13.3" '
            'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">',
            *filter(None, shapes),
            "</svg>\n",
        ]
    )


def review_screen(directory: str, environment: dict[str, str]) -> list[str]:
    def tmux(*words: str) -> str:
        command = ["tmux", "-S", f"{directory}/.git/tmux", "-f", "/dev/null", "-u", *words]
        return subprocess.check_output(command, cwd=directory, env=environment, text=True)

    def screen_with(text: str) -> str:
        for _ in range(500):
            if text in (screen := tmux("capture-pane", "-peN")):
                return screen
            time.sleep(0.02)
        raise SystemExit(f"the review never showed '{text}'")

    tmux("new-session", "-d", "-x", "110", "-y", "41", "git swapdiff --review")
    try:
        screen_with("left to read")
        tmux("send-keys", "]", "x", "]", "j", "c", "Was 500 meant? That is five dollars.", "Enter")
        lines = screen_with("1 note").splitlines()
    finally:
        tmux("kill-server")
    # tmux carries a style from one line into the next, so each line gets all that came before.
    codes = ["".join(re.findall(r"\x1b\[[0-9;]*m", line)) for line in lines]
    return ["".join(codes[:row]) + line for row, line in enumerate(lines)]


def transcripts(program: pathlib.Path) -> tuple[list[list[str]], list[str], str]:
    """Also returns the screen of a review, and the web page."""
    with tempfile.TemporaryDirectory() as directory:
        environment = {
            "PATH": f"{program.parent}:{os.environ['PATH']}",
            "HOME": directory,
            "GIT_CONFIG_NOSYSTEM": "1",
            "LC_ALL": "C.UTF-8",
            "COLUMNS": str(COLUMNS),
            "COLORTERM": "truecolor",
            "COLORFGBG": "15;0",
        }

        def run(command: str) -> list[str]:
            output = subprocess.check_output(command.split(), cwd=directory, env=environment)
            return [f"\x1b[1m$ {command}", *output.decode().splitlines()]

        file = pathlib.Path(directory, "shop.py")
        file.write_bytes((HERE / "before.txt").read_bytes())
        for command in ("git init -q", "git config color.ui always", "git add shop.py"):
            run(command)
        file.write_bytes((HERE / "after.txt").read_bytes())
        ours = [*run("git swapdiff"), "", *run("git swapdiff --format=summary")]
        page = "\n".join(run("git swapdiff --format=html")[1:])
        return [run("git diff --color-moved"), ours], review_screen(directory, environment), page


def photograph(page: str, chromium: str) -> bytes:
    browser = Chromium(chromium)
    try:
        browser.resize(1200, 860)
        browser.open("data:text/html;base64," + base64.b64encode(page.encode()).decode())
        browser.settle()
        return base64.b64decode(browser.call("Page.captureScreenshot")["data"])
    finally:
        browser.close()


if __name__ == "__main__":
    terminals, review, web_page = transcripts(pathlib.Path(sys.argv[1]).resolve())
    (HERE.parent / "picture.svg").write_text(draw(terminals), encoding="utf-8")
    (HERE.parent / "review.svg").write_text(draw([review]), encoding="utf-8")
    if found := find_browser():
        (HERE.parent / "page.png").write_bytes(photograph(web_page, found))
