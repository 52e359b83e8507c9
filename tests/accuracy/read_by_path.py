"""Counts the lines to read in commits that move code between files: whole, and path by path."""
import argparse
import json
import subprocess

from clones import PROGRAM


def reports(clone, *words):
    output = subprocess.check_output([PROGRAM, "--format=json", *words], cwd=clone)
    return [json.loads(line) for line in output.splitlines()]


def lines_between_files(report):
    ends = [(move["from"], move["to"]) for move in report["moves"]]
    return sum(to["count"] for left, to in ends if left["path"] != to["path"])


def by_path(clone, report, flag):
    total = 0
    for file in report["files"]:
        paths = {f":(literal){file[side]}" for side in ("old_path", "new_path") if file[side]}
        for part in reports(clone, "show", report["commit"], flag, "--", *paths):
            total += part["reading"]["to_read"]
    return total


def score(clone, commits=2500, verbose=False):
    rows = []
    for report in reports(clone, "log", "--no-merges", f"-{commits}"):
        if lines_between_files(report) < 20 or len(report["files"]) > 40:
            continue
        parts = [by_path(clone, report, flag) for flag in ("--whole-change", "--no-whole-change")]
        rows.append((report["reading"]["to_read"], *parts))
        if verbose:
            print(report["commit"][:10], *rows[-1])
    whole, linked, alone = (sum(row[column] for row in rows) for column in range(3))
    print(
        f"{len(rows)} commits: {whole:,} lines whole, {linked:,} path by path"
        f" ({linked / max(whole, 1):.2f}), {alone:,} with --no-whole-change"
        f" ({alone / max(whole, 1):.2f})"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone")
    parser.add_argument("--commits", type=int, default=2500, help="how far back to look")
    parser.add_argument("--verbose", action="store_true", help="list each commit")
    score(**vars(parser.parse_args()))
