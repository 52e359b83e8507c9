"""Scores moves on real refactorings. README.md has the method, and the credits for the labels."""
import argparse
import bisect
import difflib
import json
import lzma
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from clones import read_blob, report_on

NEAR = 12
LABELS = Path(__file__).parent / "labels/refactorings.jsonl.xz"


class Links:
    """What a tool shows: the new lines beside each old one, and the ends of each link."""

    def __init__(self):
        self.beside, self.moves, self.copies, self.coloured = defaultdict(set), [], [], set()

    def align(self, old, new, gone, came, skipped=((), ())):
        """Walks two runs of (path, line), given those not kept and those that moved."""
        i = j = 0
        while i < len(old) or j < len(new):
            a, b = i, j
            while i < len(old) and old[i] in gone:
                i += 1
            while j < len(new) and new[j] in came:
                j += 1
            left = [x for x in old[a:i] if x not in skipped[0]]
            right = [x for x in new[b:j] if x not in skipped[1]]
            if len(left) <= NEAR and len(right) <= NEAR:
                for line in left:
                    self.beside[line].update(right)
            if i < len(old) and j < len(new):
                self.beside[old[i]].add(new[j])
            i, j = i + 1, j + 1

    def shows(self, old, new):
        return new in self.beside[old] or (
            ("old", old) in self.coloured and ("new", new) in self.coloured
        )


def run(path, first, count):
    return [(path, k) for k in range(first, first + count)]


def inside(path):
    return path.partition("/")[2]


def lines(path, ranges):
    return {x for r in ranges for x in run(inside(path), r["line"], r["count"])}


def are_alike(ends, old, new):
    words = [
        Counter(re.findall(r"\w+|\S", " ".join(texts[path][k - 1] for path, k in end)))
        for texts, end in zip((old, new), ends)
    ]
    return 4 * (words[0] & words[1]).total() >= words[0].total() + words[1].total()


def run_swapdiff(folder, old, new):
    report = report_on(folder)
    links, left, arrived = Links(), set(), set()
    for k, move in enumerate(report["moves"] + report.get("copies", [])):
        source, target = move["from"], move["to"]
        ends = [run(inside(end["path"]), end["line"], end["count"]) for end in (source, target)]
        if k < len(report["moves"]):
            links.moves.append(ends)
            left.update(ends[0])
            arrived.update(ends[1])
        elif are_alike(ends, old, new):
            links.copies.append(ends)
        else:
            continue
        gone, came = lines(source["path"], move["deleted"]), lines(target["path"], move["inserted"])
        # The report lists reindented lines among the edits of a move. The views keep them.
        changed = sorted(gone), sorted(came)
        bare = (
            [texts[path][k - 1].strip() for path, k in end]
            for texts, end in zip((old, new), changed)
        )
        for i, j, count in difflib.SequenceMatcher(
            None, *bare, autojunk=False
        ).get_matching_blocks():
            for a, b in zip(changed[0][i : i + count], changed[1][j : j + count]):
                if old[a[0]][a[1] - 1] != new[b[0]][b[1] - 1]:
                    gone.remove(a)
                    came.remove(b)
        links.align(*ends, gone, came)
    for file in report["files"]:
        if file["old_path"] and file["new_path"]:
            here, there = inside(file["old_path"]), inside(file["new_path"])
            gone, came = lines(file["old_path"], file["deleted"]), lines(
                file["new_path"], file["inserted"]
            )
            for pair in file["whitespace"]:  # Reindented lines are kept lines.
                gone -= (
                    lines(file["old_path"], [pair["old"]])
                    if pair["old"]["count"] == pair["new"]["count"]
                    else set()
                )
                came -= (
                    lines(file["new_path"], [pair["new"]])
                    if pair["old"]["count"] == pair["new"]["count"]
                    else set()
                )
            links.align(
                run(here, 1, len(old[here])),
                run(there, 1, len(new[there])),
                gone | left,
                came | arrived,
                (left, arrived),
            )
    return links


def run_git(folder, old, new):
    slots = [
        f"color.diff.{side}Moved{kind}=201"
        for side in ("old", "new")
        for kind in ("", "Alternative")
    ]
    command = [
        "git",
        *(word for slot in slots for word in ("-c", slot)),
        "diff",
        "--no-index",
        "--no-ext-diff",
        "-M",
        "-U0",
    ]
    command += ["--histogram", "--color=always", "--ws-error-highlight=none", "--color-moved=zebra"]
    command += ["--color-moved-ws=ignore-all-space", "old", "new"]
    links, files, changed, at = Links(), [], {"old": set(), "new": set()}, None
    for raw in (
        subprocess.run(command, cwd=folder, capture_output=True)
        .stdout.decode("latin-1")
        .split("\n")
    ):
        line = re.sub(r"\x1b\[[0-9;]*m", "", raw)
        if line.startswith("diff --git"):
            files.append({})
            at = None
        elif hunk := re.match(r"@@ -(\d+)\S* \+(\d+)", line):
            at = {"old": int(hunk[1]), "new": int(hunk[2])}
        elif not at and (
            name := re.match(
                r"(?:--- a/|\+\+\+ b/|rename from |rename to )(old|new)/(.*?)\t?$", line
            )
        ):
            files[-1][name[1]] = name[2]
        elif at and line[:1] in ("-", "+"):
            side = "old" if line[0] == "-" else "new"
            changed[side].add((files[-1][side], at[side]))
            if raw.startswith("\x1b[38;5;201m"):
                links.coloured.add((side, (files[-1][side], at[side])))
            at[side] += 1
    for file in (file for file in files if len(file) == 2):
        ends = run(file["old"], 1, len(old[file["old"]])), run(
            file["new"], 1, len(new[file["new"]])
        )
        links.align(*ends, changed["old"], changed["new"])
    return links


TOOLS = {"swapdiff": run_swapdiff, "git": run_git}


def spread(items, most):
    return items if len(items) <= most else [items[k * len(items) // most] for k in range(most)]


def displaced(pairs):
    """Of one-to-one pairs, those in two files, and those outside a file's longest chain in order."""
    olds, news = Counter(a for a, _ in pairs), Counter(b for _, b in pairs)
    pairs = sorted(pair for pair in pairs if olds[pair[0]] == 1 and news[pair[1]] == 1)
    tails, before, staying = defaultdict(list), {}, set()
    for pair in (pair for pair in pairs if pair[0][0] == pair[1][0]):
        chain = tails[pair[0][0]]
        k = bisect.bisect_left(chain, pair[1], key=lambda other: other[1])
        before[pair] = chain[k - 1] if k else None
        chain[k : k + 1] = [pair]
    for chain in tails.values():
        pair = chain[-1]
        while pair:
            staying.add(pair)
            pair = before[pair]
    return [pair for pair in pairs if pair not in staying]


def is_statement(lines, at):
    """Whether a line of Java is a whole statement in a method: with no label, it was deleted."""
    depth = sum(line.count("{") - line.count("}") for line in lines[:at])
    whole = lines[at].rstrip().endswith(";") and lines[at - 1].strip()[-1:] in ";{}"
    other = re.match(r"\s*(//|\*|\}|(private|public|protected|static|final|abstract) )", lines[at])
    return depth > 1 and whole and not other and len(re.findall(r"\w", lines[at])) >= 8


def real(texts, path, first, last):
    return [(path, k) for k in range(first, last + 1) if re.search(r"\w", texts[path][k - 1])]


def holds(move, ends):
    return all(10 * len(set(end) & set(part)) >= 9 * len(end) for end, part in zip(ends, move))


def judge(case, old, new, links):
    """Yields (measure, whether it holds, where)."""
    for function in spread(case["functions"], 10):
        ends = real(old, *function[:3]), real(new, *function[3:])
        where = "{}:{}-{} -> {}:{}-{}".format(*function)
        shown = sum(any(links.shows(a, b) for b in ends[1]) for a in ends[0])
        linked = 2 * shown >= min(map(len, ends))
        yield "linked", linked, where
        if not links.coloured:
            blocks = [
                move
                for move in links.moves + links.copies
                if all(set(end) & set(part) for end, part in zip(ends, move))
            ]
            yield "whole", linked and (not blocks or any(holds(b, ends) for b in blocks)), where

    pairs = [((here, a), (there, b)) for here, a, there, b in case["statements"]]
    for a, b in spread(displaced(pairs), 40):
        yield "followed", links.shows(a, b), "{}:{} -> {}:{}".format(*a, *b)
    partners = defaultdict(set)
    for a, b in pairs:
        partners[a].add(b)
    labelled = {a[0] for a, b in pairs if a[0] == b[0]}
    for source, target in links.moves:
        for line in source if source and source[0][0] in labelled else ():
            if links.beside[line] & set(target) and (
                line in partners or is_statement(old[line[0]], line[1] - 1)
            ):
                yield "true", bool(
                    partners.get(line, set()) & set(target)
                ), "{}:{} in a move to {}:{}".format(*line, *target[0])


def cases():
    return map(json.loads, lzma.open(LABELS, "rt"))


def holds_the_files(clone):
    return read_blob(clone, next(iter(next(cases())["old"].values()))) is not None


def write(clone, folder, files):
    """Writes one side of a commit, and yields the lines of each file."""
    folder.mkdir(parents=True, exist_ok=True)
    for path, blob in files.items():
        content = read_blob(clone, blob)
        if content is None:
            sys.exit(f"{clone} lacks the blob {blob}")
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
        yield path, content.decode("latin-1").removesuffix("\n").split("\n")


def score(clone, keep=None):
    good, total = Counter(), Counter()
    for case in cases():
        with tempfile.TemporaryDirectory() as scratch:
            folder = keep / case["name"] if keep else Path(scratch)
            old, new = (dict(write(clone, folder / side, case[side])) for side in ("old", "new"))
            for tool, links_of in TOOLS.items():
                verdicts = list(judge(case, old, new, links_of(folder, old, new)))
                good.update((tool, measure) for measure, right, _ in verdicts if right)
                total.update((tool, measure) for measure, _, _ in verdicts)
                misses = [f"not {m}: {where}\n" for m, right, where in verdicts if not right]
                (folder / f"{tool}-misses.txt").write_text("".join(misses))
    del total["git", "whole"]
    for tool in TOOLS:
        keys = [(tool, m) for m in ("linked", "whole", "followed", "true") if total[tool, m]]
        shares = [f"{key[1]} {good[key] / total[key]:.1%} of {total[key]}" for key in keys]
        print(f"{tool}: {', '.join(shares)}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone", help="of tsantalis/RefactoringMiner")
    parser.add_argument("--keep", type=Path, help="write each commit and its misses here")
    score(**vars(parser.parse_args()))
