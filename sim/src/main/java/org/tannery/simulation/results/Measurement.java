package org.tannery.simulation.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.stream.Stream;
import org.tannery.io.Json;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.montecarlo.Histogram;
import org.tannery.simulation.statistics.Postselection;
import org.tannery.simulation.statistics.Rate;
import org.tannery.simulation.statistics.Tally;

/**
 * A failure rate: that of a summed row, or of a point that is estimated from strata.
 *
 * @param counts those of the row, or the shots and errors of all the strata
 * @param sorted whether the counts say of each failure if it was detected
 * @param strata every stratum that has any weight here, sampled or not; none for a row
 */
public record Measurement(
    Label label, Counts counts, Rate rate, boolean sorted, List<Tally> strata) {
  /** The key of the share of shots that is discarded. */
  public static final String DISCARDED = "discarded";

  /** Returns the points of some summed rows: the plain ones, and then those from strata. */
  public static List<Measurement> of(List<Row> totals) {
    return Stream.concat(
            totals.stream().filter(row -> !StrataRows.has(row.label())).map(Measurement::of),
            StrataRows.points(totals).stream())
        .toList();
  }

  /** Measures one row. A stratum whose errors have all run has an exact rate. */
  public static Measurement of(Row row) {
    Counts counts = row.counts();
    Rate rate = counts.rate();
    Rate known =
        StrataRows.exhausts(row) ? new Rate(rate.value(), rate.value(), rate.value()) : rate;
    return new Measurement(row.label(), counts, known, row.sortsFailures(), List.of());
  }

  static Measurement of(Label label, List<Tally> strata) {
    long shots = strata.stream().mapToLong(Tally::shots).sum();
    Counts counts = new Counts(shots, new Histogram(), new Histogram());
    strata.forEach(stratum -> counts.add(Event.UNDETECTED, stratum.errors()));
    return new Measurement(label, counts, Tally.sum(strata), false, strata);
  }

  /** Returns what is left at each share of discarded shots, which is added to the metadata. */
  public List<Measurement> postselected() {
    return counts.confidences().curve().stream().map(this::kept).toList();
  }

  private Measurement kept(Postselection cut) {
    ObjectNode metadata = Json.MAPPER.createObjectNode();
    label.metadata().properties().forEach(each -> metadata.set(each.getKey(), each.getValue()));
    double shots = (double) counts.shots() * (1 - cut.discarded());
    Counts kept = new Counts((long) Math.ceil(shots), new Histogram(), new Histogram());
    kept.add(Event.UNDETECTED, Math.round(shots * cut.rate().value()));
    return new Measurement(
        new Label(label.decoder(), label.strongId(), metadata.put(DISCARDED, cut.discarded())),
        kept,
        cut.rate(),
        false,
        List.of());
  }

  public List<Tally> sampled() {
    return strata.stream().filter(each -> each.shots() > 0).toList();
  }

  public double unsampledWeight() {
    return strata.stream().filter(each -> each.shots() == 0).mapToDouble(Tally::weight).sum();
  }

  /** Returns a value of the metadata, or else the decoder, the shots or the errors. */
  public JsonNode value(String key) {
    JsonNode own = label.metadata().path(key);
    return switch (own.isMissingNode() ? key : "") {
      case "decoder" -> TextNode.valueOf(label.decoder());
      case "shots" -> LongNode.valueOf(counts.shots());
      case "errors" -> LongNode.valueOf(counts.errors());
      default -> own;
    };
  }

  /** Returns that value as text, which is empty if there is none. */
  public String text(String key) {
    JsonNode value = value(key);
    return value.isContainerNode() ? value.toString() : value.asText();
  }
}
