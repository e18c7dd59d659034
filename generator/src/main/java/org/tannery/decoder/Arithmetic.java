package org.tannery.decoder;

import java.util.List;
import java.util.stream.IntStream;
import org.tannery.Internal;

/**
 * How a check turns the least magnitude that it hears into a message.
 *
 * @param messageBits the width of a message, with its sign
 * @param scale the factor of normalised min-sum
 * @param offset what is taken from the scaled magnitude before it is rounded down
 */
@Internal
public record Arithmetic(int messageBits, double scale, double offset) {
  /** Keeps a product such as 0.7 × 10 from landing just under its integer. */
  private static final double EPSILON = 1e-9;

  /** Returns the largest magnitude of a message. */
  public int largestMessage() {
    return (1 << (messageBits - 1)) - 1;
  }

  /** Returns the magnitude of the message for the least magnitude heard. */
  public int magnitude(int least) {
    return (int)
        Math.max(0, Math.min(largestMessage(), Math.floor(scale * least - offset + EPSILON)));
  }

  /** Returns the least input that gives each magnitude from 1 up: all that hardware needs. */
  public List<Integer> thresholds() {
    return IntStream.rangeClosed(1, largestMessage())
        .mapToObj(
            level ->
                IntStream.iterate(0, least -> least + 1)
                    .filter(least -> magnitude(least) >= level)
                    .findFirst()
                    .orElseThrow())
        .toList();
  }

  /** Returns the width of the numbers from 0 to {@code largest}, which is at least 1. */
  public static int unsignedBits(long largest) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largest));
  }
}
