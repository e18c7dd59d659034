package org.tannery.decoder.measurements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.rounds.Round;

class DetectorFormerTest {
  private static BitSet coins(int bits, SplittableRandom random) {
    return BitSets.of(IntStream.range(0, bits).filter(bit -> random.nextBoolean()));
  }

  private static SparseMatrix matrix(int rows, int columns, SplittableRandom random) {
    return SparseMatrix.generate(rows, columns, row -> random.ints(3, 0, columns).distinct());
  }

  @Property(seed = "1", tries = 200)
  void theTablesGiveThePlainProduct(
      @ForAll @IntRange(max = 200) int rows,
      @ForAll @IntRange(max = 200) int bits,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SparseMatrix matrix = matrix(rows, bits + 1, random);
    BitSet withJunk = coins(bits + 200, random);
    BitSet vector = withJunk.get(0, bits);
    vector.set(bits);
    assertThat(new Parities(matrix).of(withJunk.toLongArray())).isEqualTo(matrix.times(vector));
  }

  @Property(seed = "2", tries = 200)
  void joinedSetsComeApartAgain(@ForAll @IntRange(max = 200) int from, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BitSet low = coins(from, random);
    BitSet high = coins(random.nextInt(200), random);
    BitSet joined = BitSets.joined(low, from, high);
    assertThat(joined.get(0, from)).isEqualTo(low);
    assertThat(joined.get(from, from + 200)).isEqualTo(high);
  }

  /** Some detectors depend on each other, and some read only earlier frames. */
  @Property(seed = "3", tries = 100)
  void drawnResultsGiveTheEventsThatWereAskedFor(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<MeasurementMap> maps =
        IntStream.of(12, 9, 15)
            .mapToObj(
                results ->
                    new MeasurementMap(
                        results,
                        matrix(8, 10 + results + 1, random),
                        SparseMatrix.of(10 + results + 1, new int[] {10}),
                        SparseMatrix.of(0, new int[results][0]),
                        Collections.nCopies(results, 0.0)))
            .toList();
    Measurements measurements = new Measurements(maps, SparseMatrix.of(1, new int[0]), false);
    List<BitSet> events =
        events(measurements, Stream.generate(() -> coins(15, random)).limit(6).toList());

    Set<List<BitSet>> drawn = new HashSet<>();
    for (int i = 0; i < 4; i++) {
      List<BitSet> frames = ConsistentResults.draw(measurements, events, random);
      assertThat(events(measurements, frames)).isEqualTo(events);
      drawn.add(frames.stream().map(frame -> frame.get(0, 9)).toList());
    }
    assertThat(drawn).hasSizeGreaterThan(1);
  }

  private static List<BitSet> events(Measurements measurements, List<BitSet> frames) {
    DetectorFormer former = new DetectorFormer(measurements, null);
    List<BitSet> events = new ArrayList<>();
    for (BitSet frame : frames) {
      events.add(former.next(new Round(frame, events.size() == frames.size() - 1)).bits());
    }
    return events;
  }
}
