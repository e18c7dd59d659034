package org.tannery.encoding.propagation;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.tannery.encoding.stabilizer.Paulis;
import org.tannery.encoding.stabilizer.Paulis.PauliType;

/** Draws faults for a batch of shots. It steps from one fault to the next, as they are rare. */
final class Depolarizer {
  private static final int PAULIS = 4;

  private final UniformRandomProvider random;
  private final DiscreteSampler gap;

  /** Takes a probability above 0. */
  Depolarizer(UniformRandomProvider random, double p) {
    this.random = random;
    gap = GeometricSampler.of(random, p);
  }

  /** Draws the shots that have a fault at one place. */
  void strike(int shots, IntConsumer shotWithFault) {
    for (long shot = gap.sample(); shot < shots; shot += 1L + gap.sample()) {
      shotWithFault.accept((int) shot);
    }
  }

  /**
   * Gives a shot a random error other than the identity, on those of the qubits that can have one.
   */
  void addError(Paulis errors, int shot, int[] qubits, IntPredicate faulty) {
    int paulis = random.nextInt(1, 1 << (2 * qubits.length));
    for (int qubit : qubits) {
      if ((paulis & 1) != 0 && faulty.test(qubit)) {
        errors.flip(shot, PauliType.X, qubit);
      }
      if ((paulis & 2) != 0 && faulty.test(qubit)) {
        errors.flip(shot, PauliType.Z, qubit);
      }
      paulis /= PAULIS;
    }
  }
}
