package org.tannery.frames;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;

/** A seeded source of frames that needs nothing but a design, so it serves a stored core. */
public final class Frames {
  /** The share of qubits that is erased in a noisy frame, for each unit of depolarizing noise. */
  private static final double ERASURES_PER_ERROR = 2;

  private final Design design;
  private final UniformRandomProvider random;

  /** Makes a source. The same seed gives the same frames. */
  public Frames(Design design, long seed) {
    this.design = design;
    this.random = RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  /** Returns channel noise at a multiple of the rate that the priors are set for. */
  public Frame noise(double factor) {
    return noise(factor, new BitSet());
  }

  /** Like {@link #noise}, with some qubits erased as well if the design takes a mask. */
  public Frame erasedNoise(double factor) {
    return noise(
        factor, draw(design.erasureBits(), qubit -> ERASURES_PER_ERROR * factor * design.p()));
  }

  /** Returns the frame with no bit set. */
  public Frame zeros() {
    return new Frame("all zeros", new BitSet(), new BitSet());
  }

  /** Returns the frame with every bit set. */
  public Frame ones() {
    return new Frame(
        "all ones", draw(design.syndromeBits(), bit -> 1), draw(design.erasureBits(), bit -> 1));
  }

  /** Returns random bits, which no error can explain if the checks are redundant. */
  public Frame impossible() {
    return new Frame(
        "random bits",
        draw(design.syndromeBits(), bit -> 0.5),
        draw(design.erasureBits(), bit -> 0.1));
  }

  /**
   * Returns light noise with one syndrome bit wrong. The decoder runs on after all else is settled,
   * which drives posteriors of both signs as far as they can go.
   */
  public Frame saturating() {
    BitSet syndrome = noise(0.25).syndrome();
    syndrome.flip(random.nextInt(design.syndromeBits()));
    return new Frame("saturating", syndrome, new BitSet());
  }

  private Frame noise(double factor, BitSet erased) {
    List<Part> parts = design.parts();
    Part first = parts.get(0);
    List<BitSet> errors =
        first.observables() == null
            ? depolarize(first.variables(), factor * design.p(), erased)
            : List.of(
                draw(first.probabilities().size(), v -> factor * first.probabilities().get(v)));
    BitSet syndrome = new BitSet();
    int offset = 0;
    for (int i = 0; i < parts.size(); i++) {
      BitSet own = parts.get(i).checks().times(errors.get(i));
      parts.get(i).syndromeFlips().forEach(own::flip);
      for (int check : own.stream().toArray()) {
        syndrome.set(offset + check);
      }
      offset += parts.get(i).syndromeBits();
    }
    return new Frame(
        String.format(Locale.ROOT, "noise at %s times the design rate", factor), syndrome, erased);
  }

  private List<BitSet> depolarize(int qubits, double p, BitSet erased) {
    BitSet z = new BitSet();
    BitSet x = new BitSet();
    draw(qubits, qubit -> erased.get(qubit) ? 0.75 : p).stream()
        .forEach(
            qubit -> {
              int pauli = random.nextInt(3);
              z.set(qubit, pauli != 0);
              x.set(qubit, pauli != 1);
            });
    return List.of(z, x);
  }

  private BitSet draw(int bits, IntToDoubleFunction chance) {
    BitSet drawn = new BitSet();
    for (int bit = 0; bit < bits; bit++) {
      drawn.set(bit, random.nextDouble() < chance.applyAsDouble(bit));
    }
    return drawn;
  }
}
