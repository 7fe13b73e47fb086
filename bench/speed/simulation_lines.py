"""The lines that simulate: `run`, `dut` and `regress`."""

import json
import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import traffic
from measure import Bench, BenchError, Command, Job, Run, expect, race, run
from table import Row, Side, speed_row
from traffic import CHIP, FRAME, START, lcdverify_job, repeated_frames, transfers

HERE = Path(__file__).resolve().parent
CLOCK_NS = 20
RUN_FRAMES = 1000  # on the 8080 bus; a serial frame takes seven times the clocks
# The request word of bench/master/port.h.
VALID, RESET, A0, FIRST_CHIP = 1 << 31, 2 << 28, 1 << 27, 1 << 23


def _run_job(bench: Bench, frames: int, bus: str = "8080", sim: str = "verilator") -> Job:
    arguments: Command = [
        "run",
        repeated_frames(bench, frames),
        "--bus",
        bus,
        "--sim",
        sim,
    ]
    return lcdverify_job(bench, arguments, transfers(frames))


def _clocks(done: Run) -> int:
    return round(float(done.report["end_ns"]) / CLOCK_NS)


def _clock_rate(done: Run, clocks: int) -> Side:
    return Side(done, clocks, "clocks")


def _settings(bench: Bench, bus: str) -> dict[str, int]:
    plan = run([bench.lcdverify, "params", *CHIP, "--bus", bus, "--clock", "50MHz", "--json"])
    return {setting["name"]: setting["value"] for setting in plan.report["settings"]}


def _requests(writes: list[traffic.Write]) -> list[int]:
    return [VALID | FIRST_CHIP | a0 * A0 | byte for a0, byte in writes]


def _bare_job(bench: Bench, frames: int, bus: str, clocks: int) -> Job:
    def verify(done: Run) -> None:
        expect("the bare loop's requests", done.report["requests"], 1 + transfers(frames))
        expect("the bare loop's clocks", done.report["clocks"], clocks)

    lists = [
        _settings(bench, bus).values(),
        [VALID | RESET, *_requests(START)],
        _requests(FRAME),
    ]
    words = [" ".join(map(str, each)) for each in lists]
    return Job([bench.build / "speed/bare_master", *words, str(frames)], verify)


def bare(bench: Bench) -> Iterator[Row]:
    for bus, frames in (
        ("8080", bench.sized(RUN_FRAMES)),
        ("spi", bench.sized(RUN_FRAMES // 7)),
    ):
        job = _run_job(bench, frames, bus)
        clocks = _clocks(run(job.command))
        ours, peer = race([job, _bare_job(bench, frames, bus, clocks)], rounds=7)
        sides = _clock_rate(ours, clocks), _clock_rate(peer, clocks)
        yield speed_row(f"`run`, {bus} bus", sides[0], "bare Verilated loop", sides[1], 0.8)


def icarus(bench: Bench) -> Iterator[Row]:
    jobs = [
        _run_job(bench, bench.sized(RUN_FRAMES)),
        _run_job(bench, bench.sized(25), sim="icarus"),
    ]
    ours, peer = (_clock_rate(done, _clocks(done)) for done in race(jobs, rounds=3))
    yield speed_row("`run`, 8080 bus", ours, "`run --sim icarus`", peer, 25)


def _cocotb_command(bench: Bench, frames: int, settings: dict[str, int]) -> list[str | Path]:
    part = run([bench.lcdverify, "info", *CHIP[1:], "--json"]).report
    rows = [row for row in part["timing"] if row["bus"] in ("8080", "reset")]
    work = {
        "settings": list(settings.values()),
        "limits": {row["symbol"]: row["min_ns"] or row["max_ns"] or 0 for row in rows},
        "start": START,
        "frame": FRAME,
        "frames": frames,
    }
    folder = Path(tempfile.mkdtemp(dir=bench.scratch))
    (folder / "work.json").write_text(json.dumps(work))
    return [sys.executable, HERE / "peers/cocotb_master.py", folder]


def cocotb(bench: Bench) -> Iterator[Row]:
    settings = _settings(bench, "8080")
    short_strobe = {**settings, "write_strobe": settings["write_strobe"] - 1}
    broken = run(_cocotb_command(bench, 1, short_strobe)).report["broken"]
    expect(
        "the rules that cocotb finds broken by a short strobe",
        broken,
        ["tCCLW", "tCYC8"],
    )

    frames = bench.sized(12)
    same_work = run(_run_job(bench, frames).command)
    margins = {m["rule"]: [m["worst_ns"], m["count"]] for m in same_work.report["margins"]}
    test_runs = []

    def verify(done: Run) -> None:
        expect("the rules that cocotb finds broken", done.report["broken"], [])
        expect("cocotb's transfers", done.report["transfers"], transfers(frames))
        expect("cocotb's clocks", done.report["clocks"], _clocks(same_work))
        expect("cocotb's worst values and counts", done.report["margins"], margins)
        # The test alone, without compiling the RTL and starting Python.
        test_runs.append(Run(done.report["seconds"], done.report["cpu_seconds"], done.output))

    peer_job = Job(_cocotb_command(bench, frames, settings), verify)
    ours, _ = race([_run_job(bench, bench.sized(RUN_FRAMES)), peer_job], rounds=3)
    peer = _clock_rate(min(test_runs, key=lambda each: each.seconds), _clocks(same_work))
    yield speed_row(
        "`run`, 8080 bus",
        _clock_rate(ours, _clocks(ours)),
        "cocotb on Icarus",
        peer,
        200,
    )


def waits(bench: Bench) -> Iterator[Row]:
    count = bench.sized(200_000)  # 23 of the 26 days that a run may last

    def waiting(time: str, time_ns: int) -> Job:
        body = f"{traffic.statements(FRAME)}repeat {count}\ncmd E3\nwait {time}\nend\n"
        stimulus = traffic.write_stimulus(bench.scratch / f"wait-{time}.stim", body)
        job = lcdverify_job(bench, ["run", stimulus], transfers(1) + count)

        def verify(done: Run) -> None:
            job.verify(done)
            expect(
                "the run outlasts its waits",
                done.report["end_ns"] > count * time_ns,
                True,
            )

        return Job(job.command, verify)

    runs = race([waiting("10s", 10**10), waiting("1us", 1000)], rounds=21)
    long, short = (Side(done, count, "waits") for done in runs)
    # Equal costs measure as a ratio on either side of 1, so 5% is left for noise.
    yield speed_row("`wait 10s` after each command", long, "`wait 1us`", short, 0.95)


def dut(bench: Bench) -> Iterator[Row]:
    """The design sets the length of this line, so a trial does not shorten it."""

    def verify(done: Run) -> None:
        expect("dut's verdict", done.report["result"], "pass")
        expect("dut's transfers", done.report["transfers"], 20)
        expect("dut's text", done.report["text"][0], "Seventy million!")

    def verify_bare(done: Run) -> None:
        expect("the bare loop's last byte", done.output, "!\n")

    os.environ["LCDVERIFY_CACHE"] = str(bench.build / "speed/cache")
    command: list[str | Path] = [
        bench.lcdverify,
        "dut",
        HERE / "slow_writer.v",
        "--json",
    ]
    command += ["--top", "slow_writer", "--clock", "clk=50MHz", "--reset", "rst_n=0"]
    command += ["--for", "1400ms", "--controller", "hd44780", "--vdd", "5"]
    run(command)  # builds the design
    jobs = [
        Job(command, verify),
        Job([bench.build / "speed/bare_design/Vslow_writer"], verify_bare),
    ]
    ours, peer = (Side(done, 70e6, "clocks") for done in race(jobs, rounds=5))
    yield speed_row("`dut`, 70 million clocks", ours, "bare Verilated loop", peer, 0.8)


def regress(bench: Bench) -> Iterator[Row]:
    if len(os.sched_getaffinity(0)) < 2:
        raise BenchError("this line needs two cores")
    command: list[str | Path] = [bench.lcdverify, "regress", "--json"]
    command += ["--seeds", "1", "--transfers", str(bench.sized(1000))]
    command += ["--failures", bench.scratch / "failures"]
    results: list[object] = []

    def verify(done: Run) -> None:
        results.append(done.report["cases"])
        expect("regress's verdict", done.report["result"], "pass")
        expect(
            "every run has the same results",
            done.report["cases"] == results[0],
            True,
        )

    runs = race([Job([*command, "--jobs", jobs], verify) for jobs in ("2", "1")], rounds=3)
    count = sum(case["transfers"] for case in runs[0].report["cases"])
    two, one = (Side(done, count, "transfers") for done in runs)
    yield speed_row("`regress --jobs 2`", two, "`--jobs 1`", one, 1.8)
