package org.tannery.rtl.bench;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;

/** Frames for test benches: channel noise, and the extreme inputs that noise rarely gives. */
public final class TestFrames {
  private static final int MOST_DRAWS = 50;

  private final Problem problem;
  private final long seed;
  private final SplittableRandom random;
  private final Map<Double, Noise> plain = new HashMap<>();
  private final Map<Double, Noise> erasing = new HashMap<>();
  private long drawn;

  /** Makes a source. The same seed gives the same frames. */
  public TestFrames(Problem problem, long seed) {
    this.problem = problem;
    this.seed = seed;
    this.random = new SplittableRandom(seed);
  }

  /** Returns channel noise at a multiple of the rate that the priors are set for. */
  public Stimulus noise(double factor) {
    return draw(plain.computeIfAbsent(factor, f -> Noise.of(problem, f)), factor);
  }

  /** Like {@link #noise}, with some qubits erased as well if frames have a mask. */
  public Stimulus erasedNoise(double factor) {
    return draw(erasing.computeIfAbsent(factor, f -> Noise.withErasures(problem, f)), factor);
  }

  public Stimulus zeros() {
    return with(randomBits("all zeros", 0, 0), v -> 0);
  }

  public Stimulus ones() {
    return with(randomBits("all ones", 1, 1), v -> -1);
  }

  /** Returns random bits. If some checks are redundant, usually no error explains them. */
  public Stimulus impossible() {
    return with(
        randomBits("random bits", 0.5, 0.1), v -> random.nextInt(-largest() - 1, largest() + 1));
  }

  /**
   * Returns light noise with one wrong syndrome bit. The decoder then keeps iterating after all
   * else has settled, which drives posteriors of both signs to their limits.
   */
  public Stimulus saturating() {
    return problem.match(
        css -> wrongBit(), this::strongErrors, model -> wrongBit(), stream -> wrongBit());
  }

  /** A strong codeword with a few strong errors does the same. */
  private Stimulus strongErrors(ClassicalProblem classical) {
    BitSet codeword = classical.code().encode(random::nextLong);
    return with(
        randomBits("saturating", 0, 0), v -> extreme(codeword.get(v) != (random.nextInt(16) == 0)));
  }

  private Stimulus wrongBit() {
    // On a small code, light noise seldom flips anything, and so leaves every posterior positive.
    BitSet syndrome =
        Stream.generate(() -> noise(0.25).frame().syndrome())
            .limit(MOST_DRAWS)
            .filter(bits -> !bits.isEmpty())
            .findFirst()
            .orElseGet(BitSet::new);
    syndrome.flip(random.nextInt(problem.syndromeBits()));
    return with(
        new Stimulus("saturating", Frame.of(syndrome)), v -> extreme(random.nextInt(16) == 0));
  }

  /**
   * Returns a set of priors for a core that takes them: its own, with some changed, and now and
   * then with many that the core must raise. A streaming core's also has random raises, and may
   * switch detectors off.
   */
  public SoftInput otherPriors() {
    SoftInput priors = changedPriors();
    if (!problem.graphs().get(0).slides()) {
      return priors;
    }
    double off = random.nextBoolean() ? 0 : Math.min(0.5, 2.0 / problem.inputBits());
    return priors
        .raising(SoftInput.table(priors.size(), slot -> random.nextInt(PriorSlots.IGNORED + 1)))
        .switchingOff(bits(problem.inputBits(), off));
  }

  private SoftInput changedPriors() {
    SoftFormat format = requireNonNull(problem.soft());
    SoftInput own = problem.ownPriors();
    int least = format.least();
    if (least > 0 && random.nextInt(4) == 0) {
      return format.input(
          own.size(),
          v -> random.nextInt(3) == 0 ? random.nextInt(1 - least, least) : own.prior(v));
    }
    int spread = 1 + random.nextInt(3);
    return format.input(
        own.size(),
        v ->
            random.nextInt(Math.max(8, own.size() / 2)) == 0
                ? random.nextInt(-largest() - 1, largest() + 1)
                : Math.max(
                    0, Math.min(largest(), own.prior(v) + random.nextInt(-spread, spread + 1))));
  }

  private int largest() {
    return requireNonNull(problem.soft()).largest();
  }

  private int extreme(boolean negative) {
    return negative ? -largest() - 1 : largest();
  }

  /** Adds priors, if frames have them. */
  private Stimulus with(Stimulus stimulus, IntUnaryOperator prior) {
    return problem.framesHavePriors()
        ? new Stimulus(
            stimulus.kind(),
            stimulus.frame().with(requireNonNull(problem.soft()).input(problem.variables(), prior)))
        : stimulus;
  }

  private Stimulus draw(Noise noise, double factor) {
    Frame frame = noise.draw(seed, drawn++).frame();
    return new Stimulus(
        "noise at " + factor + " times the design rate",
        problem.framesHavePriors() && frame.soft() == null ? frame.with(otherPriors()) : frame);
  }

  private Stimulus randomBits(String kind, double syndromeDensity, double maskDensity) {
    return new Stimulus(
        kind,
        new Frame(
            bits(problem.syndromeBits(), syndromeDensity),
            bits(problem.erasureBits(), maskDensity)));
  }

  private BitSet bits(int length, double density) {
    return BitSets.of(IntStream.range(0, length).filter(bit -> random.nextDouble() < density));
  }
}
