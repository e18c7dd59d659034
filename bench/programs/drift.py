#!/usr/bin/env python3
"""Copies a Stim circuit from standard input, with one qubit in eight made twenty times as noisy.

Usage: drift.py SEED
"""

import random
import re
import sys

EVERY, FACTOR = 8, 20
NOISE = re.compile(r"( *)(X_ERROR|DEPOLARIZE[12])\((.*)\) (.*)")


def main() -> None:
    lines = sys.stdin.read().splitlines()
    qubits = sorted({int(qubit) for noise in map(NOISE.fullmatch, lines) if noise for qubit in noise[4].split()})
    noisy = {str(qubit) for qubit in random.Random(int(sys.argv[1])).sample(qubits, len(qubits) // EVERY)}
    for line in lines:
        noise = NOISE.fullmatch(line)
        if not noise:
            print(line)
            continue
        indent, channel, p, targets = noise.groups()
        for group in re.findall(r"\d+ \d+" if channel == "DEPOLARIZE2" else r"\d+", targets):
            factor = FACTOR if noisy.intersection(group.split()) else 1
            print(f"{indent}{channel}({factor * float(p):g}) {group}")


if __name__ == "__main__":
    main()
