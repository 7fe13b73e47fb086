"""Runs the project's tests in the mutated tree, with one fault switched on."""

import io
import os
import re
import signal
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

# The same numbers stand in switch.c.
TRACE_MASTER, TRACE_SIGNAL, TRACE_SIZE = 0, 4095, 4096

# This compares the code with its own output, so it would notice a change, right or wrong.
NOT_A_JUDGE = "generated_docs"

# Limits are on CPU time, so that a busy machine cannot make a fault look caught.
BASELINE_SECONDS = 600
LIMITS = 'ulimit -c 0 -v 4000000 -f 1000000 && ulimit -S -t "$0" && exec "$@"'


@dataclass
class Outcome:
    failed_test: str | None
    signal: int
    seconds: float
    output: str
    records: bytes  # of hooks.c

    def manner(self) -> str:
        if self.signal in (signal.SIGXCPU, signal.SIGXFSZ):
            return "endless loop"
        return "crash" if self.signal else "failed test"


@dataclass
class Judge:
    """A test, as it ran with no fault on."""

    name: str
    folder: str
    seconds: float
    reached: bytes


def run_tests(tree: Path, names: Iterable[str], fault: int, seconds: int) -> Outcome:
    command = ["bash", "-c", LIMITS, str(seconds), "build/tests/all"]
    command += [
        "--jobs=1",
        "--fail-fast",
        "--color=never",
        f"--filter=!({NOT_A_JUDGE}/*)",
    ]
    with tempfile.TemporaryDirectory() as scratch:
        trace, log, reach, number = (Path(scratch, n) for n in ("trace", "log", "reach", "fault"))
        trace.write_bytes(bytes(TRACE_SIZE))
        reach.touch()
        number.write_text(f"{fault}\n")
        environment = os.environ | {
            "PATH": f"{tree}/path:{os.environ['PATH']}",
            "TMPDIR": scratch,
            "LCDVERIFY": f"{tree}/build/lcdverify",
            "LCDVERIFY_CAPTURES": f"{scratch}/none",  # the same result on every machine
            "LCDV_TESTS": f" {' '.join(names)} ",
            "LCDV_FAULT": str(fault),
            "LCDV_FAULT_FILE": str(number),
            "LCDV_TRACE": str(trace),
        }
        if fault == 0:
            environment["LCDV_REACH"] = str(reach)
        with log.open("w") as stream:
            process = subprocess.Popen(
                command, cwd=tree, env=environment, stdout=stream, stderr=stream
            )
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        output = log.read_text(errors="replace")
        if status and "[FAIL]" not in output:
            raise SystemExit(f"{output}The tests did not run, with fault {fault}.")
        # A test's own time limit is on the wall clock, which the machine's load can run out.
        failed = re.search(r"^\[FAIL\] (\w+::\w+): (?!Timed out)", output, re.MULTILINE)
        return Outcome(
            failed[1] if failed else None,
            trace.read_bytes()[TRACE_SIGNAL],
            usage.ru_utime + usage.ru_stime,
            output,
            reach.read_bytes(),
        )


def judges_in(tree: Path, folder: str) -> list[Judge]:
    """Runs the tests of a folder with no fault on. They must all pass."""
    run = run_tests(tree, [f"tests/{folder}/"], 0, BASELINE_SECONDS)
    if "[FAIL]" in run.output or not run.records:
        raise SystemExit(f"{run.output}tests/{folder} does not pass with no fault switched on.")
    records, judges, starts = io.BytesIO(run.records), [], []
    while line := records.readline().decode():
        name, start = line.split()
        judges.append(Judge(name, folder, 0, records.read(TRACE_SIZE)))
        starts.append(float(start))
    for judge, begins, ends in zip(judges, starts, [*starts[1:], run.seconds]):
        judge.seconds = max(ends - begins, 0.01)
    return judges
