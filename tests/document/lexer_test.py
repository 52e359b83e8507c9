"""Checks the lexer against Pygments, in each language in which layout folds.

usage: lexer_test.py PRINT-SPANS [REPO...]

Wherever the lexer is sure that white space lies in no string, Pygments must say so too, and both
must agree on whether it lies in a comment. The texts are shuffled samples and this project's own
files, or else files from each REPO.
"""

import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from pygments.lexers import get_lexer_for_filename
from pygments.token import Comment, Error, String

from samples import STATEMENTS

ROOT = Path(__file__).resolve().parents[2]
MOST_FILES = 12


def shuffled_samples(draw):
    for suffix, statements in STATEMENTS.items():
        for _ in range(8):
            yield f"sample{suffix}", "\n".join(draw.sample(statements, len(statements))) + "\n"


def own_files(draw):
    paths = sorted(p for part in ("src", "tests", "docs") for p in (ROOT / part).rglob("*"))
    for suffix in STATEMENTS:
        found = [path for path in paths if path.suffix == suffix]
        for path in draw.sample(found, min(MOST_FILES, len(found))):
            yield str(path), path.read_text()


def files_of(repository, draw):
    def git(*arguments):
        return subprocess.check_output(["git", "-C", repository, *arguments])

    paths = git("ls-tree", "-rz", "--name-only", "HEAD").decode(errors="replace").split("\0")
    # Pygments loses its way at a fence such as ```rust,ignore.
    for suffix in (suffix for suffix in STATEMENTS if suffix != ".md"):
        found = [path for path in paths if path.endswith(suffix)]
        for path in draw.sample(found, min(5 * MOST_FILES, len(found))):
            if len(content := git("show", f"HEAD:{path}")) < 100_000:
                yield path, content.decode(errors="replace") + "\n"


def pygments_letters(name, text):
    """As print_spans has them, up to where Pygments gives up. "?" is for what it leaves open."""
    letters = [" "] * len(text)
    is_markdown = name.endswith(".md")
    options = {"handlecodeblocks": False} if is_markdown else {}
    for at, kind, token in get_lexer_for_filename(name, **options).get_tokens_unprocessed(text):
        if kind is Error:
            return letters[:at]
        if kind in Comment.Preproc or kind in Comment.PreprocFile or kind in String.Doc:
            # A directive, or a doc comment of Rust, is one token with all that it holds.
            letter = "s" if name.endswith(".py") else "?"
        elif kind in Comment:
            letter = "?" if "#if 0" in text else "#"
        else:
            letter = "s" if kind in String else "t" if is_markdown else "c"
        # A token's own line end is no part of what it holds.
        size = len(token.rstrip() if letter == "#" or is_markdown else token)
        start = len(token) - len(token.lstrip()) if letter == "#" or is_markdown else 0
        letters[at : at + len(token)] = ("?" * start + letter * (size - start)).ljust(
            len(token), "?"
        )
    return letters


def main(program, *repositories):
    draw = random.Random(1)
    texts = [text for path in repositories for text in files_of(path, draw)]
    if not repositories:
        texts = [*shuffled_samples(draw), *own_files(draw)]
    # One byte for each character keeps the two sets of offsets in step.
    texts = [(name, text.encode("ascii", "replace").replace(b"\r", b"")) for name, text in texts]
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{n}{Path(name).suffix}") for n, (name, _) in enumerate(texts)]
        for path, (_, content) in zip(paths, texts):
            path.write_bytes(content)
        lines = subprocess.check_output([program, *paths], text=True).split("\n")

    spaces, sure, wrong = Counter(), Counter(), Counter()
    for (name, content), ours in zip(texts, lines):
        text, suffix = content.decode(), Path(name).suffix
        for at, theirs in enumerate(pygments_letters(name, text)):
            if text[at] not in " \t\n" or theirs in "? ":
                continue
            spaces[suffix] += 1
            sure[suffix] += ours[at] != "?"
            if ours[at] not in ("?", "s", theirs):
                wrong[suffix] += 1
                line = text.count("\n", 0, at) + 1
                print(f"{name}:{line}: {ours[at]}, not {theirs}: {text[at - 30 : at + 30]!r}")
                break
    for suffix, count in spaces.items():
        share = 100 * sure[suffix] / count
        print(f"{suffix}: sure of {share:.1f}% of {count} spaces, {wrong[suffix]} files disagree")
    # A lexer that is sure of nothing would agree too.
    is_timid = any(sure[suffix] < 0.5 * spaces[suffix] for suffix in spaces)
    is_partial = not repositories and spaces.keys() != STATEMENTS.keys()
    return int(bool(wrong) or is_timid or is_partial)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
