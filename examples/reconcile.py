#!/usr/bin/env python3
"""Plays both parties of a key reconciliation, for 1,000 blocks whose copies differ in 3% of their bits.

It needs `tannery` on PATH.
"""

import random
import subprocess
import sys
import tempfile
from pathlib import Path

CODE = "qc:lift=61,h=0,0,0,0,0,0/0,1,3,7,12,20/0,9,24,41,55,38"
BLOCKS, FEWEST_AGREEING = 1000, 990


def tannery(*arguments: str, shots: str = "") -> str:
    return subprocess.check_output(["tannery", *arguments], input=shots, text=True)


def read_matrix(file: Path) -> tuple[list[list[int]], int]:
    """The columns of the ones in each row of a MatrixMarket file, and its number of columns."""
    size, *ones = [line.split() for line in file.read_text().splitlines() if not line.startswith("%")]
    return [[int(c) - 1 for r, c, _ in ones if int(r) == row + 1] for row in range(int(size[0]))], int(size[1])


def syndrome(rows: list[list[int]], key: list[int]) -> list[int]:
    return [sum(key[bit] for bit in row) % 2 for row in rows]


def xor(a: list[int], b: list[int]) -> list[int]:
    return [x ^ y for x, y in zip(a, b)]


def agreeing(work: Path) -> int:
    core = str(work / "reconciler")
    tannery("generate", CODE, "--checks", "z", "--p", "0.045", "--out", core)
    tannery("export", core, "--format", "mtx", "--out", str(work / "matrix"))
    rows, length = read_matrix(work / "matrix/hz.mtx")

    random.seed(1)
    alice = [[random.getrandbits(1) for _ in range(length)] for _ in range(BLOCKS)]
    bob = [xor(key, [int(random.random() < 0.03) for _ in key]) for key in alice]

    sums = [xor(syndrome(rows, a), syndrome(rows, b)) for a, b in zip(alice, bob)]
    flips = tannery("decode", core, "--in", "-", shots="".join("".join(map(str, each)) + "\n" for each in sums))
    return sum(xor(b, [int(bit) for bit in f]) == a for a, b, f in zip(alice, bob, flips.split()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        count = agreeing(Path(folder))
    print(count, "of", BLOCKS, "blocks agree")
    sys.exit(count < FEWEST_AGREEING)
