package org.tannery.rtl;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Shapes;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.FrontEnd;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.io.Templates;
import org.tannery.rtl.shell.Port;
import org.tannery.rtl.shell.Shell;
import org.tannery.rtl.top.DatapathPart;

/**
 * A core's formal properties in Verilog, with a Yosys script for each. They go in {@code formal/}.
 */
@Internal
public final class FormalKit {

  /** The clocks in which a reset reaches every adder, in the parallel shapes and in the others. */
  private static final int SETTLING = 3;

  private static final int WORD_SETTLING = 6;

  /**
   * How a graph is made to echo bit 0 of its frame.
   *
   * @param source the bit of its ports that has it
   * @param inverts whether the answer then has its inverse
   */
  record Echo(String graph, String source, boolean inverts) {}

  /**
   * The model of the properties of a whole core. A core that answers every frame has a window of
   * one.
   *
   * @param echo null if an answer does not belong to one frame of syndromes in registers
   * @param cap null unless it is a streaming core whose cap keeps deadlines
   */
  record CoreModel(
      String prefix,
      String top,
      Shell shell,
      Framing input,
      Framing output,
      ProofCounts counts,
      int iterationBits,
      int iterationCycles,
      long overhead,
      int settling,
      int framed,
      int streams,
      int window,
      int commit,
      @Nullable Echo echo,
      @Nullable Streaming cap) {
    /** Returns the inputs that no property needs to steer. */
    List<Port> free() {
      return shell.except("clk|rst|s_axis_t(last|valid)|m_axis_tready").stream()
          .filter(Port::input)
          .toList();
    }

    boolean streaming() {
      return streams == 1;
    }

    long leastRoundCycles() {
      return StreamOptions.leastRoundCycles(requireNonNull(cap), input, output);
    }

    /** Returns the beats that the first answer needs. */
    int firstBeats() {
      return input.beats() * window;
    }
  }

  record CheckModel(
      String prefix, String top, Arithmetic arithmetic, Widths widths, int degree, int stages) {
    boolean staged() {
      return stages > 1;
    }
  }

  /**
   * A Yosys script, which writes a circuit for a property and one for each of its covers.
   *
   * @param name its file's name, and the start of its circuits' names
   * @param scaledTo the counts that it scales down, in words; empty if it has the core's own
   */
  @Internal
  public record Script(String name, String scaledTo) {
    public String path() {
      return "formal/" + name + ".ys";
    }
  }

  /** The model of a property's script. The last of its files has the top module. */
  record ScriptModel(
      Property property,
      CoreModel core,
      ProofCounts counts,
      List<String> covers,
      List<String> sources) {
    List<String> files() {
      Stream<String> modules =
          switch (property) {
            case RECOVERY, FRAME_RECOVERY -> Stream.of("twins");
            case MIN_SUM -> Stream.of("min_sum", "check");
            default -> Stream.of("ports");
          };
      return modules.map(module -> core.top() + "_" + module).toList();
    }

    String claim() {
      return property.claim();
    }

    String name() {
      return script(property, counts).name();
    }

    boolean scales() {
      return !counts.changes().isEmpty();
    }

    /** Tells whether the script itself makes a twin of the core, to compare it with. */
    boolean doubles() {
      return property == Property.STREAM_RECOVERY;
    }

    boolean abstracts() {
      return property.scope() == Property.Scope.CONTROL;
    }

    boolean skipsPasses() {
      return FormalKit.skipsPasses(core.streaming(), property);
    }

    boolean skipsQueue() {
      return property == Property.WINDOW_TIME;
    }

    boolean skipsDeadlines() {
      return property == Property.PASS_LENGTH && core.cap() != null;
    }

    boolean skipsRounds() {
      return property.streamsOnly();
    }

    boolean oneFrame() {
      return property.scope() == Property.Scope.ONE_FRAME;
    }

    boolean echoes() {
      return property == Property.FRAMES && core.echo() != null;
    }

    boolean inside() {
      return property.inside();
    }
  }

  record RunModel(String visit, List<String> steps) {}

  private FormalKit() {}

  /**
   * Returns the properties that a design has. A graph with no edge has no arithmetic. A streaming
   * core throws away the sums of the variables that a window lacks, and those may overflow.
   */
  public static List<Property> properties(Blueprint design) {
    boolean computes = design.problem().edges() > 0;
    return Stream.of(Property.values())
        .filter(each -> each != Property.MIN_SUM || computes)
        .filter(each -> !each.streamsOnly() || design.streams())
        .filter(each -> !each.cappedOnly() || design.microarchitecture().deadline())
        .filter(each -> !each.inside() || (computes && !design.streams()))
        .toList();
  }

  /**
   * Returns a property's scripts. One with the counts scaled down comes first, if that can help.
   *
   * @param written tells whether the top module has a setting such as {@code .LEGS(100)}
   */
  public static List<Script> scripts(
      Blueprint design, Property property, Predicate<String> written) {
    return counts(design, property, written).stream().map(each -> script(property, each)).toList();
  }

  private static Script script(Property property, ProofCounts counts) {
    return new Script(
        property.word() + (counts.changes().isEmpty() ? "" : "_scaled"), counts.words());
  }

  private static List<ProofCounts> counts(
      Blueprint design, Property property, Predicate<String> written) {
    ProofCounts own = ProofCounts.of(design);
    ProofCounts scaled =
        skipsPasses(design.streams(), property)
            ? ProofCounts.withShortQueue(design, written)
            : property == Property.LATENCY || property == Property.PASS_LENGTH
                ? ProofCounts.scaled(design, written)
                : own;
    return Stream.of(scaled, own).distinct().toList();
  }

  /**
   * Tells whether a pass may end in any clock. The states of a queue, times those of a pass, are
   * too many even when both are scaled down.
   */
  private static boolean skipsPasses(boolean streams, Property property) {
    return streams && (property == Property.FRAMES || property == Property.LATENCY);
  }

  /** Returns the text of each file by its path, for a new core with the given Verilog files. */
  public static Map<String, String> files(Blueprint design, List<String> sources) {
    return files(design, sources, setting -> true);
  }

  /** Returns the same for a core whose top module may lack some settings of today's. */
  public static Map<String, String> files(
      Blueprint design, List<String> sources, Predicate<String> written) {
    CoreModel core = core(design);
    Map<String, String> files = new LinkedHashMap<>();
    BiConsumer<String, String> module =
        (name, text) -> files.put("formal/" + core.top() + "_" + name + ".v", text);
    module.accept("ports", Templates.render("formal/ports", core));
    module.accept("twins", Templates.render("formal/twins", core));
    if (properties(design).contains(Property.MIN_SUM)) {
      Datapath widest = widest(design);
      CheckModel check =
          new CheckModel(
              design.prefix(),
              core.top(),
              design.algorithm().arithmetic(),
              design.widths(),
              degree(widest),
              widest.timing().stages());
      module.accept("min_sum", Templates.render("formal/min_sum", check));
      module.accept("check", Templates.render(Shapes.of(widest.shape()).checkProof(), check));
    }
    for (Property property : properties(design)) {
      List<String> covers = Cover.of(design, property).stream().map(Cover::word).toList();
      for (ProofCounts counts : counts(design, property, written)) {
        ScriptModel model = new ScriptModel(property, core, counts, covers, sources);
        files.put(script(property, counts).path(), Templates.render("formal/script", model));
      }
    }
    files.put(
        "formal/check.sh",
        Templates.render(
            "formal/check",
            new RunModel(
                visit(design),
                properties(design).stream().map(each -> step(design, each, written)).toList())));
    return files;
  }

  /**
   * Returns ABC's command that visits every state. Its {@code reach} is the quicker on long counts,
   * but on a queue it can run for minutes past its time.
   */
  public static String visit(Blueprint design) {
    return design.streams() ? "dc2; &get; &reachy" : "reach -B 2000000 -F 100000000";
  }

  /** Returns a property's line in the shell script that checks a core without Tannery. */
  private static String step(Blueprint design, Property property, Predicate<String> written) {
    String name = scripts(design, property, written).get(0).name();
    long clocks = depth(design, property).orElse(0);
    return switch (property.scope()) {
      case CONTROL -> (property.restsOnWindowTime() ? "stepwise " : "for_ever ") + name;
      case UNIT -> "unit " + name + " " + clocks;
      case CORE, ONE_FRAME -> "search " + name + " " + clocks;
    };
  }

  /** Returns the clocks in which a search covers all of a property, if it has such a limit. */
  public static OptionalLong depth(Blueprint design, Property property) {
    Microarchitecture hardware = design.microarchitecture();
    if (property.scope() == Property.Scope.ONE_FRAME) {
      long arrival = (long) hardware.leastInterval() * core(design).window();
      return OptionalLong.of(1 + arrival + design.worstCycles() + hardware.output().beats());
    } else if (property.scope() == Property.Scope.UNIT) {
      // A unit's state depends only on the latest layer, so two layers after the first clock cover
      // it.
      Datapath widest = widest(design);
      return OptionalLong.of(
          1
              + 2L
                  * (widest.shape() == ShapeKind.FOLDED
                      ? degree(widest)
                      : widest.timing().stages()));
    }
    return OptionalLong.empty();
  }

  private static Datapath widest(Blueprint design) {
    return Collections.max(
        design.microarchitecture().datapaths(), Comparator.comparingInt(FormalKit::degree));
  }

  private static int degree(Datapath datapath) {
    return Arrays.stream(datapath.graph().checks().rowWeights()).max().orElse(0);
  }

  private static CoreModel core(Blueprint design) {
    Microarchitecture hardware = design.microarchitecture();
    return new CoreModel(
        design.prefix(),
        design.top(),
        Shell.of(design),
        hardware.input(),
        hardware.output(),
        ProofCounts.of(design),
        design.widths().iterations(),
        design.cyclesPerIteration(),
        design.streams() ? overhead(design.streaming()) : 0,
        Shapes.of(hardware.datapaths().get(0).shape()).testsLate() ? WORD_SETTLING : SETTLING,
        hardware.buffers().tlast() ? 1 : 0,
        design.streams() ? 1 : 0,
        design.stream().map(StreamProblem::window).orElse(1),
        design.stream().map(StreamProblem::commit).orElse(1),
        hardware.frontEnd() instanceof FrontEnd.Register && design.measurements() == null
            ? echo(design)
            : null,
        hardware.deadline() ? design.streaming() : null);
  }

  /** Returns the clocks of a window's latency in which its graph does not run. */
  private static long overhead(Streaming front) {
    return front.latency(0) - front.timing().setup() - 1;
  }

  private static Echo echo(Blueprint design) {
    Graph graph = design.problem().graphs().get(0);
    SoftFormat soft = graph.soft();
    return new Echo(
        DatapathPart.module(design, 0),
        soft != null && soft.classical()
            ? "priors[" + soft.punctured().nextClearBit(0) * soft.bits() + "]"
            : "syndrome[0]",
        graph.assumedSyndrome().contains(0) != graph.readout().assumedFlips().contains(0));
  }
}
