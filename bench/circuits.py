#!/usr/bin/env python3
"""Failure rates under circuit-level noise: the gross code beside published decoders, and two other codes."""

from typing import Iterable

from lib import published
from lib.bench import Bench
from lib.data import Counts
from lib.plots import Curve, image
from lib.runs import GROSS_Z, PRESETS, decode_stim_shots, gross_model, model, simulate
from lib.text import code, counted, paragraph, rate, table

bench = Bench(__file__)

# Where each preset stops, at each p.
STOPS = {
    "0.001": ("--shots 1e7", "--shots 2e7", "--shots 2e7"),
    "0.002": ("--max-errors 50", "--shots 4e6", "--shots 4e6"),
    "0.003": ("--max-errors 100", "--max-errors 100", "--max-errors 50"),
    "0.004": ("--max-errors 100",) * 3,
    "0.005": ("--max-errors 100",) * 3,
}
# The sources whose circuit is not Tannery's.
OTHER_CIRCUITS = {"gari-own": " †", "priortilt": " ‡", "priortilt-z": " ‡"}


def gross(preset: str, p: str = "0.003") -> Counts:
    return {**simulate(bench, f"{gross_model(p)} --preset {preset} {STOPS[p][PRESETS.index(preset)]}"), "p": float(p)}


def gross_curve(preset: str) -> list[Counts]:
    return [gross(preset, p) for p in STOPS]


def gross_z() -> Counts:
    return {**simulate(bench, f"{GROSS_Z} --max-errors 100"), "p": 0.003}


def peer_curve(decoder: str, detectors: str = "X and Z") -> list[Counts]:
    return published.rows("gross", decoder=decoder, detectors=detectors)


def rate_cells(points: list[Counts], probabilities: Iterable[float]) -> list[str]:
    """A curve's cell at each p, which is empty where it has no point."""
    cells = {point["p"]: counted(point) for point in points}
    return [cells.get(p, "") for p in probabilities]


@bench.block
def gross_rates() -> str:
    def row(title: str, detectors: str, points: list[Counts]) -> list[str]:
        return [title, detectors, *rate_cells(points, map(float, STOPS))]

    def peer(decoder: str, detectors: str = "X and Z") -> list[str]:
        points = peer_curve(decoder, detectors)
        source = points[0]["source"]
        title = published.link(decoder.removesuffix(", on its own circuit"), source) + OTHER_CIRCUITS.get(source, "")
        return row(title, detectors, points)

    return table("decoder|detectors|>p = " + "|>".join(STOPS), [
        row("**Tannery**, `accurate`", "X and Z", gross_curve("accurate")),
        row("**Tannery**, by default", "X and Z", gross_curve("balanced")),
        peer("GARI, 24 decoders"),
        peer("GARI, 24 decoders, on its own circuit"),
        peer("GARI, one decoder"),
        peer("PriorTilt"),
        peer("Relay-BP, 601 legs"),
        peer("Relay-BP, 301 legs"),
        row("**Tannery**, by default", "Z", [gross_z()]),
        row("**Tannery**, `small`", "Z", gross_curve("small")),
        peer("PriorTilt", "Z"),
        peer("Relay-BP, 301 legs", "Z"),
        peer("SORTQ", "Z"),
        peer("SORTQ, best variant", "Z"),
        peer("BP+OSD", "Z"),
    ])


def gross_image(folder: str = "img") -> str:
    titles = ("small (Z detectors)", "by default", "accurate")
    curves = [Curve(f"Tannery, {title}", "integers", gross_curve(preset)) for title, preset in zip(titles, PRESETS)]
    curves += [Curve(peer, "floating point", peer_curve(peer)) for peer in ("GARI, 24 decoders", "Relay-BP, 301 legs")]
    return image("gross", "The gross code with circuit-level noise, 12 rounds", curves, folder)


@bench.block
def gross_details() -> str:
    points = [gross(preset) for preset in PRESETS]
    iterations = [f"{point['iterations']['mean']:.1f}" for point in points]
    flagged = [f"{point['detected'] / point['errors']:.0%}" for point in points]
    circuit = model("bb_144_12_12_Z_p0.003.stim")
    sampled = decode_stim_shots(bench, circuit, f"{gross_model()} --preset accurate", 1_000_000, 2026)
    return paragraph(f"""
        At p = 0.003, `small`, the default and `accurate` take a mean of {iterations[0]}, {iterations[1]} and
        {iterations[2]} iterations. They flag {flagged[0]}, {flagged[1]} and {flagged[2]} of their failures as not
        converged. On shots that Stim drew from the circuit itself, `accurate` fails {counted(sampled)}.
        """) + "\n\n" + gross_image()


@bench.block
def other_circuits() -> str:
    options = [*(f"--preset {preset}" for preset in PRESETS), "--bases whole"]
    models = {"[[72,12,6]], 6 rounds": "bb_72_12_6_Z_p0.003.dem", "Colour code, d = 5": "color_d5_r5_p0.003.dem"}

    def cell(name: str, option: str) -> str:
        point = simulate(bench, f"{model(name)} {option} --max-errors 100")
        return f"{rate(point)}, {point['iterations']['mean']:.0f}"

    header = "memory|>" + "|>".join(code(option.removeprefix("--preset ")) for option in options)
    return table(header, [[title, *(cell(name, option) for option in options)] for title, name in models.items()])


if __name__ == "__main__":
    bench.main()
