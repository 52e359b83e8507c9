"""Runs `git swapdiff distance` on changes from real commits, and checks each answer."""
import bisect
import json
import lzma
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from clones import PROGRAM

CASES = Path(__file__).parent / "labels/swap-insert-cases.jsonl.xz"


def crossings(matching):
    seen, total = [], 0
    for position in matching:
        at = bisect.bisect(seen, position)
        total += len(seen) - at
        seen.insert(at, position)
    return total


def judge(case, answer):
    """The matching is the certificate of an answer, so its crossings are counted again."""
    old, new, matching = case["old"], case["new"], answer["matching"]
    swaps, lower = answer["swaps"], answer["swaps_lower_bound"]
    if len(matching) != len(old) or len(set(matching)) != len(old):
        return "wrong: the matching is not one to one"
    if any(not 0 <= j < len(new) or new[j] != symbol for symbol, j in zip(old, matching)):
        return "wrong: the matching pairs different symbols"
    if crossings(matching) != swaps or answer["insertions"] != len(new) - len(old):
        return "wrong: the counts are not those of the matching"
    if lower > min(swaps, case["best"]) or answer["optimal"] != (lower == swaps):
        return f"wrong: lower bound {lower}, swaps {swaps}, best known {case['best']}"
    if case["proven"] and swaps < case["best"]:
        return f"wrong: {swaps} beats the recorded optimum {case['best']}"
    if answer["optimal"]:
        return "proven"
    return "unproven" if swaps <= case["best"] else "worse"


def answer_to(case):
    with tempfile.TemporaryDirectory() as folder:
        for side in ("old", "new"):
            Path(folder, side).write_text("".join(f"s{symbol}\n" for symbol in case[side]))
        command = [PROGRAM, "distance", "--unit=line", "--format=json", "--matching", "old", "new"]
        start = time.monotonic()
        done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, timeout=60)
        return json.loads(done.stdout), time.monotonic() - start


def score():
    total, proven, slowest = Counter(), Counter(), Counter()
    for case in map(json.loads, lzma.open(CASES)):
        answer, seconds = answer_to(case)
        verdict, unit = judge(case, answer), case["unit"]
        if verdict.startswith("wrong"):
            sys.exit(f"{case['name']} by {unit} is {verdict}")
        total[unit] += 1
        proven[unit] += verdict == "proven"
        slowest[unit] = max(slowest[unit], seconds)
    for unit, count in total.items():
        print(f"by {unit}: {proven[unit]} of {count} proven, the slowest in {slowest[unit]:.2f} s")


if __name__ == "__main__":
    score()
