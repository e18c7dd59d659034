package org.tannery.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.GaloisField;
import org.tannery.algebra.Orbits;
import org.tannery.algebra.Permutation;

/** The points and lines of PG(m, q). */
final class ProjectiveGeometry extends Family {
  ProjectiveGeometry() {
    super("pg", "projective geometry PG(m,q)", "m q type", "m=2,q=16");
  }

  @Override
  Construction construct(Keys keys) {
    int m = keys.integer("m", 2);
    int q = keys.primePower("q");
    int type = keys.optional("type", 1, 1, 2);
    double v = (Math.pow(q, m + 1.0) - 1) / (q - 1);
    Size.regular(v, v * (v - 1) / (q * (q + 1.0)), q + 1.0).check(keys);
    GaloisField field = new GaloisField((int) Math.pow(q, m + 1));
    int points = (int) v;
    int[] scalars = field.subfield(q);
    List<int[]> base = new ArrayList<>();
    for (int j = 1; j < points; j++) {
      int other = field.power(j);
      IntStream rest = IntStream.of(scalars).map(s -> field.log(field.add(other, s)) % points);
      base.add(IntStream.concat(IntStream.of(0), rest).toArray());
    }
    Permutation singer = Permutation.of(points, i -> (i + 1) % points);
    return new Construction(
        new Design(Orbits.develop(base, singer), List.of(singer)).code(keys.name(), type));
  }
}
