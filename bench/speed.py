#!/usr/bin/env python3
"""The speed of the software. Run it on an idle machine."""

import json

from lib import published
from lib.bench import Bench
from lib.data import Counts
from lib.runs import AG16, gross_model, line, model
from lib.text import paragraph, rounded, table

bench = Bench(__file__)

SIMULATE = f"tannery simulate {AG16} --p 0.02"
# The release that was timed beside a native build of `ldpc`.
NATIVE_RELEASE = "5a31c1a"
JMH = "$CHECKOUT/benchmarks/target/benchmarks.jar"
# Classes that the lint profile compiled have no JMH harness.
BUILD_JMH = line("rm -rf $CHECKOUT/benchmarks/target",
                 "mvn -B -q -f $CHECKOUT/pom.xml -Pbenchmarks -pl benchmarks -am -Dmaven.test.skip=true package >&2")


def seconds(command: str, first: str = "") -> float:
    """The time of one command by the clock, after another has made its input."""
    timed = line(first, "TIMEFORMAT=%R", f"{{ time {command} >/dev/null 2>&1; }} 2>&1")
    return float(bench.run(timed, lambda output: {"timed_seconds": float(output.split()[-1])})["timed_seconds"])


def one_thread() -> float:
    return 5e7 / seconds(f"{SIMULATE} --shots 5e7 --threads 1")


def ldpc() -> float:
    command = line(f"tannery export {AG16} --format mtx --out code >&2",
                   "python3 $PROGRAMS/time_ldpc.py code/hx.mtx 0.02 200000")
    run = bench.run(command, json.loads)
    return float(run["shots"] / run["timed_seconds"])


def native_ratio() -> int:
    """How many times as fast as `ldpc` at its best `simulate` was, when the two were timed together."""
    run = published.row("speed", source="ldpc")
    return int(round(run["tannery_shots_per_second"] / run["shots_per_second"]))


def jmh() -> Counts:
    def read(output: str) -> Counts:
        return {result["benchmark"].rpartition(".")[2]: round(result["primaryMetric"]["score"])
                for result in json.loads(output)}

    return bench.run(line(BUILD_JMH, f"java -jar {JMH} -foe true -rf json -rff jmh.json >&2", "cat jmh.json"), read)


@bench.block
def speeds() -> str:
    syndromes = line(BUILD_JMH, f"java -cp {JMH} org.tannery.benchmarks.Syndromes {AG16} 10000000 shots.b8")
    rows = [
        ("`simulate`", one_thread()),
        ("The `ldpc` package's min-sum", ldpc()),
        ("`simulate` on two threads", 5e7 / seconds(f"{SIMULATE} --shots 5e7 --threads 2")),
        ("`simulate` in a 24 MB heap", 1e7 / seconds(f"TANNERY_JAVA_OPTS=-Xmx24m {SIMULATE} --shots 1e7 --threads 1")),
        ("`decode`, in `b8`",
         1e7 / seconds(f"tannery decode {AG16} --in shots.b8 --out-format b8 --threads 1", syndromes)),
        ("The plain model, by JMH", jmh()["plain"]),
        ("`simulate` on the gross memory", 2e5 / seconds(f"tannery simulate {gross_model()} --shots 2e5 --threads 1")),
    ]
    return table("run|>shots per second", [[title, rounded(speed, 2)] for title, speed in rows]) + "\n\n" + paragraph(
        f"""{published.link("`ldpc`", "ldpc")} is faster if it is built for the processor and called from C++.
        Release {NATIVE_RELEASE} was {native_ratio()} times as fast as that, which is the fairer ratio.""")


@bench.block
def other_times() -> str:
    start = "--in /dev/null"
    stored = seconds(f"tannery decode core {start}", f"tannery generate {gross_model()} --out core >&2")
    program = f"PYTHONPATH=$CHECKOUT/python python3 $PROGRAMS/time_sinter.py {model('bb_72_12_6_Z_p0.003_zonly.dem')}"
    sinter = bench.run(f"{program} 500000", json.loads)
    shares = {batch: f"{sinter['decode_seconds'] / taken:.0%}" for batch, taken in sinter["batch_seconds"].items()}
    return paragraph(f"""
        With its trial, `decode` starts in {seconds(f"tannery decode {AG16} {start}"):.1f} s on AG(2,16) and
        {seconds(f"tannery decode {gross_model()} {start}"):.1f} s on the gross memory. From that memory's core, it
        starts in {stored:.1f} s. On the Z detectors of [[72,12,6]], the package for sinter has {shares["100000"]} of
        the speed of `decode` in batches of 100,000, and {shares["1024"]} in batches of 1,024.
        """)


if __name__ == "__main__":
    bench.main()
