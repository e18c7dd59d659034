"""Times the package for sinter beside `decode`, and prints JSON.

    time_sinter.py MODEL SHOTS

Both sides use one decoding thread and the same shots, and neither is charged for the design.
"""

import gzip
import importlib
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from matrix_market import read_matrix
from tannery_sinter import TanneryDecoder
from tannery_sinter.process import find_command

# sinter's default limit on a batch, and a larger one. It also keeps a batch to about a second.
BATCHES = (1024, 100_000)


def tannery(*arguments: str) -> float:
    """Runs a command, and returns its seconds."""
    start = time.monotonic()
    subprocess.run([find_command(), *arguments], check=True, capture_output=True)
    return time.monotonic() - start


def draw(detectors: NDArray[np.bool_], priors: NDArray[np.float64], count: int) -> NDArray[np.uint8]:
    columns = np.packbits(detectors.T, axis=1, bitorder="little")
    shots = np.zeros((count, columns.shape[1]), np.uint8)
    random = np.random.default_rng(1)
    for column, struck in zip(columns, random.binomial(count, priors)):
        shots[random.choice(count, struck, replace=False)] ^= column
    return shots


def main(model: Path, count: int, folder: Path) -> None:
    tannery("export", str(model), "--format", "mtx", "--out", str(folder))
    detectors = read_matrix(folder / "detectors.mtx")
    shots = draw(detectors, np.loadtxt(folder / "priors.txt"), count)
    shots.tofile(folder / "shots.b8")
    decode = ("decode", str(model), "--threads", "1", "--out", str(folder / "flips.b8"), "--in")
    seconds = -tannery(*decode, os.devnull) + tannery(*decode, str(folder / "shots.b8"))
    text = gzip.decompress(model.read_bytes()).decode() if model.suffix == ".gz" else model.read_text()
    dem = importlib.import_module("stim").DetectorErrorModel(text)
    batch_seconds = {}
    for limit in BATCHES:
        batch = min(limit, round(count / seconds))
        compiled = TanneryDecoder().compile_decoder_for_dem(dem=dem)
        start = time.monotonic()
        flips = [compiled.decode_shots_bit_packed(bit_packed_detection_event_data=shots[first:first + batch])
                 for first in range(0, count, batch)]
        batch_seconds[limit] = round(time.monotonic() - start, 2)
        compiled.close()
        if np.concatenate(flips).tobytes() != (folder / "flips.b8").read_bytes():
            sys.exit(f"the package and decode disagree on {model}")
    print(json.dumps({"shots": count, "decode_seconds": round(seconds, 2), "batch_seconds": batch_seconds}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), Path("shots").resolve())
