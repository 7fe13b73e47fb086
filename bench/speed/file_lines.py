"""The lines that read big files: the speed of `check`, and the memory of `run` and `check`."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import recordings
import traffic
from measure import Bench, Job, Run, expect, peak_mib, race, run
from table import Row, Side, figure, speed_row
from traffic import FRAME, START, lcdverify_job, transfers

WELLEN = Path(__file__).resolve().parent / "peers/wellen_pins.py"
VCD_BYTES, CAPTURE_FRAMES, STIMULUS_FRAMES = 500_000_000, 250, 5000
MOST_MIB, MOST_GROWTH = 32, 1.1

Writer = Callable[[Path, int], int]  # writes a file of that size, and returns its frames


def _wellen_job(wave: Path, frames: int) -> Job:
    def verify(done: Run) -> None:
        expect(
            f"changes of WR in {wave.name}",
            done.report["wr"],
            1 + 2 * transfers(frames),
        )

    return Job([sys.executable, WELLEN, wave, *recordings.PINS], verify)


def _vcd_rows(bench: Bench, other_signals: int, contents: str) -> Iterator[Row]:
    dump, converted = bench.scratch / "dump.vcd", bench.scratch / "dump.fst"
    frames = recordings.write_vcd(dump, bench.sized(VCD_BYTES), other_signals)

    def verify_fst(_: Run) -> None:
        reader = _wellen_job(converted, frames)
        reader.verify(run(reader.command))
        converted.unlink()

    jobs = [
        lcdverify_job(bench, ["check", dump], transfers(frames)),
        Job(["vcd2fst", dump, converted], verify_fst),
        _wellen_job(dump, frames),
    ]
    megabytes = dump.stat().st_size / 1e6
    ours, vcd2fst, wellen = (Side(done, megabytes, "MB") for done in race(jobs, rounds=3))
    work = f"`check`, {megabytes:.0f} MB VCD, {contents}"
    yield speed_row(work, ours, "`vcd2fst`", vcd2fst, 5)
    yield speed_row(work, ours, "pywellen", wellen, 1)


def vcd(bench: Bench) -> Iterator[Row]:
    yield from _vcd_rows(bench, 0, "pins only")
    yield from _vcd_rows(bench, 1000, "1,000 other signals")


def sigrok(bench: Bench) -> Iterator[Row]:
    capture, frames = bench.scratch / "capture.sr", bench.sized(CAPTURE_FRAMES)
    recordings.write_capture(capture, frames)
    sent = [f"spi-1: {write.byte:02X}" for write in START + FRAME * frames]

    def verify(done: Run) -> None:
        expect("sigrok-cli decodes the bytes sent", done.output.splitlines() == sent, True)

    decoder = ["-P", "spi:clk=scl:mosi=si:cs=cs", "-A", "spi=mosi-data"]
    runs = race([lcdverify_job(bench, ["check", capture], transfers(frames))], rounds=3)
    runs += race([Job(["sigrok-cli", "-i", capture, *decoder], verify)], rounds=1)  # over a minute
    samples = frames * recordings.FRAME_SAMPLES
    ours, peer = (Side(done, samples, "samples") for done in runs)
    work = f"`check`, `.sr` of {samples / 1e6:.0f} million samples"
    yield speed_row(work, ours, "`sigrok-cli`, `spi` decoder", peer, 20)


def _memory_row(bench: Bench, command: str, name: str, full_size: int, write: Writer) -> Row:
    path, peaks = bench.scratch / name, []
    tenth = bench.sized(full_size // 10)
    for size in (tenth, 10 * tenth):
        frames = write(path, size)
        peaks.append(peak_mib(bench, lcdverify_job(bench, [command, path], transfers(frames))))
    small, large = peaks
    return Row(
        work=f"memory of `{command}`, `{path.suffix}` of {transfers(frames):,} transfers",
        ours=f"{large:.1f} MiB",
        beside=f"a tenth of the input: {small:.1f} MiB",
        ratio=figure(large / small),
        cpu_ratio="",
        target=f"≤ {MOST_GROWTH}, ≤ {MOST_MIB} MiB",
        holds=max(peaks) <= MOST_MIB and large <= MOST_GROWTH * small,
    )


def memory(bench: Bench) -> Iterator[Row]:
    def write_stimulus(path: Path, frames: int) -> int:
        traffic.write_stimulus(path, traffic.statements(FRAME) * frames)  # in full: no `repeat`
        return frames

    def write_vcd(path: Path, size: int) -> int:
        return recordings.write_vcd(path, size, 0)

    def write_capture(path: Path, frames: int) -> int:
        recordings.write_capture(path, frames)
        return frames

    yield _memory_row(bench, "run", "frames.stim", STIMULUS_FRAMES, write_stimulus)
    yield _memory_row(bench, "check", "dump.vcd", VCD_BYTES, write_vcd)
    yield _memory_row(bench, "check", "capture.sr", CAPTURE_FRAMES, write_capture)
