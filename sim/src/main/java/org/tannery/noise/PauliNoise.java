package org.tannery.noise;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.algebra.RowSpace;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.Grid;
import org.tannery.decoder.Checks;
import org.tannery.decoder.Decoding;

/** Pauli errors on a CSS code. A Pauli is two bits, so that Y is {@code X | Z}. */
final class PauliNoise extends Noise {
  private static final int Z = 1;
  private static final int X = 2;

  /**
   * One decoded matrix.
   *
   * @param pauli the error that its checks see
   * @param checks its columns, placed as in the syndrome
   * @param stabilizers the other matrix's rows: errors of this type that do no harm
   */
  private record Side(int pauli, Columns checks, RowSpace stabilizers) {}

  private final int qubits;
  private final int syndromeBits;
  private final Side[] sides;
  private final Channel.Kind kind;
  private final @Nullable Grid burst;

  /** The gap to the next struck qubit is this many times an exponential draw, rounded down. */
  private final double gap;

  PauliNoise(CssCode code, Checks checks, Channel channel) {
    qubits = code.n();
    kind = channel.kind();
    burst = kind == Channel.Kind.BURST ? burst(code, channel.side()) : null;
    gap = channel.p() == 0 ? Double.POSITIVE_INFINITY : -1 / StrictMath.log1p(-channel.p());
    List<Side> decoded = new ArrayList<>();
    int rows = 0;
    if (checks != Checks.Z) {
      decoded.add(side(Z, code.hx(), 0, code.hz()));
      rows += code.hx().rows();
    }
    if (checks != Checks.X) {
      decoded.add(side(X, code.hz(), rows, code.hx()));
      rows += code.hz().rows();
    }
    sides = decoded.toArray(Side[]::new);
    syndromeBits = rows;
  }

  private static Side side(int pauli, SparseMatrix checks, int offset, SparseMatrix other) {
    return new Side(pauli, new Columns(checks, offset), new RowSpace(other));
  }

  /** Returns the code's grid with the burst as its tile. */
  private static Grid burst(CssCode code, int side) {
    Grid grid =
        code.grid()
            .orElseThrow(
                () ->
                    new InputException(
                        code.name()
                            + " has no 2-D layout for a burst; use a qc2d code, or --channel erasure"));
    int largest = Math.min(grid.width(), grid.height());
    require(
        side <= largest,
        "a burst of side %d does not fit the %d x %d grid; give --burst 1 to %d",
        side,
        grid.width(),
        grid.height(),
        largest);
    return side == 0 ? grid : new Grid(grid.width(), grid.height(), side);
  }

  @Override
  Shot draw(UniformRandomProvider random) {
    long[] syndrome = Columns.zero(syndromeBits);
    BitSet error = new BitSet(sides.length * qubits);
    BitSet erased = burst == null ? new BitSet(0) : window(burst, random);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    for (double next = gap * exponential.sample();
        next < qubits;
        next = Math.floor(next) + 1 + gap * exponential.sample()) {
      int qubit = (int) next;
      if (kind == Channel.Kind.ERASURE) {
        erased.set(qubit);
      } else if (!erased.get(qubit)) {
        strike(qubit, kind == Channel.Kind.BIT_FLIP ? X : 1 + random.nextInt(3), error, syndrome);
      }
    }
    for (int qubit = erased.nextSetBit(0); qubit >= 0; qubit = erased.nextSetBit(qubit + 1)) {
      strike(qubit, random.nextInt(4), error, syndrome);
    }
    return new Shot(BitSet.valueOf(syndrome), erased, error);
  }

  private static BitSet window(Grid grid, UniformRandomProvider random) {
    int left = random.nextInt(grid.width() - grid.tile() + 1);
    int top = random.nextInt(grid.height() - grid.tile() + 1);
    BitSet window = new BitSet();
    for (int y = top; y < top + grid.tile(); y++) {
      window.set(y * grid.width() + left, y * grid.width() + left + grid.tile());
    }
    return window;
  }

  private void strike(int qubit, int pauli, BitSet error, long[] syndrome) {
    for (int i = 0; i < sides.length; i++) {
      if ((pauli & sides[i].pauli()) != 0) {
        error.set(i * qubits + qubit);
        sides[i].checks().add(qubit, syndrome);
      }
    }
  }

  /**
   * A residual with no syndrome that is a sum of the other matrix's rows commutes with every check.
   * It is therefore a stabilizer with no part on the receiver's ebits.
   */
  @Override
  public boolean fails(Shot shot, Decoding decoding) {
    if (!decoding.converged()) {
      return true;
    } else if (decoding.correction().equals(shot.truth())) {
      return false;
    }
    BitSet residual = (BitSet) shot.truth().clone();
    residual.xor(decoding.correction());
    for (int i = 0; i < sides.length; i++) {
      if (!sides[i].stabilizers().contains(residual.get(i * qubits, (i + 1) * qubits))) {
        return true;
      }
    }
    return false;
  }
}
