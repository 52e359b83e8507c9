"""Scores the report's definitions against Universal Ctags, or against labelled refactorings."""
import argparse
import json
import lzma
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from clones import report_on
from score_refactorings import write

LABELS = Path(__file__).resolve().parent / "labels" / "verbs.jsonl.xz"
PATTERNS = ("*.c", "*.cc", "*.cpp", "*.go", "*.java", "*.py")
SIDES = ("old", "new")
NAMED_SIDES = {"extracted": ["new"], "inlined": ["old"], "renamed": SIDES}
MOST_FILES = 20
MOST_OF_A_VERB = 10


def last_word(name):
    return (re.findall(r"\w+", name) or [name])[-1]


def definitions_in(clone, folder, blobs):
    for side in SIDES:
        list(write(clone, folder / side, blobs[side]))
    return report_on(folder)["definitions"]


def tags_in(folder):
    """The texts of each function by (path, name), and the (path, name) of all other tags."""
    command = "ctags -R --output-format=json --fields=+ne --kinds-C=+p --kinds-C++=+p -o-"
    output = subprocess.run(command.split(), cwd=folder, capture_output=True, check=True).stdout
    functions, others = defaultdict(list), set()
    for tag in map(json.loads, output.decode(errors="replace").splitlines()):
        path, name = key = tag["path"], last_word(tag["name"])
        is_method = tag["kind"] == "member" and path.endswith(".py")
        if "end" not in tag or not (tag["kind"] in ("function", "method", "func") or is_method):
            others.add(key)
            continue
        lines = (folder / path).read_bytes().split(b"\n")[tag["line"] - 1 : tag["end"]]
        if re.fullmatch(r"[A-Z_]+|__anon\w+|anonFunc\w+", name):
            # A macro such as TEST goes by its arguments.
            others.update((path, word) for word in re.findall(r"\w+", lines[0].decode("latin-1")))
        else:
            functions[key].append(b"".join(b"".join(lines).split()))
    return functions, others


def judge_history(clone, commits):
    command = ["git", "-C", clone, "log", "--no-merges", "--raw", "--no-abbrev", "--no-renames"]
    log = subprocess.check_output([*command, "--format=%x00", "-n", str(commits), "--", *PATTERNS])
    for commit in log.decode().split("\0"):
        rows = re.findall(r'(?m)^:100\d+ 100\d+ (\w+) (\w+) M\t([^"\n]+)$', commit)
        if not 0 < len(rows) <= MOST_FILES:
            continue
        with tempfile.TemporaryDirectory() as scratch:
            blobs = {side: {row[2]: row[at] for row in rows} for at, side in enumerate(SIDES)}
            entries = definitions_in(clone, Path(scratch), blobs)
            (old, old_others), (new, new_others) = (tags_in(Path(scratch, s)) for s in SIDES)
        functions = {*old, *new}
        changed = {key for key in functions if sorted(old[key]) != sorted(new[key])}
        named = set()
        for entry in entries:
            ends = [entry[side] for side in SIDES if entry[side]]
            keys = {(end["path"].partition("/")[2], last_word(end["name"])) for end in ends}
            named |= keys
            if entry["change"] != "moved":
                yield "true", bool(keys & (changed | (old_others | new_others) - functions))
        yield from (("named", key in named) for key in changed)


def judge_verbs(clone):
    for case in map(json.loads, lzma.open(LABELS, "rt")):
        with tempfile.TemporaryDirectory() as scratch:
            entries = definitions_in(clone, Path(scratch), case)
        truth = set(map(tuple, case["verbs"]))
        classes = {Path(path).stem for side in SIDES for path in case[side]}
        for verb, sides in NAMED_SIDES.items():
            said = {
                (verb, *(last_word(entry[side]["name"]) for side in sides))
                for entry in entries
                if (entry["change"], entry["kind"]) == (verb, "function")
            }
            labelled = sorted(label for label in truth if label[0] == verb)
            yield from (("named", label in said) for label in labelled[:MOST_OF_A_VERB])
            # The oracle calls a renamed constructor a renamed class.
            judged = sorted(label for label in said if label in truth or label[-1] not in classes)
            yield from (("true", label in truth) for label in judged[:MOST_OF_A_VERB])


def score(clones, verbs=False, commits=300):
    counts = Counter()
    for clone in clones:
        counts.update(judge_verbs(clone) if verbs else judge_history(clone, commits))
    for measure in ("named", "true"):
        total = counts[measure, True] + counts[measure, False]
        print(f"{measure} {counts[measure, True] / max(total, 1):.1%} of {total:,}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", nargs="+", metavar="REPO")
    parser.add_argument("--verbs", action="store_true", help="REPO is a clone of RefactoringMiner")
    parser.add_argument("--commits", type=int, default=300)
    score(**vars(parser.parse_args()))
