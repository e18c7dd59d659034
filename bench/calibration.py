#!/usr/bin/env python3
"""The formula of `estimate --quick` beside Yosys, on cores that it was not fitted to.

`bench/calibration.py --fit` fits its factors again, as a change to the Verilog calls for. A fit that is
stopped resumes, if that change is committed. The benchmark fails if the formula is off by more than 20%.
"""

import json
import sys
from statistics import mean

from lib import machine
from lib.bench import Bench
from lib.data import Counts, DataFile
from lib.runs import BB72, GROSS, PLAIN, estimate, estimate_command, model, read_estimate
from lib.text import paragraph

bench = Bench(__file__)

FIT = machine.ROOT / "fpga/src/main/resources/org/tannery/fpga/formula/fit.json"
TOLERANCE = 0.2
# How firmly a factor is drawn to 1, which settles those that the cores cannot tell apart.
STIFFNESS = 0.01

BB18 = "bb:l=3,m=3,a=1+x+y,b=1+x^2+y^2"
BB30 = "bb:l=3,m=5,a=x+y+y^2,b=y^3+x+x^2"
QC23 = "qc:lift=23,h=3,11,7,20,1,14/9,2,18,5,21,12/16,8,0,13,4,19"
QC31 = "qc:lift=31,h=1,2,4,8,16/5,10,20,9,18/25,19,7,14,28"
QC32 = "qc:lift=32,h=0,0,0,0,0,0/0,1,3,7,12,20/0,9,24,13,5,30"
QC53 = "qc:lift=53,h=0,0,0,0/0,7,19,30"
QC61 = "qc:lift=61,h=0,0,0,0,0,0/0,1,3,7,12,20/0,9,24,41,33,52"

FITTED = [
    f"pg:m=2,q=4 {PLAIN}",
    f"pg:m=2,q=4 {PLAIN} --message-bits 2 --layer-size all",
    f"pg:m=2,q=4 {PLAIN} --message-bits 5 --shape wired",
    "pg:m=2,q=4 --legs 0 --message-bits 3",
    "pg:m=2,q=4 --checks x --legs 10",
    f"ag:m=2,q=8 {PLAIN}",
    f"ag:m=2,q=8 {PLAIN} --message-bits 4 --erasures",
    f"ag:m=2,q=8 {PLAIN} --shape wired",
    f"qc2d:p=3,w=2 {PLAIN}",
    "qc2d:p=3,w=2 --legs 0 --shape wired",
    f"{BB18} --checks x --legs 10",
    f"{BB18} --checks x --legs 10 --shape wired --layer-size 3",
    f"{BB18} {PLAIN} --layer-size all",
    f"pg:m=2,q=4 {PLAIN} --shape folded",
    f"{BB18} --legs 10 --shape folded",
    "ag:m=2,q=8 --legs 0 --shape folded",
    "ag:m=2,q=8 --legs 0 --shape folded --confidence",
    "ag:m=2,q=8 --checks x --legs 10 --shape folded --message-bits 5",
    f"ag:m=2,q=16 {PLAIN} --shape folded",
    f"eg:m=2,q=8 {PLAIN}",
    "eg:m=2,q=4 --legs 0",
    f"{BB30} --checks x --legs 10",
    f"sts:v=13 {PLAIN} --shape wired",
    f"{BB30} --legs 10 --shape wired",
    f"ag:m=2,q=4 {PLAIN} --layer-size all",
    "eg:m=2,q=8 --legs 0 --shape folded",
    f"{GROSS} --checks x --legs 10 --shape folded",
    f"pg:m=2,q=32 {PLAIN} --shape folded",
    f"{GROSS} {PLAIN}",
    "pg:m=2,q=8 --legs 0",
    f"pg:m=2,q=16 {PLAIN}",
    f"pg:m=2,q=16 {PLAIN} --message-bits 5",
    f"{GROSS} {PLAIN} --no-early-stop",
    f"{GROSS} {PLAIN} --pipeline 2",
    "ag:m=2,q=8 --legs 0 --sum-pass --tlast",
    "pg:m=2,q=4 --checks x --legs 10 --soft-bits 5",
    f"ag:m=2,q=8 {PLAIN} --load-bits 4",
    f"{QC23} --classical --shape banked --layer-size 1",
    f"{QC32} --classical --shape banked --layer-size 1",
    f"{QC32} --classical --shape banked --layer-size 4",
    f"{QC32} --checks x --legs 10 --shape banked --layer-size 2",
    f"{GROSS} --checks x --legs 10 --shape banked --layer-size 3",
    f"{QC53} --classical --shape ring",
    f"{QC53} --classical --shape ring --message-bits 4 --soft-bits 4",
    "bb_18_4_3_Z_p0.003_zonly.dem --window 2 --commit 1",
    "bb_18_4_3_Z_p0.003_zonly.dem",
    "bb_18_4_3_Z_p0.003.dem",
    "surface_d5_r15_p0.001.dem --window 2 --commit 1",
    "bb_18_4_3_Z_p0.003.dem --shape folded",
    "bb_72_12_6_Z_p0.003_zonly.dem",
    "$TANNERY_CORPUS/circuits/sycamore_d3_r07/circuit.stim.gz --measurements --shape folded",
]

# No code here is among the fitted ones, though the banked core led to a term of its own.
HELD_OUT = [
    f"eg:m=2,q=16 {PLAIN}",
    "array:p=7,w=3 --legs 0",
    f"{BB72} --checks x --legs 10",
    f"sts:v=19 {PLAIN} --shape wired",
    "sts:v=15 --legs 10 --shape wired",
    f"sts:v=9 {PLAIN} --layer-size all",
    "eg:m=2,q=16 --legs 0 --shape folded",
    f"{BB72} --legs 10 --shape folded",
    f"qc2d:p=5,w=3 {PLAIN} --shape folded",
    "qc2d:p=5,w=2 --legs 0 --shape folded",
    "ag:m=3,q=4,type=2 --legs 0 --shape folded",
    f"{QC31} --classical --shape banked --layer-size 1",
    f"{QC61} --classical --shape ring",
    f"{BB72} {PLAIN} --soft-bits 5",
    "surface_d3_r12_p0.001.dem",
    "surface_d3_r12_p0.001.dem --window 4 --commit 2",
]


def located(core: str) -> str:
    return model(core) if ".dem" in core else core


def refit() -> None:
    """Non-negative least squares on the relative errors, by coordinate descent."""
    (machine.ROOT / "out").mkdir(exist_ok=True)
    done = DataFile(machine.ROOT / "out/fit.json")

    def measure(core: str, flow: str) -> Counts:
        command = estimate_command(located(core), flow)
        if command not in done.runs or not machine.is_current(done.runs[command]):
            print(f"$ {command}", file=sys.stderr)
            done.put(machine.measure(command, read_estimate))
        return done.runs[command].counts

    stored = json.loads(FIT.read_text())
    factors = dict.fromkeys(stored["factors"], 1.0)
    measured = [(measure(core, "--quick")["terms"], measure(core, "--no-hierarchy")["luts"]) for core in FITTED]
    rows = [{term: terms.get(term, 0) / luts for term in factors} for terms, luts in measured]
    for _ in range(3000):
        for term in factors:
            pull = sum(
                row[term] * (1 - sum(row[other] * factors[other] for other in row if other != term))
                for row in rows
            )
            weight = sum(row[term] ** 2 for row in rows)
            factors[term] = max(0.0, (pull + STIFFNESS) / (weight + STIFFNESS))
    stored["tool"] = f"Yosys {machine.version('yosys')}"
    stored["factors"] = {term: round(factor, 3) for term, factor in factors.items()}
    FIT.write_text(json.dumps(stored, indent=2) + "\n")


def errors() -> list[float]:
    def luts(core: str, flow: str) -> float:
        return float(estimate(bench, located(core), flow)["luts"])

    return [abs(luts(core, "--quick") / luts(core, "--no-hierarchy") - 1) for core in HELD_OUT]


@bench.block
def formula() -> str:
    return paragraph(f"""
        The formula is fitted to {len(FITTED)} cores of all five shapes. On {len(HELD_OUT)} cores of other codes, it
        differs from Yosys's count of LUTs by {mean(errors()):.0%} on average, and by {max(errors()):.0%} at most.
        """)


if __name__ == "__main__":
    if sys.argv[1:] == ["--fit"]:
        try:
            refit()
        except machine.Failed as failure:
            sys.exit(f"calibration.py: {failure}")
    else:
        bench.main()
        if max(errors()) > TOLERANCE:
            sys.exit("calibration.py: the formula is off by more than 20%; fit it again with --fit")
