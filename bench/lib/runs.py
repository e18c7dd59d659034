"""The runs that many benchmarks make: a failure rate, and a core's area and latency."""

from __future__ import annotations

import json
import re
from typing import Any

from lib.bench import Bench
from lib.data import Counts
from lib.machine import Failed

AG16 = "ag:m=2,q=16"
GROSS = "bb:l=12,m=6,a=x^3+y+y^2,b=y^3+x+x^2"
BB72 = "bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2"
PRESETS = ("small", "balanced", "accurate")
# One matrix, with no Relay legs.
PLAIN = "--checks x --legs 0"
WINDOW = "--window 6 --commit 3"


def model(name: str) -> str:
    return f"$TANNERY_CORPUS/derived/{name}"


def gross_model(p: str = "0.003") -> str:
    """The gross code's memory of 12 rounds, with circuit-level noise."""
    return model(f"bb_144_12_12_Z_p{p}.dem" + (".gz" if p == "0.003" else ""))


GROSS_Z = model("bb_144_12_12_Z_p0.003_zonly.dem")


def surface_model(distance: int, rounds: int, p: str) -> str:
    """The commands that write Stim's surface-code memory to memory.stim, and its model to memory.dem."""
    noise = ("after_clifford_depolarization", "before_round_data_depolarization",
             "before_measure_flip_probability", "after_reset_flip_probability")
    return (
        f"stim gen --code surface_code --task rotated_memory_z --distance {distance} --rounds {rounds} "
        + " ".join(f"--{option} {p}" for option in noise)
        + " --out memory.stim && stim analyze_errors --decompose_errors --fold_loops --in memory.stim --out memory.dem"
    )


def line(*commands: str) -> str:
    """Joins commands, leaving out those that are empty and the spaces around options that are."""
    return " && ".join(" ".join(command.split()) for command in commands if command)


def simulate(bench: Bench, arguments: str, first: str = "") -> Counts:
    """The one point of a simulation. `first` may be a command to run before it."""
    point: Counts = simulate_points(bench, arguments, first)["points"][0]
    return point


def simulate_points(bench: Bench, arguments: str, first: str = "") -> Counts:
    command = line(first, f"tannery simulate {arguments} --json")
    return bench.run(command, _read_points)


def _read_points(output: str) -> Counts:
    return {"points": [_without_lists(point) for point in json.loads(output)["points"]]}


def _without_lists(value: Any) -> Any:
    """Leaves out the histograms and the failed shots, which are long, and rounds to four digits."""
    if isinstance(value, float):
        return float(f"{value:.4g}")
    if not isinstance(value, dict):
        return value
    kept = {key: _without_lists(item) for key, item in value.items()
            if key not in ("histogram", "strata", "lightest_failures")}
    if value.get("lightest_failures"):
        kept["lightest"] = len(value["lightest_failures"][0])
    return kept


def stim_shots(circuit: str, shots: int, seed: int) -> str:
    """The command that draws shots.b8 and their observables, truth.01. They vary with the processor's vectors."""
    return f"stim detect --in {circuit} --shots {shots} --seed {seed} --out_format b8 --out shots.b8 --obs_out truth.01"


def decode_stim_shots(bench: Bench, circuit: str, arguments: str, shots: int, seed: int, first: str = "") -> Counts:
    """How often `decode` is wrong on shots from Stim's simulation of a circuit."""
    decode = f"tannery decode {arguments} --in shots.b8 --obs-in truth.01 --out guesses.01 2>&1"

    def read(output: str) -> Counts:
        return failures(int(find(r"([\d,]+) wrong", output)[1].replace(",", "")), shots)

    return bench.run(line(first, stim_shots(circuit, shots, seed), decode), read)


def failures(errors: int, shots: int) -> Counts:
    return {"errors": errors, "shots": shots, "rate": {"value": errors / shots}}


def find(pattern: str, output: str) -> re.Match[str]:
    found = re.search(pattern, output, re.MULTILINE)
    if not found:
        raise Failed(f"nothing matches {pattern} in this output:\n{output}")
    return found


def estimate(bench: Bench, arguments: str, flow: str = "", first: str = "") -> Counts:
    """The figures of `estimate` with the flags in `flow`, for the core that `generate` makes of the arguments."""
    return bench.run(line(first, estimate_command(arguments, flow)), read_estimate)


def estimate_command(arguments: str, flow: str) -> str:
    return line(f"tannery generate {arguments} --out core >&2", f"tannery estimate core {flow} --json")


def read_estimate(output: str) -> Counts:
    report = json.loads(output)
    counts = {key: figure["value"] for key, figure in report["figures"].items()}
    if report["method"] == "formula":
        return {**counts, "terms": report["cells"]}
    return {**counts, "largest_fan_out": report["fan_outs"][0]["loads"]}


def junit(test: str, options: str = "") -> str:
    """The command that runs a class of the sim module's tests, for a benchmark that needs their random cores."""
    return line(f"mvn -B -q -f $CHECKOUT/pom.xml -pl sim -am test -Dsurefire.failIfNoSpecifiedTests=false"
                f" -Dtest={test} {options}")
