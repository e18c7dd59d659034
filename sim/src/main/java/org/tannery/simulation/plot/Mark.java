package org.tannery.simulation.plot;

import static org.tannery.InputException.require;

import org.tannery.InputException;

/** A point from elsewhere, such as a paper. Its rate is in the unit that is plotted. */
public record Mark(double x, double rate, String label) {
  /** Reads X,RATE,LABEL. The label may have commas of its own. */
  public static Mark of(String text) {
    String[] parts = text.split(",", 3);
    String advice =
        "--mark " + text + " is no point; give X,RATE,LABEL with a rate above 0 and up to 1";
    require(parts.length == 3 && !parts[2].isBlank(), "%s", advice);
    try {
      Mark mark =
          new Mark(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), parts[2].strip());
      require(
          Double.isFinite(mark.x) && mark.rate >= Double.MIN_NORMAL && mark.rate <= 1,
          "%s",
          advice);
      return mark;
    } catch (NumberFormatException e) {
      throw new InputException(advice, e);
    }
  }
}
