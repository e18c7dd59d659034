"""The decoder classes that sinter calls. It asks only for their methods, so they do not import it."""
from __future__ import annotations

import os
import shlex
import subprocess
import warnings
from pathlib import Path
from typing import Protocol, Sequence

import numpy as np
from numpy.typing import NDArray

from .process import DecodeProcess, TanneryError, find_command

PRESETS = ("small", "balanced", "accurate")
WARNING = "warning: "

# These would change what goes through the pipes.
RESERVED = ("--in", "--out", "--in-format", "--out-format", "--obs-in", "--appended-observables", "--each-window",
            "--rounds", "--details", "--llr", "--erasures", "--classical", "--measurements", "--sweep-bits",
            "--outcomes", "--help", "-h", "--version", "-V")


class Model(Protocol):
    """What is used of a stim.DetectorErrorModel, beside its text."""

    @property
    def num_detectors(self) -> int: ...

    @property
    def num_observables(self) -> int: ...


class CompiledTanneryDecoder:
    """The decoder of one model, with a process of its own."""

    def __init__(self, dem: Model, options: Sequence[str]) -> None:
        self._detector_bytes = (dem.num_detectors + 7) // 8
        self._observable_bytes = (dem.num_observables + 7) // 8
        # A shot of no detectors has no bytes to count it by, so it is sent as an empty line.
        formats = ["--in-format", "b8" if dem.num_detectors else "hits", "--out-format", "b8"]
        self.process = DecodeProcess(str(dem), [*formats, *options])
        # One shot waits for the design, so that its errors and its time are not those of a batch.
        self.decode_shots_bit_packed(bit_packed_detection_event_data=np.zeros((1, self._detector_bytes), np.uint8))
        for line in self.process.messages():
            if line.startswith(WARNING):
                warnings.warn("tannery: " + line[len(WARNING):], stacklevel=3)

    def decode_shots_bit_packed(self, *, bit_packed_detection_event_data: NDArray[np.uint8]) -> NDArray[np.uint8]:
        """Returns a row of predicted flips for each row of detectors, both packed lowest bit first."""
        shots = bit_packed_detection_event_data
        if shots.dtype != np.uint8 or shots.shape[1:] != (self._detector_bytes,):
            raise ValueError(f"the shots are {shots.dtype} of shape {shots.shape}; "
                             f"pack them as uint8, {self._detector_bytes} bytes to a row")
        sent = shots.tobytes() if self._detector_bytes else b"\n" * len(shots)
        answers = self.process.exchange(sent, len(shots) * self._observable_bytes)
        return np.frombuffer(answers, np.uint8).reshape(len(shots), self._observable_bytes)

    def close(self) -> None:
        """Ends the process now. Otherwise it ends when this object is collected."""
        self.process.close()


class TanneryDecoder:
    """The decoder that some options of `tannery decode` give, such as "--preset small --legs 20"."""

    def __init__(self, options: str | Sequence[str] = ()) -> None:
        self.options = shlex.split(options) if isinstance(options, str) else list(options)
        flags = [option.partition("=")[0] for option in self.options]
        for flag in flags:
            if flag in RESERVED:
                raise ValueError(f"{flag} does not suit sinter's shots; give only decoder options")
        if "--threads" not in flags:
            # sinter runs a worker on each core.
            self.options += ["--threads", "1"]

    def compile_decoder_for_dem(self, *, dem: Model) -> CompiledTanneryDecoder:
        """Designs the decoder for a model, which takes some seconds."""
        return CompiledTanneryDecoder(dem, self.options)

    def decode_via_files(self, *, num_shots: int, num_dets: int, num_obs: int, dem_path: Path, dets_b8_in_path: Path,
                         obs_predictions_b8_out_path: Path, tmp_dir: Path) -> None:
        """Decodes a file, for `sinter predict`."""
        with open(dets_b8_in_path, "rb") as shots, open(obs_predictions_b8_out_path, "wb") as answers:
            command = [find_command(), "decode", os.path.abspath(dem_path), "--in", "-", "--in-format", "b8",
                       "--out-format", "b8", *self.options]
            done = subprocess.run(command, stdin=shots, stdout=answers, stderr=subprocess.PIPE,
                                  encoding="utf-8", errors="replace")
        if done.returncode != 0:
            raise TanneryError(f"tannery decode ended with status {done.returncode}\n{done.stderr.strip()}")


def decoders() -> dict[str, TanneryDecoder]:
    """Returns `tannery`, `tannery-PRESET`, and each NAME=OPTIONS of $TANNERY_DECODERS, which `;` separates."""
    named = {"tannery": TanneryDecoder()}
    named.update({f"tannery-{preset}": TanneryDecoder(["--preset", preset]) for preset in PRESETS})
    for entry in filter(str.strip, os.environ.get("TANNERY_DECODERS", "").split(";")):
        name, equals, options = (part.strip() for part in entry.partition("="))
        if not equals or not name or name.startswith("-") or name in named:
            raise ValueError(f"TANNERY_DECODERS has the entry {entry!r}; give NAME=OPTIONS with a new name")
        named[name] = TanneryDecoder(options)
    return named
