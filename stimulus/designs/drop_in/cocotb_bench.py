"""Drives the board from cocotb. Usage: python cocotb_bench.py BUILD_FOLDER [PADS_FILE]"""

import subprocess
import sys
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner


@cocotb.test()
async def writes_two_lines(board: Any) -> None:
    Clock(board.clk, 200, unit="ns").start(start_high=False)
    board.finish.value = 0
    board.rst.value = 1
    await Timer(1, unit="us")
    board.rst.value = 0
    await Timer(14, unit="ms")
    board.finish.value = 1  # the LCD makes its last checks, reports and saves the picture
    await Timer(1, unit="ns")
    assert board.errors.value == 0


def main(build_folder: str, pads_file: str = "bus_pads.v") -> int:
    here = Path(__file__).resolve().parent
    design = [here.parent / "busy_poller" / n for n in ("poller.v", "bus_cycle.v", pads_file)]
    flags = subprocess.check_output(["lcdverify", "flags", "icarus", "--lines"], text=True)
    runner = get_runner("icarus")
    runner.build(
        sources=[here / "board.v", *design],
        build_args=flags.splitlines(),
        hdl_toplevel="board",
        build_dir=build_folder,
        always=True,
    )
    results = runner.test(test_module=Path(__file__).stem, hdl_toplevel="board")
    _, failures = get_results(results)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
