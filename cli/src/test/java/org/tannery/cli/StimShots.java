package org.tannery.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;

/**
 * Files of a circuit's shots in 01, from Stim itself: raw, and as {@code stim m2d} converts them.
 */
record StimShots(Path circuit, Path results, Path sweeps, Path detectors, Path flips) {
  /** Runs Stim, which must not complain. */
  static void stim(Object... arguments) {
    try (Scratch scratch = Scratch.create()) {
      assertThat(
              new Tool("stim", "stim")
                  .run(scratch, Stream.of(arguments).map(String::valueOf).toList()))
          .isEmpty();
    }
  }

  /**
   * Samples a circuit, whose sweep bits must all be in one line of CX gates. Stim samples only with
   * sweep bits of 0, so each half of the shots comes from a copy that has X gates for its ones. Ask
   * for 4 shots or more: Stim leaves out heralds if it samples just one.
   */
  static StimShots of(String text, int sweepBits, int shots, Path folder) throws IOException {
    Files.createDirectories(folder);
    StimShots files =
        new StimShots(
            Files.writeString(folder.resolve("memory.stim"), text),
            folder.resolve("results.01"),
            folder.resolve("sweeps.01"),
            folder.resolve("detectors.01"),
            folder.resolve("flips.01"));
    SplittableRandom random = new SplittableRandom(text.hashCode());
    List<String> results = new ArrayList<>();
    List<String> sweeps = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      String bits = random.ints(sweepBits, 0, 2).mapToObj(Integer::toString).collect(joining());
      String fixed = text.replace("CX sweep[", "X sweep[");
      for (int bit = 0; bit < sweepBits; bit++) {
        fixed =
            fixed.replaceAll("sweep\\[" + bit + "] (\\d+)", bits.charAt(bit) == '1' ? "$1" : "");
      }
      Path copy = Files.writeString(folder.resolve("fixed.stim"), fixed);
      stim("sample", "--in", copy, "--shots", shots / 2, "--seed", half, "--out", files.results);
      results.addAll(Files.readAllLines(files.results));
      Stream.generate(() -> bits).limit(shots / 2).forEach(sweeps::add);
    }
    Files.write(files.results, results);
    Files.write(files.sweeps, sweeps);
    stim(
        "m2d",
        "--circuit",
        files.circuit,
        "--in",
        files.results,
        "--in_format",
        "01",
        "--sweep",
        files.sweeps,
        "--sweep_format",
        "01",
        "--out",
        files.detectors,
        "--obs_out",
        files.flips);
    return files;
  }

  static StimShots of(RandomCircuit circuit, int rounds, int shots, Path folder)
      throws IOException {
    return of(circuit.text(rounds), circuit.sweeps ? circuit.qubits : 0, shots, folder);
  }

  /** Returns the flags that give the raw shots. */
  String raw() throws IOException {
    return " --in "
        + results
        + (Files.readString(sweeps).isBlank() ? "" : " --sweep-bits " + sweeps);
  }

  /** Returns those that give the converted ones. */
  String converted() {
    return " --in " + detectors + " --obs-in " + flips;
  }
}
