"""The rows of the result, as a Markdown table."""

from dataclasses import astuple, dataclass

from measure import Run

HEADINGS = ("Work", "lcdverify", "Beside", "Ratio", "By CPU time", "Target", "Result")


@dataclass(frozen=True)
class Row:
    work: str
    ours: str
    beside: str
    ratio: str
    cpu_ratio: str
    target: str
    holds: bool


@dataclass(frozen=True)
class Side:
    """So much work, done in one run."""

    run: Run
    amount: float
    unit: str

    @property
    def rate(self) -> float:
        return self.amount / self.run.seconds

    def __str__(self) -> str:
        if self.rate >= 1e6:
            return f"{figure(self.rate / 1e6)} M {self.unit}/s"
        return f"{figure(self.rate)} {self.unit}/s"


def figure(value: float) -> str:
    """Three significant digits, with no exponent."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:#.3g}"


def speed_row(work: str, ours: Side, peer_name: str, peer: Side, target: float) -> Row:
    ratio = ours.rate / peer.rate
    cpu_ratio = ours.amount / ours.run.cpu_seconds * peer.run.cpu_seconds / peer.amount
    beside = f"{peer_name}: {peer}"
    return Row(
        work,
        str(ours),
        beside,
        figure(ratio),
        figure(cpu_ratio),
        f"≥ {target:g}",
        ratio >= target,
    )


def heading() -> str:
    return f"| {' | '.join(HEADINGS)} |\n{'|---' * len(HEADINGS)}|"


def markdown(row: Row) -> str:
    return f"| {' | '.join(astuple(row)[:-1])} | {'holds' if row.holds else '**miss**'} |"
