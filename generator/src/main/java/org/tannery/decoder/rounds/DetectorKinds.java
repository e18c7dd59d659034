package org.tannery.decoder.rounds;

import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * The detectors of a model that share no place of a round with the others.
 *
 * @param second those of its second basis, if it has two
 */
record DetectorKinds(BitSet second, BitSet heralds) {
  DetectorKinds map(UnaryOperator<BitSet> change) {
    return new DetectorKinds(change.apply(second), change.apply(heralds));
  }
}
