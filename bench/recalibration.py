#!/usr/bin/env python3
"""Priors that follow the device: drift, heralds and soft readout."""

import re

import cores
from lib.bench import Bench
from lib.data import Counts
from lib.runs import WINDOW, decode_stim_shots, estimate, gross_model, line, simulate, stim_shots, surface_model
from lib.text import paragraph, rounded, table

bench = Bench(__file__)

LOADS = "--load-bits 5"
COSTS = ("luts", "flip_flops", "logic_delay_ns")
# Each seed chooses the noisy qubits. The rules for loaded priors were chosen on seeds 1 to 5.
SEEDS = range(6, 12)
SHOTS, FITTED_SHOTS = 50_000, 200_000
# How each decoder of the drifted circuit is asked for.
DECODERS = {"stale": "drifted.stim --core fixed", "reloaded": "drifted.stim --core loadable",
            "fitted": "fitted.dem --core loadable", "fresh": f"drifted.stim {WINDOW}"}
HERALDED = "$TANNERY_CORPUS/circuits/heralded_d5_r5.stim.gz"
HERALDED_SHOTS = 100_000
READOUT_BITS = (2, 3, 4, 6)
READOUT_SHOTS = 200_000


def drifted(seed: int) -> Counts:
    """The failures of each decoder on the same shots, which are not those of the fit."""
    command = line(
        surface_model(5, 12, "0.001"), f"$PROGRAMS/drift.py {seed} < memory.stim > drifted.stim",
        f"tannery generate memory.stim {WINDOW} --out fixed",
        f"tannery generate memory.stim {WINDOW} {LOADS} --out loadable",
        stim_shots("drifted.stim", FITTED_SHOTS, 100 + seed), "tannery fit memory.stim --in shots.b8 --out fitted.dem",
        stim_shots("drifted.stim", SHOTS, seed),
        *(f"tannery decode {each} --in shots.b8 --obs-in truth.01 2>&1 >/dev/null" for each in DECODERS.values()))
    return bench.run(command, lambda output: dict(
        zip(DECODERS, (int(count.replace(",", "")) for count in re.findall(r"([\d,]+) wrong", output)), strict=True)))


@bench.block
def drift() -> str:
    loadable, fixed = estimate(bench, f"{gross_model()} {WINDOW} {LOADS}"), cores.gross(WINDOW)
    luts, flip_flops, delay = (f"{loadable[key] / fixed[key] - 1:.0%}" for key in COSTS)
    runs = [drifted(seed) for seed in SEEDS]
    wrong = {name: sum(run[name] for run in runs) for name in DECODERS}
    ratios = [run["reloaded"] / run["fresh"] for run in runs]
    return paragraph(f"""
        In {len(runs) * SHOTS:,} shots, over {len(runs)} choices of those qubits, a stale core fails {wrong["stale"]:,}
        and a new one {wrong["fresh"]:,}. A reloaded one fails {wrong["reloaded"]:,}, and with the worst choice
        {max(ratios):.2f} times as often as a new one. With priors from `fit` on {FITTED_SHOTS:,} other shots, it
        fails {wrong["fitted"]:,}. In the gross memory's streaming core, `{LOADS}` adds {luts} to the LUTs,
        {flip_flops} to the flip-flops and {delay} to the logic delay.
        """)


@bench.block
def heralds() -> str:
    unzip = f"zcat {HERALDED} > memory.stim"
    wrong = decode_stim_shots(bench, "memory.stim", "memory.stim", HERALDED_SHOTS, 7, unzip)["errors"]
    return paragraph(f"""
        Over 5 rounds with a heralded erasure of 1% after each CNOT, a core fails {wrong} of
        {HERALDED_SHOTS:,} shots, in {rounded(estimate(bench, HERALDED)["luts"])} LUTs.
        """)


def noisy_readout(rounds: int) -> str:
    return surface_model(5, rounds, "0.001").replace("measure_flip_probability 0.001", "measure_flip_probability 0.03")


def readout_failures(rounds: int, options: str) -> list[int]:
    return [simulate(bench, f"memory.stim --measurements {options} {bits} --shots {READOUT_SHOTS} --seed 7",
                     noisy_readout(rounds))["errors"]
            for bits in ("", *(f"--readout-bits {each}" for each in READOUT_BITS))]


@bench.block
def soft_readout() -> str:
    luts = estimate(bench, "memory.stim --measurements --readout-bits 4", first=noisy_readout(5))["luts"]
    return table(f"failures in {READOUT_SHOTS:,} shots|>hard|" + "|".join(f">{bits} bits" for bits in READOUT_BITS), [
        [title, *(f"{count:,}" for count in readout_failures(rounds, options))]
        for title, rounds, options in (("5 rounds", 5, ""), ("12 rounds, streaming", 12, WINDOW))
    ]) + f"\n\nWith 4 bits, the first core takes {rounded(luts)} LUTs."


if __name__ == "__main__":
    bench.main()
