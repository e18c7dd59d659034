#!/usr/bin/env python3
"""Streaming cores: their failure rates, and the load of a long stream."""

from typing import Callable

from lib.bench import Bench
from lib.data import Counts
from lib.plots import Curve, image
from lib.runs import WINDOW, estimate, gross_model, line, simulate, surface_model
from lib.text import counted, paragraph, per_round, rounded, scientific, table

bench = Bench(__file__)

CLOCK_MHZ = 100
CAP = f"--round-cycles {CLOCK_MHZ}"
SURFACE = surface_model(5, 30, "0.002")
SURFACE_WINDOW = "--window 8 --commit 3"
SURFACE_DEVICE = "xc7a100t"


def gross() -> Counts:
    return simulate(bench, f"{gross_model()} {WINDOW} --max-errors 100 --seed 3")


def surface(options: str = SURFACE_WINDOW) -> Counts:
    return simulate(bench, f"memory.dem {options} --max-errors 2000 --seed 3", SURFACE)


def surface_core() -> Counts:
    return estimate(bench, f"memory.dem {SURFACE_WINDOW}", f"--hierarchy --device {SURFACE_DEVICE}", SURFACE)


@bench.block
def windows() -> str:
    return paragraph(f"""
        With `{WINDOW}`, the gross memory at p = 0.003 fails {counted(gross())} of its shots. A surface code of
        distance 5, with 30 rounds at p = 0.002, fails {counted(surface())} with `{SURFACE_WINDOW}` in
        {rounded(surface_core()["luts"])} LUTs, and {counted(surface(""))} without a window.
        """)


def stream(p: str, rounds: str, options: str = "") -> Counts:
    """The small heap shows that a long stream takes no more memory than a short one."""
    arguments = line(f"{gross_model(p)} {WINDOW} {options} --rounds {rounds} --clock {CLOCK_MHZ} --seed 3")
    counts: Counts = simulate(bench, arguments, "export TANNERY_JAVA_OPTS=-Xmx512m")["stream"]
    return counts


# For each p, the rounds that give each queue enough failures to count.
QUEUES = {"0.001": {2: "1e6", 4: "5e6", 8: "6e7"}, "0.003": {4: "1e5", 8: "3e5", 16: "1e6", 64: "5e6", 256: "5e6"}}


def capped(p: str, queue: int) -> Counts:
    return stream(p, QUEUES[p][queue], f"--queue {queue} {CAP}")


@bench.block
def long_streams() -> str:
    plain = f"--queue 8 {CAP} --no-defer --no-warm-start"
    streams = [capped("0.001", 8), stream("0.001", "1e7", plain), capped("0.003", 64), stream("0.003", "5e6")]

    def row(title: str, cell: Callable[[Counts], object]) -> list[object]:
        return [title, *map(cell, streams)]

    def reaction(run: Counts) -> str:
        cycles = run["load"]["reaction_cycles"]
        return "; ".join(rounded(cycles[key] / CLOCK_MHZ, 2) for key in ("mean", "p999", "max"))

    return table("|>p = 0.001, queue 8|>the same, `--no-defer --no-warm-start`|>0.003, queue 64|>the same, no cap", [
        row("failures per round", per_round),
        row("its 95% upper limit", lambda run: scientific(run["rate_per_round"]["high"])),
        row("windows cut short, per million", lambda run: round(1e6 * run["cut_short_windows"] / run["windows"])),
        row("mean clocks per round", lambda run: f"{run['cycles_per_round']:.1f}"),
        row("reaction time in µs: mean; 99.9%; most", reaction),
        row("rounds pushed back", lambda run: run["load"]["pushbacks"]),
    ])


@bench.block
def queue_curves() -> str:
    """Each stream reaches its core's worst reaction time."""
    x = "worst reaction time in µs"

    def point(run: Counts) -> Counts:
        worst = run["load"]["reaction_cycles"]["max"] / CLOCK_MHZ
        return {x: worst, "errors": run["failures"], "shots": run["rounds_per_shot"]}

    curves = [Curve(f"p = {p}", "hardware", [point(capped(p, queue)) for queue in QUEUES[p]]) for p in QUEUES]
    return image("queues", "The gross code under the cap", curves, x=x, flags="--per round --rounds 1")


if __name__ == "__main__":
    bench.main()
