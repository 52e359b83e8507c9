"""Counts the lines that need reading in a clone's latest commits, against git's changed lines."""
import argparse
import json
import subprocess

from clones import PROGRAM


def score(clone, commits=2000):
    def log(*command):
        words = [*command, "--no-merges", "-n", str(commits)]
        return subprocess.check_output(words, cwd=clone).splitlines()

    counts = [line.split(b"\t")[:2] for line in log("git", "log", "--numstat", "--format=") if line]
    changed = sum(int(count) for pair in counts for count in pair if count != b"-")
    readings = [json.loads(line)["reading"] for line in log(PROGRAM, "log", "--format=json")]
    to_read = sum(reading["to_read"] for reading in readings)
    sizeable = [reading for reading in readings if reading["changed"] >= 10]
    spared = sum(4 * reading["to_read"] <= 3 * reading["changed"] for reading in sizeable)
    print(
        f"{to_read:,} to read of git's {changed:,} changed lines: {to_read / max(changed, 1):.0%}"
    )
    print(f"a quarter is spared in {spared / max(len(sizeable), 1):.0%} of the larger commits")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone")
    parser.add_argument("-n", dest="commits", type=int, default=2000, help="that are not merges")
    score(**vars(parser.parse_args()))
