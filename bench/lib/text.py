"""Figures and tables, as the manual writes them."""

from __future__ import annotations

import math
import textwrap
from typing import Iterable, Sequence

from lib.data import Counts


def scientific(value: float) -> str:
    """Two digits, such as 9.9e-5, or 0.21 from a hundredth up."""
    if value == 0:
        return "0"
    mantissa, exponent = f"{value:.1e}".split("e")
    return f"{mantissa}e{int(exponent)}" if int(exponent) < -2 else f"{value:#.2g}"


def rounded(value: float, digits: int = 3) -> str:
    """So many significant digits, such as 293,000 or 5.20."""
    if value == 0:
        return "0"
    value = float(f"{value:.{digits}g}")
    return f"{value:,.{max(0, digits - 1 - math.floor(math.log10(value)))}f}"


def rate(point: Counts) -> str:
    """A point's failure rate, or the upper end of its 95% interval if nothing failed."""
    return scientific(point["rate"]["value"]) if point["errors"] else f"<{scientific(point['rate']['high'])}"


def counted(point: Counts) -> str:
    """A point's failure rate, with its number of failures in brackets."""
    return f"{rate(point)} ({point['errors']:,})"


def per_round(stream: Counts) -> str:
    """The same for the rate per round of a stream."""
    return counted({"rate": stream["rate_per_round"], "errors": stream["failures"]})


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def table(header: str, rows: Iterable[Sequence[object]]) -> str:
    """A Markdown table. Bars divide the header, and a title that starts with > aligns its column to the right."""
    titles = header.split("|")
    lines = [_row([title.removeprefix(">") for title in titles])]
    lines.append("|" + "|".join("--:" if title.startswith(">") else "---" for title in titles) + "|")
    for row in rows:
        if len(row) != len(titles):
            raise ValueError(f"the row {row} does not fit the header {header}")
        lines.append(_row([f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row]))
    return "\n".join(lines)


def _row(cells: Sequence[str]) -> str:
    return "|" + "|".join(f" {cell} " if cell else " " for cell in cells) + "|"


def paragraph(text: str) -> str:
    return textwrap.fill(" ".join(text.split()), 130, break_long_words=False, break_on_hyphens=False)
