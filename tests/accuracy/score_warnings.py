"""Counts warnings of callers on merged commits, and plants missed callers in their files.

Merged commits are taken to be right, so each warning on one is printed, to be read. A planted miss
is a real commit that deletes or renames a function, with the old text of one calling file put back.
"""
import argparse
import collections
import json
import os
import re
import subprocess
import tempfile

from clones import PROGRAM

WARNING = re.compile(r"warning: (\S+) was (?:deleted|renamed)")


def output(clone, *words, **more):
    done = subprocess.run(words, cwd=clone, capture_output=True, errors="replace", **more)
    return done.stdout


def lost_functions(report):
    """The last part of the name, and the path, of each function that the commit leaves none of."""
    for each in report["definitions"]:
        if each["kind"] == "function" and each["change"] in ("deleted", "renamed", "inlined"):
            yield re.split(r"[.:#]", each["old"]["name"])[-1], each["old"]["path"]


def files_with(clone, pattern, revision, ending):
    found = output(clone, "git", "grep", "-lE", pattern, revision, "--", "*" + ending)
    return [line.partition(":")[2] for line in found.splitlines()]


def plant(clone, commit, name, home):
    """Whether the miss is found, or None if the commit has no place for one."""
    ending = os.path.splitext(home)[1]
    if not re.fullmatch(r"\w+", name) or files_with(clone, rf"\b{name}\b", commit, ending):
        return None
    # A line that is indented, is no comment and opens no body.
    call = rf"^\s+[^#/* ].*\b{name}\(.*[^{{:]$"
    callers = [each for each in files_with(clone, call, commit + "~", ending) if each != home]
    if not callers:
        return None
    with tempfile.TemporaryDirectory() as folder:
        objects = output(
            clone, "git", "rev-parse", "--path-format=absolute", "--git-path", "objects"
        )
        scratch = {"GIT_INDEX_FILE": folder + "/index", "GIT_OBJECT_DIRECTORY": folder}
        env = {**os.environ, **scratch, "GIT_ALTERNATE_OBJECT_DIRECTORIES": objects.strip()}
        output(clone, "git", "read-tree", commit, env=env)
        entry = output(clone, "git", "ls-tree", commit + "~", callers[0])
        output(clone, "git", "update-index", "--index-info", input=entry, env=env)
        tree = output(clone, "git", "write-tree", env=env).strip()
        summary = output(clone, PROGRAM, "--format=summary", commit + "~", tree, env=env)
    found = any(each.endswith(name) for each in WARNING.findall(summary))
    if not found:
        print("missed", commit[:10], name, "of", home, "in", callers[0])
    return found


def score(clone, commits=1000):
    count = collections.Counter()
    for commit in output(clone, "git", "rev-list", "--no-merges", f"-{commits}", "HEAD").split():
        summary = output(clone, PROGRAM, "show", "--format=summary", "--width=999", commit)
        warnings = [line for line in summary.splitlines() if WARNING.search(line)]
        for line in warnings:
            print(commit[:10], line[:200])
        report = output(clone, PROGRAM, "show", "--format=json", commit)
        lost = lost_functions(json.loads(report)) if report else []
        planted = (plant(clone, commit, *each) for each in lost)
        found = next((each for each in planted if each is not None), None)
        count.update(commits=1, warned=bool(warnings), planted=found is not None, found=bool(found))
    print(
        f"{count['warned']} of {count['commits']:,} commits have a warning;"
        f" {count['found']} of {count['planted']} planted misses are found"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone")
    parser.add_argument("--commits", type=int, default=1000)
    score(**vars(parser.parse_args()))
