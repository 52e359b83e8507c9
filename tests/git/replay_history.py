#!/usr/bin/env python3
"""Checks swapdiff against git on the latest commits of a repository, which is left as it is.

For each commit that is not a merge, the list of files must be git's, and `git apply` must turn the
parent's tree into the commit's with the output of --format=patch --binary.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path


class Replay:
    """Runs commands in a scratch repository that borrows the objects of the real one."""

    def __init__(self, program: str, repository: Path, scratch: Path) -> None:
        self.program = program
        self.directory = repository
        objects = self.text("git", "rev-parse", "--path-format=absolute", "--git-path", "objects")
        self.head = self.text("git", "rev-parse", "HEAD")
        object_format = self.text("git", "rev-parse", "--show-object-format")
        self.directory = scratch
        self.run("git", "init", "--quiet", f"--object-format={object_format}")
        (scratch / ".git/objects/info/alternates").write_text(objects + "\n")

    def run(self, *command: str, stdin: bytes = b"") -> bytes:
        environment = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull}
        return subprocess.run(
            command,
            input=stdin,
            cwd=self.directory,
            env=environment,
            capture_output=True,
            check=True,
        ).stdout

    def text(self, *command: str) -> str:
        return self.run(*command).decode().strip()

    def commits(self, count: int) -> list[list[str]]:
        """The id, the tree and the parent of each."""
        lines = self.text(
            "git",
            "log",
            "--min-parents=1",
            "--no-merges",
            f"-{count}",
            "--format=%H %T %P",
            self.head,
        )
        return [line.split() for line in lines.splitlines()]

    def check(self, commit: str, tree: str, parent: str) -> str:
        listing = ("--name-status", parent, commit)
        if self.run(self.program, *listing) != self.run("git", "diff", *listing):
            return "other files"
        patch = self.run(self.program, "--format=patch", "--binary", parent, commit)
        self.run("git", "read-tree", parent)
        if patch:
            self.run("git", "apply", "--cached", "--whitespace=nowarn", stdin=patch)
        return "equal" if self.text("git", "write-tree", "--missing-ok") == tree else "other tree"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository", type=Path)
    parser.add_argument("-n", "--count", type=int, default=1000)
    parser.add_argument("--program", type=Path, default=Path("build/git-swapdiff"))
    options = parser.parse_args()

    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        replay = Replay(str(options.program.resolve()), options.repository, Path(scratch))
        for commit, tree, parent in replay.commits(options.count):
            reason = ""
            try:
                outcome = replay.check(commit, tree, parent)
            except subprocess.CalledProcessError as error:
                outcome, reason = "failed", error.stderr.decode(errors="replace").strip()
            outcomes[outcome] += 1
            if outcome != "equal":
                print(commit, outcome, reason, flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common()))
    return 0 if set(outcomes) == {"equal"} else 1


if __name__ == "__main__":
    sys.exit(main())
