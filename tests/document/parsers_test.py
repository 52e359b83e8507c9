"""Changes white space at random. Whatever folds as layout must leave a real parser's tree the same.

usage: parsers_test.py GIT-SWAPDIFF
"""

import ast
import json
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from samples import JSON, PYTHON

TESTS = Path(__file__).resolve().parents[1]


def respaced(text, draw):
    """The text with other white space at one place, most often where some was."""
    places = list(re.finditer(r"\s+|\b|(?=\W)" if draw.random() < 0.3 else r"\s+", text))
    place = draw.choice(places)
    choices = ["", " ", "  ", "\n", "\n\n", "\n    ", place[0] + " ", " " + place[0], place[0][:-1]]
    return text[: place.start()] + draw.choice(choices) + text[place.end() :]


def folded_changes(program, suffix, pairs):
    """Those of the (old, new) pairs that swapdiff calls layout."""
    with tempfile.TemporaryDirectory() as folder:
        for side in (0, 1):
            Path(folder, str(side)).mkdir()
            for number, pair in enumerate(pairs):
                Path(folder, str(side), f"{number}{suffix}").write_text(pair[side])
        command = [program, "--no-index", "--no-moves", "--format=json", "0", "1"]
        report = json.loads(subprocess.run(command, cwd=folder, stdout=subprocess.PIPE).stdout)

    def is_folded(file):
        def lines(ranges):
            return {r["line"] + k for r in ranges for k in range(r["count"])}

        return all(
            lines(file[changed]) <= lines(each[side] for each in file["layout"])
            for changed, side in (("deleted", "old"), ("inserted", "new"))
        )

    return [pairs[int(Path(f["new_path"]).stem)] for f in report["files"] if is_folded(f)]


def tree_of(parse, text):
    try:
        return parse(text)
    except (SyntaxError, ValueError) as error:
        return error


def main(program):
    draw = random.Random(1)
    scripts = [(TESTS / "bench" / name).read_text() for name in ("measure.py", "inputs.py")]
    values = json.loads("[" + ",".join(JSON) + "]")
    languages = [
        (".py", lambda text: ast.dump(ast.parse(text)), scripts + ["\n".join(PYTHON) + "\n"]),
        (".json", json.loads, [json.dumps(values, indent=step) + "\n" for step in (None, 2)]),
    ]
    failed = False
    for suffix, parse, texts in languages:
        pairs = [(text, respaced(text, draw)) for text in draw.choices(texts, k=1200)]
        folded = folded_changes(Path(program).resolve(), suffix, pairs)
        print(f"{suffix}: {len(folded)} of {len(pairs)} changes fold")
        failed |= len(folded) < len(pairs) / 5
        for old, new in folded:
            if tree_of(parse, new) != parse(old):
                print("folded, but not the same:", set(new.split("\n")) - set(old.split("\n")))
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
