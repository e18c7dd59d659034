#!/usr/bin/env python3
"""How far the checks of a core reach: proofs, coverage, a long run and mutants."""

import re

from lib.bench import Bench
from lib.data import Counts
from lib.runs import GROSS, PLAIN, find, junit, line
from lib.text import paragraph, table

bench = Bench(__file__)

GROSS_CORE = f"{GROSS} {PLAIN}"
FATES = ("caught", "caught_later", "equivalent", "undecided", "missed")


def number(text: str) -> int:
    return int(text.replace(",", ""))


def proofs(arguments: str) -> Counts:
    def read(output: str) -> Counts:
        lines = re.findall(r"^(PROVED|BOUNDED|UNDECIDED) (.*)", output, re.MULTILINE)
        return {
            "proved": sum(verdict == "PROVED" and "scaled" not in rest for verdict, rest in lines),
            "scaled": sum(verdict == "PROVED" and "scaled" in rest for verdict, rest in lines),
            "bounded": [number(find(r": for ([\d,]+) ", rest)[1]) for verdict, rest in lines if verdict == "BOUNDED"],
            "undecided": sum(verdict == "UNDECIDED" for verdict, _ in lines),
        }

    # An undecided property is a result here, but any other failure ends the run.
    verify = "{ tannery verify core --formal 2>log || grep 'stayed undecided' log || { cat log; false; }; }"
    return bench.run(line(f"tannery generate {arguments} --out core", verify), read)


@bench.block
def properties() -> str:
    def row(title: str, arguments: str) -> list[object]:
        run = proofs(arguments)
        return [title, run["proved"], run["scaled"], ", ".join(map(str, sorted(run["bounded"]))), run["undecided"]]

    stream = "$CHECKOUT/cli/src/test/resources/stored/rounds.dem --window 3 --commit 1"
    return table("core|>proved|>proved with scaled counts|>bounded, to so many clocks|>undecided", [
        row("PG(2,2) *", f"pg:m=2,q=2 {PLAIN}"),
        row("gross *", GROSS_CORE),
        row("repetition code, streaming", stream),
    ])


@bench.block
def simulations() -> str:
    def read_coverage(output: str) -> Counts:
        found = find(r"reached (\S+) of (\S+) blocks .* and (\S+) of (\S+) toggles", output)
        return dict(zip(("blocks_reached", "blocks", "toggles_reached", "toggles"), map(number, found.groups())))

    def read_soak(output: str) -> Counts:
        found = find(r"([\d,]+) frames on (\d+) cores", output)
        return {"frames": number(found[1]), "cores": number(found[2])}

    def read_mutants(output: str) -> Counts:
        find(r"^\| .* \|$", output)
        rows = [row.split(" | ") for row in re.findall(r"^\| (.*) \|$", output, re.MULTILINE)]
        return {"cores": {row[0]: dict(zip(FATES, map(int, row[2:]))) for row in rows}}

    reach = bench.run(f"tannery generate {GROSS_CORE} --out core && tannery verify core --coverage", read_coverage)
    soak = bench.run(junit("SoakBench", "-Dtannery.seed=1000000"), read_soak)
    cores = bench.run(junit("MutationBench", "-Dtannery.seed=8"), read_mutants)["cores"].values()
    fates = {fate: sum(core[fate] for core in cores) for fate in FATES}
    return paragraph(f"""
        Of {sum(fates.values())} mutants of {len(cores)} cores, `verify` caught {fates["caught"]}, and
        {fates["caught_later"]} more with 200,000 shots. ABC proved {fates["equivalent"]} equivalent and left
        {fates["undecided"]} undecided. Of those that it told apart, `verify` missed {fates["missed"] or "none"}.
        """) + "\n\n" + paragraph(f"""
        On the gross * core, a default `verify` reaches {reach["blocks_reached"]} of {reach["blocks"]} blocks of lines
        and {reach["toggles_reached"]:,} of {reach["toggles"]:,} toggles. On {soak["cores"]} small cores with random
        codes and options, {soak["frames"]:,} frames matched the model in every bit and clock.
        """)


if __name__ == "__main__":
    bench.main()
