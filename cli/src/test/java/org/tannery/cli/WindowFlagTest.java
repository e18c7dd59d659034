package org.tannery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.io.Json;

/** Runs each command with {@code --window}, on a model of 8 rounds of 2 detectors. */
class WindowFlagTest {
  /** The observable flips in round 0, and again in round 5. */
  private static final String SHOT = "100000000010000000\n";

  @TempDir private Path work;
  private Path model;

  @BeforeEach
  void findModel() throws Exception {
    model = Path.of(getClass().getResource("/stored/rounds.dem").toURI());
  }

  private Run run(String input, String command, Object... more) {
    return Run.withInput(
        input.getBytes(UTF_8),
        Stream.concat(Stream.of(command, model, "--window", 4, "--commit", 2), Stream.of(more))
            .toArray());
  }

  @Test
  void infoAndExportShowTheWindow() {
    assertThat(run("", "info").succeeded())
        .contains("8 rounds of 2 detectors and a final readout of 2", "4 rounds, moving on by 2");
    assertThat(run("", "info", "--json").succeeded()).contains("\"round_detectors\": 2");
    run("", "export", "--out", work, "--format", "mtx").succeeded();
    assertThat(work.resolve("detectors.mtx")).content().contains("\n8 20 30\n");
    assertThat(work.resolve("observables.mtx")).content().contains("\n1 20 2\n");
  }

  @Test
  void decodeTakesTheSameShotsAsWithoutAWindow() {
    Path details = work.resolve("details.csv");
    String shots = SHOT + "000000000000000010\n";
    assertThat(run(shots, "decode", "--in", "-", "--details", details).succeeded())
        .isEqualTo("0\n1\n");
    assertThat(details).content().containsPattern(",,0 25,\\d+\n1,1,.*,,40,\\d+\n");
  }

  @Test
  void aPipeGetsEachWindowsAnswerBeforeItSendsTheNextRound() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> seen = new ArrayList<>();
    InputStream pipe =
        new ByteArrayInputStream(SHOT.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            seen.add(out.toString(UTF_8).replace("\n", ""));
            return super.read(buffer, offset, Math.min(length, 2));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    Run.on(
        pipe,
        out,
        OutputStream.nullOutputStream(),
        "decode",
        model.toString(),
        "--in",
        "-",
        "--window",
        "4",
        "--each-window");
    assertThat(seen).startsWith("", "", "", "", "1", "1", "11", "11", "110", "1100");
  }

  /** Sends a round to a line, and notes what the file holds whenever the next one is asked for. */
  @ParameterizedTest
  @ValueSource(strings = {"flips.01", "flips.01.gz"})
  void aFileGetsEachWindowsAnswerBeforeTheNextRoundIsRead(String name) {
    Path flips = work.resolve(name);
    Path details = work.resolve("details.csv");
    List<String> seen = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    InputStream pipe =
        new ByteArrayInputStream(SHOT.strip().replaceAll("..", "$0\n").getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            seen.add(soFar(flips).replace("\n", ""));
            rows.add((int) soFar(details).lines().count());
            return super.read(buffer, offset, Math.min(length, 3));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    OutputStream nowhere = OutputStream.nullOutputStream();
    String[] command = {
      "decode",
      model.toString(),
      "--in",
      "-",
      "--window",
      "4",
      "--each-window",
      "--out",
      flips.toString(),
      "--details",
      details.toString()
    };
    assertThat(Run.on(pipe, nowhere, nowhere, command)).isZero();
    assertThat(seen).startsWith("", "", "", "", "1", "1", "11", "11", "110", "1100");
    assertThat(rows).startsWith(0, 0, 0, 0, 2, 2, 3, 3, 4, 5);
  }

  private static String soFar(Path file) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      in.transferTo(content);
    } catch (NoSuchFileException | EOFException unfinished) {
      return content.toString(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return content.toString(UTF_8);
  }

  @Test
  void aGrowingFileKeepsItsAnswersAfterABadRoundAndIsSparedIfThereAreNone() {
    Path flips = work.resolve("flips.01");
    Object[] flags = {"--in", "-", "--each-window", "--out", flips};
    run("100000000010x", "decode", flags).refused();
    assertThat(flips).hasContent("1\n1\n");
    assertThat(run("100\n", "decode", flags).refused()).contains("3 bits");
    assertThat(flips).hasContent("1\n1\n");
    run(SHOT, "decode", flags).succeeded();
    assertThat(flips).hasContent("1\n1\n0\n0\n");
    assertThat(work.toFile().list()).containsExactly("flips.01");
  }

  @Test
  void decodeTakesShotsOfAnotherLengthAndJudgesThem() {
    Path details = work.resolve("details.csv");
    String shot = "00".repeat(1000) + "10";
    Run run =
        run(
            shot + "1\n" + shot + "0\n",
            "decode",
            "--in",
            "-",
            "--rounds",
            1000,
            "--appended-observables",
            "--details",
            details);
    assertThat(run.succeeded()).isEqualTo("1\n1\n");
    assertThat(run.err()).contains("2 shots, 0 did not converge, 1 wrong");
    assertThat(details)
        .content()
        .hasLineCount(1 + 2 * 500)
        .containsPattern("\n1,499,1,1,0,\\d+,\\d+,\\d+\n$");
    assertThat(run(SHOT, "decode", "--in", "-", "--rounds", 9).refused())
        .contains("18 bits where the code needs 20");
  }

  @Test
  void simulateReportsTheLoadAndResumesItsStreams() throws IOException {
    JsonNode stream =
        Json.MAPPER
            .readTree(
                run("", "simulate", "--rounds", 50_000, "--clock", 50, "--round-ns", 400, "--json")
                    .succeeded())
            .findValue("stream");
    assertThat(stream.get("failures").asLong()).isPositive();
    assertThat(stream.at("/rate_per_round/value").asDouble())
        .isEqualTo(stream.get("failures").asDouble() / 100_000);
    assertThat(stream.at("/load/least_clock_mhz").asDouble())
        .isCloseTo(stream.get("cycles_per_round").asDouble() / 0.4, within(0.01));

    assertThat(run("", "simulate", "--rounds", 1000, "--shots", 1).err()).contains("1 shot in ");

    Path csv = work.resolve("streams.csv");
    run("", "simulate", "--rounds", 1000, "--shots", 20, "--csv", csv).succeeded();
    Run resumed = run("", "simulate", "--rounds", 1000, "--shots", 50, "--csv", csv);
    assertThat(resumed.err()).contains(", and 20 from");
    assertThat(resumed.succeeded())
        .contains("per round")
        .isEqualTo(run("", "simulate", "--rounds", 1000, "--shots", 50).succeeded());
  }

  @Test
  void buildPlotsTheQueueAndTheReactionTime() {
    assertThat(
            run(
                    "",
                    "build",
                    "--legs",
                    0,
                    "--message-bits",
                    3,
                    "--rounds",
                    5000,
                    "--shots",
                    500,
                    "--out",
                    work)
                .succeeded())
        .contains("frames bit-exact", "rounds/s", "reaction time")
        .containsPattern("pushed back +0 rounds");
    assertThat(work.resolve("datasheet.html"))
        .content()
        .contains("s_axis_tlast", "pushbacks", ">Queue depth<", ">Reaction time<");
  }

  @Test
  void exploreLeavesOutTheFoldedShape() {
    Run run = run("", "explore", "--message-bits", 4, "--legs", 0, "--shots", 500);
    assertThat(run.succeeded()).contains("--layer-size all");
    assertThat(run.out() + run.err()).doesNotContain("--layer-size 1 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "info --window 12 | it has 8 rounds of 2 detectors and a final readout of 2; give a window of at most 9",
        "info --window 3 --commit 3 | give a commit below the window",
        "info --commit 2 | --commit is for a streaming decoder; add --window",
        "decode --in - --each-window | add --window",
        "simulate --rounds 100 | add --window",
        "build --round-ns 500 | add --window",
        "simulate --window 4 --rounds 1 | give 2 or more",
        "simulate --window 4 --clock 0 | give a positive number of MHz",
        "simulate --window 4 --rounds 100 --decoder min-sum | a reference decoder has no window",
        "simulate --window 4 --layer-size 1 | the folded shape",
        "simulate --window 4 --round-cycles 2 | too few for one iteration"
      })
  void aWrongRequestNamesItsMend(String command, String message) {
    Stream<Object> words = Stream.concat(Arrays.stream(command.split(" ")), Stream.of(model));
    assertThat(Run.of(words.toArray()).refused()).hasLineCount(1).contains(message);
  }

  @Test
  void aCssCodeHasNoRounds() {
    assertThat(Run.of("info", "pg:m=2,q=2", "--window", 4).refused()).contains("is a CSS code");
  }

  @Test
  void theTableOfALongStreamHasItsFailuresAndTheirRatePerRound() throws IOException {
    model =
        Files.writeString(
            work.resolve("noisy.dem"), Files.readString(model).replace("0.01", "0.05"));
    Path csv = work.resolve("stream.csv");
    List<String> lines =
        run("", "simulate", "--rounds", 2000, "--shots", 1, "--csv", csv)
            .succeeded()
            .lines()
            .toList();
    List<String> cells = List.of(lines.get(1).split(" +", -1));
    assertThat(lines.get(0)).containsPattern("shots +failures +rounds +per round");
    assertThat(Integer.parseInt(cells.get(3))).isGreaterThan(1);
    assertThat(lines)
        .anyMatch(
            line ->
                line.matches(
                    "failures +" + cells.get(3) + ", or " + cells.get(5) + " per round.*"));
    assertThat(Run.of("merge", csv, "--out", work.resolve("sum.csv")).succeeded())
        .contains(lines.get(1));
  }

  @Test
  void aClockSaysThatItLengthensTheShots() {
    String warning = "warning: --clock extends the model, so each shot has 100,000 rounds";
    assertThat(run("", "simulate", "--clock", 100, "--shots", 1, "--shard", "1/2").err())
        .contains(warning);
    assertThat(
            run("", "simulate", "--clock", 100, "--rounds", 20, "--shots", 1, "--queue", 8).err())
        .doesNotContain("warning");
    assertThat(run("", "simulate", "--shots", 1, "--queue", 8).err())
        .contains("warning: --queue has no effect");
  }

  @Test
  void aTightCapIsNamedWhenSingleFaultsAreMissed() {
    String fixed = "--in - --layer-size all --legs 0 --message-bits 4 --offset 0 --bases whole ";
    Function<String, String> warning =
        flags -> run("", "decode", (Object[]) (fixed + flags).split(" ")).err();
    assertThat(warning.apply("--scale 0.75 --prior 8 --queue 1 --round-cycles 5"))
        .contains("misses single faults", "--round-cycles 5", "at most 1 of its");
    assertThat(warning.apply("--scale 0.25 --prior 1 --round-cycles 500"))
        .contains("misses single faults")
        .doesNotContain("--round-cycles");
  }
}
