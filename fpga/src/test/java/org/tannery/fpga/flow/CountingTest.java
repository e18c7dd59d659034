package org.tannery.fpga.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.CheckException;
import org.tannery.fpga.flow.Device.Resources;

class CountingTest {
  private static final Device SMALL = new Device("small", 100, 200, 2, 0);
  private static final List<Device> FAMILY =
      List.of(new Device("huge", 9000, 9000, 90, 9), SMALL, new Device("large", 900, 900, 9, 0));

  @ParameterizedTest
  @CsvSource({
    "LUT1,1",
    "LUT6,1",
    "INV,1",
    "SRL16E,1",
    "SRLC32E,1",
    "RAM64X1S,1",
    "RAM32X1D,2",
    "RAM64X1D,2",
    "RAM128X1S,2",
    "RAM128X1D,4",
    "RAM256X1S,4",
    "RAM32M,4",
    "RAM64M,4",
    "CARRY4,0",
    "MUXF7,0",
    "FDRE,0",
    "RAMB36E1,0",
    "IBUF,0"
  })
  void a7SeriesCellCountsAsTheLutsThatItOccupies(String type, int luts) {
    assertThat(Xilinx7.resources(new CellCounts(Map.of(type, 5L))).luts()).isEqualTo(5L * luts);
  }

  @Test
  void blockRamsAreCountedInTheSmallerSize() {
    CellCounts cells =
        new CellCounts(
            Map.of("RAMB18E1", 1L, "RAMB36E1", 2L, "FDRE", 3L, "FDSE", 4L, "DSP48E1", 6L));
    assertThat(Xilinx7.resources(cells)).isEqualTo(new Resources(0, 7, 5, 6));
  }

  @Test
  void ecp5CarriesAndLutRamsCountAsLuts() {
    CellCounts cells =
        new CellCounts(
            Map.of(
                "LUT4", 1L, "CCU2C", 10L, "TRELLIS_DPR16X4", 100L, "PDPW16KD", 2L, "DP16KD", 1L));
    assertThat(Ecp5.resources(cells)).isEqualTo(new Resources(621, 0, 3, 0));
  }

  @Test
  void aMisfitNamesWhatRunsOutAndTheSmallestDeviceThatHoldsIt() {
    assertThat(SMALL.fit(new Resources(101, 10, 3, 0), FAMILY))
        .hasToString(
            "does not fit small: it needs 101 of 100 LUTs and 3 of 2 block RAMs; try --device large or a smaller core");
    assertThat(SMALL.fitPacked(99, new Resources(90, 10, 0, 0), false, FAMILY).toString())
        .startsWith("does not fit small: it takes 99 of 100 logic cells and no placement");
  }

  @Property(seed = "1", tries = 300)
  void aCoreFitsExactlyWhenEveryResourceDoes(
      @ForAll @IntRange(max = 120) int luts,
      @ForAll @IntRange(max = 240) int flipFlops,
      @ForAll @IntRange(max = 3) int blockRams,
      @ForAll @IntRange(max = 1) int dsps) {
    assertThat(SMALL.fit(new Resources(luts, flipFlops, blockRams, dsps), FAMILY).fits())
        .isEqualTo(luts <= 100 && flipFlops <= 200 && blockRams <= 2 && dsps == 0);
  }

  @Test
  void whatAToolLeavesOutIsAnErrorAndNotAZero() {
    ToolReport report = new ToolReport("Yosys", "No timing paths found.");
    assertThatThrownBy(() -> report.number("timing path", "is (\\d+):"))
        .isInstanceOf(CheckException.class)
        .hasMessageStartingWith("Yosys reported no timing path");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"Module 'FDRE' has no timing arcs!", "Cell type 'FDRE' not recognised! Ignoring."})
  void aDelayThatLeavesOutACellIsRefused(String warning) {
    ToolReport timing = new ToolReport("Yosys", "Warning: " + warning + "\nLatest arrival time");
    assertThatThrownBy(() -> Xilinx7.requireTimed(timing))
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("no timing arcs for FDRE");
  }

  @Test
  void quantitiesAreRoundedAndCountsAreNot() {
    assertThat(Figure.derived("a", "a", 35_712_345.6, "frames/s", "").text())
        .isEqualTo("35,710,000 frames/s");
    assertThat(Figure.measured("a", "a", 123_456L, "", "").text()).isEqualTo("123,456");
  }
}
