package org.tannery.decoder.mechanisms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Hashing;
import org.tannery.code.DetectorErrorModel;

/**
 * Finds the detectors of a model that herald an erasure or a leakage.
 *
 * <p>A herald fires with one of a few errors, each of which is its <em>outcome</em>, and no error
 * fires two heralds. Two signs tell it from a check. The outcomes of an erasure are all the Paulis
 * of its qubits, so they are <em>closed</em> under sums. And they are <em>known</em>: each can also
 * happen without the herald, as can the herald alone.
 *
 * <p>The check at the end of a chain may show one sign by chance. So one suffices only in a model
 * with many such detectors.
 */
public final class Heralds {
  /** The Paulis of two qubits. */
  private static final int MOST_OUTCOMES = 16;

  /** Many are so many, and a third of all detectors. */
  private static final int MANY = 8;

  private final List<Effect> effects;

  /** For each detector, the fingerprints of its mechanisms without it. */
  private final Map<Integer, Set<Long>> outcomes = new HashMap<>();

  private final BitSet closed;
  private final BitSet known;

  Heralds(List<Effect> effects) {
    this.effects = effects;
    Set<Long> all = new HashSet<>(Set.of(0L));
    for (Effect effect : effects) {
      long whole = effect.fingerprint();
      all.add(whole);
      for (int detector : effect.detectors()) {
        Set<Long> own = outcomes.computeIfAbsent(detector, key -> new HashSet<>());
        if (own.size() <= MOST_OUTCOMES) {
          own.add(whole ^ Hashing.mix(detector));
        }
      }
    }
    closed = where(Heralds::closed);
    known = where(own -> own.size() > 1 && own.contains(0L) && all.containsAll(own));
  }

  /** Returns the heralds of a model. */
  public static BitSet of(DetectorErrorModel model) {
    Mechanisms mechanisms = new Mechanisms(model);
    Heralds search = new Heralds(mechanisms.effects());
    BitSet found = search.candidates();
    if (found.cardinality() < Math.max(MANY, search.outcomes.size() / 3)) {
      found.and(search.closed);
      found.and(search.known);
    }
    // An error that is assumed in advance would invert its herald.
    found.andNot(model.detectors().times(mechanisms.assumed()));
    return found;
  }

  /** Returns the detectors that show either sign, and share no mechanism with one as likely. */
  BitSet candidates() {
    BitSet both = (BitSet) closed.clone();
    both.and(known);
    BitSet found = new BitSet();
    for (BitSet tier : List.of(both, closed, known)) {
      BitSet rivals = (BitSet) tier.clone();
      drop(rivals, found, 0);
      drop(rivals, (BitSet) rivals.clone(), 1);
      found.or(rivals);
    }
    return found;
  }

  /** Drops the detectors of each mechanism that has more than so many among some others. */
  private void drop(BitSet detectors, BitSet others, int most) {
    for (Effect effect : others.isEmpty() ? List.<Effect>of() : effects) {
      if (Arrays.stream(effect.detectors()).filter(others::get).count() > most) {
        Arrays.stream(effect.detectors()).forEach(detectors::clear);
      }
    }
  }

  private BitSet where(Predicate<Set<Long>> test) {
    return BitSets.of(
        outcomes.entrySet().stream()
            .filter(each -> each.getValue().size() <= MOST_OUTCOMES && test.test(each.getValue()))
            .mapToInt(Map.Entry::getKey));
  }

  /** Two outcomes show nothing, since the check at the end of any chain has such a pair. */
  private static boolean closed(Set<Long> own) {
    return own.size() > 2
        && own.stream()
            .allMatch(a -> own.stream().allMatch(b -> a.equals(b) || own.contains(a ^ b)));
  }
}
