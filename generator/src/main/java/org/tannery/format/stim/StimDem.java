package org.tannery.format.stim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.format.input.Limits;
import org.tannery.format.input.Opening;
import org.tannery.format.input.Place;
import org.tannery.format.input.Source;
import org.tannery.format.input.TextFile;

/**
 * Stim's detector error model, as its page "The Detector Error Model File Format" defines it.
 *
 * <p>The file is parsed and its size is checked before any repeat block is unrolled. So a huge
 * repeat count is refused at once.
 */
public final class StimDem {
  private static final Pattern INSTRUCTION =
      Pattern.compile(
          "(?i)(error|detector|logical_observable|shift_detectors|repeat)"
              + "(\\[|\\s*\\([-+.\\d\\s]|\\s+[DL]\\d|\\s+\\d+\\s*(\\{|#|$))");

  private static final int REMEMBERED_PRIORS = 1 << 13;

  private final Map<String, Double> priors = new HashMap<>();
  private final TextFile text;
  private int observables;
  private long errors;
  private long targets;
  private long declarations;

  private StimDem(TextFile text) {
    this.text = text;
  }

  /** Returns whether a file starts like a model. */
  public static boolean recognises(Source source) {
    Opening opening = source.opening();
    if (opening.empty()) {
      // Stim writes an empty file for a circuit without noise, so only the extension identifies it.
      return source.name().toLowerCase(Locale.ROOT).matches(".*\\.dem(\\.gz)?");
    }
    return opening.rows().isEmpty() && opening.has(INSTRUCTION);
  }

  /** Tells whether a file has a line that only a model has. A circuit may start with a loop too. */
  static boolean startsAModel(Opening opening) {
    return opening.lines().stream()
        .anyMatch(
            line ->
                INSTRUCTION.matcher(line).lookingAt()
                    && !line.toLowerCase(Locale.ROOT).startsWith("repeat"));
  }

  public static Code read(Source source) {
    return parse(source.text(), source);
  }

  /** Reads the text of a model, which takes the name of a source. */
  static DetectorErrorModel parse(TextFile text, Source source) {
    StimDem parser = new StimDem(text);
    DemBlock whole = parser.block(0, 1);
    MechanismList mechanisms = new MechanismList();
    whole.unroll(0, mechanisms);
    return whole.coordinates.addTo(
        mechanisms.model(source, source.name(), (int) whole.reach, parser.observables));
  }

  /** Parses up to the end of a block whose instructions each run {@code times} times. */
  private DemBlock block(int depth, long times) {
    long opened = text.line();
    DemBlock block = new DemBlock();
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      DemInstruction instruction = new DemInstruction(text, line);
      if (depth > 0 && instruction.name().isEmpty() && instruction.take('}')) {
        instruction.finish();
        return block;
      }
      switch (instruction.name()) {
        case "" -> {}
        case "error" -> error(instruction, block, times);
        case "detector", "logical_observable" -> declaration(instruction, block, times);
        case "shift_detectors" -> {
          block.coordinates.shift(instruction.coordinates());
          block.advance(instruction.number());
        }
        case "repeat" -> loop(instruction, block, depth, times);
        default -> throw unknown(line.strip());
      }
      instruction.finish();
      requireSize(block.reach, Limits.SIDE, "detectors");
    }
    text.require(
        depth == 0,
        "the file is cut off inside the repeat block of line %d; close it with }",
        opened);
    return block;
  }

  private void error(DemInstruction instruction, DemBlock block, long times) {
    double prior = prior(instruction);
    int[] sorted = instruction.errorTargets();
    errors += times;
    targets += times * sorted.length;
    requireSize(errors, Limits.SIDE, "errors");
    requireSize(targets, Limits.ONES, "targets");
    if (sorted.length > 0) {
      observables = Math.max(observables, -sorted[0]);
    }
    block.addError(prior, sorted);
  }

  /**
   * Returns an error's probability through a cache. A model repeats a few long decimals, and
   * parsing each again would take most of the reading time.
   */
  private double prior(DemInstruction instruction) {
    if (priors.size() == REMEMBERED_PRIORS) {
      priors.clear();
    }
    return priors.computeIfAbsent(instruction.arguments(), key -> instruction.probability());
  }

  private void declaration(DemInstruction instruction, DemBlock block, long times) {
    do {
      if (instruction.name().equals("detector")) {
        int detector = instruction.target('D');
        block.declare(detector + 1);
        if (!instruction.arguments().isBlank()) {
          declarations += Math.min(times, Limits.SIDE);
          requireSize(declarations, Limits.ONES, "declarations of coordinates");
          block.coordinates.declare((int) block.shift + detector, instruction.coordinates());
        }
      } else {
        observables = Math.max(observables, instruction.target('L') + 1);
      }
    } while (instruction.hasTarget());
  }

  private void loop(DemInstruction instruction, DemBlock block, int depth, long times) {
    long count = instruction.number();
    text.require(instruction.take('{'), "the repeat count has no { after it; add one");
    instruction.finish();
    text.require(
        depth < Limits.NESTING,
        "repeat blocks are nested over the limit of %d deep; flatten them",
        Limits.NESTING);
    block.addLoop(count, block(depth + 1, Math.min(times * Math.max(1, count), Integer.MAX_VALUE)));
  }

  private void requireSize(long count, int limit, String what) {
    if (count > limit) {
      throw text.error(
          "with its repeat blocks unrolled, the model is over the limit of %d %s; use fewer"
              + " rounds",
          limit, what);
    }
  }

  private RuntimeException unknown(String line) {
    return StimCircuit.GATE.matcher(line.substring(0, Math.min(line.length(), 200))).lookingAt()
        ? text.error(
            "%s belongs in a circuit, and the file starts as a detector error model; keep the two apart",
            Place.quote(line))
        : text.error(
            "%s is not an instruction of a detector error model; remove it, or start it with #",
            Place.quote(line));
  }

  /** The whole model, or the body of a loop. Detectors count from the offset at its start. */
  private static final class DemBlock {
    /** The parts that add mechanisms, given the detector offset where the block starts. */
    private final List<ObjIntConsumer<MechanismList>> steps = new ArrayList<>();

    private final DemCoordinates coordinates = new DemCoordinates();

    /** The detector offset reached so far, relative to the start of the block. */
    private long shift;

    /** One more than the highest detector used so far, relative to the start of the block. */
    private long reach;

    /** Records that this many detectors exist, counting from the current offset. */
    void declare(long detectors) {
      reach = Math.max(reach, shift + detectors);
    }

    void addError(double prior, int[] targets) {
      if (targets.length > 0 && targets[targets.length - 1] >= 0) {
        declare(targets[targets.length - 1] + 1);
      }
      int start = (int) shift;
      int[] odd = withoutPairs(targets);
      steps.add((mechanisms, offset) -> mechanisms.add(prior, shifted(odd, offset + start)));
    }

    void addLoop(long count, DemBlock body) {
      if (count > 0 && body.reach > 0) {
        declare((count - 1) * body.shift + body.reach);
      }
      int start = (int) shift;
      if (count > 0 && !body.steps.isEmpty()) {
        steps.add(
            (mechanisms, offset) -> {
              for (int i = 0; i < count; i++) {
                body.unroll(offset + start + i * (int) body.shift, mechanisms);
              }
            });
      }
      coordinates.addLoop(count, body.coordinates, start, (int) body.shift);
      advance(count * body.shift);
    }

    /**
     * Moves the detector offset. It is capped to prevent overflow; any detector beyond the cap is
     * refused anyway.
     */
    void advance(long detectors) {
      shift = Math.min(shift + detectors, Limits.SIDE);
    }

    void unroll(int offset, MechanismList mechanisms) {
      steps.forEach(step -> step.accept(mechanisms, offset));
    }

    private static int[] withoutPairs(int[] sorted) {
      int kept = 0;
      for (int target : sorted) {
        if (kept > 0 && sorted[kept - 1] == target) {
          kept--;
        } else {
          sorted[kept++] = target;
        }
      }
      return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
    }

    private static int[] shifted(int[] targets, int offset) {
      int[] moved = offset == 0 ? targets : targets.clone();
      Arrays.setAll(moved, i -> targets[i] < 0 ? targets[i] : targets[i] + offset);
      return moved;
    }
  }
}
