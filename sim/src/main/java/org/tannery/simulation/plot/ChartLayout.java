package org.tannery.simulation.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tannery.simulation.plot.Picture.Anchor;
import org.tannery.simulation.plot.Picture.Corner;
import org.tannery.simulation.plot.Picture.Polyline;
import org.tannery.simulation.plot.Picture.Text;
import org.tannery.simulation.plot.Series.Point;

/**
 * Computes where each part of a chart goes: the frame, the grid, the series and the legend. The
 * frame has a fixed size, and the picture grows to hold the title and the legend.
 */
final class ChartLayout {
  private static final int LEFT = 76;
  private static final int TOP = 44;

  /** The gap between the frame and each end of an axis, so that no marker touches the frame. */
  private static final int INSET = 12;

  /** The length of the sample line in a legend entry. */
  private static final int SAMPLE = 36;

  private static final int LEGEND_LINE = 22;
  private static final int FONT = 13;
  private static final int TITLE_FONT = 16;

  /** Okabe and Ito's palette, which readers with colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  /**
   * A regular polygon. {@code turn} rotates its first corner clockwise from the top, as a fraction
   * of a full turn.
   */
  private record Marker(int corners, double turn, double radius, int laps) {
    Marker(int corners, double turn, double radius) {
      this(corners, turn, radius, 1);
    }
  }

  private static final List<Marker> MARKERS =
      List.of(
          new Marker(12, 0, 3.7),
          new Marker(4, 0.125, 4.6),
          new Marker(4, 0, 4.8),
          new Marker(3, 0, 5));

  /** It goes round twice, so that it joins every second corner. */
  private static final Marker STAR = new Marker(5, 0, 8, 2);

  private static final Marker UPPER_LIMIT = new Marker(3, 0.5, 5.5);
  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(7, 4), List.of(2, 3), List.of(8, 3, 2, 3));

  private final List<Polyline> polylines = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private final Scale x;
  private final Scale y;
  private final int right;
  private final int bottom;

  private ChartLayout(Chart chart, int right, int bottom) {
    this.right = right;
    this.bottom = bottom;
    List<Point> points = chart.series().stream().flatMap(each -> each.points().stream()).toList();
    x = Scale.of(chart.x().logarithmic(), points.stream().mapToDouble(Point::x));
    y =
        Scale.of(
            chart.y().logarithmic(),
            points.stream().flatMapToDouble(point -> DoubleStream.of(point.low(), point.high())));
  }

  static Picture of(Chart chart) {
    ChartLayout layout = new ChartLayout(chart, 596, 424);
    return layout.draw(chart, new Corner(layout.right + 18, TOP + INSET));
  }

  static Picture compact(Chart chart) {
    ChartLayout layout = new ChartLayout(chart, 380, 264);
    return layout.draw(chart, new Corner(LEFT, layout.bottom + 68));
  }

  private Picture draw(Chart chart, Corner legend) {
    frame(chart);
    chart.series().forEach(this::plot);
    double width = Math.max(right, LEFT + TITLE_FONT * ems(chart.title()));
    double height = bottom + 56;
    List<Series> named = chart.series().stream().filter(each -> !each.name().isEmpty()).toList();
    for (int i = 0; i < named.size(); i++) {
      Corner entry = new Corner(legend.x(), legend.y() + i * LEGEND_LINE);
      legendEntry(named.get(i), entry);
      width = Math.max(width, entry.x() + SAMPLE + FONT * ems(named.get(i).name()));
      height = Math.max(height, entry.y() + 2 * LEGEND_LINE - INSET);
    }
    return new Picture((int) width + 20, (int) height, polylines, texts);
  }

  private void frame(Chart chart) {
    for (Scale.Tick tick : x.ticks()) {
      double at = at(tick.value(), 0).x();
      grid(tick, new Corner(at, TOP), new Corner(at, bottom));
      write(tick.label(), at, bottom + 19, Anchor.MIDDLE);
    }
    for (Scale.Tick tick : y.ticks()) {
      double at = at(0, tick.value()).y();
      grid(tick, new Corner(LEFT, at), new Corner(right, at));
      write(tick.label(), LEFT - 7, at + 4, Anchor.END);
    }
    Corner start = new Corner(LEFT, TOP);
    line(
        0x5b6b7c,
        start,
        new Corner(right, TOP),
        new Corner(right, bottom),
        new Corner(LEFT, bottom),
        start);
    write(chart.x().label(), (LEFT + right) / 2.0, bottom + 43, Anchor.MIDDLE);
    texts.add(
        new Text(
            chart.y().label(), new Corner(18, (TOP + bottom) / 2.0), FONT, Anchor.MIDDLE, true));
    texts.add(new Text(chart.title(), new Corner(LEFT, TOP - 15), TITLE_FONT, Anchor.START, false));
  }

  private void grid(Scale.Tick tick, Corner from, Corner to) {
    line(tick.label().isEmpty() ? 0xf1f3f6 : 0xd8dde4, from, to);
  }

  private void plot(Series series) {
    if (series.line() == Series.AREA) {
      fill(series);
      return;
    }
    List<Corner> measured = new ArrayList<>();
    for (Point point : series.points()) {
      Corner top = at(point.x(), point.high());
      if (y.logarithmic() && point.y() <= 0) {
        mark(UPPER_LIMIT, series, top);
      } else {
        line(colour(series), at(point.x(), point.low()), top);
        measured.add(at(point.x(), point.y()));
      }
    }
    curve(series, measured, measured);
  }

  private void fill(Series series) {
    List<Corner> outline = new ArrayList<>();
    for (Point point : series.points()) {
      Corner top = at(point.x(), point.y());
      outline.add(point.y() > 0 ? top : new Corner(top.x(), bottom));
    }
    outline.add(new Corner(outline.get(outline.size() - 1).x(), bottom));
    outline.add(new Corner(outline.get(0).x(), bottom));
    polylines.add(new Polyline(outline, colour(series), true, 0, List.of()));
  }

  private void legendEntry(Series series, Corner at) {
    curve(
        series,
        List.of(at, new Corner(at.x() + SAMPLE, at.y())),
        List.of(new Corner(at.x() + SAMPLE / 2.0, at.y())));
    write(series.name(), at.x() + SAMPLE + 8, at.y() + 4, Anchor.START);
  }

  private void curve(Series series, List<Corner> joined, List<Corner> marked) {
    if (series.line() >= 0 && joined.size() > 1) {
      polylines.add(
          new Polyline(
              joined, colour(series), false, 1.7, DASHES.get(series.line() % DASHES.size())));
    }
    Marker marker =
        series.line() == Series.STARS ? STAR : MARKERS.get(series.colour() % MARKERS.size());
    marked.forEach(centre -> mark(marker, series, centre));
  }

  private void mark(Marker marker, Series series, Corner centre) {
    List<Corner> corners =
        IntStream.range(0, marker.corners())
            .mapToDouble(
                i -> 2 * Math.PI * (marker.turn() + (double) i * marker.laps() / marker.corners()))
            .mapToObj(
                angle ->
                    new Corner(
                        centre.x() + marker.radius() * Math.sin(angle),
                        centre.y() - marker.radius() * Math.cos(angle)))
            .toList();
    polylines.add(new Polyline(corners, colour(series), true, 0, List.of()));
  }

  private void line(int colour, Corner... corners) {
    polylines.add(new Polyline(List.of(corners), colour, false, 1, List.of()));
  }

  private void write(String text, double left, double down, Anchor anchor) {
    if (!text.isEmpty()) {
      texts.add(new Text(text, new Corner(left, down), FONT, anchor, false));
    }
  }

  private Corner at(double across, double up) {
    return new Corner(
        LEFT + INSET + x.place(across) * (right - LEFT - 2 * INSET),
        bottom - INSET - y.place(up) * (bottom - TOP - 2 * INSET));
  }

  /**
   * Estimates the width of a text, in units of the font size. It cannot be measured, because the
   * viewer of an SVG chooses the font. These widths are enough for DejaVu Sans, a wide font.
   */
  private static double ems(String text) {
    return text.codePoints().mapToDouble(ChartLayout::ems).sum();
  }

  private static double ems(int character) {
    if (" ,-.:;()[]fijlrt".indexOf(character) >= 0) {
      return 0.43;
    }
    if (character > '~' || "%@MWmw".indexOf(character) >= 0) {
      return 1.02;
    }
    return Character.isLowerCase(character) || Character.isDigit(character) ? 0.66 : 0.85;
  }

  private static int colour(Series series) {
    return COLOURS[series.colour() % COLOURS.length];
  }
}
