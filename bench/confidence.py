#!/usr/bin/env python3
"""What discarding the least sure shots gains, and what a confidence costs in clocks and area."""

import json

from lib.bench import Bench
from lib.data import Counts
from lib.runs import GROSS, estimate, gross_model, line, model, simulate, surface_model
from lib.text import paragraph, table

bench = Bench(__file__)

SEED, SHARE, TIMED_SHOTS = 2030, "0.01", 20_000
SURFACE = surface_model(5, 5, "0.003")
# A name, the arguments, the shots, and what writes the model.
CASES = [
    ("surface, d = 5, p = 0.003", "memory.dem", 1_000_000, SURFACE),
    ("gross, p = 0.004", gross_model("0.004"), 250_000, ""),
    ("[[72,12,6]], p = 0.003", model("bb_72_12_6_Z_p0.003.dem"), 100_000, ""),
    ("gross, code capacity, p = 0.05", f"{GROSS} --p 0.05", 300_000, ""),
]


def read_shares(output: str) -> Counts:
    point = json.loads(output)["points"][0]
    caught = {str(cut["discarded"]): round(cut["caught"], 4) for cut in point["postselection"]}
    return {"shots": point["shots"], "errors": point["errors"], "caught": caught}


def row(name: str, code: str, shots: int, first: str) -> list[object]:
    sampled = f"{code} --seed {SEED} --threads 1"
    point = bench.run(line(first, f"tannery simulate {sampled} --confidence --shots {shots} --json"), read_shares)
    clocks = [simulate(bench, f"{sampled} {flag} --shots {TIMED_SHOTS}", first)["cycles"]["mean"]
              for flag in ("", "--confidence")]
    return [name, point["errors"], f"{point['caught'][SHARE]:.0%}", *map(round, clocks)]


def area(code: str, first: str = "") -> str:
    without, rated = (estimate(bench, f"{code} {flag}", first=first)["luts"] for flag in ("", "--confidence"))
    return f"{rated / without - 1:.1%}"


@bench.block
def confidence() -> str:
    shares = table("code|>failures|>caught|>clocks without|>with", (row(*case) for case in CASES))
    surface, gross = area("memory.dem", SURFACE), area(f"{gross_model('0.004')} --preset small")
    cost = paragraph(f"It adds {surface} to the surface core's LUTs, and {gross} to a `small` gross core's.")
    return f"{shares}\n\n{cost}"


if __name__ == "__main__":
    bench.main()
