"""Usage: rtl_report.py FOLDER

Sums Verilator's counts in FOLDER/counts over all runs and instances, and prints each file's coverage.
Fails on a line or branch that was never run, unless unreached.txt gives a reason.
"""

import sys
from collections import Counter
from pathlib import Path

REASONS = Path(__file__).with_name("unreached.txt")


def read_counts(folder):
    counts = Counter()
    for path in folder.glob("*.dat"):
        for line in path.read_text().split("\n"):
            if line.startswith("C '"):
                point, _, count = line[3:].rpartition("' ")
                keys = dict(field.split("\x02") for field in point.split("\x01")[1:])
                kind = "toggle" if keys["page"].startswith("v_toggle") else "line"
                counts[keys["f"], kind, int(keys["l"]), keys["n"], keys["o"]] += int(count)
    return counts


def read_reasons():
    """Maps a file and the text of one of its lines to the reason."""
    rows = (line.split(" | ") for line in REASONS.read_text().splitlines() if line[:1] != "#")
    return {(file, text): reason for file, text, reason in rows}


def share(counts, files, kind):
    hits = [count > 0 for point, count in counts.items() if point[0] in files and point[1] == kind]
    return f"{sum(hits):5}/{len(hits):<5}" + (
        f"{1000 * sum(hits) // len(hits) / 10:6}%" if hits else 7 * " "
    )


def main(folder):
    counts = read_counts(folder / "counts")
    files = sorted(str(path) for path in Path("rtl").glob("*.v"))
    print(f"{'':28}{'lines and branches':>18}  {'toggles':>18}")
    for name, group in [(file, [file]) for file in files] + [("all", files)]:
        print(f"{name:28}{share(counts, group, 'line')}  {share(counts, group, 'toggle')}")

    measured = {point[0] for point in counts}
    faults = [f"{file}: no test runs this module" for file in files if file not in measured]
    reasons = read_reasons()
    unused = set(reasons)
    still = []
    for (file, kind, number, _, what), count in sorted(counts.items()):
        if count or file not in files:
            continue
        place = file, Path(file).read_text().split("\n")[number - 1].strip()
        if kind == "toggle":
            still.append(f"{file}:{number}: {what}\n")
        elif place in reasons:
            unused.discard(place)
            print(f"{file}:{number}: '{what}' is not reached: {reasons[place]}")
        else:
            faults.append(f"{file}:{number}: '{what}' is never run: {place[1]}")
    faults += [f"{REASONS.name}: no reason is needed for {file}: {text}" for file, text in unused]
    (folder / "untoggled.txt").write_text("".join(still))
    print(f"The bits that never changed are in {folder}/untoggled.txt")
    return "\n".join(faults) or 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
