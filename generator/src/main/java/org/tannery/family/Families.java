package org.tannery.family;

import static org.tannery.InputException.require;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.tannery.InputException;
import org.tannery.Internal;

/** The register of families. */
@Internal
public final class Families {
  /** Every family, in the order that listings use. */
  public static final List<Family> ALL =
      List.of(
          new ProjectiveGeometry(),
          new AffineGeometry(),
          new EuclideanGeometry(),
          new QuasiCyclic2d(),
          new BivariateBicycle());

  private Families() {}

  /** Builds the code of a name, with what the literature says of it. */
  public static Construction construct(String name) {
    Matcher parts = Keys.NAME.matcher(name);
    require(parts.matches(), "'%s' is not a code's name; write one like ag:m=2,q=16", name);
    Family family = named(parts.group(1));
    return family.construct(new Keys(family.manual(), parts.group(2)));
  }

  /** Returns the family with a prefix, such as {@code ag}. */
  public static Family named(String prefix) {
    for (Family family : ALL) {
      if (family.manual().prefix().equals(prefix.toLowerCase(Locale.ROOT))) {
        return family;
      }
    }
    List<String> known = ALL.stream().map(family -> family.manual().prefix()).toList();
    throw new InputException(
        "there is no code family '" + prefix + "'; choose from " + String.join(", ", known));
  }
}
