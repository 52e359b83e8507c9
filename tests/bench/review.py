"""Times the review on a pseudo-terminal: its first screen, its keys and its memory."""

import fcntl
import os
import pty
import re
import select
import statistics
import struct
import termios
import time
from pathlib import Path


class Review:
    def __init__(self, command: list[str], directory: Path):
        self.start = time.perf_counter()
        self.process, self.terminal = pty.fork()
        if self.process == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 50, 160, 0, 0))
            os.chdir(directory)
            settings = {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "COLORFGBG": "15;0"}
            os.execve(command[0], command, {**os.environ, **settings})

    def seconds_until(self, pattern: bytes) -> float:
        seen = b""
        while not re.search(pattern, seen):
            seen = seen[-200:] + os.read(self.terminal, 1 << 16)
        return time.perf_counter() - self.start

    def seconds_for_key(self, keys: bytes) -> float:
        """The median time from a key to the first byte of its screen, which is written at once."""
        times = []
        for key in keys:
            while select.select([self.terminal], [], [], 0.003)[0]:
                os.read(self.terminal, 1 << 16)
            start = time.perf_counter()
            os.write(self.terminal, bytes([key]))
            if select.select([self.terminal], [], [], 0.1)[0]:
                times.append(time.perf_counter() - start)
        return statistics.median(times)

    def quit(self) -> float:
        """Returns the peak resident MiB."""
        status = Path(f"/proc/{self.process}/status").read_text()
        os.write(self.terminal, b"q")
        os.waitpid(self.process, 0)
        os.close(self.terminal)
        return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def measure_review(command: list[str], directory: Path) -> tuple[float, float, float]:
    """Seconds until the files are listed, seconds for a key, and peak MiB."""
    review = Review(command, directory)
    listed = review.seconds_until(rb"\d+ files?")
    os.write(review.terminal, b"\x0c")
    review.seconds_until(rb"left to read")
    key = review.seconds_for_key(b"jk ]j]}[bk" * 40)
    return listed, key, review.quit()
