#!/usr/bin/env python3
"""Area and latency of whole cores, and the time that the largest take to build."""

from lib import published
from lib.bench import Bench
from lib.data import Counts
from lib.runs import AG16, GROSS, GROSS_Z, PLAIN, WINDOW, estimate, find, gross_model, line
from lib.text import code, paragraph, rounded, table

bench = Bench(__file__)

ICE40 = "--target ice40"
PLANE_DEVICE = "xc7a35t"
FOLDED_DEVICE = "hx8k"


def plane() -> Counts:
    return estimate(bench, f"{AG16} --data-width full", f"--device {PLANE_DEVICE}")


def folded_plane() -> Counts:
    return estimate(bench, f"{AG16} --layer-size 1", f"{ICE40} --device {FOLDED_DEVICE}")


# The circuit-level gross cores. A run fails if its core does not fit the device.
GROSS_CORES = {"--preset small": "xc7a200t", WINDOW: "xc7k325t", "": "xc7vx690t", "--preset accurate": "xc7vx690t"}


def gross(options: str) -> Counts:
    return estimate(bench, f"{gross_model()} {options}", f"--device {GROSS_CORES[options]}")


def gross_z() -> Counts:
    return estimate(bench, GROSS_Z)


@bench.block
def cores() -> str:
    def row(title: str, options: str, core: Counts) -> list[object]:
        timing = f"{core['logic_delay_ns']:.1f} ns" if "logic_delay_ns" in core else f"{core['clock_mhz']:.0f} MHz"
        latency = [rounded(core["latency_mean_cycles"]), core["latency_p999_cycles"], core["latency_worst_cycles"]]
        sizes = [core[key] for key in ("luts", "flip_flops", "block_rams", "cycles_per_iteration")]
        return [title, code(options), *sizes, timing, *latency]

    def one_matrix(title: str, name: str, options: str = "", flow: str = "") -> list[object]:
        return row(f"{title} *", options, estimate(bench, f"{name} {PLAIN} {options}", flow))

    header = "code|options|>LUTs|>flip-flops|>block RAMs|>clocks per iteration|>timing|>mean|>99.9%|>worst"
    return table(header, [
        one_matrix("PG(2,16)", "pg:m=2,q=16"),
        one_matrix("gross", GROSS),
        one_matrix("gross", GROSS, "--no-early-stop"),
        one_matrix("gross, iCE40", GROSS, "", ICE40),
        one_matrix("gross, iCE40", GROSS, "--pipeline 2", ICE40),
        row("AG(2,16)", "--data-width full", plane()),
        row("AG(2,16), iCE40", "--layer-size 1", folded_plane()),
        *(row("gross memory", options, gross(options)) for options in GROSS_CORES),
        row("gross memory, Z detectors", "", gross_z()),
    ])


@bench.block
def published_cores() -> str:
    def row(core: Counts) -> list[object]:
        rams = "" if core["block_rams"] is None else core["block_rams"]
        title = published.link(core["core"], core["source"])
        return [title, core["detectors"], core["luts"], rams, f"{core['iteration_ns']:,.0f}", core["counted_by"]]

    cores = [core for core in published.rows("cores") if core["iteration_ns"]]
    return table("core|detectors|>LUTs|>block RAMs|>ns per iteration|counted by", map(row, cores))


@bench.block
def build_times() -> str:
    def verified(options: str) -> Counts:
        command = line(f"tannery generate {gross_model()} {options} --out core", "tannery verify core --shots 100")
        return bench.run(command, lambda output: {"pass": find("^PASS .*", output)[0]})

    def minutes(run: Counts) -> str:
        return f"{run['cpu_seconds'] / 60:.0f}"

    return paragraph(f"""
        For the gross memory's default core, `estimate` takes {minutes(gross(""))} minutes of CPU time and
        `verify --shots 100` takes {minutes(verified(""))}. For its streaming core they take {minutes(gross(WINDOW))}
        and {minutes(verified(WINDOW))}. No net of that core has more than {gross(WINDOW)["largest_fan_out"]} loads.
        """)


if __name__ == "__main__":
    bench.main()
