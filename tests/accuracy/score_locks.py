"""Checks the `dependencies` of each commit that changes a lock file against a real parser of it."""
import argparse
import collections
import functools
import json
import re
import subprocess
import tomllib

import yaml
from clones import PROGRAM

# Each prints the names and versions of what comes on its standard input, as JSON.
YARN = """const {object} = require("@yarnpkg/lockfile").parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(Object.entries(object).map(([key, each]) => [key, each.version])))"""
BUNDLER = """ENV["BUNDLE_GEMFILE"] = "Gemfile"
puts Bundler::LockfileParser.new(STDIN.read).specs.map { |each|
  [each.name, each.full_name.delete_prefix(each.name + "-")] }.to_json"""


def run(command, text):
    return json.loads(subprocess.check_output(command, input=text, text=True))


def load_yaml(text):
    return yaml.load(text, Loader=yaml.CBaseLoader) or {}


def of_npm(text):
    def nested(entry):
        for name, each in entry.get("dependencies", {}).items():
            yield name, each["version"]
            yield from nested(each)

    lock = json.loads(text)
    yield from nested(lock)
    for path, each in lock.get("packages", {}).items():
        if "node_modules/" in path and "version" in each:
            yield path.rpartition("node_modules/")[2], each["version"]


def of_pnpm(text):
    for document in yaml.load_all(text, Loader=yaml.CBaseLoader):
        for key in document.get("packages", {}):
            yield re.match(r"/?((?:@[^/]+/)?[^@/]+)[@/]([^(_]*)", key).groups()


def of_yarn(text):
    if "__metadata:" in text:
        entries = [(key, each["version"]) for key, each in load_yaml(text).items()][1:]
    else:
        entries = run(["node", "-e", YARN], text)
    # In "short@npm:flour@^1", the package is flour.
    name = re.compile(r"(?:@?[^@]+@npm:(?=@?[^@,]+@))?(@?[^@]+)")
    return [(name.match(key)[1], version) for key, version in entries]


def of_composer(text):
    lock = json.loads(text)
    return [(each["name"], each["version"]) for each in lock["packages"] + lock["packages-dev"]]


def of_toml(text):
    return [(each["name"], each.get("version", "")) for each in tomllib.loads(text)["package"]]


def of_go(text):
    return [line.replace("/go.mod", "").split()[:2] for line in text.splitlines()]


PARSERS = {
    "package-lock.json": of_npm,
    "pnpm-lock.yaml": of_pnpm,
    "yarn.lock": of_yarn,
    "Cargo.lock": of_toml,
    "uv.lock": of_toml,
    "poetry.lock": of_toml,
    "go.sum": of_go,
    "Gemfile.lock": lambda text: run(["ruby", "-rbundler", "-rjson", "-e", BUNDLER], text),
    "composer.lock": of_composer,
}


@functools.lru_cache(maxsize=8)
def packages_in(clone, name, blob):
    if not blob.strip("0"):
        return frozenset()
    text = subprocess.check_output(["git", "cat-file", "blob", blob], cwd=clone, text=True)
    # What has an address for a version is never listed, and its lines stay in view.
    is_version = re.compile(r"(v?\d|dev-)[\w.+!-]*").fullmatch
    return frozenset(
        (each, version) for each, version in PARSERS[name](text) if is_version(version)
    )


def changes_of(clone, name, commits):
    words = ["log", "--no-merges", f"-{commits}", "--no-renames", "--raw", "--no-abbrev"]
    log = subprocess.check_output(["git", *words, "--format=%H", "--", name], cwd=clone, text=True)
    return re.findall(r"(\w+)\n\n:\d+ \d+ (\w+) (\w+)", log)


def score_file(clone, name, commits, count):
    for commit, *blobs in changes_of(clone, name, commits):
        try:
            before, after = (packages_in(clone, name, blob) for blob in blobs)
        except (ValueError, KeyError, TypeError, yaml.YAMLError, subprocess.CalledProcessError):
            continue
        words = [PROGRAM, "show", "--format=json", commit, "--", name]
        report = json.loads(subprocess.check_output(words, cwd=clone))
        listed = [
            {(each["name"], version) for each in report["dependencies"] for version in each[side]}
            for side in ("old", "new")
        ]
        outcome = "right" if listed == [before - after, after - before] else "wrong"
        if outcome == "wrong" and not report["dependencies"]:
            outcome = "unread"
        if outcome != "right":
            print(outcome, clone, commit[:10], name)
        count.update({outcome: 1, **report["reading"]})


def score(clones, commits=100):
    for name in PARSERS:
        count = collections.Counter()
        for clone in clones:
            score_file(clone, name, commits, count)
        if count:
            print(
                f"{name}: {count['right']} right, {count['wrong']} wrong, {count['unread']} unread;"
                f" {count['to_read']:,} of {count['changed']:,} lines to read"
                f" ({count['to_read'] / count['changed']:.1%})"
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", nargs="+")
    parser.add_argument("--commits", type=int, default=100, help="of each lock file")
    score(**vars(parser.parse_args()))
