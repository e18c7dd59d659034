package org.tannery.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tannery.io.Json;
import org.tannery.io.Text;

/** The text of Stim's rotated memory, with changes that a device might have. */
record SurfaceMemory(String text) {
  private static final Pattern NOISE =
      Pattern.compile("(?m)^ *(X_ERROR|DEPOLARIZE[12])\\((.*)\\) (.*)$");

  /**
   * Has Stim write one with gate noise p, whose measurements are wrong with another probability.
   */
  static SurfaceMemory of(int distance, int rounds, double p, double readout, Path folder)
      throws IOException {
    Path file = folder.resolve("generated.stim");
    StimShots.stim(
        Text.format(
                "gen --code surface_code --task rotated_memory_z --distance %d --rounds %d --after_clifford_depolarization %s --before_round_data_depolarization %3$s --after_reset_flip_probability %3$s --before_measure_flip_probability %s --out",
                distance, rounds, p, readout)
            .transform(
                words ->
                    Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(file)).toArray()));
    return new SurfaceMemory(Files.readString(file));
  }

  Path write(Path file) throws IOException {
    return Files.writeString(file, text);
  }

  /** Makes some qubits twenty times as noisy. */
  SurfaceMemory drifted(Set<String> qubits) {
    return new SurfaceMemory(NOISE.matcher(text).replaceAll(line -> drifted(line, qubits)));
  }

  private static String drifted(MatchResult line, Set<String> qubits) {
    return Pattern.compile(line.group(1).endsWith("2") ? "\\d+ \\d+" : "\\d+")
        .matcher(line.group(3))
        .results()
        .map(MatchResult::group)
        .map(
            targets -> {
              int factor = Stream.of(targets.split(" ", -1)).anyMatch(qubits::contains) ? 20 : 1;
              return line.group(1)
                  + "("
                  + factor * Double.parseDouble(line.group(2))
                  + ") "
                  + targets;
            })
        .collect(joining("\n"));
  }

  /** Makes an ancilla's results random. */
  SurfaceMemory randomised(int ancilla) {
    return new SurfaceMemory(text.replaceAll("(?m)^ *MR ", "X_ERROR(0.5) " + ancilla + "\n$0"));
  }

  /** Drops the detectors at some coordinates, such as "2, 4". */
  SurfaceMemory without(String place) {
    return new SurfaceMemory(text.replaceAll("(?m)^ *DETECTOR\\(" + place + ",.*\n", ""));
  }

  /** Adds a heralded erasure of each data qubit before each round. */
  SurfaceMemory heralded(double p) {
    Matcher data = Pattern.compile("(?m)^M (.*)$").matcher(text);
    assertThat(data.find()).isTrue();
    List<String> qubits = List.of(data.group(1).split(" ", -1));
    String erasures =
        qubits.stream()
            .map(qubit -> "HERALDED_ERASE(" + p + ") " + qubit + "\nDETECTOR rec[-1]\n")
            .collect(joining());
    // A detector in the loop reaches back past that round's heralds.
    int ancillas = qubits.size() - 1;
    int loop = text.indexOf("REPEAT");
    int end = text.indexOf('}');
    String body =
        Pattern.compile("rec\\[-(\\d+)]")
            .matcher(text.substring(loop, end))
            .replaceAll(
                back ->
                    Integer.parseInt(back.group(1)) > ancillas
                        ? "rec[-" + (Integer.parseInt(back.group(1)) + qubits.size()) + "]"
                        : "$0");
    return new SurfaceMemory(
        text.substring(0, loop).replaceFirst("TICK\n", "$0" + erasures)
            + body.replaceFirst("TICK\n", "$0" + erasures)
            + text.substring(end));
  }

  /** Returns the failures that {@code simulate} counts, given its arguments. */
  static long failures(Object... arguments) throws IOException {
    Object[] all = Stream.concat(Stream.of("simulate", "--json"), Stream.of(arguments)).toArray();
    return Json.MAPPER.readTree(Run.of(all).succeeded()).at("/points/0/errors").asLong();
  }

  /** Has Stim draw a circuit's detection events, each followed by its observables. */
  static Path events(Path circuit, int shots) {
    Path file = circuit.resolveSibling(circuit.getFileName() + "." + shots + ".b8");
    StimShots.stim(
        "detect",
        "--in",
        circuit,
        "--shots",
        shots,
        "--seed",
        1,
        "--append_observables",
        "--out_format",
        "b8",
        "--out",
        file);
    return file;
  }

  /** Returns the wrong shots that a run of {@code decode} reported. */
  static long wrong(Run run) {
    run.succeeded();
    Matcher count = Pattern.compile("(\\d+) wrong").matcher(run.err());
    assertThat(count.find()).as(run.err()).isTrue();
    return Long.parseLong(count.group(1));
  }
}
