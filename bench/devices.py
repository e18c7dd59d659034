#!/usr/bin/env python3
"""Raw measurement results: a real device's shots, and what it costs to form their detectors."""

import re

from lib import published
from lib.bench import Bench
from lib.data import Counts
from lib.runs import WINDOW, estimate, find, line, surface_model
from lib.text import code, paragraph, table

bench = Bench(__file__)

SYCAMORE = "$TANNERY_CORPUS/circuits/sycamore_d5_r09"
CIRCUIT = f"{SYCAMORE}/circuit.stim.gz"
RAW = f"--in {SYCAMORE}/measurements.b8 --sweep-bits {SYCAMORE}/sweep.b8"
GROSS = "$TANNERY_CORPUS/circuits/bb_144_12_12_Z_p0.003.stim.gz"
# Google numbers its shots from 0, and sed its lines from 1.
HALVES = {"even": ("1~2p", "pij_from_odd_for_even"), "odd": ("2~2p", "pij_from_even_for_odd")}
TIMED_SHOTS, REPEATS = 2_000_000, 5


def wrong(options: str, half: str, fitted: bool) -> int:
    """The wrong predictions on one half of the shots, with the circuit's priors or those fitted to the other half."""
    lines, fit = HALVES[half]

    def split(name: str, bits: int) -> str:
        return (f"stim convert --in {SYCAMORE}/{name}.b8 --in_format b8 --bits_per_shot {bits} --out_format 01"
                f" | sed -n '{lines}' > {name}.01")

    priors = f"--priors {SYCAMORE}/{fit}.dem.gz" if fitted else ""
    command = line(split("measurements", 241), split("sweep", 25),
                   f"tannery decode {CIRCUIT} {priors} {options} --measurements --in measurements.01"
                   " --sweep-bits sweep.01 --out guesses.01 2>&1")
    return int(bench.run(command, lambda output: {"wrong": int(find(r"(\d+) wrong", output)[1])})["wrong"])


def total(options: str, fitted: bool = False) -> int:
    return sum(wrong(options, half, fitted) for half in HALVES)


@bench.block
def sycamore() -> str:
    def row(options: str) -> list[object]:
        return [f"**Tannery** {code(options)}".strip(), total(options), wrong(options, "odd", False),
                total(options, True), wrong(options, "odd", True)]

    googles = [[published.link(each["decoder"], each["source"]), each["wrong"], each["odd"], "", ""]
               for each in published.rows("sycamore")]
    return table("decoder|>all shots|>odd shots|>all, with `--priors`|>odd",
                 [*map(row, ["--preset accurate", "", WINDOW]), *googles])


def verified(options: str) -> str:
    command = line(f"tannery generate {CIRCUIT} --measurements {options} --out core", f"tannery verify core {RAW}")
    return str(bench.run(command, lambda output: {"frames": find(r"^PASS \S+ ([\d,]+)", output)[1]})["frames"])


def growth(options: str) -> str:
    plain, raw = (estimate(bench, f"{GROSS} {options} {flag}")["luts"] for flag in ("", "--measurements"))
    return f"{raw / plain - 1:.1%}"


def slowdown() -> str:
    """The two are timed in turn, and each keeps its best CPU time."""
    timed = ("time tannery decode plain --in events.b8 --obs-in flips.b8 --out-format b8 >/dev/null && "
             "time tannery decode raw --in results.b8 --out-format b8 >/dev/null")
    command = line(
        surface_model(5, 5, "0.001"),
        f"stim sample --in memory.stim --shots {TIMED_SHOTS} --seed 1 --out_format b8 --out results.b8",
        "stim m2d --circuit memory.stim --in results.b8 --in_format b8 --out events.b8 --out_format b8"
        " --obs_out flips.b8 --obs_out_format b8",
        "tannery generate memory.stim --out plain", "tannery generate memory.stim --measurements --out raw",
        "TIMEFORMAT='cpu %U'", f"for run in $(seq {REPEATS}); do {timed} || exit; done 2>&1")

    def read(output: str) -> Counts:
        times = [float(each) for each in re.findall(r"^cpu (\S+)", output, re.MULTILINE)]
        return {"detectors": min(times[0::2]), "results": min(times[1::2])}

    times = bench.run(command, read)
    return f"{times['results'] / times['detectors'] - 1:.0%}"


@bench.block
def raw_results() -> str:
    return paragraph(f"""
        On those shots the Verilog matched the model in all {verified("")} answers whole, and all {verified(WINDOW)}
        streaming. `--measurements` adds {growth("")} to the gross memory's LUTs, or {growth(WINDOW)} streaming. It
        adds {slowdown()} to the CPU time of `decode` on a surface code of distance 5 at p = 0.001.
        """)


if __name__ == "__main__":
    bench.main()
