package org.tannery.simulation.curves;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Job;
import org.tannery.format.Destination;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.plot.Series.Point;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.Row;

/**
 * Draws error-rate curves from results files, as the {@code plot} command does. It is immutable,
 * and each {@code with} method is the flag of the same name.
 */
public final class Plot extends Job<Plot> {
  /** What a rate is counted over. A qubit is a logical one. */
  public enum Per {
    SHOT,
    ROUND,
    QUBIT,
    QUBIT_ROUND;

    /** Tells whether the rounds matter. */
    public boolean rounds() {
      return this == ROUND || this == QUBIT_ROUND;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  final List<Row> rows;
  @Nullable String x;
  @Nullable String title;
  Per per = Per.SHOT;
  @Nullable String rounds;
  @Nullable String qubits;
  List<RowFilter> filters = List.of();
  List<String> groups = List.of();

  /** The stars, by their entry in the legend. */
  Map<String, List<Point>> marks = Map.of();

  Plot(List<Row> rows) {
    this.rows = rows;
  }

  /** Reads files that a simulation or sinter wrote. */
  public static Plot of(List<Path> files) {
    return new Plot(Ledger.points(files));
  }

  /** Returns a destination for any plot. Refuses a name that ends in neither .svg nor .png. */
  public static Destination destination(Path file, boolean force) {
    Chart.requirePicture(file);
    return new Destination(file, force);
  }

  /**
   * Sets the key of the metadata on the horizontal axis; null is the strength of the noise. With
   * {@code discarded}, it is the share of shots that is discarded by confidence.
   */
  public Plot withX(@Nullable String key) {
    return with(next -> next.x = key);
  }

  /** Sets the title; null is what all the curves share. */
  public Plot withTitle(@Nullable String title) {
    return with(next -> next.title = title);
  }

  /** Sets what failures are counted over. The default is a shot. */
  public Plot withPer(Per per) {
    return with(next -> next.per = per);
  }

  /** Sets the rounds of a shot, as a number or a key of the metadata; null is r or rounds. */
  public Plot withRounds(@Nullable String rounds) {
    return with(next -> next.rounds = rounds);
  }

  /** Likewise sets the logical qubits; null is k, or those of the code with the row's name. */
  public Plot withQubits(@Nullable String qubits) {
    return with(next -> next.qubits = qubits);
  }

  /** Draws only the rows that meet some conditions, such as {@code d>=5}. */
  public Plot withFilters(List<String> conditions) {
    return with(next -> next.filters = conditions.stream().map(RowFilter::of).toList());
  }

  /** Sets the keys that tell curves apart. The first chooses the colour. */
  public Plot withGroups(List<String> keys) {
    return with(next -> next.groups = List.copyOf(keys));
  }

  /** Adds a star, such as a published point. Its rate is in the unit that is plotted. */
  public Plot withMark(double x, double rate, String label) {
    require(
        Double.isFinite(x) && rate >= Double.MIN_NORMAL && rate <= 1 && !label.isBlank(),
        "the mark at %s, %s is no point; give a label, and a rate above 0 and up to 1",
        x,
        rate);
    Map<String, List<Point>> more = new LinkedHashMap<>(marks);
    List<Point> points = new ArrayList<>(marks.getOrDefault(Curves.printable(label), List.of()));
    points.add(Point.of(x, rate));
    more.put(Curves.printable(label), points);
    return with(next -> next.marks = more);
  }

  /** Writes SVG or PNG, chosen by the file's extension. */
  public void write(Destination picture) {
    chart().write(picture);
  }

  /** Returns what is drawn. */
  @Internal
  public Chart chart() {
    return Curves.of(this);
  }
}
