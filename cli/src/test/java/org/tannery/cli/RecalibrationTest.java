package org.tannery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.cli.SurfaceMemory.events;
import static org.tannery.cli.SurfaceMemory.failures;
import static org.tannery.cli.SurfaceMemory.wrong;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.Progress;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Rerun;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.format.CodeFile;
import org.tannery.io.Text;
import org.tannery.rtl.Core;

/** Runs {@code fit}, {@code priors} and {@code --core} on a surface code that drifts. */
class RecalibrationTest {
  private static final Set<String> NOISY = Set.of("5", "15", "26", "29", "38", "51");
  private static final int SHOTS = 20_000;

  @TempDir private static Path work;
  private static SurfaceMemory memory;
  private static Path calibrated;
  private static Path drifted;
  private static Path fixed;
  private static Path loadable;

  @BeforeAll
  static void generate() throws IOException {
    memory = SurfaceMemory.of(5, 12, 0.001, 0.001, work);
    calibrated = memory.write(work.resolve("calibrated.stim"));
    drifted = memory.drifted(NOISY).write(work.resolve("drifted.stim"));
    fixed = core("fixed", calibrated, "--window", 6);
    loadable = core("loadable", calibrated, "--window", 6, "--load-bits", 5);
  }

  private static Path core(String name, Object... arguments) {
    Path directory = work.resolve(name);
    Run.of(Stream.concat(Stream.of("generate", "--out", directory), Stream.of(arguments)).toArray())
        .succeeded();
    return directory;
  }

  private static Run decode(Path code, Path shots, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("decode", code, "--in", shots, "--appended-observables"), Stream.of(more))
            .toArray());
  }

  @Test
  void aReloadedCoreIsNearlyAsGoodAsANewOneAndAFitAsTheTruth() throws IOException {
    Path fitted = work.resolve("fitted.dem");
    Run fit =
        Run.of(
            "fit",
            calibrated,
            "--in",
            events(drifted, 200_000),
            "--appended-observables",
            "--out",
            fitted);
    assertThat(fit.succeeded() + fit.err()).doesNotContain("warning");

    Path shots = events(drifted, 2 * SHOTS);
    long stale = wrong(decode(drifted, shots, "--core", fixed));
    long reloaded = wrong(decode(drifted, shots, "--core", loadable));
    long fresh = wrong(decode(drifted, shots, "--window", 6));
    assertThat(stale).isEqualTo(wrong(decode(fixed, shots))).isGreaterThan(4 * reloaded / 3);
    assertThat(reloaded).isLessThan(5 * fresh / 4);
    assertThat(stale - wrong(decode(fitted, shots, "--core", loadable)))
        .isGreaterThan(4 * (stale - reloaded) / 5);
  }

  @Test
  void theOwnModelLoadsTheOwnPriors() throws IOException {
    Blueprint design = Core.read(loadable).blueprint();
    List<String> beats = Run.of("priors", loadable, calibrated).succeeded().lines().toList();
    BitSet own = design.problem().pack(design.problem().ownPriors());
    assertThat(beats)
        .isEqualTo(
            IntStream.range(0, design.priorFraming().beats())
                .mapToObj(
                    beat ->
                        Text.format(
                            "%08x", BitSets.number(own.get(32 * beat, 32 * beat + 32).stream())))
                .toList());
    assertThat(failures(calibrated, "--core", loadable, "--noise-scale", 4, "--shots", 2000))
        .isPositive()
        .isEqualTo(failures(loadable, "--noise-scale", 4, "--shots", 2000));
  }

  @Test
  void aDeadAncillaIsSwitchedOffHoweverTheModelSaysSo() throws IOException {
    Path random = memory.randomised(26).write(work.resolve("random.stim"));
    Path removed = memory.without("4, 4").write(work.resolve("removed.stim"));
    Path shots = events(random, SHOTS / 4);
    long stale = wrong(decode(random, shots, "--core", fixed));
    long fresh = failures(removed, "--window", 6, "--shots", SHOTS);
    assertThat(wrong(decode(random, shots, "--core", loadable))).isLessThan(2 * stale / 3);
    assertThat(failures(removed, "--core", loadable, "--shots", SHOTS)).isLessThan(3 * fresh / 2);
    assertThat(wrong(decode(removed, events(removed, SHOTS), "--core", loadable)))
        .isLessThan(2 * fresh);

    Path fitted = work.resolve("dead.dem");
    Run fit =
        Run.of(
            "fit",
            calibrated,
            "--in",
            events(random, 100_000),
            "--appended-observables",
            "--out",
            fitted);
    assertThat(fit.err()).contains("warning: 13 detectors", "dead");
    for (Path model : List.of(random, removed, fitted)) {
      Design core = Core.read(loadable);
      SoftInput set =
          Rerun.of(core.blueprint(), core.original(), CodeFile.of(model).read(), Progress.NONE)
              .design()
              .loaded();
      assertThat(set.off().cardinality()).as("%s", model).isOne();
    }
  }

  @Test
  void aStreamTakesAModelOfAnyLengthAndKeepsItsResultsApart() throws IOException {
    Path longer =
        SurfaceMemory.of(5, 20, 0.001, 0.001, work)
            .drifted(NOISY)
            .write(work.resolve("longer.stim"));
    assertThat(Run.of("priors", loadable, longer).succeeded())
        .isEqualTo(Run.of("priors", loadable, drifted).succeeded());
    Path csv = work.resolve("runs.csv");
    long stale = failures(longer, "--core", fixed, "--rounds", 100, "--shots", 600, "--csv", csv);
    assertThat(failures(longer, "--core", loadable, "--rounds", 100, "--shots", 600, "--csv", csv))
        .isLessThan(stale);
    assertThat(csv).content().contains("longer.stim", "calibrated.stim");
  }

  @Test
  void aWholeShotIsWeighedByTheLoadedPriors() throws IOException {
    Path older =
        Files.writeString(
            work.resolve("older.dem"), "error(0.01) D0 L0\nerror(0.01) D0 D1\nerror(0.01) D1\n");
    Path newer =
        Files.writeString(
            work.resolve("newer.dem"), "error(0.1) D0 L0\nerror(0.01) D0 D1\nerror(0.01) D1\n");
    Path core = core("chain", older, "--load-bits", 5, "--prior", 6);
    BiFunction<Object, Object, String> weight =
        (model, directory) ->
            Run.withInput(
                    "10\n".getBytes(UTF_8),
                    "decode",
                    model,
                    "--core",
                    directory,
                    "--in",
                    "-",
                    "--out",
                    work.resolve("flips.01"),
                    "--details",
                    "-")
                .succeeded()
                .lines()
                .toList()
                .get(1)
                .split(",", -1)[4];
    assertThat(weight.apply(older, core)).isEqualTo("6");
    assertThat(weight.apply(newer, core)).isEqualTo("3");
  }

  @Test
  void aFitSaysHowManyShotsItNeeds() throws IOException {
    Run few = Run.of("fit", calibrated, "--in", events(drifted, 500), "--appended-observables");
    assertThat(few.succeeded()).contains("error(", "detector(", "logical_observable L0");
    assertThat(few.err()).containsPattern("warning: 500 shots are too few.*give at least \\d+,000");
    assertThat(Run.of("fit", calibrated, "--in", "-").refused()).contains("no shots");
    assertThat(Run.of("fit", "pg:m=2,q=2", "--in", "-").refused()).contains("no error mechanisms");
  }

  @Test
  void anotherExperimentIsRefused() throws IOException {
    Path larger =
        SurfaceMemory.of(7, 12, 0.001, 0.001, work)
            .without("4, 4")
            .write(work.resolve("larger.stim"));
    assertThat(Run.of("simulate", larger, "--core", loadable).refused())
        .contains("larger.stim is a different graph", "generate a new core");
    assertThat(Run.of("simulate", "pg:m=2,q=2", "--core", fixed).refused())
        .contains("has no probabilities");
    assertThat(Run.of("simulate", drifted, "--core", fixed, "--window", 8).refused())
        .contains("contradicts the core");
    Path plane = core("plane", "pg:m=2,q=2");
    assertThat(Run.of("simulate", drifted, "--core", plane).refused()).contains("other checks");
    assertThat(failures("pg:m=2,q=2", "--core", plane, "--shots", 2000))
        .isEqualTo(failures(plane, "--shots", 2000));
  }
}
