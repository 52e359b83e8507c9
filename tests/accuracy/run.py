"""Runs each scorer on those of the clones that it applies to."""
import argparse
import subprocess

import check_distance
import count_reading
import read_by_path
import score_definitions
import score_layout
import score_moves
import score_refactorings

failures = []


def run(title, scorer, *arguments):
    print(f"\n== {title}", flush=True)
    try:
        scorer.score(*arguments)
    except subprocess.CalledProcessError as error:
        # A clone may lack some objects, which need not cost the other figures.
        failures.append(f"{title}: {error}")


def main():
    parser = argparse.ArgumentParser(prog="./dev accuracy", description=__doc__)
    parser.add_argument("clones", nargs="*", metavar="REPO")
    clones = parser.parse_args().clones
    for clone in clones:
        head = subprocess.run(["git", "-C", clone, "rev-parse", "HEAD"], capture_output=True)
        if head.returncode != 0:
            parser.error(f"{clone} is not a git repository with a commit")
    histories = []
    for clone in clones:
        if score_refactorings.holds_the_files(clone):
            run("real refactorings", score_refactorings, clone)
            run("extracted, inlined and renamed functions", score_definitions, [clone], True)
        else:
            histories.append(clone)
            run(f"planted moves in {clone}", score_moves, clone)
            run(f"lines to read in {clone}", count_reading, clone)
            run(f"lines to read path by path in {clone}", read_by_path, clone)
    if histories:
        run("planted spaces", score_layout, histories)
        run("changed functions", score_definitions, histories)
    run("swap-insert distance", check_distance)
    if failures:
        raise SystemExit("\n".join(failures))


if __name__ == "__main__":
    main()
