"""Measures lcdverify beside its peers, and prints a Markdown table. `make bench` runs this.

The exit status is 0 if every target holds, 1 after a miss, and 2 if a line could not be measured.
"""

import argparse
import os
import re
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path

import file_lines
import simulation_lines
import table
from measure import Bench, BenchError, run

STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
NUMBER = r"(\d+(\.\d+)+)"
LINES: dict[str, Callable[[Bench], Iterator[table.Row]]] = {
    "bare": simulation_lines.bare,
    "icarus": simulation_lines.icarus,
    "cocotb": simulation_lines.cocotb,
    "waits": simulation_lines.waits,
    "dut": simulation_lines.dut,
    "regress": simulation_lines.regress,
    "vcd": file_lines.vcd,
    "sigrok": file_lines.sigrok,
    "memory": file_lines.memory,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="make bench", description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("lines", nargs="*", help=f"any of {', '.join(LINES)}; all by default")
    parser.add_argument("--scale", type=float, default=1, help="a fraction of the full size")
    arguments = parser.parse_intermixed_args()
    for name in arguments.lines:
        if name not in LINES:
            parser.error(f"there is no line '{name}'; the lines are {', '.join(LINES)}")
    if not 0 < arguments.scale <= 1:
        parser.error("the scale must be above 0 and at most 1")
    return arguments


def first_match(pattern: str, text: str) -> str:
    found = re.search(pattern, text)
    return found[1] if found else "unknown"


def conditions(bench: Bench) -> str:
    processor = first_match(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    tools = {
        "lcdverify": [str(bench.lcdverify), "--version"],
        "C compiler": [
            *os.environ.get("CC", "cc").split(),
            "-dumpfullversion",
            "-dumpversion",
        ],
        "Verilator": [os.environ.get("VERILATOR", "verilator"), "--version"],
        "Icarus": [os.environ.get("IVERILOG", "iverilog"), "-V"],
        "sigrok-cli": ["sigrok-cli", "--version"],
    }
    versions = [f"{n} {first_match(NUMBER, run(command).output)}" for n, command in tools.items()]
    versions += [f"{package} {version(package)}" for package in ("cocotb", "pywellen")]
    return (
        f"{processor}, {len(os.sched_getaffinity(0))} cores, "
        f"load {os.getloadavg()[0]:.1f} at the start.\n{', '.join(versions)}."
    )


def stop(number: int, _: object) -> None:
    """Unwinds, and lets no second signal keep the big files from being deleted."""
    for each in STOP_SIGNALS:
        signal.signal(each, signal.SIG_IGN)
    sys.exit(128 + number)


def main() -> int:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    for number in STOP_SIGNALS:
        signal.signal(number, stop)
    if arguments.scale < 1:
        print(f"**A trial at {arguments.scale:g} of the full size: not figures to quote.**\n")
    print(f"{conditions(Bench(build, build, 1))}\n\n{table.heading()}", flush=True)
    misses, errors = 0, []
    for name in arguments.lines or LINES:
        with tempfile.TemporaryDirectory(prefix="scratch-", dir=build / "speed") as scratch:
            try:
                for row in LINES[name](Bench(build, Path(scratch), arguments.scale)):
                    misses += not row.holds
                    print(table.markdown(row), flush=True)
            except (BenchError, OSError) as error:
                errors.append(f"{name}: {error}")
                print(f"| {name} | | | | | | **not measured** |", flush=True)
    print(f"\nMisses: {misses}. Lines not measured: {len(errors)}.", flush=True)
    for message in errors:
        print(message, file=sys.stderr)
    return 2 if errors else 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
