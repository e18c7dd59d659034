package org.tannery.family;

import java.util.List;

/** The points and lines of AG(m, q). */
final class AffineGeometry extends Family {
  AffineGeometry() {
    super("ag", "affine geometry AG(m,q)", "m q type", "m=2,q=16");
  }

  @Override
  Construction construct(Keys keys) {
    int m = keys.integer("m", 2);
    int q = keys.primePower("q");
    int type = keys.optional("type", 1, 1, 2);
    double v = Math.pow(q, m);
    Size.regular(v, v * (v - 1) / (q * (q - 1.0)), q).check(keys);
    AffineSpace space = new AffineSpace(m, q);
    Design design =
        new Design(
            space.lines(), List.of(space.multiplication(), space.translation(), space.shear(m)));
    return new Construction(design.code(keys.name(), type));
  }
}
