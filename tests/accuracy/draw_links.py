"""Draws moves, copies and replacements at random from some histories, for someone to label.

Each is printed with git's own diff around its places, in which ">" marks the lines of the link.
"""
import argparse
import json
import random
import re
import subprocess
from pathlib import Path

from clones import PROGRAM

MOST_ROWS = 14


def reports(clone, count):
    """The latest commits that are no merges. A clone that lacks an object ends there."""
    words = [PROGRAM, "log", "--no-merges", "-n", str(count), "--format=json"]
    output = subprocess.run(words, cwd=clone, stdout=subprocess.PIPE).stdout
    return [json.loads(line) for line in output.splitlines()]


def links_in(report, what):
    """A reordering is one move, and stands for its first."""
    firsts = {}
    for index, link in enumerate(report[what]):
        firsts.setdefault(link.get("reordering") or -1 - index, link)
    return list(firsts.values())


def numbered_rows(clone, report, path):
    """Git's diff of a whole file: each row with its old and new number."""
    file = next(each for each in report["files"] if path in (each["old_path"], each["new_path"]))
    paths = [each for each in (file["old_path"], file["new_path"]) if each]
    words = ["git", "show", "--format=", "-M", "-U999999", report["commit"], "--", *paths]
    patch = subprocess.check_output(words, cwd=clone).decode(errors="replace")
    old = new = 0
    for row in re.split(r"\n@@.*\n", patch)[-1].split("\n"):
        if row[:1] in (" ", "-", "+"):
            old += row[0] != "+"
            new += row[0] != "-"
            yield old if row[0] != "+" else None, new if row[0] != "-" else None, row


def print_place(clone, report, place, side, context):
    rows = list(numbered_rows(clone, report, place["path"]))
    lines = range(place["line"], place["line"] + place["count"])
    own = [index for index, row in enumerate(rows) if row[side] in lines] or [0]
    shown = list(range(max(own[0] - context, 0), min(own[-1] + context + 1, len(rows))))
    print(f"  {('from', 'to')[side]} {place['path']}:{place['line']}, {place['count']} lines")
    for count, index in enumerate(shown):
        if count < MOST_ROWS or count >= len(shown) - context - 2:
            print("   ", ">" if index in own else " ", rows[index][2].expandtabs(2)[:110])
        elif count == MOST_ROWS:
            print("      ...")


def print_link(clone, report, link):
    if "places" in link:
        print(f"  {link['old']!r} -> {link['new']!r}, {link['count']} times")
        for place in link["places"][:3]:
            print_place(clone, report, place["from"], 0, 0)
            print_place(clone, report, place["to"], 1, 0)
        return
    print(" ", link.get("role", ""), link["kind"], "in a reordering" * bool(link.get("reordering")))
    print_place(clone, report, link["from"], 0, 3)
    print_place(clone, report, link["to"], 1, 3)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", nargs="+", metavar="REPO", type=Path)
    parser.add_argument("--commits", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    sizes = {"moves": 50, "copies": 30, "replacements": 30}
    for what, size in sizes.items():
        parser.add_argument(f"--{what}", type=int, default=size)
    options = parser.parse_args()
    commits = [(c, report) for c in options.clones for report in reports(c, options.commits)]
    draw = random.Random(options.seed)
    for what in sizes:
        # One from each commit, so that a single large one cannot fill the sample.
        having = [(clone, report) for clone, report in commits if report[what]]
        print(f"# {what}: {len(having)} of {len(commits)} commits have some")
        chosen = draw.sample(having, min(getattr(options, what), len(having)))
        for number, (clone, report) in enumerate(chosen, 1):
            print(f"\n## {what} {number}: {clone.name} {report['commit'][:12]}")
            print_link(clone, report, draw.choice(links_in(report, what)))


if __name__ == "__main__":
    main()
