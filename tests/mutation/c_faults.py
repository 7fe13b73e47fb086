"""Faults in c_model/: every one-token edit and dropped statement, and their switches.

A fault is made in the source and preprocessed, so it may sit in a macro. Each function
that it changes gets a second body, and each table a second copy, behind its number.
"""

import re
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from faults import (
    Edit,
    Fault,
    Token,
    choice_at,
    closing,
    line_around,
    named,
    neighbours,
    off_by_one,
    operator_edit,
    tokens_of,
)

MODEL = Path("c_model")
FONT = MODEL / "character/glyphs.c"  # our own drawing, which no datasheet can judge
NOTATION = (MODEL / "ac/rows.h", MODEL / "ac/tables.h")

OPPOSITES = {"true": "false", "false": "true", "++": "--", "--": "++"}
OPPOSITES |= {"READ": "WRITE", "WRITE": "READ", "ANY": "READ"}
# Rows that can go without changing the length of a named array that is counted.
DROPPABLE_ROW = re.compile(r"^ *((?:ROW|LISTED)\(.*\)|\{PAGE_\w+, .*\},) *\\?$", re.MULTILINE)
STATEMENT = re.compile(
    r"^ +(?!return\b|\(void\))((?:[*\w.>\[\]()-]+ [-+|&^]?= |[\w.>-]+\(|\S+(?:\+\+|--);))",
    re.MULTILINE,
)
FUNCTION = re.compile(r"^(\w[^;={}#/]*\)) \{$.*?^\}", re.MULTILINE | re.DOTALL)
TABLE = re.compile(
    r"^(?:#define (\w+)|\w[^;=(\n]*?(\w+)(?:\[\w*\])* =)|\.id = \"(.*?)\"", re.MULTILINE
)
PUNCTUATION = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'|[{}();=]""")


def sibling_names(sources: dict[Path, str]) -> dict[str, str]:
    """For each enumerator and command handler, another that could stand there."""
    siblings: dict[str, str] = {}
    for source in sources.values():
        code = re.sub(r"//.*", "", source)
        for members in re.findall(r"\benum\b[\w ]*\{(.*?)\}", code, re.DOTALL):
            names = re.findall(r"(?:^|,)\s*([A-Z]\w+)", members)
            siblings |= neighbours([n for n in names if not n.endswith("_COUNT")])
        siblings |= neighbours(re.findall(r"^\w+_handler (\w+);", code, re.MULTILINE))
    return siblings


def token_edit(source: str, token: Token, siblings: dict[str, str]) -> str | None:
    text = token[0]
    before, _ = line_around(source, token.start(), token.end())
    if re.match(r"#(?!define)", before) or re.search(r"\bchar \w+\[$", before):
        return None
    if match := re.fullmatch(r"0x([0-9A-F]+)(U?)", text):
        bit = 1 << choice_at(source, token, 4 * len(match[1]))
        return f"0x{int(match[1], 16) ^ bit:0{len(match[1])}X}{match[2]}"
    if match := re.fullmatch(r"(\d+)(U?)", text):
        return f"{off_by_one(source, token, int(match[1]))}{match[2]}"
    if "ROW(" in before and "LCDV_" + text in siblings:
        return siblings["LCDV_" + text].removeprefix("LCDV_")
    return OPPOSITES.get(text) or siblings.get(text) or operator_edit(source, token)


def faults_in(path: Path, source: str, siblings: dict[str, str]) -> Iterator[Fault]:
    functions = list(FUNCTION.finditer(source))
    tables = list(TABLE.finditer(source))
    tokens = tokens_of(source)

    def function_at(position: int) -> str | None:
        for function in functions:
            if function.end(1) < position < function.end():
                words = re.findall(r"(\w+)\((\w*)", function[1])[-1]
                return str(words[1] if words[0].isupper() else words[0])
        return None

    def edit(start: int, end: int, text: str) -> Edit:
        above = [t[t.lastindex or 0] for t in tables if t.start() <= start]
        return Edit(start, end, text, function_at(start) or ["", *above][-1])

    edits = [edit(*row.span(1), "") for row in DROPPABLE_ROW.finditer(source)]
    statements = {match.start(1) for match in STATEMENT.finditer(source)}
    for i, token in enumerate(tokens):
        if (text := token_edit(source, token, siblings)) is not None:
            edits.append(edit(*token.span(), text))
        begins = token.start() in statements and tokens[i - 1][0] in ";{}:"
        if begins and function_at(token.start()):
            last = tokens[closing(tokens, i, "; }") - 1]
            edits.append(edit(token.start(), last.end(), ""))

    for fault in named(path, source, edits):
        if path.parent.name == "ac":
            fault.group = "AC figures"
        elif function_at(fault.edit.start):
            fault.group = "model logic"
        elif path.suffix == ".c":
            fault.group = "part data"
        else:
            continue  # a type or a constant that the bench shares
        yield fault


def candidates() -> Iterator[Fault]:
    sources = {path: path.read_text() for path in sorted(MODEL.rglob("*.[ch]"))}
    siblings = sibling_names(sources)
    for path, source in sources.items():
        if path != FONT and path not in NOTATION:
            yield from faults_in(path, source, siblings)


@dataclass(frozen=True)
class Declaration:
    head: str
    body: str = ""  # of a function
    value: str = ""  # of an object, with its semicolon


def declarations(code: str) -> list[Declaration]:
    """Splits preprocessed C at file scope."""
    found = []
    start = depth = value = body = 0
    for mark in PUNCTUATION.finditer(code):
        sign, end = mark[0], mark.end()
        if depth == 0 and sign == "=":
            value = end
        if depth == 0 and sign == "{" and not value:
            body = end - 1 if code[start : end - 1].rstrip().endswith(")") else 0
        depth += (sign in ("{", "(")) - (sign in ("}", ")"))
        if depth == 0 and sign == "}" and body:
            found.append(Declaration(code[start:body], body=code[body:end]))
        elif depth == 0 and sign == ";" and value:
            found.append(Declaration(code[start:value], value=code[value:end]))
        elif depth == 0 and sign == ";":
            found.append(Declaration(code[start:end]))
        else:
            continue
        start, value, body = end, 0, 0
    return found


def switched(original: Declaration, variants: dict[int, Declaration]) -> str:
    if not variants:
        return original.head + original.body + original.value
    if original.body:
        bodies = (f"if (lcdv_fault_is({n})) {v.body} else " for n, v in variants.items())
        return f"{original.head}{{ {''.join(bodies)}{original.body} }}"
    name = re.findall(r"\w+", re.sub(r"\[.*?\]", "", original.head))[-1]
    code = original.head + original.value
    for number, variant in variants.items():
        copy = f"{name}_fault_{number}"
        code += f"""
static __typeof__({name}) {copy} = {variant.value}
__attribute__((constructor)) static void seed_{copy}(void) {{
  if (lcdv_fault_is({number})) __builtin_memcpy(&{name}, &{copy}, sizeof {name});
}}"""
    return code


Changes = dict[tuple[Path, int], Declaration]


class Seeder:
    def __init__(self, compiler: list[str]) -> None:
        self.compiler = compiler
        self.units: dict[Path, list[Declaration]] = {}
        self.users: dict[Path, list[Path]] = defaultdict(list)
        self.variants: dict[tuple[Path, int], dict[int, Declaration]] = defaultdict(dict)
        for unit in sorted(MODEL.rglob("*.c")):
            result = self.compile("-E", "-P", "-H", str(unit))
            result.check_returncode()
            self.units[unit] = declarations(result.stdout)
            for path in {str(unit), *re.findall(r"c_model/\S+", result.stderr)}:
                self.users[Path(path)].append(unit)

    def compile(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        command = [*self.compiler, *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    def changes_of(self, fault: Fault) -> Changes:
        """Empty if it does not compile, changes no code, or changes a type."""
        if fault.path not in self.users:
            return {}
        source, edit = fault.path.read_text(), fault.edit
        changes: Changes = {}
        with tempfile.TemporaryDirectory() as overlay:
            copy = overlay / fault.path
            copy.parent.mkdir(parents=True)
            copy.write_text(source[: edit.start] + edit.text + source[edit.end :])
            for unit in self.users[fault.path]:
                inputs = ("-iquote", overlay, str(copy if unit == fault.path else unit))
                if not changes and self.compile("-fsyntax-only", *inputs).returncode:
                    return {}
                after = declarations(self.compile("-E", "-P", *inputs).stdout)
                for i, (old, new) in enumerate(zip(self.units[unit], after)):
                    if old.head.split() != new.head.split():
                        return {}
                    if (old.body + old.value).split() != (new.body + new.value).split():
                        changes[unit, i] = new
        return changes

    def seed(self, fault: Fault, changes: Changes) -> None:
        for place, variant in changes.items():
            self.variants[place][fault.number] = variant

    def rewritten(self) -> Iterator[tuple[Path, str]]:
        # With const gone, a table can be overwritten and is never folded into code.
        prelude = "#define const\nint lcdv_fault_is(int);\n"
        for unit in sorted({unit for unit, _ in self.variants}):
            parts = enumerate(self.units[unit])
            code = (switched(d, self.variants.get((unit, i), {})) for i, d in parts)
            yield unit, prelude + "".join(code) + "\n"
