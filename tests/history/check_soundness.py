#!/usr/bin/env python3
"""Check swapdiff's JSON reports for a repository's history against the blobs that git holds."""
import argparse
import json
import os
import re
import subprocess
import sys
from collections import defaultdict

WORD = re.compile(rb"[\w\x80-\xff]+|\S")
NOT_ASCII = re.compile(rb"[\x80-\xff]")
SUBMODULE = "160000"


class Blobs:
    def __init__(self, repository: str) -> None:
        pipe = subprocess.PIPE
        self.git = subprocess.Popen(
            ["git", "cat-file", "--batch"], cwd=repository, stdin=pipe, stdout=pipe
        )

    def read(self, revision: str, path: str | None) -> bytes:
        if path is None:
            return b""
        assert self.git.stdin is not None and self.git.stdout is not None
        self.git.stdin.write(f"{revision}:{path}\n".encode())
        self.git.stdin.flush()
        size = int(self.git.stdout.readline().split()[2])
        return self.git.stdout.read(size + 1)[:-1]


def remainder(content: bytes, whole: dict, removed: list[dict]) -> bytes:
    """What is left of a range without some others, with a NUL where each one was."""
    parts, at = [], whole["offset"]
    for cut in sorted(removed, key=lambda r: r["offset"]):
        if cut["offset"] < at:
            raise ValueError("ranges overlap")
        parts.append(content[at : cut["offset"]])
        at = cut["offset"] + cut["bytes"]
    return b"\0".join([*parts, content[at : whole["offset"] + whole["bytes"]]])


def same(old: bytes, new: bytes, unit: str) -> bool:
    if old.replace(b"\0", b"") == new.replace(b"\0", b""):
        return True
    if unit == "line":
        return False
    # Outside ASCII, swapdiff knows more about where words end than this script does.
    pattern = re.compile(rb"\S") if NOT_ASCII.search(old) else WORD
    return pattern.findall(old.replace(b"\0", b" ")) == pattern.findall(new.replace(b"\0", b" "))


def check(report: dict, blobs: Blobs) -> None:
    commit, unit = report["commit"], report["unit"]
    files = [
        f
        for f in report["files"]
        if not f["binary"] and SUBMODULE not in (f["old_mode"], f["new_mode"])
    ]
    old = {f["old_path"]: blobs.read(f"{commit}^", f["old_path"]) for f in files}
    new = {f["new_path"]: blobs.read(commit, f["new_path"]) for f in files}
    left, arrived = defaultdict(list), defaultdict(list)
    for move in report["moves"]:
        left[move["from"]["path"]].append(move["from"])
        arrived[move["to"]["path"]].append(move["to"])
    for move in report["moves"] + report["copies"]:
        source, destination = move["from"], move["to"]
        before = remainder(old[source["path"]], source, move["deleted"])
        after = remainder(new[destination["path"]], destination, move["inserted"])
        if move.get("kind") == "reindented":
            before, after = (re.sub(rb"(?m)^[ \t\f\v]+", b"", text) for text in (before, after))
        if not same(before, after, unit):
            raise ValueError(f"{'copy' if 'role' in move else 'move'} {move['id']} hides a change")
    for file in files:
        before, after = old[file["old_path"]], new[file["new_path"]]
        before = remainder(
            before, {"offset": 0, "bytes": len(before)}, file["deleted"] + left[file["old_path"]]
        )
        after = remainder(
            after, {"offset": 0, "bytes": len(after)}, file["inserted"] + arrived[file["new_path"]]
        )
        if not same(before, after, unit):
            raise ValueError(f"{file['new_path']} hides a change")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository")
    parser.add_argument("-n", type=int, default=3000, help="commits")
    parser.add_argument("--unit", choices=["line", "word"], default="line")
    arguments = parser.parse_args()
    command = [os.environ.get("SWAPDIFF", "git-swapdiff"), "log", "--format=json"]
    command += ["-n", str(arguments.n), f"--unit={arguments.unit}"]
    blobs, reports, unsound = Blobs(arguments.repository), 0, 0
    with subprocess.Popen(command, cwd=arguments.repository, stdout=subprocess.PIPE) as log:
        assert log.stdout is not None
        for line in log.stdout:
            report = json.loads(line)
            reports += 1
            try:
                check(report, blobs)
            except ValueError as fault:
                unsound += 1
                print(report["commit"], fault)
    print(f"{reports} reports, {unsound} unsound, exit status {log.returncode}")
    return int(unsound > 0 or log.returncode != 0)


if __name__ == "__main__":
    sys.exit(main())
