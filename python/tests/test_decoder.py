"""Calls the package as sinter does, with the real tannery command behind it."""
from __future__ import annotations

import gc
import importlib
import os
import pickle
import shlex
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from numpy.typing import NDArray

from tannery_sinter import TanneryDecoder, TanneryError, decoders
from tannery_sinter.process import find_command

# Debian has no Stim, so the type checker cannot see it.
Dem = importlib.import_module("stim").DetectorErrorModel
Circuit = importlib.import_module("stim").Circuit

# With these, no trial runs.
QUICK = "--message-bits 4 --scale 1 --offset 0 --prior 4 --legs 0"


def chains(count: int) -> Any:
    """Returns repetition codes of distance 3, each with two detectors and one observable."""
    text = "".join(f"error(0.1) D{2 * i} L{i}\nerror(0.1) D{2 * i} D{2 * i + 1}\nerror(0.1) D{2 * i + 1}\n"
                   for i in range(count))
    return Dem(text)


def pack(bits: NDArray[np.bool_]) -> NDArray[np.uint8]:
    return np.packbits(bits, axis=1, bitorder="little")


def running(pid: int) -> bool:
    """A zombie has ended, though nobody may ever collect it."""
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


class DecoderTest(unittest.TestCase):
    def test_stims_model_and_packed_shots_of_a_surface_code(self) -> None:
        circuit = Circuit.generated("surface_code:rotated_memory_z", distance=3, rounds=6,
                                    after_clifford_depolarization=0.005, before_measure_flip_probability=0.005)
        dem = circuit.detector_error_model(decompose_errors=True, approximate_disjoint_errors=True)
        sampler = circuit.compile_detector_sampler(seed=1)
        shots, truth = sampler.sample(5000, separate_observables=True, bit_packed=True)
        for decoder in (decoders()["tannery"], TanneryDecoder("--window 4 --commit 2")):
            compiled = decoder.compile_decoder_for_dem(dem=dem)
            self.addCleanup(compiled.close)
            flips = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=shots)
            self.assertLess(np.count_nonzero(flips != truth), np.count_nonzero(truth) / 4)

    def test_batches_of_any_size_get_the_right_flips_from_one_process(self) -> None:
        compiled = pickle.loads(pickle.dumps(TanneryDecoder(QUICK))).compile_decoder_for_dem(dem=chains(9))
        self.addCleanup(compiled.close)
        random = np.random.default_rng(1)
        # The largest batch overfills both pipes.
        for shots in [1, 0, 100_000, *random.integers(2, 2000, 10)]:
            bits = random.random((shots, 18)) < 0.2
            every_second_row = np.repeat(pack(bits), 2, axis=0)[::2]
            flips = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=every_second_row)
            self.assertEqual(flips.dtype, np.uint8)
            np.testing.assert_array_equal(flips, pack(bits[:, 0::2] & ~bits[:, 1::2]))
        with self.assertRaisesRegex(ValueError, "3 bytes to a row"):
            compiled.decode_shots_bit_packed(bit_packed_detection_event_data=np.zeros((1, 18), np.uint8))

    def test_a_preset_gives_the_answers_of_decode(self) -> None:
        dem = Dem("".join(f"error(0.{10 + i}) D{i % 7} D{(i + 1 + i // 7) % 7} L{i % 3}\n" for i in range(21)))
        shots = np.arange(128, dtype=np.uint8).reshape(128, 1)
        decoder = decoders()["tannery-small"]
        with tempfile.TemporaryDirectory() as folder:
            model, dets, flips = (Path(folder, name) for name in ("model.dem", "dets", "flips"))
            dem.to_file(model)
            dets.write_bytes(shots.tobytes())
            decoder.decode_via_files(num_shots=128, num_dets=7, num_obs=3, dem_path=model, dets_b8_in_path=dets,
                                     obs_predictions_b8_out_path=flips, tmp_dir=Path(folder))
            command = [find_command(), "decode", str(model), "--preset", "small", "--in", str(dets)]
            expected = subprocess.check_output([*command, "--in-format", "b8", "--out-format", "b8"],
                                               stderr=subprocess.DEVNULL)
            self.assertEqual(flips.read_bytes(), expected)
        compiled = decoder.compile_decoder_for_dem(dem=dem)
        self.addCleanup(compiled.close)
        self.assertEqual(compiled.decode_shots_bit_packed(bit_packed_detection_event_data=shots).tobytes(), expected)
        self.assertGreater(len(set(expected)), 4)

    def test_models_without_noise_detectors_or_observables(self) -> None:
        for dem, flips in [(Dem("detector D0\nlogical_observable L0"), [0]),
                           (Dem("error(0.9) L1"), [2]),
                           (Dem("error(0.1) D0"), []),
                           (Dem(""), [])]:
            with self.subTest(str(dem)):
                compiled = TanneryDecoder(QUICK).compile_decoder_for_dem(dem=dem)
                self.addCleanup(compiled.close)
                shots = np.zeros((2, dem.num_detectors), np.uint8)
                answers = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=shots)
                self.assertEqual(answers.tolist(), [flips, flips])

    def test_tannerys_errors_and_warnings_come_through(self) -> None:
        with self.assertRaisesRegex(TanneryError, "status 2\ntannery: .*--legs"):
            TanneryDecoder("--legs many").compile_decoder_for_dem(dem=chains(1))
        with self.assertWarnsRegex(UserWarning, "--data-width has no effect"):
            TanneryDecoder(QUICK + " --data-width 8").compile_decoder_for_dem(dem=chains(1)).close()
        with self.assertRaisesRegex(ValueError, "--out-format does not suit"):
            TanneryDecoder("--out-format=01")
        with mock.patch.dict(os.environ, TANNERY="no-such-command"), self.assertRaisesRegex(TanneryError, "PATH"):
            TanneryDecoder().compile_decoder_for_dem(dem=chains(1))

    def test_a_model_goes_through_a_pipe_though_it_overfills_it(self) -> None:
        dem = Dem("logical_observable L0\n" * 50_000) + chains(1)
        with tempfile.TemporaryDirectory() as folder:
            only_pipes = Path(folder, "tannery")
            only_pipes.write_text(f'#!/bin/sh\ntest -p "$2" && exec {shlex.quote(find_command())} "$@"\n')
            only_pipes.chmod(0o755)
            with mock.patch.dict(os.environ, TANNERY=str(only_pipes)):
                compiled = TanneryDecoder(QUICK).compile_decoder_for_dem(dem=dem)
        self.addCleanup(compiled.close)
        flips = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=np.array([[1], [3]], np.uint8))
        self.assertEqual(flips.tolist(), [[1], [0]])
        with self.assertRaisesRegex(TanneryError, "status 2\ntannery: .*--legs"):
            TanneryDecoder("--legs many").compile_decoder_for_dem(dem=dem)

    def test_a_killed_process_raises_an_error(self) -> None:
        compiled = TanneryDecoder(QUICK).compile_decoder_for_dem(dem=chains(1))
        os.kill(compiled.process.pid, signal.SIGKILL)
        for message in ("killed by signal 9", "compile the decoder again"):
            with self.assertRaisesRegex(TanneryError, message):
                compiled.decode_shots_bit_packed(bit_packed_detection_event_data=np.zeros((1, 1), np.uint8))

    def test_a_dropped_decoder_leaves_no_process(self) -> None:
        compiled = TanneryDecoder(QUICK).compile_decoder_for_dem(dem=chains(1))
        pid = compiled.process.pid
        self.assertTrue(running(pid))
        del compiled
        gc.collect()
        self.assertFalse(running(pid))

    def test_a_killed_worker_leaves_no_process_and_no_file(self) -> None:
        script = ("import os, test_decoder as t\n"
                  "compiled = t.TanneryDecoder(t.QUICK).compile_decoder_for_dem(dem=t.chains(1))\n"
                  "print(compiled.process.pid, flush=True)\n"
                  "os.kill(os.getpid(), 9)")
        with tempfile.TemporaryDirectory() as folder:
            settings = {**os.environ, "TMPDIR": folder, "PYTHONPATH": os.pathsep.join(sys.path)}
            pid = int(subprocess.run([sys.executable, "-c", script], env=settings, stdout=subprocess.PIPE).stdout)
            deadline = time.monotonic() + 120
            while running(pid) and time.monotonic() < deadline:
                time.sleep(0.1)
            self.assertFalse(running(pid))
            self.assertEqual(os.listdir(folder), [])

    def test_the_environment_names_more_decoders(self) -> None:
        with mock.patch.dict(os.environ, TANNERY_DECODERS="deep=--legs 300 --threads=2; plain = --legs 0;"):
            named = decoders()
        self.assertEqual(list(named)[:4], ["tannery", "tannery-small", "tannery-balanced", "tannery-accurate"])
        self.assertEqual(named["deep"].options, ["--legs", "300", "--threads=2"])
        self.assertEqual(named["plain"].options, ["--legs", "0", "--threads", "1"])
        for entry in ("--legs 3", "--legs=3", "tannery=--legs 3"):
            with mock.patch.dict(os.environ, TANNERY_DECODERS=entry), self.assertRaisesRegex(ValueError, "NAME="):
                decoders()
