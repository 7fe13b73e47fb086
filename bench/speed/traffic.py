"""The traffic of every line: an S1D15605 is started, then sent one random frame over and over."""

import itertools
import random
from pathlib import Path
from typing import NamedTuple

from measure import Bench, Command, Job, Run, expect

CHIP = ("--controller", "s1d15605", "--vdd", "3.3")
PAGES, COLUMNS = 8, 132


class Write(NamedTuple):
    a0: int
    byte: int


def _commands(*codes: int) -> list[Write]:
    return [Write(0, code) for code in codes]


RAM = [random.Random(page).randbytes(COLUMNS) for page in range(PAGES)]
START = _commands(0xA2, 0xA0, 0xC0, 0x24, 0x81, 0x20, 0x2F, 0x40, 0xAF)
FRAME = [
    write
    for page, row in enumerate(RAM)
    for write in _commands(0xB0 + page, 0x10, 0x00) + [Write(1, byte) for byte in row]
]


def transfers(frames: int) -> int:
    return len(START) + frames * len(FRAME)


def statements(writes: list[Write]) -> str:
    lines = []
    for a0, group in itertools.groupby(writes, key=lambda write: write.a0):
        lines.append(f"{'data' if a0 else 'cmd'} {bytes(w.byte for w in group).hex(' ')}\n")
    return "".join(lines)


def write_stimulus(path: Path, body: str) -> Path:
    path.write_text(f"reset\n{statements(START)}{body}")
    return path


def repeated_frames(bench: Bench, frames: int) -> Path:
    body = f"repeat {frames}\n{statements(FRAME)}end\n"
    return write_stimulus(bench.scratch / f"{frames}-frames.stim", body)


def _write_picture(path: Path) -> Path:
    rows = (" ".join(str(byte >> bit & 1) for byte in row) for row in RAM for bit in range(8))
    path.write_text(f"P1\n{COLUMNS} {8 * PAGES}\n" + "\n".join(rows) + "\n")
    return path


def lcdverify_job(bench: Bench, arguments: Command, count: int) -> Job:
    """A `run` or `check` that must pass, see `count` transfers and leave the frame on the glass."""

    def verify(done: Run) -> None:
        expect("lcdverify's verdict", done.report["result"], "pass")
        expect("lcdverify's findings", done.report["findings"], [])
        expect("lcdverify's transfers", done.report["transfers"], count)

    picture = _write_picture(bench.scratch / "frame.pbm")
    glass = ("--panel", f"{COLUMNS}x{8 * PAGES}+0+0", "--expect", picture)
    return Job([bench.lcdverify, *arguments, *CHIP, *glass, "--json"], verify)
