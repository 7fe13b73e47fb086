"""A cocotb bench for the bus master on Icarus, with the checks that 8080 writes get in lcdverify.

The clock runs in C, and Python wakes only when an output of the master changes.
Usage: python cocotb_master.py FOLDER, which holds work.json. Prints the result as JSON.
"""

import json
import math
import sys
import time
from collections import deque
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.simtime import get_sim_time
from cocotb.triggers import FallingEdge, ReadWrite
from cocotb_tools.runner import get_runner

CLOCK_NS = 20
# The request and watch words of bench/master/port.h.
VALID, RESET, FIRST_CHIP, REQUEST_A0 = 1 << 31, 2 << 28, 1 << 23, 27
D, A0, CS, RES, WR, RD = 0xFF, 1 << 8, 1 << 9, 1 << 11, 1 << 12, 1 << 13
DRIVES, TAKEN, IDLE = 1 << 29, 1 << 30, 1 << 40


class Model:
    """The chip's RAM, address and registers."""

    def __init__(self) -> None:
        self.ram = [bytearray(132) for _ in range(9)]
        self.page = self.column = 0
        self.settings: dict[int, int] = {}
        self.awaits_volume = False

    def write(self, a0: int, byte: int) -> None:
        if a0:
            self.ram[self.page][self.column] = byte
            self.column = min(self.column + 1, 131)
        elif self.awaits_volume or byte == 0x81:
            self.settings[0x81] = byte
            self.awaits_volume = not self.awaits_volume
        elif byte >> 4 == 0xB:
            self.page = byte & 15
        elif byte >> 4 == 1:
            self.column = self.column & 15 | (byte & 15) << 4
        elif byte >> 4 == 0:
            self.column = self.column & 0xF0 | byte
        else:
            self.settings[byte >> 1] = byte


class Display:
    """The timing checks, the bus decoder and the scoreboard, on the pins."""

    def __init__(self, limits: dict[str, float], pins: int) -> None:
        self.limits = limits
        self.pins = pins
        self.model = Model()
        self.sent: deque[tuple[int, int]] = deque()
        self.transfers = 0
        self.margins: dict[str, list[float]] = {}  # the worst value, and the count
        self.broken: set[str] = set()
        self.opened: dict[str, float] = {}  # when each rule's interval began
        self.address_changed: float | None = None
        self.data_changed = -math.inf

    def close(self, now: float, *rules: str) -> None:
        for rule in rules:
            if rule in self.opened:
                measured = now - self.opened.pop(rule)
                margin = self.margins.setdefault(rule, [math.inf, 0])
                margin[0] = min(margin[0], measured)
                margin[1] += 1
                if measured < self.limits[rule]:
                    self.broken.add(rule)

    def change(self, pins: int, now: float) -> None:
        before, self.pins = self.pins, pins
        changed, opened = before ^ pins, self.opened
        was_strobing, strobes = not before & (CS | WR), not pins & (CS | WR)
        if changed & RES:
            self.close(now, "tRW")
            opened["tR" if pins & RES else "tRW"] = now
        if was_strobing and not strobes:
            opened["tDS8"] = self.data_changed
            self.close(now, "tCCLW", "tDS8")
            opened["tCCHW"] = opened["tAH8"] = opened["tDH8"] = now
            self.latch(before)
        if changed & A0:
            self.close(now, "tAH8")
            self.address_changed = now
            if was_strobing and strobes:
                self.broken.add("tAW8")
        if changed & (D | DRIVES):
            self.close(now, "tDH8")
            self.data_changed = now
        if strobes and not was_strobing:
            if self.address_changed is not None:
                opened["tAW8"] = self.address_changed
            self.close(now, "tAW8", "tCYC8", "tCCHW", "tR")
            opened.pop("tAH8", None)
            opened["tCYC8"] = opened["tCCLW"] = now
        if not pins & (CS | RD):
            self.broken.add("read")

    def latch(self, pins: int) -> None:
        transfer = (pins >> 8 & 1, pins & D)
        if not pins & DRIVES or not self.sent or self.sent.popleft() != transfer:
            self.broken.add("transfer")
        self.model.write(*transfer)
        self.transfers += 1


async def load_settings(top: Any, settings: list[int]) -> None:
    top.rst_ni.value = top.request_i.value = top.data_i.value = 0
    top.setting_write_i.value = 1
    await FallingEdge(top.clk_i)
    for index, value in enumerate(settings):
        top.setting_index_i.value = index
        top.setting_value_i.value = value
        await FallingEdge(top.clk_i)
    top.setting_write_i.value = 0
    await FallingEdge(top.clk_i)
    top.rst_ni.value = 1


@cocotb.test()
async def writes_frames(top: Any) -> None:
    work = json.loads(Path("work.json").read_text())
    began, began_cpu = time.perf_counter(), time.process_time()
    Clock(top.clk_i, CLOCK_NS, unit="ns", impl="gpi").start()
    await load_settings(top, work["settings"])
    start_ns = get_sim_time("ns") - CLOCK_NS / 2

    watch, request = top.watch_o, top.request_i
    display, reference = Display(work["limits"], int(watch.value)), Model()
    writes = deque(work["start"] + work["frame"] * work["frames"])
    changed, settled = watch.value_change, ReadWrite()
    request.value = VALID | RESET
    is_offering, pins = True, 0
    while is_offering or pins & (IDLE | TAKEN) != IDLE:
        await changed
        await settled
        pins = int(watch.value)  # raises on X or Z
        display.change(pins, get_sim_time("ns"))
        if pins & TAKEN and writes:
            a0, byte = writes.popleft()
            reference.write(a0, byte)
            display.sent.append((a0, byte))
            request.value = VALID | FIRST_CHIP | a0 << REQUEST_A0 | byte
        elif pins & TAKEN:
            request.value = 0
            is_offering = False
    if display.sent or vars(display.model) != vars(reference):
        display.broken.add("state")

    result = {
        "broken": sorted(display.broken),
        "transfers": display.transfers,
        "margins": display.margins,
        "clocks": round((get_sim_time("ns") - start_ns) / CLOCK_NS),
        "seconds": time.perf_counter() - began,
        "cpu_seconds": time.process_time() - began_cpu,
    }
    Path("result.json").write_text(json.dumps(result))


def main(folder: Path) -> None:
    rtl = Path(__file__).resolve().parents[3] / "rtl"
    result = folder / "result.json"
    result.unlink(missing_ok=True)
    runner = get_runner("icarus")
    runner.build(
        sources=[rtl / "sim/lcdv_bench_top.v"],
        build_args=["-y", str(rtl)],
        hdl_toplevel="lcdv_bench_top",
        build_dir=folder,
        timescale=("1ns", "1ns"),
    )
    runner.test(test_module=Path(__file__).stem, hdl_toplevel="lcdv_bench_top")
    print(result.read_text())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
