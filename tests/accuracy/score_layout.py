"""Plants one space in the files of some clones, and asks whether the line needs reading."""
import argparse
import random
import re
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from clones import files_at_head, read_blob, report_on
from pygments.lexers import get_lexer_for_filename
from pygments.token import Error, Punctuation, String

FOLDING = ".c .cc .cpp .go .java .js .kt .py .rs .ts".split()
SUFFIXES = FOLDING + ".cs .lua .perl .php .pl .pm .rb .sh .sql .swift .tcl .toml .tsx".split()
GAP = re.compile(r"(?<=\w) (?=\w)|(?<=\n)[ \t]+(?=\w)")
WORD_LIST = re.compile(r"qw|%[wWiI]")
NOT_CONTENT = (String.Affix, String.Doc, String.Interpol, String.Symbol)
FILES_OF_EACH_LANGUAGE = 60


def files(clones, draw):
    found = defaultdict(list)
    for clone in clones:
        for blob, _, path in files_at_head(clone):
            found[Path(path).suffix].append((clone, blob, path))
    for suffix in SUFFIXES:
        count = min(FILES_OF_EACH_LANGUAGE, len(found[suffix]))
        for clone, blob, path in draw.sample(found[suffix], count):
            content = read_blob(clone, blob)
            if content and len(content) < 60_000 and content.isascii() and b"\r" not in content:
                yield suffix, path, content.decode()


def places(suffix, text):
    """(measure, way of writing, offset) for each place where a space can be planted."""
    lexer = get_lexer_for_filename(
        "a" + suffix.replace(".perl", ".pl").replace(".tsx", ".ts"), text
    )
    opener, previous = "", Punctuation
    for at, kind, token in lexer.get_tokens_unprocessed(text):
        if kind is Error:
            return
        if kind in String and not any(kind in other for other in NOT_CONTENT):
            if previous not in String:
                opener = re.match(r"[a-zA-Z%@<#~-]{0,3}\W?", token)[0]
            for gap in [] if WORD_LIST.match(opener) else list(GAP.finditer(token))[:3]:
                yield "shown", (str(kind), opener, token[gap.start() - 1] == "\n"), at + gap.end()
        elif (
            kind in Punctuation
            and token == ","
            and suffix in FOLDING
            and re.match(r" \w+[,)]", text[at + 1 : at + 40])
        ):
            yield "folded", None, at + 1
        previous = kind


def needs_reading(path, old, new):
    with tempfile.TemporaryDirectory() as scratch:
        pair = [Path(scratch, side, Path(path).name) for side in ("old", "new")]
        for file, text in zip(pair, (old, new)):
            file.parent.mkdir()
            file.write_text(text)
        return report_on(scratch, *pair)["reading"]["to_read"] > 0


def score(clones, seed=1):
    draw, ways = random.Random(seed), defaultdict(list)
    for suffix, path, text in files(clones, draw):
        for measure, way, at in places(suffix, text):
            ways[measure, suffix, way].append((path, text, at))
    good, total = Counter(), Counter()
    for (measure, _, _), found in ways.items():
        for path, text, at in draw.sample(found, min(len(found), 15)):
            right = needs_reading(path, text, text[:at] + " " + text[at:]) == (measure == "shown")
            good[measure] += right
            total[measure] += 1
            if not right:
                line = text.count("\n", 0, at) + 1
                print(f"not {measure}: {path}:{line}")
    print(", ".join(f"{m} {good[m] / count:.1%} of {count}" for m, count in total.items()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", nargs="+")
    parser.add_argument("--seed", type=int, default=1)
    score(**vars(parser.parse_args()))
