package org.tannery.format.stim;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.InputException;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.format.CodeFile;

class StimCircuitTest {
  /** Two qubits, their parity twice, and then their values. */
  private static final String PAIR =
      """
      R 0 1
      CX sweep[1] 0
      X_ERROR(0.125) 0
      MZZ(0.25) !0 1
      DETECTOR(5, 0) rec[-1]
      MPP Z0 * Z1
      DETECTOR(5, 1) rec[-1] rec[-2]
      M 0 1
      OBSERVABLE_INCLUDE(0) rec[-2]
      """;

  @TempDir private Path work;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(work.resolve(name), text.replace('~', '\n'));
  }

  private DetectorErrorModel read(String text) throws IOException {
    return (DetectorErrorModel) CodeFile.of(file("c.stim", text)).read();
  }

  @Test
  void aCircuitGivesItsModelAndItsMeasurements() throws IOException {
    DetectorErrorModel model = read(PAIR);
    assertThat(model.name()).isEqualTo("c.stim");
    assertThat(model.priors()).containsExactly(0.25, 0.125);
    assertThat(model.detectors().toArrays()).isDeepEqualTo(new int[][] {{0, 1}, {0}});
    assertThat(model.observables().toArrays()).isDeepEqualTo(new int[][] {{1}});
    assertThat(model.coordinates()).isDeepEqualTo(new double[][] {{5, 0}, {5, 1}});

    Measurements measurements = requireNonNull(model.measurements());
    MeasurementMap map = measurements.frames().get(0);
    // Columns 0 to 3 are the results, 4 and 5 the sweep bits, and 6 is the constant.
    assertThat(map.detectors().toArrays()).isDeepEqualTo(new int[][] {{0, 5, 6}, {0, 1, 6}});
    assertThat(map.observables().toArrays()).isDeepEqualTo(new int[][] {{2}});
    assertThat(map.qubits().toArrays())
        .isDeepEqualTo(new int[][] {{0, 1}, {0, 1}, {0}, {1}, {}, {0}});
    assertThat(measurements.expected().toArrays()).isDeepEqualTo(new int[][] {{1}});
    assertThat(measurements.echoes()).isFalse();
  }

  @Test
  void itMayBeGzippedOrInAnotherEncodingUnderAnyName() throws IOException {
    Path packed = work.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(PAIR.getBytes(UTF_8));
    }
    Path wide = Files.writeString(work.resolve("a b.txt"), PAIR.replace("\n", "\r\n"), UTF_16);
    for (Path file : new Path[] {packed, wide}) {
      assertThat(((DetectorErrorModel) CodeFile.of(file).read()).measurements())
          .isEqualTo(read(PAIR).measurements());
    }
  }

  /** Each of these says the same as the plain circuit, in which qubit 1 is measured three times. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "REPEAT 3 {~  M 1~}",
        "repeat[a#{] 3 { m[b}] 1 # } M 1~}",
        "REPEAT 1 {~REPEAT 2 {~MZ 1~} M\t1 ~}",
        "MPP Z1 Z1*Z1*Z1~MR(0) 1"
      })
  void everySpellingIsUnderstood(String middle) throws IOException {
    String around =
        "SQRT_X 2~X_ERROR(0.1) 0~%s~M 0~DETECTOR rec[-1] rec[-4] rec[-2] rec[-2]~"
            + "OBSERVABLE_INCLUDE(0) rec[-1] rec[-3]~OBSERVABLE_INCLUDE(0.0) rec[-3]";
    assertThat(read(around.formatted(middle)).measurements())
        .isNotNull()
        .isEqualTo(read(around.formatted("M 1 1 1")).measurements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "M 0~DETECTOR rec[-1]~OBSERVABLE_INCLUDE(0) rec[-1] # has no noise .*; add channels",
        "X_ERROR(0.1) 0~M 0~OBSERVABLE_INCLUDE(0) rec[-1] # has no detector.*; add a DETECTOR",
        "X_ERROR(0.1) 0~M 0~DETECTOR rec[-1] # has no observable.*; add OBSERVABLE_INCLUDE",
        "RX 1~M 0 1~DETECTOR rec[-2]~DETECTOR(1, 2) rec[-1] # not deterministic \\(D1\\).*; correct",
        "RX 1~M 1~OBSERVABLE_INCLUDE(2) rec[-1] # not deterministic \\(L2\\)",
        "H 0~FOO 1 # Stim refuses the circuit \\(Gate not found: 'FOO'\\); correct it",
        "M 0~DETECTOR rec[-2] # Stim refuses the circuit",
        "REPEAT 2 {~M 0 # Stim refuses the circuit",
        "REPEAT 1000000000000000000 {~H 0~} # line 2: .* limit of 100000000 targets; use",
        "REPEAT 1001 {~REPEAT 1000 {~M 0~}~} # limit of 1000000 measurements",
        "M 0~REPEAT 1000001 {~DETECTOR rec[-1]~} # limit of 1000000 detectors",
        "H 16000000 # limit of 1000000 qubits"
      })
  void aBadCircuitIsToldWhatIsWrong(String circuit, String message) {
    assertThatThrownBy(() -> read(circuit))
        .isInstanceOf(InputException.class)
        .message()
        .hasLineCount(1)
        .doesNotContain("\033")
        .contains("c.stim")
        .containsPattern(message);
  }

  @Test
  void anObservableThatIsNotMeasuredLeavesJustTheModel() throws IOException {
    DetectorErrorModel model =
        read("R 0~X_ERROR(0.1) 0~M 0~DETECTOR rec[-1]~OBSERVABLE_INCLUDE(0) Z0");
    assertThat(model.observables().ones()).isOne();
    assertThat(model.measurements()).isNull();
  }

  @Test
  void aFittedModelGivesItsMechanismsAndTheCircuitKeepsTheRest() throws IOException {
    DetectorErrorModel own = read(PAIR);
    DetectorErrorModel fitted =
        CodeFile.of(work.resolve("c.stim"))
            .readWithPriors(file("fit.dem", "error(0.2) D0 L0~error(0.01) D1"));
    assertThat(fitted.name()).isEqualTo("c.stim --priors fit.dem");
    assertThat(fitted.priors()).containsExactly(0.2, 0.01);
    assertThat(fitted.coordinates()).isDeepEqualTo(own.coordinates());
    assertThat(fitted.measurements()).isEqualTo(own.measurements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "error(0.2) D0 D2 L0 # has 3 detectors and 1 observables, but c.stim has 2 and 1",
        "error(0.2) D1 L0~error(0.1) D0 # most errors of fit.dem cannot happen in c.stim",
        "0 1~1 1 # is not a detector error model"
      })
  void theFitOfAnotherCircuitIsRefused(String fit, String message) {
    assertThatThrownBy(() -> CodeFile.of(file("c.stim", PAIR)).readWithPriors(file("fit.dem", fit)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
