"""What the scorers share: the program under test, and the files of a clone."""
import json
import os
import re
import subprocess

PROGRAM = os.environ.get("SWAPDIFF", "git-swapdiff")


def report_on(folder, old="old", new="new"):
    """The JSON report on two files or directories in a folder."""
    command = [PROGRAM, "--no-index", "--format=json", old, new]
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, timeout=60)
    return json.loads(done.stdout)


def files_at_head(clone):
    """The (blob id, size, path) of each regular file."""
    listing = subprocess.check_output(["git", "-C", clone, "ls-tree", "-rl", "HEAD"], text=True)
    entries = re.findall(r'(?m)^100\d+ blob (\w+) +(\d+)\t([^"\n]+)$', listing)
    return [(blob, int(size), path) for blob, size, path in entries]


def read_blob(clone, blob):
    """Its bytes, or None if the clone lacks it."""
    done = subprocess.run(["git", "-C", clone, "cat-file", "blob", blob], capture_output=True)
    return done.stdout if done.returncode == 0 else None
