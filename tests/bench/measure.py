"""Times two commands in turn, so that both meet the same noise."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

MAX_ROUNDS = 300


@dataclass(frozen=True)
class Cost:
    wall: float  # Seconds.
    cpu: float  # Seconds, on all threads.
    memory: float  # Peak resident MiB.


def peak_memory(command: list[str], source: Path) -> float:
    # A child of this process would inherit the interpreter's peak, so GNU time starts it.
    with source.open("rb") as stdin:
        done = subprocess.run(
            ["time", "--quiet", "--format=\n%M", *command],
            stdin=stdin,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
    complaint, _, kibibytes = done.stderr.rstrip().rpartition("\n")
    if done.returncode > 1:
        raise SystemExit(f"{' '.join(command)} failed: {complaint.strip()}")
    return int(kibibytes) / 1024


def wall_and_cpu(command: list[str], source: Path) -> tuple[float, float]:
    silenced = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    streams = [(os.POSIX_SPAWN_OPEN, 0, str(source), os.O_RDONLY, 0), *silenced]
    environment = dict(os.environb)
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, environment, file_actions=streams)
    usage = os.wait4(child, 0)[2]
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime


def measure(
    first: list[str], source: Path, second: list[str], min_rounds: int
) -> tuple[Cost, Cost]:
    """Gives medians over at least `min_rounds` rounds and a second, after one round to warm up.

    The first command reads `source`.
    """
    nothing = Path(os.devnull)
    memories = peak_memory(first, source), peak_memory(second, nothing)
    rounds = []
    deadline = time.monotonic() + 1
    while len(rounds) < min_rounds or (time.monotonic() < deadline and len(rounds) < MAX_ROUNDS):
        rounds.append((wall_and_cpu(first, source), wall_and_cpu(second, nothing)))

    def cost(side: int) -> Cost:
        walls, cpus = zip(*(times[side] for times in rounds))
        return Cost(statistics.median(walls), statistics.median(cpus), memories[side])

    return cost(0), cost(1)
