package example;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;

/**
 * Kitaev's toric code on a square torus. The edge that leaves (x, y) to the right is qubit {@code y
 * * side + x}, and the one that leaves it upwards is {@code side * side} further on.
 */
@NullMarked
public record ToricCode(int side) {
  /** Returns the code with its symmetry, which lets Tannery build the small rotating shape. */
  public CssCode build() {
    int sites = side * side;
    int[][] stars =
        IntStream.range(0, sites).mapToObj(s -> star(s % side, s / side)).toArray(int[][]::new);
    int[][] faces =
        IntStream.range(0, sites).mapToObj(s -> face(s % side, s / side)).toArray(int[][]::new);
    Permutation stepRight =
        Permutation.of(2 * sites, qubit -> qubit / side * side + (qubit + 1) % side);
    return CssCode.of(
            "toric-" + side, SparseMatrix.of(2 * sites, stars), SparseMatrix.of(2 * sites, faces))
        .withSymmetries(List.of(stepRight));
  }

  private int[] star(int x, int y) {
    return new int[] {right(x, y), right(x - 1, y), up(x, y), up(x, y - 1)};
  }

  private int[] face(int x, int y) {
    return new int[] {right(x, y), right(x, y + 1), up(x, y), up(x + 1, y)};
  }

  private int right(int x, int y) {
    return Math.floorMod(y, side) * side + Math.floorMod(x, side);
  }

  private int up(int x, int y) {
    return side * side + right(x, y);
  }
}
