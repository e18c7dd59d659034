package org.tannery.noise;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Checks;
import org.tannery.decoder.Decoding;

/** A source of shots and the judge of their corrections. Threads may share one. */
public abstract sealed class Noise permits PauliNoise, MechanismNoise {
  /** The step of SplitMix64, which lets a shot jump to its own two outputs. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  Noise() {}

  /** Returns a channel's noise as the chosen matrices of a code see it. */
  public static Noise of(CssCode code, Checks checks, Channel channel) {
    channel.requireSeenBy(checks);
    return new PauliNoise(code, checks, channel);
  }

  /** Returns a detector error model's own noise. */
  public static Noise of(DetectorErrorModel model) {
    return new MechanismNoise(model);
  }

  /** Draws a shot. Each has its own generator, so shots can be drawn anywhere and in any order. */
  public final Shot draw(long seed, long index) {
    SplitMix64 state = new SplitMix64(new SplitMix64(seed).nextLong() + 2 * index * STEP);
    return draw(new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong()));
  }

  abstract Shot draw(UniformRandomProvider random);

  /** Tells whether a decoding of a shot leaves the encoded information damaged. */
  public abstract boolean fails(Shot shot, Decoding decoding);
}
