#!/usr/bin/env python3
"""Compare the moves that swapdiff and `git log -p --color-moved` find in a repository's history.

Prints the share of changed lines that each explains as moved, and the commits on which they
disagree most, in each direction. Only lines with three letters or digits count as disagreements.
"""
import argparse
import json
import os
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field

Line = tuple[str, int]  # A path in the new tree, and a line number.

COLOURS = {
    "new": 1,
    "old": 2,
    "newMoved": 3,
    "newMovedAlternative": 3,
    "oldMoved": 4,
    "oldMovedAlternative": 4,
}
CHANGED_LINE = re.compile(r"\x1b\[38;5;10([1-4])m[-+]")
ESCAPE = re.compile(r"\x1b\[[0-9;]*m")


@dataclass
class Verdict:
    """What one tool says of one commit."""

    changed: int = 0
    moved: int = 0
    arrived: set[Line] = field(default_factory=set)


def output_lines(command: list[str], repository: str) -> Iterator[str]:
    with subprocess.Popen(command, cwd=repository, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        for line in process.stdout:
            yield line.decode(errors="replace").rstrip("\n")
    if process.returncode != 0:
        raise SystemExit(f"{command[0]} failed")


def ask_git(
    repository: str, selection: list[str]
) -> tuple[dict[str, Verdict], dict[str, set[Line]]]:
    """Also returns, for each commit, the lines of its patch that have letters."""
    command = ["git", "-c", "core.quotePath=false"]
    for slot, number in COLOURS.items():
        command += ["-c", f"color.diff.{slot}={100 + number}"]
    command += [
        "log",
        "-p",
        "--color=always",
        "--color-moved",
        "--ws-error-highlight=none",
        "--format=commit %H",
    ]
    verdicts: dict[str, Verdict] = {}
    real: dict[str, set[Line]] = {}
    commit, path, number = "", "", 0
    for raw in output_lines(command + selection, repository):
        line, changed = ESCAPE.sub("", raw), CHANGED_LINE.match(raw)
        if changed:
            verdicts[commit].changed += 1
            verdicts[commit].moved += changed[1] in "34"
            if changed[1] == "3":
                verdicts[commit].arrived.add((path, number))
        elif line.startswith("commit "):
            commit = line.split()[1]
            verdicts[commit], real[commit] = Verdict(), set()
        elif line.startswith("+++ b/"):
            path = line[6:].rstrip("\t")
        elif line.startswith("@@ "):
            number = int(line.split()[2].split(",")[0])
        if line.startswith(" ") or (changed and line.startswith("+")):
            if sum(c.isalnum() for c in line) >= 3:
                real[commit].add((path, number))
            number += 1
    return verdicts, real


def lines_in(path: str, ranges: list[dict]) -> set[Line]:
    return {(path, r["line"] + k) for r in ranges for k in range(r["count"])}


def ask_swapdiff(repository: str, selection: list[str]) -> dict[str, Verdict]:
    """An edited line inside a move counts as changed, not as moved."""
    verdicts: dict[str, Verdict] = {}
    command = [os.environ.get("SWAPDIFF", "git-swapdiff"), "log", "--format=json", *selection]
    for line in output_lines(command, repository):
        report = json.loads(line)
        verdict = verdicts[report["commit"]] = Verdict()
        for file in report["files"]:
            verdict.changed += sum(r["count"] for r in file["deleted"] + file["inserted"])
        for move in report["moves"]:
            size = move["from"]["count"] + move["to"]["count"]
            verdict.changed += size
            verdict.moved += size - sum(r["count"] for r in move["deleted"] + move["inserted"])
            verdict.arrived |= lines_in(move["to"]["path"], [move["to"]])
    return verdicts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository")
    parser.add_argument("-n", type=int, default=2000, help="commits")
    parser.add_argument("--top", type=int, default=30, help="disagreements to list each way")
    arguments = parser.parse_args()
    selection = ["--no-merges", "-n", str(arguments.n)]
    git, real = ask_git(arguments.repository, selection)
    tools = {"git": git, "swapdiff": ask_swapdiff(arguments.repository, selection)}
    for name, other in (("git", "swapdiff"), ("swapdiff", "git")):
        verdicts = tools[name]
        changed, moved = sum(v.changed for v in verdicts.values()), sum(
            v.moved for v in verdicts.values()
        )
        only = {c: (v.arrived - tools[other][c].arrived) & real[c] for c, v in verdicts.items()}
        print(
            f"{name}: {moved} of {changed} changed lines moved ({100 * moved / max(changed, 1):.1f}%); "
            f"only {name}: {sum(map(len, only.values()))} lines in {sum(map(bool, only.values()))} commits"
        )
        for commit, lines in sorted(only.items(), key=lambda item: -len(item[1]))[: arguments.top]:
            if lines:
                print(f"  {commit[:12]} {len(lines):5} lines, from {min(lines)[0]}:{min(lines)[1]}")


if __name__ == "__main__":
    main()
