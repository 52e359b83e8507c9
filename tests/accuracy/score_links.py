"""Compares the links that swapdiff shows with labelled candidates, some of which it should not show.

A candidate is shown if a link of its kind has four fifths of the lines of each end in common with it.
"""
import argparse
import collections
import csv
import json
import subprocess
from pathlib import Path

from clones import PROGRAM

LABELS = Path(__file__).parent / "labels" / "model-labelled-candidates.tsv"
FIELDS = {"move": "moves", "copy": "copies", "replacement": "replacements"}


def share_in_common(labelled, place):
    """`labelled` is as in "src/app.py:12+3"."""
    path, _, lines = labelled.rpartition(":")
    line, count = map(int, lines.split("+"))
    common = min(line + count, place["line"] + place["count"]) - max(line, place["line"])
    return (path == place["path"]) * common / max(count, place["count"])


def is_shown(label, clone):
    words = [PROGRAM, "log", "-n", "1", "--format=json", label["commit"]]
    links = json.loads(subprocess.check_output(words, cwd=clone))[FIELDS[label["what"]]]
    places = [place for link in links for place in link.get("places", [link])]
    return any(
        all(share_in_common(label[end], each[end]) >= 0.8 for end in ("from", "to"))
        for each in places
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", nargs="+", metavar="OWNER/NAME=CLONE")
    clones = dict(word.split("=", 1) for word in parser.parse_args().clones)
    with LABELS.open() as file:
        labels = [
            each for each in csv.DictReader(file, delimiter="\t") if each["repository"] in clones
        ]
    if unknown := set(clones) - {each["repository"] for each in labels}:
        parser.error(f"no labels for {', '.join(sorted(unknown))}")
    counts = collections.Counter()
    for label in labels:
        shown = is_shown(label, clones[label["repository"]])
        for name in (label["repository"], "all"):
            counts[name, label["what"], shown, label["label"] == "right"] += 1
    for name in [*clones, "all"]:
        for what in FIELDS:
            right, other = (counts[name, what, True, is_right] for is_right in (True, False))
            missed = counts[name, what, False, True]
            print(
                f"{name:20} {what:12} {right} of {right + other} shown are right, {missed} right ones are not shown"
            )


if __name__ == "__main__":
    main()
