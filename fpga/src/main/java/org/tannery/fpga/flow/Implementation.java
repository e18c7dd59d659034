package org.tannery.fpga.flow;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results of a synthesis flow.
 *
 * @param figures area and delay
 * @param clock the fastest clock in MHz, if the flow times the core
 * @param criticalPath the path that sets that clock
 * @param fit whether the core fits, if there is a device
 * @param cells the netlist's cells by type
 * @param notes what the figures leave out, as sentences
 * @param aim the clock that the core was placed and routed for, if it was
 * @param fanOuts the nets with the most loads
 */
public record Implementation(
    List<Figure> figures,
    @Nullable Figure clock,
    @Nullable CriticalPath criticalPath,
    @Nullable Fit fit,
    Map<String, Long> cells,
    List<String> notes,
    @Nullable Figure aim,
    List<FanOut> fanOuts) {
  /** Makes the results of a flow that routed nothing. */
  public Implementation(
      List<Figure> figures,
      @Nullable Figure clock,
      @Nullable CriticalPath criticalPath,
      @Nullable Fit fit,
      Map<String, Long> cells,
      List<String> notes) {
    this(figures, clock, criticalPath, fit, cells, notes, null, List.of());
  }

  Implementation with(List<FanOut> largest) {
    return new Implementation(figures, clock, criticalPath, fit, cells, notes, aim, largest);
  }
}
