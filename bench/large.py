#!/usr/bin/env python3
"""A code twice the size of the gross code: [[288,12,18]] with circuit-level noise, whole and streaming."""

from lib.bench import Bench
from lib.data import Counts
from lib.runs import WINDOW, simulate
from lib.text import counted, per_round, table

bench = Bench(__file__)

CIRCUIT = "$TANNERY_CORPUS/circuits/bb_288_12_18_Z_p0.004.stim.gz"
SHOTS = {"0.003": "1e5", "0.004": "4e4", "0.005": "4000"}
ROUNDS = {"0.003": "2e6", "0.004": "5e5"}


def memory(p: str, options: str) -> Counts:
    """Every channel of the circuit has the same probability, so one substitution sets them all."""
    model = f"zcat {CIRCUIT} | sed 's/(0.004)/({p})/' | stim analyze_errors --out memory.dem"
    return simulate(bench, f"memory.dem {options} --max-errors 1000 --seed 4", model)


@bench.block
def large_code() -> str:
    whole = [memory(p, f"--shots {shots}") for p, shots in SHOTS.items()]
    streams = [memory(p, f"{WINDOW} --rounds {rounds} --shots 1")["stream"] for p, rounds in ROUNDS.items()]
    return table("|>p = 0.003|>0.004|>0.005", [
        ["whole, failures per shot", *map(counted, whole)],
        ["mean clocks per shot", *(round(point["cycles"]["mean"]) for point in whole)],
        [f"`{WINDOW}`, failures per round", *map(per_round, streams), ""],
        ["mean clocks per round", *(round(stream["cycles_per_round"]) for stream in streams), ""],
    ])


if __name__ == "__main__":
    bench.main()
