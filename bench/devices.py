#!/usr/bin/env python3
"""Raw measurement results: a real device's shots, and what it costs to form their detectors."""

import re
from functools import partial
from typing import Callable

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
EVENTS = ("stim m2d --circuit circuit.stim --in measurements.01 --in_format 01 --sweep sweep.01 --sweep_format 01"
          " --out events.01 --obs_out flips.01")
TIMED_SHOTS, REPEATS = 2_000_000, 5


def split(half: str) -> str:
    """The commands that write one half of the shots to measurements.01 and sweep.01."""
    return line(*(f"stim convert --in {SYCAMORE}/{name}.b8 --in_format b8 --bits_per_shot {bits} --out_format 01"
                  f" | sed -n '{HALVES[half][0]}' > {name}.01"
                  for name, bits in (("measurements", 241), ("sweep", 25))))


def fit(half: str) -> str:
    """The model that was fitted to the other half."""
    return f"{SYCAMORE}/{HALVES[half][1]}.dem.gz"


def own_fit(half: str) -> str:
    """The commands that fit a model to the other half, and write it to fitted.dem."""
    return line(
        split("even" if half == "odd" else "odd"), f"zcat {CIRCUIT} > circuit.stim", EVENTS,
        "tannery fit circuit.stim --in events.01 --out fitted.dem")


def counted(command: str, pattern: str) -> int:
    return int(bench.run(command, lambda output: {"wrong": int(find(pattern, output)[1])})["wrong"])


def decoded(options: str, half: str, first: str = "") -> int:
    return counted(line(first, split(half), f"tannery decode {CIRCUIT} {options} --measurements --in measurements.01"
                                            " --sweep-bits sweep.01 --out guesses.01 2>&1"), r"(\d+) wrong")


def tannery(options: str, half: str, fitted: bool) -> int:
    return decoded(f"--priors {fit(half)} {options}" if fitted else options, half)


def pymatching(half: str, fitted: bool) -> int:
    return counted(line(
        split(half), f"zcat {CIRCUIT} > circuit.stim",
        f"zcat {fit(half)} > model.dem" if fitted else
        "stim analyze_errors --decompose_errors --in circuit.stim --out model.dem",
        EVENTS,
        "pymatching count_mistakes --dem model.dem --in events.01 --in_format 01 --obs_in flips.01"
        " --obs_in_format 01 --enable_correlations"), r"(\d+) / ")


def total(options: str) -> int:
    return sum(tannery(options, half, False) for half in HALVES)


@bench.block
def sycamore() -> str:
    def row(title: str, wrong: Callable[[str, bool], int]) -> list[object]:
        return [title, *(count for fitted in (False, True)
                         for count in (wrong("even", fitted) + wrong("odd", fitted), wrong("odd", fitted)))]

    return table("decoder|>all shots|>odd shots|>all, fitted priors|>odd", [
        *(row(f"**Tannery** {code(options)}".strip(), partial(tannery, options))
          for options in ("--preset accurate", "", WINDOW)),
        row("PyMatching, correlated", pymatching),
        *([published.link(each["decoder"], each["source"]), each["wrong"], each["odd"], "", ""]
          for each in published.rows("sycamore")),
    ])


def verified(options: str) -> str:
    command = line(f"tannery generate {CIRCUIT} --measurements {options} --out core", f"tannery verify core {RAW}")
    return str(bench.run(command, lambda output: {"frames": find(r"^PASS \S+ ([\d,]+)", output)[1]})["frames"])


def growth(options: str) -> str:
    plain, raw = (estimate(bench, f"{GROSS} {options} {flag}")["luts"] for flag in ("", "--measurements"))
    return f"{raw / plain - 1:.1%}"


def time_ratio() -> str:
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
    return f"{times['results'] / times['detectors']:.2f}"


def with_own_fit(options: str) -> int:
    return sum(decoded(f"--priors fitted.dem {options}", half, own_fit(half)) for half in HALVES)


@bench.block
def raw_results() -> str:
    return paragraph(f"""
        With the models of `fit`, which warns that a half is too few shots, Tannery's three rows fail
        {with_own_fit("--preset accurate"):,}, {with_own_fit(""):,} and {with_own_fit(WINDOW):,} in all.
        The Verilog matched the model in all {verified("")} answers whole, and all {verified(WINDOW)}
        streaming. `--measurements` adds {growth("")} to the gross memory's LUTs, or {growth(WINDOW)} streaming. On
        a surface code of distance 5 at p = 0.001, `decode` takes {time_ratio()} times the CPU time, give or take 0.1.
        """)


if __name__ == "__main__":
    bench.main()
