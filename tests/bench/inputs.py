"""Generates the inputs of the benchmark, the same on every run."""

import random
import subprocess
from pathlib import Path

SHAPES = ("blocks", "shuffle", "repeat")
BLOCK_LINES = 1000


def distinct_lines(count: int, rng: random.Random) -> list[str]:
    return [f"entry {number} holds {rng.getrandbits(64):016x} exactly\n" for number in range(count)]


def shuffled(lines: list[str], rng: random.Random) -> list[str]:
    result = lines.copy()
    rng.shuffle(result)
    return result


def with_blocks_moved(lines: list[str], rng: random.Random) -> list[str]:
    """Sends one block in ten to a random place."""
    place = {start: float(start) for start in range(0, len(lines), BLOCK_LINES)}
    for start in rng.sample(list(place), len(place) // 10):
        place[start] = rng.uniform(0, len(lines))
    order = sorted(place, key=place.__getitem__)
    return [line for start in order for line in lines[start : start + BLOCK_LINES]]


def large_pair(folder: Path, shape: str, scale: float) -> list[str]:
    """Writes two files of one of SHAPES, unless they are there, and returns their paths."""
    old_path, new_path = (folder / f"{shape}-{scale}.{side}" for side in ("old", "new"))
    if not new_path.exists():
        rng = random.Random(shape)
        if shape == "blocks":
            old = distinct_lines(int(1_000_000 * scale), rng)
        elif shape == "shuffle":
            old = distinct_lines(int(200_000 * scale), rng)
        else:
            kinds = [f"this is a line of the kind called {name}\n" for name in "abcdefgh"]
            old = rng.choices(kinds, k=int(100_000 * scale))
        new = with_blocks_moved(old, rng) if shape == "blocks" else shuffled(old, rng)
        old_path.write_text("".join(old))
        new_path.write_text("".join(new))
    return [str(old_path), str(new_path)]


def source_file(number: int, edited: bool) -> str:
    """Ten small functions. The edit moves the first to the end and changes another."""
    functions = [
        f"int step_{number}_{step}(int value) {{\n"
        f"  int scaled_{step} = value * {number + step};\n"
        f"  return scaled_{step} + {-1 if edited and step == 4 else step};\n"
        "}\n\n"
        for step in range(10)
    ]
    return "".join(functions[1:] + functions[:1] if edited else functions)


def small_pair(folder: Path) -> list[str]:
    (folder / "small.old").write_text(source_file(0, edited=False))
    (folder / "small.new").write_text(source_file(0, edited=True))
    return [str(folder / "small.old"), str(folder / "small.new")]


def directory_pair(folder: Path, files: int) -> list[str]:
    """Writes two directories. Each file is edited, and hands one of its functions to another."""
    roots = [folder / f"files-{files}.{side}" for side in ("old", "new")]
    donors = list(range(files))
    random.Random(files).shuffle(donors)
    for root in roots:
        root.mkdir()
    for number, donor in enumerate(donors):
        kept = source_file(number, edited=True).split("\n\n")[:-2]
        received = source_file(donor, edited=False).split("\n\n")[0]
        (roots[0] / f"file{number}.c").write_text(source_file(number, edited=False))
        (roots[1] / f"file{number}.c").write_text("\n\n".join([*kept, received, ""]))
    return [str(root) for root in roots]


def hook_runs(root: Path, program: str) -> tuple[list[str], list[str]]:
    """Commands that run both hooks, and the hook of version 1, without the rest of a commit.

    The hooks look for a `git commit` above them, so a shell named "git" runs a script "commit".
    """
    project = Path(__file__).parents[2]
    runs = []
    for script, names in [
        ("git-hooks/pre-commit", ["pre-commit", "prepare-commit-msg"]),
        ("tests/released/pre-commit-1", ["pre-commit"]),
    ]:
        hooks = root / ".git" / f"hooks-{len(names)}"
        hooks.mkdir()
        text = (
            (project / script).read_text().replace("\nprogram=git-swapdiff", f"\nprogram={program}")
        )
        for name in names:
            (hooks / name).write_text(text)
        (hooks / "git").symlink_to("/bin/sh")
        runs.append([str(hooks / "git"), "commit", *(str(hooks / name) for name in names)])
    (root / "commit").write_text('echo >.git/message; for hook; do sh "$hook" .git/message; done\n')
    return runs[0], runs[1]


def staged_repository(folder: Path, files: int, staged: int) -> Path:
    """Makes a repository of one commit, with edits to some of its files in the index."""
    root = folder / "staged"

    def write(numbers: range, edited: bool) -> None:
        for number in numbers:
            path = root / f"part{number // 100}" / f"file{number}.c"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(source_file(number, edited))

    def git(*arguments: str) -> None:
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
        subprocess.run(["git", *identity, *arguments], cwd=root, check=True, capture_output=True)

    write(range(files), edited=False)
    git("init", "--template=")
    git("add", ".")
    git("commit", "--no-verify", "--no-gpg-sign", "--message=Start")
    write(range(0, files, files // staged), edited=True)
    git("add", ".")
    return root
