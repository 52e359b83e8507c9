#!/usr/bin/env python3
"""Count the lines that need reading in a repository's latest commits, against git's changed lines."""
import argparse
import json
import subprocess


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository")
    parser.add_argument("-n", default="2000", help="how many commits that are not merges")
    options = parser.parse_args()

    def log(*command: str) -> list[bytes]:
        words = ["git", *command, "--no-merges", "-n", options.n]
        return subprocess.check_output(words, cwd=options.repository).splitlines()

    counts = [line.split(b"\t")[:2] for line in log("log", "--numstat", "--format=") if line]
    changed = sum(int(count) for pair in counts for count in pair if count != b"-")
    readings = [json.loads(line)["reading"] for line in log("swapdiff", "log", "--format=json")]
    to_read = sum(reading["to_read"] for reading in readings)
    sizeable = [reading for reading in readings if reading["changed"] >= 10]
    spared = sum(4 * reading["to_read"] <= 3 * reading["changed"] for reading in sizeable)
    print(f"git: {changed:,} changed lines; swapdiff: {to_read:,} to read ({to_read / max(changed, 1):.0%})")
    print(f"a quarter or more is spared in {spared / max(len(sizeable), 1):.0%} of the commits of ten lines or more")


if __name__ == "__main__":
    main()
