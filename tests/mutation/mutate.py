"""`make mutate`: seeds faults in the master and the models, and counts those caught."""

import argparse
import json
import os
import shlex
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import c_faults
import verilog_faults
from faults import Fault, digest
from judges import TRACE_MASTER, Judge, Outcome, judges_in, run_tests
from tree import build_tree

# How many faults each group gets, and the folders of tests/ that try them.
CHIP_TESTS = "character datasheet page parts raster"
GROUPS = {
    "RTL master": (220, "master"),
    "model logic": (70, f"{CHIP_TESTS} bus capture cosim library pins report timing"),
    "part data": (35, CHIP_TESTS),
    "AC figures": (15, "timing"),
}
REQUIRED_PERCENT = 95
EQUIVALENTS = Path("tests/mutation/equivalent.txt")
POOL = ThreadPoolExecutor(len(os.sched_getaffinity(0)))


@dataclass
class Result:
    fault: Fault
    caught: Outcome | None


def read_equivalents() -> set[str]:
    """Each paragraph is one or more keys, and then the indented reason."""
    keys = set()
    for paragraph in EQUIVALENTS.read_text().split("\n\n"):
        lines = [line for line in paragraph.splitlines() if not line.startswith("#")]
        if lines and not lines[-1].startswith(" "):
            sys.exit(f"{EQUIVALENTS}: no reason is given for {lines[-1]}")
        keys |= {line for line in lines if not line.startswith(" ")}
    return keys


def seed_faults(seed: str, compiler: list[str]) -> tuple[list[Fault], list[Fault], dict[Path, str]]:
    """All possible faults, the chosen ones, and the files that hold their switches."""
    modules = verilog_faults.master_modules()
    seeder = c_faults.Seeder(compiler)
    possible = [*verilog_faults.candidates(modules), *c_faults.candidates()]
    # Drawn by the hash of the key, so an edit elsewhere leaves the sample as it was.
    possible.sort(key=lambda fault: digest(f"{seed} {fault.key}"))
    chosen: list[Fault] = []
    for group, (count, _) in GROUPS.items():
        waiting = [fault for fault in possible if fault.group == group]
        goal = len(chosen) + count
        while missing := goal - len(chosen):
            if len(waiting) < missing:
                sys.exit(f"There are not {count} faults to seed in: {group}")
            batch, waiting = waiting[:missing], waiting[missing:]
            for fault, changes in zip(batch, POOL.map(seeder.changes_of, batch)):
                if changes or fault.path.suffix == ".v":
                    chosen.append(fault)
                    fault.number = len(chosen)
                    seeder.seed(fault, changes)
    files = dict(seeder.rewritten())
    for module in modules:
        files[module.path] = module.rewritten([f for f in chosen if f.path == module.path])
    return possible, chosen, files


def folders_for(groups: Iterable[str]) -> list[str]:
    return sorted({folder for group in groups for folder in GROUPS[group][1].split()})


class Hunter:
    """Tries the tests that reach a fault, the likeliest and cheapest first."""

    def __init__(self, tree: Path, groups: set[str], last_catchers: dict[str, str]) -> None:
        self.tree = tree
        self.catchers = last_catchers
        self.tries: Counter[tuple[str, object]] = Counter()
        self.catches: Counter[tuple[str, object]] = Counter()
        folders = folders_for(groups)
        self.judges = list(chain(*POOL.map(partial(judges_in, tree), folders)))

    def promise(self, judge: Judge, fault: Fault) -> float:
        chance = 0.05
        for kind in kinds_of(fault):
            chance = (self.catches[judge.name, kind] + chance) / (self.tries[judge.name, kind] + 1)
        return (chance + 0.002) / judge.seconds

    def batches(self, fault: Fault) -> Iterator[list[Judge]]:
        """Starting the test program has a cost, so each batch is larger than the last."""
        mark = TRACE_MASTER if fault.path.suffix == ".v" else fault.number
        folders = GROUPS[fault.group][1].split()
        waiting = [j for j in self.judges if j.folder in folders and j.reached[mark]]
        if known := [j for j in waiting if j.name == self.catchers.get(fault.key)]:
            waiting.remove(known[0])
            yield known
        waiting.sort(key=lambda judge: self.promise(judge, fault))
        seconds = 0.2
        while waiting:
            batch = [waiting.pop()]
            while waiting and sum(judge.seconds for judge in [*batch, waiting[-1]]) < seconds:
                batch.append(waiting.pop())
            yield batch
            seconds *= 1.5

    def hunt(self, fault: Fault) -> Result:
        for batch in self.batches(fault):
            limit = int(3 + 5 * max(judge.seconds for judge in batch))
            run = run_tests(self.tree, (judge.name for judge in batch), fault.number, limit)
            for name in [run.failed_test] if run.failed_test else [j.name for j in batch]:
                self.tries.update((name, kind) for kind in kinds_of(fault))
            if run.failed_test:
                self.catches.update((run.failed_test, kind) for kind in kinds_of(fault))
                self.catchers[fault.key] = run.failed_test
                return Result(fault, run)
        self.catchers.pop(fault.key, None)
        return Result(fault, None)


def kinds_of(fault: Fault) -> tuple[object, ...]:
    return fault.group, fault.path.parent, fault.path


def describe(result: Result, equivalents: set[str]) -> str:
    fault, caught = result.fault, result.caught
    verdict = "equivalent" if fault.key in equivalents else "SURVIVED"
    if caught:
        verdict = f"{caught.manner()} in {caught.failed_test}"
    return f"{fault.path}:{fault.line}: fault {fault.number}: {verdict}\n  {fault.key}"


def print_row(title: str, results: list[Result], equivalents: set[str]) -> bool:
    """Returns whether the target is met."""
    manners = Counter(result.caught.manner() for result in results if result.caught)
    caught = sum(manners.values())
    same = sum(not result.caught and result.fault.key in equivalents for result in results)
    real = len(results) - same
    print(
        f"{title:14}{len(results):6}{same:12}{caught:8}{real - caught:10}"
        f"{caught / real if real else 1:8.1%}{manners['crash']:10}{manners['endless loop']:9}"
    )
    return 100 * caught >= REQUIRED_PERCENT * real


def report(results: list[Result], equivalents: set[str]) -> bool:
    print(f"\n{'':14}seeded  equivalent  caught  survived    rate  by crash  by loop")
    passed = True
    for title, suffixes in (("RTL master", [".v"]), ("C models", [".c", ".h"])):
        own = [result for result in results if result.fault.path.suffix in suffixes]
        if own:
            passed &= print_row(title, own, equivalents)
        for group in GROUPS:
            if group != title and (some := [r for r in own if r.fault.group == group]):
                print_row(f"  {group}", some, equivalents)
    if not passed:
        print(f"FAIL: the tests must catch {REQUIRED_PERCENT}% in the master and in the models.")
    for result in results:
        if result.caught and result.fault.key in equivalents:
            print(f"FAIL: a test catches what {EQUIVALENTS} lists:")
            print(describe(result, equivalents))
            passed = False
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the plain build")
    parser.add_argument("--compiler", type=shlex.split, required=True)
    parser.add_argument("--seed", required=True)
    parser.add_argument("--faults", default="", help="'new', or text that a key holds")
    options = parser.parse_args()
    folder = (options.build / "mutation").resolve()
    tree, memory, log = folder / "tree", folder / "catchers.json", folder / "faults.txt"
    equivalents = read_equivalents()

    possible, chosen, files = seed_faults(options.seed, options.compiler)
    print(
        f"Seed {options.seed} draws {len(chosen)} of {len(possible)} faults.",
        flush=True,
    )
    for key in sorted(equivalents - {fault.key for fault in possible}):
        print(f"{EQUIVALENTS} lists code that is gone:\n  {key}")
    catchers = json.loads(memory.read_text()) if memory.exists() else {}
    if options.faults == "new":
        chosen = [f for f in chosen if f.key not in catchers and f.key not in equivalents]
    else:
        chosen = [fault for fault in chosen if options.faults in fault.key]
    if not chosen:
        sys.exit(f"No fault of this seed matches FAULTS={options.faults}.")

    build_tree(tree, options.build / "obj", files, folders_for(GROUPS))
    hunter = Hunter(tree, {fault.group for fault in chosen}, catchers)
    print(f"With no fault on, all {len(hunter.judges)} tests pass.", flush=True)
    results = []
    log.write_text("")
    for result in POOL.map(hunter.hunt, chosen):
        results.append(result)
        with log.open("a") as stream:
            print(describe(result, equivalents), file=stream)
        memory.write_text(json.dumps(catchers.copy(), indent=0))
        if not result.caught and result.fault.key not in equivalents:
            print(describe(result, equivalents), flush=True)
        if len(results) % 50 == 0:
            print(f"{len(results)} of {len(chosen)} tried", flush=True)
    passed = report(results, equivalents)
    print(f"Each fault and the test that caught it: {os.path.relpath(log)}")
    return 0 if passed else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    finally:
        POOL.shutdown(cancel_futures=True)
