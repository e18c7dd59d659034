package org.tannery.family;

import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;

/** The two-dimensional quasi-cyclic codes of Kumar and Garani. */
final class QuasiCyclic2d extends Family {
  QuasiCyclic2d() {
    super("qc2d", "2-D quasi-cyclic", "p w wz c b", "p=5,w=3");
  }

  @Override
  Construction construct(Keys keys) {
    int p = keys.integer("p", 3);
    int w = keys.integer("w", 1, p);
    int wz = keys.optional("wz", 0, 0, p - w);
    int c = keys.optional("c", p, 1, p);
    int b = keys.optional("b", p, 1, p);
    double area = (double) p * p;
    Size.regular(area * c * b, area * Math.max(w, wz), (double) c * b).check(keys);
    TensorStack stack = new TensorStack(p, upTo(c), upTo(b), upTo(p));
    SparseMatrix hx = stack.matrix(0, w);
    SparseMatrix hz = wz == 0 ? hx : stack.matrix(w, wz);
    return new Construction(
        CssCode.of(keys.name(), hx, hz)
            .withGrid(stack.grid())
            .withSymmetries(
                w == p
                    ? List.of(stack.nextBlockLayer(), stack.step(0), stack.step(1))
                    : List.of(stack.step(0), stack.step(1))));
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
