"""A copy of the project with every chosen fault built in. The sources stay as they are."""

import shutil
import subprocess
from pathlib import Path

FOLDERS = ("bench", "c_model", "docs", "rtl", "stimulus", "tests", "vcd")

# Icarus cannot read the environment, so this stands before it on the PATH and passes a file.
VVP = """#!/bin/sh
[ -z "$LCDV_TRACE" ] || printf 1 1<>"$LCDV_TRACE"
exec {vvp} "$@" 9<"$LCDV_FAULT_FILE"
"""


def update(path: Path, content: bytes) -> None:
    """Leaves an unchanged file alone, so that make does too."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def build_tree(tree: Path, objects: Path, rewritten: dict[Path, str], tests: list[str]) -> None:
    found = [path for folder in FOLDERS for path in Path(folder).rglob("*")]
    files = {path for path in [*found, *Path().glob("*")] if path.is_file()}
    added = (Path("c_model/switch.c"), Path("tests/support/hooks.c"))
    rewritten = rewritten | {p: Path("tests/mutation", p.name).read_text() for p in added}

    for folder in FOLDERS:
        for path in (tree / folder).rglob("*"):
            if path.is_file() and path.relative_to(tree) not in {*files, *rewritten}:
                path.unlink()
    for path, code in rewritten.items():
        update(tree / path, code.encode())
    # The plain build's objects serve for everything but the models.
    plain = [path for path in files if path not in rewritten]
    copies = {path: tree / path for path in plain}
    for path in objects.rglob("*.[od]"):
        if path.relative_to(objects).parts[0] != "c_model":
            copies[path] = tree / "build/obj" / path.relative_to(objects)
    for path, copy in copies.items():
        if path.parts[0] in ("c_model", "rtl") and path.suffix != ".h":
            update(copy, path.read_bytes())
            shutil.copymode(path, copy)
        else:
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, copy)

    update(tree / "path/vvp", VVP.format(vvp=shutil.which("vvp")).encode())
    (tree / "path/vvp").chmod(0o755)
    make = [
        "make",
        "--no-print-directory",
        "-C",
        str(tree),
        "BUILD=build",
        "WARNINGS=-w",
        f"ONLY={' '.join(tests)}",
        "TESTS=build/tests/all",
    ]
    subprocess.run([*make, "product", "build/tests/all"], check=True)
