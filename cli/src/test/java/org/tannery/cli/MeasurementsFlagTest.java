package org.tannery.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Model;
import org.tannery.io.Json;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;

/** Raw results of seeded random circuits, beside what Stim makes of them. */
class MeasurementsFlagTest {
  /** These leave the trial nothing to search for. */
  private static final String QUICK =
      " --message-bits 4 --scale 1 --offset 0 --prior 3 --legs 0 --iterations 10 --bases whole";

  private static final String WINDOW = " --window 5 --commit 2";
  private static final int ROUNDS = 12;

  /** A circuit with sweep bits, Pauli gates, and no opening results. */
  private static final RandomCircuit SWEPT =
      LongStream.range(0, 100)
          .mapToObj(RandomCircuit::new)
          .filter(circuit -> circuit.sweeps && circuit.echoes && circuit.opening() == 0)
          .findFirst()
          .orElseThrow();

  @TempDir private Path work;

  private static Run run(String command) {
    return Run.of((Object[]) command.split(" "));
  }

  private static void assertSame(Run raw, Run converted) {
    assertThat(raw.succeeded()).isEqualTo(converted.succeeded()).contains("0", "1");
    assertThat(raw.err()).isEqualTo(converted.err()).containsPattern("\\d wrong");
  }

  private Path core(StimShots shots, String options) {
    Path core = work.resolve("core");
    run("generate " + shots.circuit() + QUICK + " --measurements --out " + core + options)
        .succeeded();
    return core;
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void predictionsAreThoseOfM2dAndThenDecode(long seed) throws IOException {
    RandomCircuit circuit = new RandomCircuit(seed);
    StimShots own = StimShots.of(circuit, ROUNDS, 200, work);
    StimShots longer = StimShots.of(circuit, ROUNDS + 6, 100, work.resolve("longer"));
    String decode = "decode " + own.circuit() + QUICK;
    for (String options : List.of("", WINDOW, WINDOW + " --each-window --rounds " + (ROUNDS + 6))) {
      StimShots shots = options.contains("--rounds") ? longer : own;
      assertSame(
          run(decode + options + " --measurements" + shots.raw()),
          run(decode + options + shots.converted()));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 5, 8})
  void theVerilogFormsTheSameDetectors(long seed) throws IOException {
    StimShots shots = StimShots.of(new RandomCircuit(seed), ROUNDS, 20, work);
    Path core = core(shots, seed == 5 ? " --data-width 8" : WINDOW);
    try (Scratch scratch = Scratch.create()) {
      assertThat(
              new Tool("make", "make")
                  .run(scratch, List.of("-s", "-C", core.toString(), "lint", "icarus")))
          .startsWith("PASS");
    }
    assertThat(run("verify " + core + " --shots 300").succeeded()).startsWith("PASS");
    assertThat(run("verify " + core + shots.raw()).succeeded())
        .contains(seed == 5 ? " 20 frames" : " 100 frames");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"measured <= round_q == 0 ? parities : measured ^ parities", "past_q <= 0"})
  void aFaultInThatVerilogIsCaught(String line) throws IOException {
    Path core = core(StimShots.of(SWEPT, ROUNDS, 4, work), WINDOW);
    Path file = core.resolve("rtl/tannery_detectors.v");
    assertThat(file).content().contains(line);
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                line, line.replace("<= ", "<= ~").replace("~round_q == 0 ? ", "round_q == 0 ? ~")));
    Run failed = run("verify " + core + " --shots 1000");
    assertThat(failed.status()).isOne();
    assertThat(failed.err()).contains("in the Verilog and");
  }

  /** The observable is the first qubit, which its sweep bit sets and each round's echo inverts. */
  @Test
  void aLogicalOutcomeIsTheStoredValueUnlessTheShotIsWrong() throws IOException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS - 1, 200, work);
    Path core = core(shots, WINDOW);
    List<String> guesses = run("decode " + core + shots.raw()).succeeded().lines().toList();
    String outcomes = run("decode " + core + " --outcomes" + shots.raw()).succeeded();
    List<String> flips = Files.readAllLines(shots.flips());
    List<String> sweeps = Files.readAllLines(shots.sweeps());
    List<String> results = Files.readAllLines(shots.results());
    List<String> written = outcomes.lines().toList();
    Model model = new Model(Core.read(core));
    for (int i = 0; i < flips.size(); i++) {
      boolean one = sweeps.get(i).startsWith("0") == guesses.get(i).equals(flips.get(i));
      assertThat(written.get(i)).isEqualTo(one ? "1" : "0");
      Decoding decoding = model.decode(model.detectors(bits(results.get(i)), bits(sweeps.get(i))));
      assertThat(model.outcomes(bits(results.get(i)), decoding).get(0)).isEqualTo(one);
    }
    assertThat(run("decode " + core + " --outcomes --rounds 11" + shots.raw()).succeeded())
        .isEqualTo(outcomes);
  }

  private static BitSet bits(String line) {
    return BitSets.of(IntStream.range(0, line.length()).filter(i -> line.charAt(i) == '1'));
  }

  @Test
  void anOddChangeOfLengthIsNotJudgedIfEchoesMayInvertTheObservable() throws IOException {
    Path core = core(StimShots.of(SWEPT, ROUNDS, 4, work), WINDOW);
    StimShots longer = StimShots.of(SWEPT, ROUNDS + 1, 20, work.resolve("longer"));
    String decode = "decode " + core + " --rounds 13" + longer.raw();
    assertThat(run(decode).err())
        .contains("warning: wrong shots are not counted")
        .doesNotContainPattern("\\d wrong");
    assertThat(run(decode + " --obs-in " + longer.flips()).err())
        .doesNotContain("not counted")
        .containsPattern("\\d wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b8", "r8", "hits", "dets", "ptb64"})
  void everyFormatOfStimIsRead(String format) throws IOException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS, 128, work);
    Path results = convert(shots.results(), format);
    Path sweeps = convert(shots.sweeps(), format);
    String decode = "decode " + shots.circuit() + QUICK + " --measurements";
    assertSame(
        run(decode + " --in " + results + " --sweep-bits " + sweeps), run(decode + shots.raw()));
  }

  /** Stim's converter cannot write ptb64, which has a word for each bit of 64 shots. */
  private static Path convert(Path file, String format) throws IOException {
    Path converted = Path.of(file.toString().replace(".01", "." + format));
    List<String> lines = Files.readAllLines(file);
    int width = lines.get(0).length();
    if (!format.equals("ptb64")) {
      StimShots.stim(
          "convert",
          "--in",
          file,
          "--in_format",
          "01",
          "--num_measurements",
          width,
          "--out",
          converted,
          "--out_format",
          format);
      return converted;
    }
    byte[] bytes = new byte[lines.size() * width / Byte.SIZE];
    for (int shot = 0; shot < lines.size(); shot++) {
      for (int bit = 0; bit < width; bit++) {
        bytes[(shot / 64 * width + bit) * 8 + shot % 64 / 8] |=
            (byte) ((lines.get(shot).charAt(bit) - '0') << shot % 8);
      }
    }
    return Files.write(converted, bytes);
  }

  @Test
  void theWrongKindOfShotIsNamed() throws IOException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS, 4, work);
    String decode = "decode " + shots.circuit() + QUICK;
    String sweeps = " --sweep-bits " + shots.sweeps();
    for (String options : List.of("", WINDOW + " --each-window")) {
      assertThat(
              run(decode + options + " --measurements --in " + shots.detectors() + sweeps)
                  .refused())
          .contains("if the shots are detectors, decode them without --measurements");
      assertThat(run(decode + options + " --in " + shots.results()).refused())
          .contains("if the shots are raw measurement results, decode them with --measurements");
    }
    Path named = Files.writeString(work.resolve("named.dets"), "shot D1\n");
    assertThat(run(decode + " --measurements --in " + named + sweeps).refused())
        .contains("'D1' is not a measurement; if the shots are detectors");
    Files.writeString(named, "shot M1\n");
    assertThat(run(decode + " --in " + named).refused())
        .contains("'M1' is not a detector", "with --measurements");
  }

  @Test
  void sweepBitsMustBeThereForEachShotAndOnlyWhereTheyBelong() throws IOException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS, 4, work);
    Path core = core(shots, "");
    Path one = Files.writeString(work.resolve("one.01"), "0".repeat(SWEPT.qubits) + "\n");
    for (String command : List.of("decode ", "verify ")) {
      String given = command + core + " --in " + shots.results();
      assertThat(run(given).refused())
          .contains("the sweep bits are missing", "give --sweep-bits FILE");
      assertThat(run(given + " --sweep-bits " + one).refused())
          .contains("sweep bits", "for each shot");
    }
    String plain = "decode " + shots.circuit() + QUICK + " --in " + shots.detectors();
    assertThat(run(plain + " --sweep-bits " + one).refused()).contains("add --measurements");
    assertThat(run(plain + " --outcomes").refused()).contains("add --measurements");
  }

  @Test
  void whatHasNoSuchFramesIsRefusedBeforeAnythingIsWritten() throws IOException {
    String text = SWEPT.text(ROUNDS - 1);
    Path model = work.resolve("memory.dem");
    Path circuit = Files.writeString(work.resolve("memory.stim"), text);
    StimShots.stim(
        "analyze_errors", "--in", circuit, "--approximate_disjoint_errors", "--out", model);
    String options = QUICK + WINDOW + " --measurements --out " + work.resolve("core");
    assertThat(run("generate " + model + options).refused())
        .contains("--measurements needs a Stim circuit", "give the .stim file");

    // A Pauli gate that comes in just one late round inverts a detector of that round alone.
    String loop = text.substring(text.indexOf('{') + 1, text.indexOf("\n}"));
    Files.writeString(circuit, text.replace("\n}", "\n}\nX 2" + loop));
    assertThat(run("generate " + circuit + options).refused())
        .contains("rounds 11 and 12 of memory.stim differ", "drop --window or --measurements");
    assertThat(work.resolve("core")).doesNotExist();
  }

  @Test
  void coreJsonAndTheDatasheetGiveEachBitsMeasurementAndQubit() throws IOException {
    Path circuit = work.resolve("memory.stim");
    StimShots.stim(
        "gen",
        "--code",
        "repetition_code",
        "--task",
        "memory",
        "--distance",
        3,
        "--rounds",
        9,
        "--before_measure_flip_probability",
        0.01,
        "--before_round_data_depolarization",
        0.01,
        "--out",
        circuit);
    Files.writeString(circuit, Files.readString(circuit).replaceFirst("TICK", "CX sweep[0] 2"));
    Path core = work.resolve("core");
    run("build "
            + circuit
            + QUICK
            + WINDOW
            + " --measurements --hierarchy --rounds 100 --shots 100 --out "
            + core)
        .succeeded();

    JsonNode description = Json.MAPPER.readTree(core.resolve("core.json").toFile());
    assertThat(description.get("measurements").toString().replace("\"", ""))
        .isEqualTo(
            "[{frame:round0,bits:[{bit:0,measurement:0,qubits:[1]},{bit:1,measurement:1,qubits:[3]},{bit:2,sweep:0,qubits:[2]}]},"
                + "{frame:middle,bits:[{bit:0,measurement:2,qubits:[1]},{bit:1,measurement:3,qubits:[3]}]},"
                + "{frame:final,bits:[{bit:0,measurement:18,qubits:[0]},{bit:1,measurement:19,qubits:[2]},{bit:2,measurement:20,qubits:[4]}]}]");
    assertThat(description.at("/output_fields/1/meaning").asText())
        .startsWith("corrected logical outcomes");
    assertThat(core.resolve("datasheet.html"))
        .content()
        .contains("<td>2</td><td>measurement 20</td><td>4</td>", "<td>sweep bit 0</td>");
  }

  /** Each answer must come before the rounds of the next window are sent. */
  @Test
  @Timeout(120)
  void aLivePipeWithALineForEachRoundIsAnsweredWindowByWindow() throws IOException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS, 4, work);
    Path core = core(shots, WINDOW);
    List<String> expected =
        run("decode " + core + " --each-window" + shots.raw()).succeeded().lines().toList();
    String shot = Files.readAllLines(shots.results()).get(0);
    Path sweeps =
        Files.write(work.resolve("first.01"), Files.readAllLines(shots.sweeps()).subList(0, 1));
    PipedInputStream in = new PipedInputStream();
    PipedOutputStream out = new PipedOutputStream();
    CompletableFuture<Integer> status;
    try (PipedOutputStream device = new PipedOutputStream(in);
        BufferedReader answers =
            new BufferedReader(new InputStreamReader(new PipedInputStream(out), US_ASCII))) {
      String command = "decode " + core + " --each-window --in - --sweep-bits " + sweeps;
      status =
          CompletableFuture.supplyAsync(
              () -> Run.on(in, out, new ByteArrayOutputStream(), command.split(" ")));
      for (int round = 0; round <= ROUNDS; round++) {
        int from = round * SWEPT.perRound();
        String line =
            round < ROUNDS ? shot.substring(from, from + SWEPT.perRound()) : shot.substring(from);
        device.write((line + "\n").getBytes(US_ASCII));
        device.flush();
        if (round >= 4 && round % 2 == 0) {
          assertThat(answers.readLine()).isEqualTo(expected.get(round / 2 - 2));
        }
      }
    }
    assertThat(status.join()).isZero();
  }

  @Test
  void withoutStimOnlyCircuitsAreRefused() throws IOException, InterruptedException {
    StimShots shots = StimShots.of(SWEPT, ROUNDS, 20, work);
    String decode = "decode " + core(shots, WINDOW) + shots.raw();
    assertThat(withEmptyPath(decode, 0)).contains(run(decode).succeeded(), " wrong");
    assertThat(withEmptyPath("info " + shots.circuit(), Main.BAD_INPUT))
        .hasLineCount(1)
        .contains("this is a Stim circuit", "scripts/setup stim");
  }

  private String withEmptyPath(String command, int status)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.command().addAll(List.of(command.split(" ")));
    builder.environment().put("PATH", work.toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  @Test
  void aCircuitIsSimulatedAsItsModelIs() throws IOException {
    Path circuit = Files.writeString(work.resolve("memory.stim"), SWEPT.text(ROUNDS));
    Path model = work.resolve("memory.dem");
    StimShots.stim(
        "analyze_errors", "--in", circuit, "--approximate_disjoint_errors", "--out", model);
    for (String flags : List.of(" --rounds 50", " --noise-scale 0.5,2")) {
      String options = QUICK + WINDOW + " --shots 200" + flags;
      assertThat(run("simulate " + circuit + options).succeeded())
          .isEqualTo(run("simulate " + model + options).succeeded())
          .contains("hardware");
    }
  }
}
