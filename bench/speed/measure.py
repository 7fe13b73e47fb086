"""Times whole processes, and accepts no run that has not shown its work."""

import json
import resource
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Command = Sequence[str | Path]


class BenchError(Exception):
    """A run failed or did other work than it was given, so its time means nothing."""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    output: str

    @property
    def report(self) -> Any:
        return json.loads(self.output.splitlines()[-1])


@dataclass(frozen=True)
class Job:
    command: Command
    verify: Callable[[Run], None]


@dataclass(frozen=True)
class Bench:
    build: Path
    scratch: Path
    scale: float  # 1 is the full size; anything less is a trial

    @property
    def lcdverify(self) -> Path:
        return self.build / "lcdverify"

    def sized(self, full_size: int) -> int:
        return max(1, round(full_size * self.scale))


def expect(what: str, seen: object, wanted: object) -> None:
    if seen != wanted:
        raise BenchError(f"{what}: {seen}, expected {wanted}")


def run(command: Command, status: int = 0) -> Run:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    start = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise BenchError(f"cannot run {command[0]}: {error.strerror}") from error
    seconds = time.perf_counter() - start
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != status:
        said = (done.stdout[-1000:] + done.stderr[-1000:]).strip()
        raise BenchError(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{said}")
    cpu_seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return Run(seconds, cpu_seconds, done.stdout)


def race(jobs: Sequence[Job], rounds: int) -> list[Run]:
    """The fastest run of each job. They take turns, so that a slow spell hits them alike."""
    runs: list[list[Run]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, its_runs in zip(jobs, runs, strict=True):
            its_runs.append(run(job.command))
            job.verify(its_runs[-1])
    return [min(its_runs, key=lambda each: each.seconds) for its_runs in runs]


def peak_mib(bench: Bench, job: Job) -> float:
    """GNU time starts the job, since a child of Python would begin with Python's own peak."""
    peak = bench.scratch / "peak"
    job.verify(run(["/usr/bin/time", "-f", "%M", "-o", peak, *job.command]))
    return int(peak.read_text()) / 1024
