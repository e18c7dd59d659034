package org.tannery.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;
import org.tannery.Progress;
import org.tannery.analysis.BurstCapability;
import org.tannery.analysis.CodeParameters;
import org.tannery.analysis.Distance;
import org.tannery.analysis.ErrorModelParameters;
import org.tannery.analysis.PaschCount;
import org.tannery.analysis.TannerGraph;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.BasisChoice;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.SideModel;
import org.tannery.family.spec.Construction.FormulaClaim;
import org.tannery.io.Json;
import org.tannery.io.Text;
import org.tannery.io.TextTable;

/**
 * The description of a code that the {@code info} command prints.
 *
 * <pre>{@code
 * String json = Info.of(code, DecoderOptions.defaults(), Progress.NONE).toJson();
 * }</pre>
 */
public final class Info {
  private final TextTable lines = new TextTable();
  private final ObjectNode json = Json.MAPPER.createObjectNode();
  private @Nullable CodeParameters parameters;

  private Info() {}

  /**
   * Analyses a code. The options say whether it is classical, and give a model its window and its
   * bases.
   */
  public static Info of(Code code, DecoderOptions options, Progress progress) {
    progress.begin("analysing");
    Optional<StreamProblem> window = window(code, options);
    window.ifPresent(problem -> problem.warnings().forEach(progress::warn));
    OptionSet given = options.set();
    if (given.isOn(Option.CLASSICAL)) {
      return ofClassical(
              Designer.forReference(code, given.only(List.of(Option.CLASSICAL, Option.CHECKS))))
          .orElseThrow();
    }
    return code.match(
        css -> new Info().css(css, progress),
        model -> {
          QuietModel quiet = SideModel.of(model, given, null, null).quiet();
          BasisChoice choice = BasisChoice.of(quiet.model(), given);
          return new Info()
              .model(
                  model,
                  quiet.heralds(),
                  choice.bases(),
                  choice.text(true, quiet.heralds()),
                  window);
        });
  }

  /** Analyses the code of a design, as that design decodes it. */
  public static Info of(Design design, Progress progress) {
    progress.begin("analysing");
    Blueprint made = design.blueprint();
    return ofClassical(made)
        .orElseGet(
            () ->
                design
                    .code(progress)
                    .match(css -> new Info().css(css, progress), model -> ofModel(model, made)));
  }

  /**
   * Throws a {@link CheckException} if a formula of the code's family disagrees with what was
   * computed.
   */
  public void requireConfirmed() {
    if (parameters != null) {
      parameters.requireClaims();
    }
  }

  /** Returns every figure, as {@code tannery info --json} prints them. */
  public String toJson() {
    return Json.write(json);
  }

  /** Returns the report that {@code tannery info} prints. Its wording may change. */
  @Override
  public String toString() {
    return lines.toString();
  }

  /**
   * Returns the window that a decoder would have, if the options ask for one. It takes no trial.
   */
  static Optional<StreamProblem> window(Code code, DecoderOptions options) {
    OptionSet given = StreamOptions.resolved(options.set());
    return given.find(Option.WINDOW).flatMap(rounds -> new Designer(code).draft(given).stream());
  }

  private Info css(CssCode css, Progress progress) {
    CodeParameters code = CodeParameters.of(css, progress);
    parameters = code;
    lines.add("code", code.name());
    lines.add("parameters", code.label());
    lines.add("qubits n", code.n());
    lines.add("logical k", code.k());
    lines.add("ebits c", code.ebits());
    lines.add("distance", code.distance().map(Distance::describe).orElse("none, as k is 0"));
    lines.add("rate", TextTable.rate(code.rate()));
    lines.add("net rate", TextTable.rate(code.netRate()));
    lines.add("girth", describe(code.girth()));
    json.setAll(code.summary().put("rank_x", code.rankX()).put("rank_z", code.rankZ()));
    addMatrix("x", code.x(), code.rankX());
    addMatrix("z", code.z(), code.rankZ());
    json.put("girth", orNull(code.girth()));
    OptionalLong pasch = PaschCount.of(css);
    pasch.ifPresent(count -> lines.add("Pasch count", count));
    pasch.ifPresent(count -> json.put("pasch", count));
    if (css.grid().isPresent()) {
      List<BurstCapability> bursts = BurstCapability.of(css, css.grid().get());
      addBurst("x", bursts.get(0));
      addBurst("z", bursts.get(1));
    }
    ArrayNode checks = json.putArray("cross_checks");
    for (FormulaClaim claim : code.claims()) {
      String quantity = claim.quantity().name().toLowerCase(Locale.ROOT);
      String verdict = code.confirms(claim) ? " agrees with " : " DIFFERS from ";
      lines.add("cross-check", quantity + verdict + claim.value() + " by " + claim.source());
      checks
          .addObject()
          .put("quantity", quantity)
          .put("value", claim.value())
          .put("source", claim.source())
          .put("agrees", code.confirms(claim));
    }
    return this;
  }

  private void addMatrix(String side, TannerGraph graph, int rank) {
    lines.add(
        "H" + side,
        Text.format(
            "%d checks, rank %d, %d edges, check degree %s, variable degree %s, girth %s",
            graph.checks(),
            rank,
            graph.edges(),
            graph.checkDegrees(),
            graph.variableDegrees(),
            describe(graph.girth())));
    json.put("checks_" + side, graph.checks())
        .put("edges_" + side, graph.edges())
        .putPOJO("check_degrees_" + side, graph.checkDegrees())
        .putPOJO("variable_degrees_" + side, graph.variableDegrees())
        .put("girth_" + side, orNull(graph.girth()));
  }

  private void addBurst(String side, BurstCapability burst) {
    lines.add(
        "bursts, H" + side,
        Text.format(
            "corrects any %1$d x %1$d erasure, and %2$d of the %3$d windows of %4$d x %4$d",
            burst.side(), burst.corrected(), burst.windows(), burst.tile()));
    json.putPOJO("burst_" + side, burst);
  }

  private static Optional<Info> ofClassical(Blueprint design) {
    return design.classical().map(problem -> new Info().classical(design.code(), problem));
  }

  private Info classical(String name, ClassicalProblem problem) {
    TannerGraph graph = TannerGraph.of(problem.graph().checks());
    int sent = problem.givenPriors();
    int k = problem.code().dimension();
    int punctured = problem.variables() - sent;
    boolean systematic = problem.code().information().length() == k;
    lines.add("classical code", name);
    lines.add(
        "length n",
        sent + (punctured == 0 ? "" : ", and " + punctured + " more columns punctured"));
    lines.add("information k", k + (systematic ? ", in the first columns" : ""));
    lines.add("rate", TextTable.rate(problem.rate()));
    lines.add(
        "checks",
        graph.checks()
            + ", of rank "
            + (problem.variables() - k)
            + " and degree "
            + graph.checkDegrees());
    lines.add("variable degree", graph.variableDegrees());
    lines.add("edges", graph.edges());
    lines.add("girth", describe(graph.girth()));
    json.put("name", name)
        .put("n", sent)
        .put("k", k)
        .put("rate", problem.rate())
        .put("punctured", punctured)
        .put("systematic", systematic)
        .put("checks", graph.checks())
        .put("edges", graph.edges())
        .putPOJO("check_degrees", graph.checkDegrees())
        .putPOJO("variable_degrees", graph.variableDegrees())
        .put("girth", orNull(graph.girth()));
    return this;
  }

  /** The trial may have overruled the usual choice of bases, and then the design says why. */
  private static Info ofModel(DetectorErrorModel model, Blueprint design) {
    OptionSet heralds =
        OptionSet.defaults().with(Option.HERALDS, design.resolvedOptions().isOn(Option.HERALDS));
    QuietModel quiet = SideModel.of(model, heralds, null, null).quiet();
    BasisChoice usual = BasisChoice.of(quiet.model(), design.options());
    BasesKind bases = design.resolvedOptions().find(Option.BASES).orElse(BasesKind.WHOLE);
    String note =
        bases == usual.bases()
            ? usual.text(true, quiet.heralds())
            : design.remarks().getOrDefault("bases", bases.word());
    return new Info().model(model, quiet.heralds(), bases, note, design.stream());
  }

  private Info model(
      DetectorErrorModel code,
      BitSet heralds,
      BasesKind bases,
      String basesNote,
      Optional<StreamProblem> window) {
    ErrorModelParameters model = ErrorModelParameters.of(code);
    TannerGraph graph = model.graph();
    lines.add("error model", code.name());
    lines.add("detectors", model.detectors() + ", of degree " + graph.checkDegrees());
    if (!heralds.isEmpty()) {
      lines.add("heralds", heralds.cardinality() + " of those, which lower priors");
      json.put("heralds", heralds.cardinality());
    }
    lines.add("mechanisms", model.mechanisms() + ", of degree " + graph.variableDegrees());
    lines.add("observables", model.observables());
    Measurements raw = code.measurements();
    if (raw != null) {
      lines.add(
          "measurements",
          raw.results(1) + (raw.sweepBits() > 0 ? ", and " + raw.sweepBits() + " sweep bits" : ""));
      json.put("measurements", raw.results(1)).put("sweep_bits", raw.sweepBits());
    }
    lines.add("edges", model.edges());
    lines.add("girth", describe(model.girth()));
    lines.add(
        "priors",
        model
            .priors()
            .map(range -> Text.format("%.3g to %.3g", range.min(), range.max()))
            .orElse("none"));
    lines.add("decoded as", basesNote);
    json.put("name", code.name())
        .put("detectors", model.detectors())
        .put("mechanisms", model.mechanisms())
        .put("observables", model.observables())
        .put("edges", model.edges())
        .putPOJO("detector_degrees", graph.checkDegrees())
        .putPOJO("mechanism_degrees", graph.variableDegrees())
        .put("girth", orNull(model.girth()))
        .putPOJO("priors", model.priors().orElse(null))
        .put("bases", bases.word())
        .put("bases_note", basesNote);
    window.ifPresent(this::addWindow);
    return this;
  }

  /** The positions are those of core.json. */
  private void addWindow(StreamProblem problem) {
    Rounds rounds = problem.rounds();
    lines.add("rounds", rounds.text());
    lines.add("window", problem.text());
    ObjectNode stream =
        json.putObject("stream")
            .put("rounds", rounds.measured())
            .put("round_detectors", rounds.size())
            .putPOJO("first_positions", rounds.first())
            .putPOJO("last_positions", rounds.last())
            .put("window", problem.window())
            .put("commit", problem.commit())
            .put("variables", problem.graph().variables())
            .put("edges", problem.edges());
    if (!rounds.order().isEmpty()) {
      stream.putPOJO("detector_order", rounds.order());
    }
  }

  private static String describe(OptionalInt girth) {
    return girth.isPresent() ? Integer.toString(girth.getAsInt()) : "none (no cycles)";
  }

  private static @Nullable Integer orNull(OptionalInt girth) {
    return girth.isPresent() ? girth.getAsInt() : null;
  }
}
