package org.tannery.decoder.shape.parallel;

import java.util.List;
import java.util.function.IntPredicate;
import org.tannery.decoder.shape.GraphModel.ParityRow;
import org.tannery.io.Templates;

/**
 * The template model of the parities that one region works out, so that few of its signs need to
 * leave it.
 *
 * @param tests the stop test on its checks
 * @param screens those of its variables
 * @param observables the bits of the result, each with only the region's variables
 */
record ReadoutShare(
    ParallelReadout readout,
    List<ParityRow> tests,
    List<ParallelReadout.Screen> screens,
    List<ParityRow> observables) {

  static ReadoutShare of(ParallelReadout readout, IntPredicate checks, IntPredicate variables) {
    return new ReadoutShare(
        readout,
        readout.tests().stream().filter(row -> checks.test(row.index())).toList(),
        readout.screens().values().stream().filter(each -> variables.test(each.index())).toList(),
        readout.common().observables().stream()
            .map(
                row ->
                    new ParityRow(
                        row.index(), row.variables().stream().filter(variables::test).toList()))
            .filter(row -> !readout.split() || !row.variables().isEmpty())
            .toList());
  }

  /** Returns the places of its tests among all. */
  List<Run> places() {
    return Run.of(
        tests.stream().map(row -> ParallelReadout.place(readout.common().graph(), row.index())));
  }

  String text() {
    return Templates.render("decoder/parallel/share", this);
  }
}
