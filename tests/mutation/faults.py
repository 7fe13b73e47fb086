"""What a seeded fault is, and the edits that C and Verilog have in common."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"|\d+'[bdh]\w+|'(?:\\.|[^'\\])+'"""
    r"|[\w$]+|->|\+\+|--|\+:|<<=?|>>=?|&&|\|\||[-+*/%&|^<>=!]=|\S",
    re.DOTALL,
)

SWAPS = {
    "<": "<=",
    "<=": "<",
    ">": ">=",
    ">=": ">",
    "==": "!=",
    "!=": "==",
    "&&": "||",
    "||": "&&",
    "&": "|",
    "|": "&",
    "^": "|",
    "<<": ">>",
    ">>": "<<",
    "+": "-",
    "-": "+",
    "*": "+",
    "/": "*",
    "%": "/",
    "+=": "-=",
    "-=": "+=",
    "|=": "&=",
    "&=": "|=",
}

Token = re.Match[str]


@dataclass(frozen=True)
class Edit:
    start: int
    end: int
    text: str
    scope: str  # the function, task or table that holds it
    shown: str | None = None  # in place of the text, where that is hard to read


@dataclass
class Fault:
    path: Path
    edit: Edit
    line: int
    key: str  # names the fault without a line number, so it outlives other edits
    group: str = ""
    number: int = 0  # selects it at run time; 0 until it is seeded


def digest(text: str) -> int:
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8], "big")


def tokens_of(source: str) -> list[Token]:
    return [t for t in TOKEN.finditer(source) if not t[0].startswith(("//", "/*"))]


def closing(tokens: list[Token], index: int, enders: str) -> int:
    """The first of those tokens from `index` on that is outside all brackets."""
    depth = 0
    while depth > 0 or tokens[index][0] not in enders.split():
        text = tokens[index][0]
        depth += (text in ("(", "[", "{")) - (text in (")", "]", "}"))
        index += 1
    return index


def line_around(source: str, start: int, end: int) -> tuple[str, str]:
    """The code in front of a span and behind it, on its own line."""
    before = source[source.rfind("\n", 0, start) + 1 : start]
    after = source[end : source.index("\n", end)]
    return before, after.split("//")[0].rstrip("\\ ")


def choice_at(source: str, token: Token, count: int) -> int:
    """One of so many, which depends only on the words of the token's line."""
    before, after = line_around(source, token.start(), token.end())
    return digest(" ".join(f"{before}@{after}".split())) % count


def operator_edit(source: str, token: Token) -> str | None:
    if token[0] in ("!", "~"):
        return ""
    # The house style puts spaces around binary operators, and around no others.
    is_binary = source[token.start() - 1].isspace() and source[token.end()].isspace()
    return SWAPS.get(token[0]) if is_binary else None


def off_by_one(source: str, token: Token, value: int) -> int:
    return value - 1 if value > 0 and choice_at(source, token, 2) else value + 1


def neighbours(names: list[str]) -> dict[str, str]:
    """Maps each name to the next, and the last to the one before it."""
    return dict(zip(names, names[1:] + names[-2:-1])) if len(names) > 1 else {}


def named(path: Path, source: str, edits: Iterable[Edit]) -> Iterator[Fault]:
    seen: Counter[str] = Counter()
    for edit in edits:
        before, after = line_around(source, edit.start, edit.end)
        new = (edit.text if edit.shown is None else edit.shown).strip() or "nothing"
        code = f"{before}<<{source[edit.start : edit.end]} => {new}>>{after}"
        key = " ".join(f"{path} {edit.scope}: {code}".split())
        seen[key] += 1
        if seen[key] > 1:
            key += f" #{seen[key]}"
        yield Fault(path, edit, source.count("\n", 0, edit.start) + 1, key)
