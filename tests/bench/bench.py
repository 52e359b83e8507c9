"""Runs swapdiff and git in turn, and prints Markdown tables of what swapdiff costs against git."""

import argparse
import contextlib
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import inputs
from measure import Cost, measure
from review import measure_review

GIT = shutil.which("git") or "git"
OUR_VIEW = ["--color=always"]
GIT_VIEW = ["--color=always", "--color-moved"]
LOG = ["log", "--no-merges", "-n", "2000"]
DECADE = ["v2.0.0", "v2.50.0"]  # Of git's own history.
SOURCE = ["*.c", "*.py", "*.go", "*.js", "*.ts", "*.rs", "*.java"]
YEAR = 365 * 24 * 3600
YEAR_TARGETS = {"flask": "2", "git": "0.6"}  # By the end of a repository's name.
PAIR_TARGETS = {"blocks": 0.15, "shuffle": 0.5, "repeat": 0.25}


@dataclass(frozen=True)
class Race:
    """Two commands to run in one directory. Ratios are the first over the second."""

    first: list[str]
    second: list[str]
    directory: Path
    first_input: Path = Path(os.devnull)


@dataclass(frozen=True)
class Row:
    name: str
    target: str
    prepare: Callable[[], Race]


def git_output(repository: Path, *arguments: str) -> str:
    return subprocess.check_output([GIT, *arguments], cwd=repository, text=True).strip()


def a_year_apart(repository: Path) -> list[str]:
    """The latest release and the one nearest to a year before it; without releases, commits."""
    listed = git_output(
        repository, "tag", "--merged=HEAD", "--format=%(creatordate:unix) %(refname:short)"
    )
    dated = [line.split() for line in listed.splitlines() if re.fullmatch(r"\d+ v?[\d.]+", line)]
    if len(dated) < 2:
        listed = git_output(repository, "log", "--first-parent", "--format=%ct %h")
        dated = [line.split() for line in listed.splitlines()]
    latest = max(dated, key=lambda entry: int(entry[0]))
    earlier = min(dated, key=lambda entry: abs(int(latest[0]) - YEAR - int(entry[0])))
    return [earlier[1], latest[1]]


def has_the_decade(repository: Path) -> bool:
    return len(git_output(repository, "tag", "--list", *DECADE).split()) == len(DECADE)


def name_of(repository: Path) -> str:
    return next(part for part in reversed(repository.parts) if part not in (".git", "repo"))


def rows_against_git(program: str, repositories: list[Path], folder: Path) -> Iterator[Row]:
    def diff(arguments: list[str], directory: Path, ours: list[str]) -> Race:
        return Race([*ours, *OUR_VIEW, *arguments], [GIT, "diff", *GIT_VIEW, *arguments], directory)

    def small(ours: list[str]) -> Race:
        return diff(["--no-index", *inputs.small_pair(folder)], folder, ours)

    def large(shape: str) -> Race:
        return diff(["--no-index", *inputs.large_pair(folder, shape, 1)], folder, [program])

    def hook() -> Race:
        return Race(
            [program, *OUR_VIEW, "--cached", "--format=summary"],
            [GIT, "diff", *GIT_VIEW, "--cached", "--stat"],
            inputs.staged_repository(folder, files=5000, staged=5),
        )

    def patches(path: Path) -> Race:
        file = folder / "patches"
        file.write_bytes(subprocess.check_output([GIT, *LOG, "-p"], cwd=path))
        return Race([program, "--stdin", *OUR_VIEW], [GIT, *LOG, "-p"], path, file)

    for path in repositories:
        log = partial(Race, [program, *LOG, *OUR_VIEW], [GIT, *LOG, "-p", *GIT_VIEW], path)
        yield Row(f"log of 2,000 commits, {name_of(path)}", "0.6", log)
    for path in repositories:
        yield Row(f"--stdin on those patches, {name_of(path)}", "1", partial(patches, path))
    yield Row("two small files", "2", partial(small, [program]))
    yield Row("two small files, started by git", "", partial(small, [GIT, "swapdiff"]))
    for shape in inputs.SHAPES:
        yield Row(f"{shape} pair", str(PAIR_TARGETS[shape]), partial(large, shape))
    yield Row("hook summary, 5 of 5,000 files", "3.5", hook)
    for path in repositories:
        ends = a_year_apart(path)
        name = f"a year of {name_of(path)}, {ends[0]} to {ends[1]}"
        target = "".join(each for key, each in YEAR_TARGETS.items() if name_of(path).endswith(key))
        yield Row(name, target, partial(diff, ends, path, [program]))
    for path in filter(has_the_decade, repositories):
        for unit, target, flags in (("line", "3", []), ("word", "3.5", ["--word-diff"])):
            race = partial(
                Race,
                [program, *OUR_VIEW, *flags, *DECADE],
                [GIT, "diff", *OUR_VIEW, *flags, *DECADE],
                path,
            )
            yield Row(f"{name_of(path)}, {DECADE[0]} to {DECADE[1]}, by {unit}", target, race)


def busiest_source(repository: Path) -> str:
    names = git_output(repository, *LOG, "--format=", "--name-only", "--", *SOURCE).split("\n")
    present = set(git_output(repository, "ls-tree", "-r", "--name-only", "HEAD").split("\n"))
    counts = Counter(name for name in names if name in present and "test" not in name)
    return counts.most_common(1)[0][0]


def commit_of_40_files(repository: Path) -> str:
    listed = git_output(repository, *LOG, "--format=%h", "--shortstat")
    sizes = re.findall(r"(\w+)\n\n (\d+) files changed", listed)
    return min(sizes, key=lambda entry: abs(int(entry[1]) - 40))[0]


def rows_of_paths(program: str, repositories: list[Path], folder: Path) -> Iterator[Row]:
    """What it costs to seek moves in the whole change while only a part is shown."""
    flags = ("--whole-change", "--no-whole-change")

    def by_path(arguments: list[str], path: Path) -> Race:
        return Race(*([program, *OUR_VIEW, flag, *arguments] for flag in flags), path)

    def by_git(words: Callable[[str], list[str]], path: Path) -> Race:
        commit = commit_of_40_files(path)
        clone = Path(tempfile.mkdtemp(dir=folder))  # A difftool needs a work tree.
        git_output(path, "clone", "--quiet", "--shared", "--no-checkout", ".", str(clone))
        tools = (shlex.join([program, *OUR_VIEW, flag]) for flag in flags)
        return Race(*([GIT, *words(tool), f"{commit}~", commit] for tool in tools), clone)

    callers: dict[str, Callable[[str], list[str]]] = {
        "difftool": lambda tool: ["difftool", "-y", "-x", tool],
        "external diff": lambda tool: ["-c", f"diff.external={tool}", "diff"],
    }
    for path in repositories:
        name, file = name_of(path), busiest_source(path)
        log = ["log", "-n", "500", "--", file]
        yield Row(f"log of 500 commits of {file}, {name}", "3", partial(by_path, log, path))
        if has_the_decade(path):
            title = f"{file} from {DECADE[0]} to {DECADE[1]}, {name}"
            yield Row(title, "3", partial(by_path, [*DECADE, "--", file], path))
        for caller, words in callers.items():
            yield Row(f"{caller} on about 40 files, {name}", "2.5", partial(by_git, words, path))


def rows_of_hooks(program: str, folder: Path) -> Iterator[Row]:
    def race() -> Race:
        root = inputs.staged_repository(folder / "hooks", files=5000, staged=5)
        return Race(*inputs.hook_runs(root, program), root)

    yield Row("both hooks, 5 of 5,000 files", "2", race)


def rows_of_scaling(program: str, folder: Path) -> Iterator[Row]:
    def race(shape: str, unit: str) -> Race:
        command = [program, *OUR_VIEW, f"--unit={unit}", "--no-index"]
        whole, tenth = (command + inputs.large_pair(folder, shape, scale) for scale in (1, 0.1))
        return Race(whole, tenth, folder)

    def many_files() -> Race:
        command = [program, *OUR_VIEW, "--no-index"]
        whole, tenth = (command + inputs.directory_pair(folder, files) for files in (5000, 500))
        return Race(whole, tenth, folder)

    for shape in inputs.SHAPES:
        for unit in ("line", "word"):
            yield Row(f"scaling of {shape}, by {unit}", "13", partial(race, shape, unit))
    yield Row("scaling of files", "13", many_files)


def describe(cost: Cost) -> str:
    wall = f"{cost.wall:.2f} s" if cost.wall >= 1 else f"{cost.wall * 1000:.3g} ms"
    return f"{wall}, {cost.memory:.0f} MiB"


def print_table(rows: list[Row], first: str, second: str, rounds: int) -> None:
    if not rows:
        return
    print(f"\n| work | wall | target | CPU | memory | {first} | {second} |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for row in rows:
        race = row.prepare()
        os.chdir(race.directory)
        over, under = measure(race.first, race.first_input, race.second, rounds)
        print(
            f"| {row.name} | {over.wall / under.wall:.2f} | {row.target}"
            f" | {over.cpu / under.cpu:.2f} | {over.memory / under.memory:.2f}"
            f" | {describe(over)} | {describe(under)} |",
            flush=True,
        )


def print_review(program: str, path: Path, folder: Path, rounds: int) -> None:
    """The review of git's decade, against `git diff`, a small change and the printed view."""
    os.chdir(path)
    nothing = Path(os.devnull)
    printed, git = measure([program, *OUR_VIEW, *DECADE], nothing, [GIT, "diff", *DECADE], rounds)
    listed, key, memory = measure_review([program, "--review", *DECADE], path)
    (folder / "old.c").write_text(inputs.source_file(0, False))
    (folder / "new.c").write_text(inputs.source_file(0, False).replace(";\n", " + 1;\n", 5))
    small_key = measure_review([program, "--review", "--no-index", "old.c", "new.c"], folder)[1]
    print("\n| review | ratio | target | review | peer |\n|---|--:|--:|--:|--:|")
    for name, target, ours, peer, unit in [
        ("the list of files, over git diff", 0.5, listed * 1000, git.wall * 1000, "ms"),
        ("a key, over one in a ten-line change", 2, key * 1000, small_key * 1000, "ms"),
        ("memory, over the printed view", 1.2, memory, printed.memory, "MiB"),
    ]:
        print(f"| {name} | {ours / peer:.2f} | {target} | {ours:.4g} {unit} | {peer:.4g} {unit} |")


def describe_machine() -> str:
    processor = os.uname().machine
    with contextlib.suppress(OSError):
        if found := re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()):
            processor = found[1]
    return f"{processor}, {os.cpu_count()} cores, {git_output(Path(), '--version')}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("repositories", metavar="REPO", nargs="*", type=Path)
    parser.add_argument("--program", type=Path, required=True, help="the git-swapdiff to time")
    parser.add_argument("--only", default="", metavar="PATTERN", help="the rows to run")
    parser.add_argument("--rounds", type=int, default=3, help="the fewest timed runs of each")
    options = parser.parse_args()
    program = options.program.resolve()
    repositories = [path.resolve() for path in options.repositories]
    for path in repositories:
        if not path.is_dir() or subprocess.run([GIT, "rev-parse"], cwd=path).returncode != 0:
            parser.error(f"{path} is not a git repository")
    os.environ["PATH"] = f"{program.parent}{os.pathsep}{os.environ['PATH']}"

    def chosen(rows: Iterator[Row]) -> list[Row]:
        return [row for row in rows if re.search(options.only, row.name)]

    print(describe_machine())
    with tempfile.TemporaryDirectory(prefix="swapdiff-bench-") as name:
        against_git = rows_against_git(str(program), repositories, Path(name))
        print_table(chosen(against_git), "swapdiff", "git", options.rounds)
        paths = rows_of_paths(str(program), repositories, Path(name))
        print_table(chosen(paths), "whole change", "only what is shown", options.rounds)
        scaling = rows_of_scaling(str(program), Path(name))
        print_table(chosen(scaling), "whole", "a tenth", options.rounds)
        hooks = rows_of_hooks(str(program), Path(name))
        print_table(chosen(hooks), "both", "version 1", options.rounds)
        for path in filter(has_the_decade, repositories):
            if re.search(options.only, "review"):
                print_review(str(program), path, Path(name), options.rounds)


if __name__ == "__main__":
    main()
