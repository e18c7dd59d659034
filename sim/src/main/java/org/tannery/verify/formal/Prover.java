package org.tannery.verify.formal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tannery.CheckException;
import org.tannery.InputException;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Scratch;
import org.tannery.io.Text;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;
import org.tannery.rtl.Cover;
import org.tannery.rtl.FormalKit;
import org.tannery.rtl.FormalKit.Script;
import org.tannery.rtl.Property;
import org.tannery.verify.formal.ModelChecker.Finding;
import org.tannery.verify.formal.ModelChecker.High;
import org.tannery.verify.formal.ModelChecker.Never;
import org.tannery.verify.formal.ModelChecker.Open;

/**
 * Proves the properties of the Verilog that is in a core's directory. Yosys turns each into a
 * circuit whose output is high where it fails, and the ABC that comes with Yosys searches that
 * circuit.
 */
public final class Prover {
  /** The seconds that one method may spend on one property, unless the user gives others. */
  public static final int USUAL_SECONDS = 20;

  private static final Tool YOSYS = new Tool("yosys", "yosys");
  private static final String WAVEFORM = "counterexample.vcd";

  /** Most covers are this near the reset, and a plain search finds those soonest. */
  private static final int NEAR = 30;

  /** About the most that a visit of every state gets through. */
  private static final long CLOCKS_A_SECOND = 200;

  private final Path directory;
  private final Blueprint design;
  private final int seconds;
  private final List<Property> properties;

  /** Opens a core, and refuses it if it is too old to have the properties. */
  public Prover(Path directory, int seconds) {
    this(directory, seconds, List.of());
  }

  /**
   * Opens a core to prove only some of its properties.
   *
   * @param names those of their scripts, such as {@code latency}; none means all. One that rests on
   *     {@code window_time} brings that with it.
   */
  public Prover(Path directory, int seconds, List<String> names) {
    require(seconds > 0, "--formal-seconds %d would prove nothing; give 1 or more", seconds);
    this.directory = directory;
    this.seconds = seconds;
    design = Core.read(directory).blueprint();
    require(
        design.microarchitecture().buffers().quietInReset(),
        "%s is from a release that had no formal properties; generate it again, or drop --formal",
        directory);
    List<Property> all = FormalKit.properties(design);
    List<String> known = all.stream().map(Property::word).toList();
    for (String name : names) {
      require(
          known.contains(name),
          "%s has no property '%s'; choose from %s",
          directory,
          name,
          String.join(", ", known));
    }
    List<Property> named =
        all.stream().filter(each -> names.isEmpty() || names.contains(each.word())).toList();
    boolean premise = named.stream().anyMatch(Property::restsOnWindowTime);
    properties =
        all.stream()
            .filter(each -> named.contains(each) || (premise && each == Property.WINDOW_TIME))
            .toList();
    List.of(YOSYS, ModelChecker.ABC).forEach(Tool::require);
  }

  /**
   * Proves each property of the core, or searches as many clocks as the time allows.
   *
   * @param listener gets each proof as soon as it is found
   * @throws CheckException at the first that is false, with a waveform left in the directory; or
   *     after the last, if any is undecided
   */
  public void proveAll(Progress progress, Consumer<Proof> listener) {
    List<String> undecided = new ArrayList<>();
    for (Property property : properties) {
      progress.begin("Proving that " + property.claim());
      Proof proof = prove(property, Integer.MAX_VALUE);
      listener.accept(proof);
      if (!proof.decided()) {
        undecided.add(property.word());
      }
    }
    if (!undecided.isEmpty()) {
      throw new CheckException(
          Text.format(
              "no property was found false, but %s stayed undecided; raise --formal-seconds above %d, or name the others in --formal-only",
              String.join(", ", undecided), seconds));
    }
  }

  /**
   * Proves a property, or searches as many clocks as the time allows.
   *
   * @param mostClocks limits a bounded search, and the attempt on the core's own counts that
   *     follows a proof on smaller ones
   * @throws CheckException if it is false, with a waveform left in the directory
   */
  @Internal
  public Proof prove(Property property, int mostClocks) {
    try (Scratch scratch = Scratch.create()) {
      List<String> sources = CoreDirectory.open(directory).copySourcesTo(scratch);
      String top =
          sources.stream()
              .filter(source -> source.endsWith("/" + design.top() + ".v"))
              .map(source -> new String(scratch.read(source), UTF_8))
              .collect(joining());
      FormalKit.files(design, sources, top::contains).forEach(scratch::write);
      List<Script> scripts = FormalKit.scripts(design, property, top::contains);
      Attempt first = new Attempt(property, scripts.get(0), scratch);
      if (property.scope() != Property.Scope.CONTROL) {
        return first.search(mostClocks);
      }
      Proof proof = first.forEver();
      return scripts.size() > 1 && proof.decided() && inReach(property, mostClocks)
          ? new Attempt(property, scripts.get(1), scratch).improve(proof)
          : proof;
    }
  }

  /** Tells whether a core's own counts are worth a try. A long queue has far too many states. */
  private boolean inReach(Property property, int mostClocks) {
    return (!design.streams() || property == Property.PASS_LENGTH)
        && design.worstCycles() <= Math.min(mostClocks, CLOCKS_A_SECOND * seconds);
  }

  /** The circuits that one script writes, and what can be shown with them. */
  private final class Attempt {
    private final Property property;
    private final Script script;
    private final Scratch scratch;
    private final ModelChecker claim;
    private final List<Cover> covers;

    Attempt(Property property, Script script, Scratch scratch) {
      this.property = property;
      this.script = script;
      this.scratch = scratch;
      claim = new ModelChecker(scratch, script.name(), seconds, FormalKit.visit(design));
      covers = Cover.of(design, property);
      YOSYS.run(scratch, List.of("-q", "-s", script.path()));
    }

    /** The control's faults lie at the end of its counts, so a bounded search is no result. */
    Proof forEver() {
      Finding found = property.restsOnWindowTime() ? claim.step() : claim.decide();
      found = unrefuted(found instanceof Open ? claim.search(Integer.MAX_VALUE) : found);
      if (found instanceof Never never) {
        return covered(script.scaledTo().isEmpty(), never.how() + scaling(), this::everReaches);
      }
      return undecided(
          Text.format(
              "no proof was found, and a search ended after %,d clocks%s",
              ((Open) found).clocks(), scaling()));
    }

    /** Returns a proof for the core's own counts if one is in reach, or else the given one. */
    Proof improve(Proof scaled) {
      return unrefuted(claim.visit()) instanceof Never never
          ? new Proof(property, true, true, never.how())
          : scaled;
    }

    Proof search(int mostClocks) {
      OptionalLong depth = FormalKit.depth(design, property);
      long needed = depth.orElse(Long.MAX_VALUE);
      long limit = Math.min(mostClocks, needed);
      boolean unit = property.scope() == Property.Scope.UNIT;
      Finding found = unrefuted(unit ? claim.compare(limit) : claim.search(limit));
      if (found instanceof Never never) {
        return covered(true, never.how(), this::everReaches);
      }
      long clocks = ((Open) found).clocks();
      // To ABC, a limit of 0 clocks is no limit.
      Predicate<Cover> reached =
          cover -> clocks > 0 && checker(cover).search(clocks) instanceof High;
      if (clocks >= needed) {
        return covered(
            true, Text.format("by searching all %,d clocks that it needs", needed), reached);
      }
      String bound =
          depth.isEmpty()
              ? Text.format("%,d clocks of any traffic", clocks)
              : Text.format("%,d of the %,d clocks that it needs", clocks, needed);
      return unit
          ? undecided("the search covered only " + bound)
          : covered(false, "for " + bound, reached);
    }

    private Proof covered(boolean complete, String how, Predicate<Cover> reached) {
      return covers.stream()
          .filter(reached.negate())
          .findFirst()
          .map(
              cover ->
                  undecided(
                      "it holds " + how + ", but the search did not reach " + cover.behaviour()))
          .orElse(new Proof(property, complete, true, how));
    }

    private boolean everReaches(Cover cover) {
      ModelChecker checker = checker(cover);
      return checker.search(NEAR) instanceof High || checker.decide() instanceof High;
    }

    private ModelChecker checker(Cover cover) {
      return new ModelChecker(
          scratch, script.name() + "." + cover.word(), seconds, FormalKit.visit(design));
    }

    private Proof undecided(String why) {
      return new Proof(property, false, false, why);
    }

    private String scaling() {
      return script.scaledTo().isEmpty()
          ? ""
          : ", with the counts scaled down to " + script.scaledTo();
    }

    private Finding unrefuted(Finding found) {
      if (found instanceof High high) {
        throw new CheckException(
            Text.format(
                "it is false that %s, in clock %d%s; %s",
                property.claim(), high.clock(), scaling(), waveform()));
      }
      return found;
    }

    /**
     * Yosys replays ABC's counterexample. ABC has merged registers, so only its inputs are used.
     */
    private String waveform() {
      String map = new String(scratch.read(script.name() + ".map"), UTF_8);
      scratch.write("inputs.map", map.replaceAll("(?m)^(inv)?latch .*\\n", ""));
      String replay = "sim -r " + claim.trace() + " -map inputs.map -clock clk -vcd " + WAVEFORM;
      try {
        YOSYS.run(scratch, List.of("-q", "-s", script.path(), "-p", replay));
        new FileSet("counterexample").add(WAVEFORM, scratch.read(WAVEFORM)).writeTo(directory);
        return "the waveform is " + directory.resolve(WAVEFORM);
      } catch (InputException | CheckException e) {
        return "there is no waveform (" + e.getMessage() + ")";
      }
    }
  }
}
