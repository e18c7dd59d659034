package org.tannery.encoding.stabilizer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.algebra.SparseMatrix;
import org.tannery.encoder.circuit.Operators;
import org.tannery.encoder.export.EncoderFiles;
import org.tannery.encoding.EncoderGenerator;
import org.tannery.encoding.GeneratedEncoder;
import org.tannery.family.Codes;
import org.tannery.io.FileSet;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;

/** Has Stim itself run the circuits that an encoder's directory holds. */
class StimCircuitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "matrix:h=hamming3 # 1 # false",
        "pg:m=2,q=4 # 1 # false",
        "ag:m=2,q=4 # 2 # false",
        "ag:m=2,q=8 # 4 # true",
        "bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2 # 3 # true"
      })
  void anyInputIsStabilizedAndComesBack(String code, int blocks, boolean measured) {
    EncoderGenerator generator = EncoderGenerator.of(Codes.named(code)).withBlocks(blocks);
    GeneratedEncoder proved = (measured ? generator.withMeasuredLegs() : generator).run();
    FileSet files = new FileSet("test");
    EncoderFiles.addTo(files, proved.encoder(), proved.summary());
    Operators stabilizers = proved.encoder().specification().stabilizers();
    // Each input is entangled with a reference, so the pairs come back only if every state does.
    int references = proved.encoder().layout().qubits();
    int[] inputs = proved.encoder().layout().information().stream().mapToInt(q -> q).toArray();
    String pairs =
        Arrays.stream(inputs).mapToObj(q -> q + " " + (references + q)).collect(joining(" "));
    String circuit =
        String.join(
            "\n",
            "H " + Arrays.stream(inputs).mapToObj(Integer::toString).collect(joining(" ")),
            "CX " + pairs,
            files.text("preshared.stim"),
            files.text("encoder.stim"),
            products("X", stabilizers.x()),
            products("Z", stabilizers.z()),
            files.text("unencoder.stim"),
            "MXX " + pairs,
            "MZZ " + pairs);
    int fixed = stabilizers.x().rows() + stabilizers.z().rows() + 2 * inputs.length;

    assertThat(sample(circuit)).hasSize(64).allMatch(shot -> shot.endsWith("0".repeat(fixed)));
    assertThat(sample(circuit.replace(files.text("encoder.stim"), "")))
        .anyMatch(shot -> !shot.endsWith("0".repeat(fixed)));
  }

  private static String products(String pauli, SparseMatrix rows) {
    return rows.stream()
        .map(
            row ->
                row.length == 0
                    ? "MPAD 0"
                    : Arrays.stream(row).mapToObj(q -> pauli + q).collect(joining("*", "MPP ", "")))
        .collect(joining("\n"));
  }

  private static List<String> sample(String circuit) {
    try (Scratch scratch = Scratch.create()) {
      scratch.write("circuit", circuit);
      return new Tool("stim", "stim")
          .run(scratch, List.of("sample", "--in", "circuit", "--shots", "64", "--seed", "1"))
          .lines()
          .toList();
    }
  }
}
