#!/usr/bin/env python3
"""Checks --interdiff on the branches that were merged into a repository.

Git rebases each on what its main line had become by the time of the merge. If that goes cleanly,
nothing must have changed. With one line planted in it, just that must have.
"""
import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

PROGRAM = os.environ.get("SWAPDIFF", "git-swapdiff")
PLANTED = b"a line that was planted after the review\n"
IDENTITY = ["-c", "user.name=Check", "-c", "user.email=check@example.invalid"]


def git(clone: Path, *words: str) -> str:
    command = ["git", *IDENTITY, *words]
    return subprocess.check_output(command, cwd=clone, stderr=subprocess.PIPE, text=True).strip()


def rebased_branches(clone: Path) -> Iterator[tuple[str, str]]:
    """Yields a main line and a branch, while HEAD is that branch on top of that line."""
    for parents in git(clone, "log", "--merges", "--max-parents=2", "--format=%P").splitlines():
        main, branch = parents.split()
        try:
            is_behind = git(clone, "merge-base", main, branch) != main
            if not is_behind or git(clone, "rev-list", "--merges", f"{main}..{branch}"):
                continue
            git(clone, "checkout", "--force", "--detach", branch)
            git(clone, "rebase", main)
        except subprocess.CalledProcessError:
            subprocess.run(["git", "rebase", "--abort"], cwd=clone, capture_output=True)
            continue
        yield main, branch


def changes(clone: Path, main: str, branch: str) -> list[tuple]:
    command = [PROGRAM, f"{main}...HEAD", f"--interdiff={branch}", "--format=json"]
    report = json.loads(subprocess.check_output(command, cwd=clone))
    return [
        (
            file["new_path"],
            file["deleted"],
            [(each["line"], each["count"]) for each in file["inserted"]],
        )
        for file in report["files"]
    ]


def plant(clone: Path, main: str, draw: random.Random) -> tuple | None:
    """Amends a text file of the branch, and returns what `changes` should say of it."""
    counts = git(clone, "diff", "--numstat", "--no-renames", "--diff-filter=AM", main, "HEAD")
    paths = [row.split("\t")[2] for row in counts.splitlines() if row[0] != "-"]
    paths = [path for path in paths if (clone / path).is_file() and not (clone / path).is_symlink()]
    if not paths:
        return None
    path = draw.choice(paths)
    lines = (clone / path).read_bytes().splitlines(keepends=True)
    at = draw.randrange(max(len(lines), 1))
    (clone / path).write_bytes(b"".join([*lines[:at], PLANTED, *lines[at:]]))
    git(clone, "commit", "--amend", "--no-edit", "--", path)
    return path, [], [(at + 1, 1)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository")
    parser.add_argument("-n", dest="count", type=int, default=100, help="branches")
    options = parser.parse_args()
    draw, checked, failed = random.Random(1), 0, 0
    with tempfile.TemporaryDirectory() as scratch:
        clone = Path(scratch)
        git(Path.cwd(), "clone", "--shared", options.repository, scratch)
        for line, branch in rebased_branches(clone):
            after_rebase = changes(clone, line, branch)
            if (expected := plant(clone, line, draw)) is None:
                continue
            if after_rebase or changes(clone, line, branch) != [expected]:
                print(f"{branch} on {line}: {after_rebase or 'not just the planted line'}")
                failed += 1
            if (checked := checked + 1) == options.count:
                break
    print(f"{checked - failed} of {checked} branches hold")
    sys.exit(failed > 0 or checked < options.count)


if __name__ == "__main__":
    main()
