"""Times whole processes."""

import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Job:
    command: Sequence[str | Path]
    status: int = 0
    # Runs before each start, and is not timed.
    prepare: Callable[[], None] = lambda: None


class Failed(Exception):
    """A job ended with another status than it should, so its time says nothing."""


def seconds(job: Job) -> float:
    job.prepare()
    silent = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_RDWR, 0) for stream in range(3)]
    start = time.perf_counter()
    _, ending = os.waitpid(os.posix_spawnp(job.command[0], job.command, os.environ, file_actions=silent), 0)
    elapsed = time.perf_counter() - start
    if (status := os.waitstatus_to_exitcode(ending)) != job.status:
        raise Failed(f"`{' '.join(map(str, job.command))}` exited with {status}, not {job.status}")
    return elapsed


def medians(jobs: Sequence[Job], runs: int) -> list[float]:
    """The jobs take turns, so that a change in the machine's load falls on all of them."""
    rounds = [[seconds(job) for job in jobs] for _ in range(runs)]
    return [statistics.median(times) for times in zip(*rounds)]


def peak_bytes(job: Job) -> int | None:
    """By GNU time, if there is one: a child of this process would start from its peak."""
    if not (tool := shutil.which("time")):
        return None
    job.prepare()
    with tempfile.NamedTemporaryFile("r") as report:
        subprocess.run([tool, "-f", "%M", "-o", report.name, *job.command], check=False,
                       stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return 1024 * int(report.read().split()[-1])
