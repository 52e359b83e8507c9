"""Plants known moves in the files of a clone, and scores how well they are reported."""
import argparse
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from clones import files_at_head, read_blob, report_on

SCENARIOS = (
    "move move+insert move+edits one-line several reindented edited cross-file no-move".split()
)


def letters(text):
    return sum(c.isalnum() for c in text)


def load_corpus(clone):
    """Each usable file as a list of paragraphs. A paragraph keeps the blank lines after it."""
    blobs = [blob for blob, size, _ in files_at_head(clone) if 5_000 < size < 120_000]
    files = []
    for blob in random.Random(0).sample(blobs, min(len(blobs), 600)):
        try:
            text = (read_blob(clone, blob) or b"").decode()
        except UnicodeDecodeError:
            continue
        if re.search(r"[\0\r\f\x1b]", text) or not text.endswith("\n"):
            continue
        paragraphs = [[]]
        for line in text.split("\n")[:-1]:
            if line.strip() and paragraphs[-1] and not paragraphs[-1][-1].strip():
                paragraphs.append([])
            paragraphs[-1].append(line + "\n")
        if len(paragraphs) >= 20:
            files.append(paragraphs)
    return files


class Retry(Exception):
    """The random choices do not make an unambiguous case."""


def require(condition):
    if not condition:
        raise Retry


def retype(line, rng):
    words = list(re.finditer(r"[A-Za-z]{3,}", line))
    require(words)
    word = rng.choice(words)
    return f"{line[:word.start()]}renamed{rng.randrange(1000)}{line[word.end():]}"


def plant(scenario, corpus, rng):
    """Returns the old and new files, the moved and the neutral lines, and how many moves."""
    source, other, donor = rng.sample(corpus, 3)
    old = {"a.txt": sum(source, [])}
    stay = [list(p) for p in source]
    blocks = []  # (index in stay where it was, lines)
    if scenario == "one-line":
        at = rng.randrange(len(stay))
        line = stay[at].pop(rng.randrange(len(stay[at])))
        require(letters(line) >= 20 and old["a.txt"].count(line) == 1)
        blocks.append((at, [line]))
    elif scenario != "no-move":
        taken = set()
        for _ in range(3 if scenario == "several" else 1):
            at, size = rng.randrange(len(stay) - 4), rng.randint(1, 4)
            require(not taken & set(range(at - 2, at + size + 2)))
            taken |= set(range(at, at + size))
            lines = sum(stay[at : at + size], [])
            require(4 <= len(lines) <= 60 and letters("".join(lines)) >= 60)
            stay[at : at + size] = [[] for _ in range(size)]
            blocks.append((at, lines))

    if scenario in ("move+edits", "no-move", "several"):
        for paragraph in rng.sample([p for p in stay if p], 4):
            k = rng.randrange(len(paragraph))
            if letters(paragraph[k]) >= 6:
                paragraph[k] = retype(paragraph[k], rng)
        rng.choice([p for p in stay if p]).clear()

    target = [list(p) for p in other] if scenario == "cross-file" else stay
    arrivals = {}
    moved, neutral = [], []
    for at, lines in blocks:
        to = rng.randrange(len(target))
        require(target[to] and to not in arrivals)
        if target is stay:  # far enough that the block, not what it passed, is what moved
            passed = sum(stay[min(at, to) + 1 : max(at, to)], [])
            everything = sum((b for _, b in blocks), [])
            require(len(passed) >= 3 * len(everything))
            require(letters("".join(passed)) >= 3 * letters("".join(everything)))
        lines = list(lines)
        if scenario == "reindented":
            lines = ["    " + line if line.strip() else line for line in lines]
        if scenario == "edited":
            require(sum(letters(line) >= 3 for line in lines) >= 6)
            for k in rng.sample(range(len(lines)), 1 + len(lines) // 12):
                lines[k] = retype(lines[k], rng)
                neutral.append(lines[k])
        moved += [line for line in lines if line not in neutral]
        arrivals[to] = lines
    if scenario in ("move+insert", "move+edits", "no-move", "several"):
        for _ in range(2):
            at = rng.randrange(len(donor) - 3)
            arrivals.setdefault(
                rng.randrange(len(target)), sum(donor[at : at + rng.randint(1, 3)], [])
            )

    written = sum((arrivals.get(k, []) + p for k, p in enumerate(target)), [])
    new = {"a.txt": written}
    if scenario == "cross-file":
        old["b.txt"] = sum(other, [])
        new = {"a.txt": sum(stay, []), "b.txt": written}
    return old, new, moved, neutral, len(blocks)


def span(where):
    return range(where["line"] - 1, where["line"] - 1 + where["count"])


def run_swapdiff(folder, old, new):
    """Returns the new side's lines of each move, or None where the report is unsound."""
    report = report_on(folder)
    gone, came, moves = Counter(), Counter(), []
    for file in report["files"]:
        gone.update((Path(file["old_path"]).name, k) for r in file["deleted"] for k in span(r))
        came.update((Path(file["new_path"]).name, k) for r in file["inserted"] for k in span(r))
    for move in report["moves"]:
        here, there = Path(move["from"]["path"]).name, Path(move["to"]["path"]).name
        gone.update((here, k) for k in span(move["from"]))
        came.update((there, k) for k in span(move["to"]))
        before = [old[here][k] for k in span(move["from"])]
        after = [new[there][k] for k in span(move["to"])]
        if move["kind"] == "exact" and before != after:
            return None
        if move["kind"] == "reindented" and [s.lstrip() for s in before] != [
            s.lstrip() for s in after
        ]:
            return None
        moves.append(after)
    if any(times > 1 for times in [*gone.values(), *came.values()]):
        return None
    for name in old:
        kept_old = [line for k, line in enumerate(old[name]) if (name, k) not in gone]
        kept_new = [line for k, line in enumerate(new[name]) if (name, k) not in came]
        if kept_old != kept_new:
            return None
    return moves


def run_git(folder, old, new):
    command = [
        "git",
        "-c",
        "color.diff.newMoved=201",
        "-c",
        "color.diff.newMovedAlternative=202",
        "diff",
    ]
    command += [
        "--no-index",
        "--no-ext-diff",
        "--color=always",
        "--ws-error-highlight=none",
        "--color-moved=zebra",
    ]
    command += ["--color-moved-ws=allow-indentation-change", "--diff-algorithm=myers", "old", "new"]
    moves, previous = [], None
    for line in (
        subprocess.run(command, cwd=folder, capture_output=True).stdout.decode().split("\n")
    ):
        colour = re.match(r"\x1b\[38;5;(20[12])m\+", line)
        if colour:
            if colour[1] != previous:
                moves.append([])
            moves[-1].append(re.sub(r"\x1b\[[0-9;]*m", "", line)[1:])
        previous = colour and colour[1]
    return moves


TOOLS = {"swapdiff": run_swapdiff, "git": run_git}


def counted(lines):
    return Counter(line.strip() for line in lines if letters(line) >= 3)


def plant_until_clear(scenario, corpus, rng):
    while True:
        try:
            return plant(scenario, corpus, rng)
        except Retry:
            pass


def verdicts(case, keep_as):
    """Yields each tool that is right."""
    old, new, moved, neutral, planted = case
    with tempfile.TemporaryDirectory() as folder:
        for side, files in (("old", old), ("new", new)):
            Path(folder, side).mkdir()
            for name, text in files.items():
                Path(folder, side, name).write_text("".join(text), encoding="utf-8")
        for tool, moves_of in TOOLS.items():
            moves = moves_of(folder, old, new)
            if moves is None:
                sys.exit(
                    f"an unsound report; its files are in {shutil.move(folder, folder + '-kept')}"
                )
            found = counted(sum(moves, [])) - counted(neutral)
            if found == counted(moved) and len(moves) == planted:
                yield tool
            elif keep_as and tool == "swapdiff":
                shutil.copytree(folder, keep_as, dirs_exist_ok=True)
                (keep_as / "planted.txt").write_text("".join(moved), encoding="utf-8")


def score(clone, seed=1, cases=100, keep=None):
    corpus = load_corpus(clone)
    if len(corpus) < 3:
        print("fewer than three text files are long enough")
        return

    def print_row(label, right, total):
        print(f"{label:14}" + "".join(f"{right[tool] / total:10.1%}" for tool in TOOLS), flush=True)

    print(" " * 14 + "".join(f"{tool:>10}" for tool in TOOLS))
    overall = Counter()
    for scenario in SCENARIOS:
        rng, right = random.Random(f"{seed} {scenario}"), Counter()
        for number in range(cases):
            case = plant_until_clear(scenario, corpus, rng)
            right.update(verdicts(case, keep and keep / f"{scenario}-{number}"))
        print_row(scenario, right, cases)
        overall += right
    print_row("all", overall, cases * len(SCENARIOS))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cases", type=int, default=100, help="of each scenario")
    parser.add_argument("--keep", type=Path, help="copy swapdiff's wrong cases here")
    score(**vars(parser.parse_args()))
