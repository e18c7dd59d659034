package org.tannery.decoder.noise;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;

/** Noise under the condition that it has exactly so many faults. */
@Internal
public final class Stratum extends Noise {
  private final FaultSites noise;
  private final int faults;
  private final int length;

  /** Set if all errors are equally likely and few enough. Then none comes twice before all have. */
  private final @Nullable Enumeration all;

  /** Set if the sites have different odds. */
  private final @Nullable FaultCounts counts;

  Stratum(Strata strata, int faults) {
    noise = strata.noise;
    this.faults = faults;
    length = strata.odds.length;
    all =
        strata.size(faults) < Long.MAX_VALUE
            ? new Enumeration(length, noise.equalKinds(), faults)
            : null;
    counts = all != null || strata.uniform ? null : FaultCounts.around(strata.odds, faults);
  }

  @Override
  public Shot draw(long seed, long index) {
    int[] sites = new int[faults];
    int[] kinds = new int[faults];
    fill(seed, index, sites, kinds);
    return noise.shot(sites, kinds);
  }

  /** Returns the qubits or mechanisms that have a fault in a shot, in order. */
  public List<Integer> sites(long seed, long index) {
    int[] sites = new int[faults];
    fill(seed, index, sites, new int[faults]);
    return Arrays.stream(sites).sorted().boxed().toList();
  }

  private void fill(long seed, long index, int[] sites, int[] kinds) {
    // Each stratum has its own random numbers, so that the strata are independent.
    long own = new SplitMix64(new SplitMix64(seed).nextLong() + faults).nextLong();
    if (all != null) {
      all.get(own, index, sites, kinds);
      return;
    }
    UniformRandomProvider random = source(own, index);
    if (counts != null) {
      counts.draw(faults, random, sites, 0);
    } else {
      chooseEvenly(random, sites);
    }
    Arrays.setAll(kinds, i -> noise.kind(random));
  }

  /** Floyd's algorithm. */
  private void chooseEvenly(UniformRandomProvider random, int[] sites) {
    long[] chosen = PackedColumns.zero(length);
    for (int i = 0; i < faults; i++) {
      int last = length - faults + i;
      int site = random.nextInt(last + 1);
      sites[i] = (chosen[site / Long.SIZE] >>> site & 1) != 0 ? last : site;
      PackedColumns.flip(sites[i], chosen);
    }
  }
}
