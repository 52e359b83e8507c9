"""Times two commands in turn, so that both meet the same noise."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass

MAX_ROUNDS = 300


@dataclass(frozen=True)
class Cost:
    wall: float  # Seconds.
    cpu: float  # Seconds, on all threads.
    memory: float  # Peak resident MiB.


def peak_memory(command: list[str]) -> float:
    # A child of this process would inherit the interpreter's peak, so GNU time starts it.
    done = subprocess.run(
        ["time", "--quiet", "--format=\n%M", *command],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    )
    complaint, _, kibibytes = done.stderr.rstrip().rpartition("\n")
    if done.returncode > 1:
        raise SystemExit(f"{' '.join(command)} failed: {complaint.strip()}")
    return int(kibibytes) / 1024


def wall_and_cpu(command: list[str]) -> tuple[float, float]:
    silenced = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    environment = dict(os.environb)
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, environment, file_actions=silenced)
    usage = os.wait4(child, 0)[2]
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime


def measure(first: list[str], second: list[str], min_rounds: int) -> tuple[Cost, Cost]:
    """Gives medians over at least `min_rounds` rounds and a second, after one round to warm up."""
    memories = peak_memory(first), peak_memory(second)
    rounds = []
    deadline = time.monotonic() + 1
    while len(rounds) < min_rounds or (time.monotonic() < deadline and len(rounds) < MAX_ROUNDS):
        rounds.append((wall_and_cpu(first), wall_and_cpu(second)))

    def cost(side: int) -> Cost:
        walls, cpus = zip(*(times[side] for times in rounds))
        return Cost(statistics.median(walls), statistics.median(cpus), memories[side])

    return cost(0), cost(1)
