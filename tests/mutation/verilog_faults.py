"""Faults in lcdv_master and the modules below it, and their switches."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from faults import (
    Edit,
    Fault,
    Token,
    choice_at,
    closing,
    named,
    neighbours,
    off_by_one,
    operator_edit,
    tokens_of,
)

SELECTOR = """
`ifdef VERILATOR
  import "DPI-C" function int lcdv_master_fault();
  integer fault = lcdv_master_fault();
`else
  integer fault, fault_file;
  initial begin
    fault_file = $fopen("/dev/fd/9", "r");
    if ($fscanf(fault_file, "%d", fault) != 1) $fatal(1, "no fault is selected");
  end
`endif
"""


@dataclass(frozen=True)
class Span:
    """Tokens that one switch can stand around: a whole expression or statement."""

    first: int
    last: int
    scope: str
    is_statement: bool = False


class Module:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.source = path.read_text()
        self.tokens = tokens_of(self.source)
        self.words = [token[0] for token in self.tokens]
        self.tasks = re.findall(r"\btask (\w+)", self.source)
        self.functions = re.findall(r"\bfunction .*?(\w+)\(", self.source)
        self.siblings: dict[str, str] = {}
        for block in re.findall(r"(?:^ *localparam .*\n)+", self.source, re.MULTILINE):
            self.siblings |= neighbours(re.findall(r"(\w+) += \d+[,;]", block))
        self.spans: dict[Edit, Span] = {}
        for span in self.find_spans():
            self.spans |= dict.fromkeys(self.edits_in(span), span)

    def statement_spans(self, first: int, scope: str) -> Iterator[Span]:
        end = closing(self.tokens, first, ";")
        yield Span(first, end, scope, is_statement=True)
        if self.words[first] not in self.tasks:
            yield Span(closing(self.tokens, first, "<= =") + 1, end - 1, scope)
            return
        argument = first + 2
        while argument < end:
            after = closing(self.tokens, argument, ", )")
            yield Span(argument, after - 1, scope)
            argument = after + 1

    def find_spans(self) -> Iterator[Span]:
        words, scope, is_procedural = self.words, "module", False
        i = words.index(";") + 1
        while words[i] != "endmodule":
            word, end = words[i], i
            if word in ("if", "for", "case"):
                end = closing(self.tokens, i + 2, ")")
                if word == "if":
                    yield Span(i + 2, end - 1, scope)
            elif word == "always":
                end, scope, is_procedural = words.index("begin", i), "always", True
            elif word in ("task", "function"):
                end, is_procedural = closing(self.tokens, i, ";"), True
                scope = next(w for w in words[i:] if w in self.tasks + self.functions)
            elif word in ("endtask", "endfunction") or self.ends_always(self.tokens[i]):
                scope, is_procedural = "module", False
            elif word not in ("begin", "end", "else", "endcase"):
                end = closing(self.tokens, i, ": <= = ;")
                if words[end] == ":":  # the label of a case
                    i = end + 1
                    continue
                end = closing(self.tokens, i, ";")
                if is_procedural:
                    yield from self.statement_spans(i, scope)
                elif word in ("assign", "wire") and "=" in words[i:end]:
                    yield Span(words.index("=", i) + 1, end - 1, scope)
                else:
                    yield from self.input_spans(i, end)
            i = end + 1

    def ends_always(self, token: Token) -> bool:
        return token[0] == "end" and self.source[: token.start()].endswith("\n  ")

    def input_spans(self, first: int, end: int) -> Iterator[Span]:
        for i in range(first, end):
            port = self.words[i + 1]
            if self.words[i] == "." and port.endswith(("_i", "_ni")) and port != "clk_i":
                last = closing(self.tokens, i + 3, ")") - 1
                yield Span(i + 3, last, self.words[first])

    def edits_in(self, span: Span) -> Iterator[Edit]:
        start, end = self.tokens[span.first].start(), self.tokens[span.last].end()
        if span.is_statement:
            if span.scope not in self.functions:
                yield Edit(start, end, "", span.scope)
            return
        depth = 0
        for i in range(span.first, span.last + 1):
            depth += (self.words[i] == "[") - (self.words[i] == "]")
            for edit in self.token_edits(i, is_index=depth > 0):
                yield replace(edit, scope=span.scope)

    def token_edits(self, i: int, is_index: bool) -> Iterator[Edit]:
        token, source = self.tokens[i], self.source
        text, start = token[0], token.start()
        if text in self.siblings:
            yield Edit(*token.span(), self.siblings[text], "")
        elif bits := re.match(r"\[(\d+)(?::(\d+))?\]", source[start:]):
            high, low = int(bits[1]), int(bits[2] or bits[1])
            moved = f"[{high - 1}:{low - 1}]" if bits[2] else f"[{high ^ 1}]"
            if low > 0 or not bits[2]:
                yield Edit(start, start + bits.end(), moved, "")
        elif is_index:
            return
        elif literal := re.fullmatch(r"(\d+)'([bdh])(\w+)", text):
            width = int(literal[1])
            value = int(literal[3], {"b": 2, "d": 10, "h": 16}[literal[2]])
            value ^= 1 << choice_at(source, token, width)
            yield Edit(*token.span(), f"{width}'b{value:0{width}b}", "")
        elif text.isdigit():
            yield Edit(*token.span(), str(off_by_one(source, token, int(text))), "")
        elif (operator := operator_edit(source, token)) is not None:
            yield Edit(*token.span(), operator, "")
        elif text[0].islower() and text not in self.functions:
            last = closing(self.tokens, i + 2, "]") if self.words[i + 1] == "[" else i
            signal = source[start : self.tokens[last].end()]
            if self.words[i - 2] not in self.functions and text != "phase":
                for level in "01":
                    stuck = f"{{$bits({signal}){{1'b{level}}}}}"
                    yield Edit(start, start + len(signal), stuck, "", f"stuck at {level}")

    def rewritten(self, faults: list[Fault]) -> str:
        # Position, then an order that nests the switches: statements are outermost.
        insertions = [(self.source.index(");\n") + 2, 0, SELECTOR)]
        for fault in faults:
            edit, span = fault.edit, self.spans[fault.edit]
            start, end = self.tokens[span.first].start(), self.tokens[span.last].end()
            if span.is_statement:
                opening, shutting = f"begin if (fault != {fault.number}) ", " end"
            else:
                before, after = (
                    self.source[start : edit.start],
                    self.source[edit.end : end],
                )
                opening = f"(fault == {fault.number} ? ({before}{edit.text}{after}) : ("
                shutting = "))"
            insertions += [(start, 1, opening), (end, -1, shutting)]
        code = self.source
        for position, _, text in sorted(insertions, reverse=True):
            code = code[:position] + text + code[position:]
        return "// verilator lint_off WIDTH\n// verilator lint_off SELRANGE\n" + code


def master_modules() -> list[Module]:
    top = Module(Path("rtl/lcdv_master.v"))
    below = re.findall(r"^ +(lcdv_\w+) ", top.source, re.MULTILINE)
    return [top, *(Module(Path(f"rtl/{name}.v")) for name in sorted(set(below)))]


def candidates(modules: list[Module]) -> Iterator[Fault]:
    for module in modules:
        for fault in named(module.path, module.source, module.spans):
            fault.group = "RTL master"
            yield fault
