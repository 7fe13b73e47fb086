"""The traffic as a simulator's dump and as a logic analyser's capture."""

import os
import random
import zipfile
from collections import defaultdict
from pathlib import Path

from traffic import FRAME, START, Write

# ---- VCD: the 8080 bus, with the master's timing at 50 MHz ---------------------------------------

CLOCK_PS, WRITE_CLOCKS, STROBE_START, STROBE_END = 20_000, 15, 1, 4
BLOCK_CLOCKS, BLOCK_FRAMES = 50_000, 3  # a millisecond
CHANGES_PER_CLOCK = 10  # among the other signals
PINS = {"res": 1, "cs": 1, "a0": 1, "wr": 1, "rd": 1, "d": 8}
MILLISECOND = "\0"  # stands for the leading digits of a block's times


def _identifier(index: int) -> str:
    return chr(33 + index % 94) + (_identifier(index // 94 - 1) if index >= 94 else "")


def _change(index: int, width: int, value: int) -> str:
    return f"{value}{_identifier(index)}\n" if width == 1 else f"b{value:b} {_identifier(index)}\n"


def _pin(name: str, value: int) -> str:
    return _change(list(PINS).index(name), PINS[name], value)


def _pin_changes(writes: list[Write], first_clock: int) -> defaultdict[int, str]:
    changes: defaultdict[int, str] = defaultdict(str)
    for i, write in enumerate(writes):
        clock = first_clock + i * WRITE_CLOCKS
        if i == 0 or write.a0 != writes[i - 1].a0:
            changes[clock] += _pin("a0", write.a0)
        if i == 0 or write.byte != writes[i - 1].byte:
            changes[clock] += _pin("d", write.byte)
        changes[clock + STROBE_START] += _pin("wr", 0)
        changes[clock + STROBE_END] += _pin("wr", 1)
    return changes


def _opening(widths: list[int]) -> str:
    def variable(index: int, name: str, width: int) -> str:
        bits = f" [{width - 1}:0]" if width > 1 else ""
        return f"$var wire {width} {_identifier(index)} {name}{bits} $end\n"

    others = list(enumerate(widths, len(PINS)))
    changes = _pin_changes(START, 300)
    changes[100] += _pin("res", 1)
    changes[200] += _pin("cs", 0)
    return "".join(
        [
            "$timescale 1ps $end\n$scope module tb $end\n",
            *(variable(i, name, width) for i, (name, width) in enumerate(PINS.items())),
            *(variable(i, f"net{i}", width) for i, width in others),
            "$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n",
            *(_pin(name, int(name in ("cs", "wr", "rd"))) for name in PINS),
            *(_change(i, width, 0) for i, width in others),
            "$end\n",
            *(f"#{clock * CLOCK_PS}\n{changes[clock]}" for clock in sorted(changes)),
        ]
    )


def _block(widths: list[int]) -> str:
    changes = _pin_changes(FRAME * BLOCK_FRAMES, 0)
    if not widths:
        return "".join(f"#{MILLISECOND}{at * CLOCK_PS:09}\n{changes[at]}" for at in sorted(changes))
    chance = random.Random(1)
    clock_net, *nets = range(len(PINS), len(PINS) + len(widths))
    values = dict.fromkeys(nets, 0)
    lines = []
    for clock in range(BLOCK_CLOCKS):
        time = clock * CLOCK_PS
        lines += [
            f"#{MILLISECOND}{time:09}\n",
            _change(clock_net, 1, 1),
            changes[clock],
        ]
        for net in chance.sample(nets, CHANGES_PER_CLOCK):
            width = widths[net - clock_net]
            values[net] ^= chance.getrandbits(width) or 1
            lines.append(_change(net, width, values[net]))
        lines += [
            f"#{MILLISECOND}{time + CLOCK_PS // 2:09}\n",
            _change(clock_net, 1, 0),
        ]
    return "".join(lines)


def write_vcd(path: Path, size: int, other_signals: int) -> int:
    """Writes at least `size` bytes, and returns the number of frames."""
    widths = [(1, 1, 1, 1, 1, 1, 4, 8, 16, 32)[i % 10] for i in range(other_signals)]
    block = _block(widths).encode()
    blocks = 0
    with path.open("wb") as file:
        file.write(_opening(widths).encode())
        while file.tell() < size:
            blocks += 1
            file.write(block.replace(MILLISECOND.encode(), b"%d" % blocks))
        file.flush()
        os.fsync(file.fileno())  # so that no write-back runs beside a measurement
    return blocks * BLOCK_FRAMES


# ---- sigrok: SPI at 2 MHz and 50 frames a second, sampled at 100 MHz -----------------------------

CHANNELS = ("scl", "si", "a0", "cs", "res")
SCL, SI, A0, CS, RES = (1 << bit for bit in range(len(CHANNELS)))
HALF_BIT, FRAME_SAMPLES = 25, 2_000_000


def _burst(writes: list[Write]) -> bytes:
    levels = [RES | CS, RES]
    for a0, byte in writes:
        for bit in reversed(range(8)):
            low = RES | a0 * A0 | (byte >> bit & 1) * SI
            levels += [low, low | SCL]
    levels += [levels[-1] ^ SCL, RES | CS]
    return b"".join(bytes([level]) * HALF_BIT for level in levels)


def write_capture(path: Path, frames: int) -> None:
    """Writes FRAME_SAMPLES for each frame, as a chunk of a sigrok session."""
    idle = bytes([RES | CS])
    opening = idle * 500 + bytes([CS]) * 500 + idle * 500 + _burst(START)
    frame = _burst(FRAME)
    probes = "".join(f"probe{i}={name}\n" for i, name in enumerate(CHANNELS, 1))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("version", "2")
        archive.writestr(
            "metadata",
            f"[device 1]\ncapturefile=logic-1\ntotal probes={len(CHANNELS)}\n"
            f"samplerate=100 MHz\n{probes}unitsize=1\n",
        )
        for chunk in range(1, frames + 1):
            samples = opening + frame if chunk == 1 else frame
            archive.writestr(f"logic-1-{chunk}", samples.ljust(FRAME_SAMPLES, idle))
