"""Lists the commits that call themselves a fix, change source, and have nothing to read there."""
import argparse
import json
import subprocess

from clones import PROGRAM

SOURCE = ("*.c", "*.h", "*.go", "*.py", "*.js", "*.ts", "*.rs", "*.java")


def score(clone):
    words = ["log", "--no-merges", "-i", "--grep=fix", "--format=json", "--", *SOURCE]
    reports = map(json.loads, subprocess.check_output([PROGRAM, *words], cwd=clone).splitlines())
    fixes = [
        (report["commit"][:10], report["reading"]["to_read"], len(report["moves"]))
        for report in reports
        if report["reading"]["changed"] > 0
    ]
    cleared = [(commit, moves) for commit, to_read, moves in fixes if to_read == 0]
    for commit, moves in cleared:
        print(commit, "moves" if moves else "layout")
    with_moves = sum(moves > 0 for _, moves in cleared)
    print(f"{len(cleared)} of {len(fixes):,} have 0 to read, {with_moves} of them with a move")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone")
    score(**vars(parser.parse_args()))
