"""Draws recorded counts with `tannery plot`."""

from __future__ import annotations

import csv
import json
import shlex
import tempfile
from dataclasses import dataclass
from pathlib import Path

from lib import machine
from lib.data import Counts


@dataclass(frozen=True)
class Curve:
    """Points with `errors`, `shots` and their plot's `x`. The code sets the colour, and the decoder the line."""

    code: str
    decoder: str
    points: list[Counts]


@dataclass(frozen=True)
class Plot:
    title: str
    curves: list[Curve]
    x: str
    flags: str

    def svg(self) -> str:
        with tempfile.TemporaryDirectory() as name:
            directory = Path(name)
            with (directory / "counts.csv").open("w", newline="", encoding="utf-8") as file:
                rows = csv.writer(file)
                rows.writerow(["shots", "errors", "discards", "seconds", "decoder", "strong_id", "json_metadata"])
                for number, curve in enumerate(self.curves):
                    for point in curve.points:
                        metadata = json.dumps({"code": curve.code, self.x: point[self.x]})
                        rows.writerow([point["shots"], point["errors"], 0, 0, curve.decoder,
                                       f"{number}-{point[self.x]}", metadata])
            labels = shlex.join(["--title", self.title, "--x", self.x])
            machine.shell(f"tannery plot counts.csv {labels} {self.flags} --out plot.svg", directory)
            return (directory / "plot.svg").read_text(encoding="utf-8")


# The plots that the blocks have shown, by their names in docs/img.
SHOWN: dict[str, Plot] = {}


def image(name: str, title: str, curves: list[Curve], folder: str = "img", x: str = "p", flags: str = "") -> str:
    """The Markdown that shows a plot."""
    SHOWN[name] = Plot(title, curves, x, flags)
    return f"![{title}]({folder}/{name}.svg)"
