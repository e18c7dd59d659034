#!/usr/bin/env python3
"""The classical decoder: its frame error rates beside floating point, and its area and throughput."""

from lib import published
from lib.bench import Bench
from lib.data import Counts
from lib.runs import estimate, simulate_points
from lib.text import code, counted, paragraph, rounded, table

bench = Bench(__file__)

SHORT = "$TANNERY_CORPUS/YairMZ-LDPC/N648_R12.qc"
LONG = "$TANNERY_CORPUS/YairMZ-LDPC/N1944_R12.qc"
LONG_DEVICE = "xc7a35t"
WIMAX = "$TANNERY_CORPUS/aff3ct-configuration_files/WIMAX_288_576.alist --iterations 100"


def both(matrix: str, ebn0: float, frames: str) -> list[Counts]:
    """The hardware and the floating-point decoder, on the same frames."""
    arguments = f"{matrix} --channel awgn --ebn0 {ebn0} --shots {frames} --decoder hardware,layered-min-sum --seed 3"
    points: list[Counts] = simulate_points(bench, arguments)["points"]
    return points


def long_code() -> list[Counts]:
    return both(LONG, 1.85, "7e5")


def long_core(options: str = "") -> Counts:
    return estimate(bench, f"{LONG} --classical --ebn0 1.85 {options}", f"--device {LONG_DEVICE}")


@bench.block
def classical_rates() -> str:
    def row(title: str, points: list[Counts]) -> list[object]:
        return [title, points[0]["ebn0"], *map(counted, points)]

    peer = published.row("classical", code="WiMAX (576, 288)")
    return table("code|>Eb/N0, dB|>hardware|>floating point", [
        row("Wi-Fi (1944, 972)", long_code()),
        row("Wi-Fi (648, 324)", both(SHORT, 2.5, "1e6")),
        row("", both(SHORT, 3.4, "1e7")),
        row("WiMAX (576, 288), 100 iterations", both(WIMAX, peer["ebn0"], "5e5")),
    ]) + "\n\n" + paragraph(f"For the last row, {published.link('AFF3CT', 'aff3ct')} lists {counted(peer)}.")


@bench.block
def classical_cores() -> str:
    def row(title: str, options: str, core: Counts) -> list[object]:
        return [title, code(options), core["luts"], core["block_rams"], f"{core['clock_mhz']:.0f}",
                rounded(core["information_mbps"], 2)]

    banked = "--shape banked --layer-size 3"
    return table("code|options|>LUTs|>block RAMs|>MHz|>information, Mb/s", [
        row("(1944, 972)", "", long_core()),
        row("(1944, 972)", banked, long_core(banked)),
        row("(648, 324), iCE40", "", estimate(bench, f"{SHORT} --classical --ebn0 2.5", "--target ice40")),
    ])


if __name__ == "__main__":
    bench.main()
