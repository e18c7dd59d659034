package org.tannery.fpga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.CheckException;
import org.tannery.Progress;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.family.Codes;
import org.tannery.fpga.Estimate.Method;
import org.tannery.fpga.flow.CriticalPath;
import org.tannery.fpga.flow.FanOut;
import org.tannery.fpga.flow.FanOut.Driver;
import org.tannery.fpga.flow.Figure;
import org.tannery.io.Json;
import org.tannery.rtl.Core;
import org.tannery.verify.Harness;

class EstimatorTest {
  /** Three instances of a 6-input parity and its register, which is one LUT once flattened. */
  private static final String PARITIES =
      """
      module leaf (input [2:0] a, output y);
        assign y = ^a;
      endmodule
      module unit (input clk, input [5:0] a, output reg y);
        wire low, high;
        leaf first (a[2:0], low), second (a[5:3], high);
        always @(posedge clk) y <= low ^ high;
      endmodule
      module top (input clk, input [17:0] a, output [2:0] y);
        unit u0 (clk, a[5:0], y[0]), u1 (clk, a[11:6], y[1]), u2 (clk, a[17:12], y[2]);
      endmodule
      """;

  /** The slow path is a sum. The carry cells have outputs to spare, which must not be timed. */
  private static final String SUM =
      """
      module top (input clk, input [8:0] a, output reg total);
        reg [8:0] first, second;
        wire [8:0] sum = first + second;
        always @(posedge clk) {first, second, total} <= {a, first, sum[8]};
      endmodule
      """;

  /** Thirty registers read hold_q, each through an inverter, and twelve read the parity. */
  private static final String FANNED =
      """
      module leaf (input a, output y);
        assign y = !a;
      endmodule
      module unit (input clk, hold, odd, input [13:0] a, output reg [13:0] y);
        wire moves;
        leaf inverter (hold, moves);
        always @(posedge clk) y <= {odd ? 4'd0 : a[13:10], a[9:0] & {10{moves}}};
      endmodule
      module top (input clk, stop, input [7:0] b, input [41:0] a, output [41:0] y);
        reg hold_q;
        always @(posedge clk) hold_q <= stop;
        unit units [2:0] (clk, hold_q, ^b, a, y);
      endmodule
      """;

  @TempDir private Path directory;

  @Test
  void theNetlistThatIsCountedMatchesTheModel() {
    Design design =
        Design.of(
            Codes.named("pg:m=2,q=2"), DecoderOptions.defaults().withChecks(Checks.X).withLegs(0));
    Core.generate(design, directory);

    Estimate estimate = on("xc7").withClock(100).withNetlist(true).run();

    Path netlist = estimate.results().resolve("netlist");
    assertThat(Harness.of(netlist).withShots(300).verify().frames()).isGreaterThanOrEqualTo(300);
    assertThat(netlist.resolve("netlist.v")).content().contains("LUT6").doesNotContain("always");
    assertThat(estimate.method()).isEqualTo(Method.FLAT);
    assertThat(value(estimate, "efficiency"))
        .isCloseTo(
            value(estimate, "luts") * design.cyclesPerIteration() / 21, withinPercentage(0.1));
    assertThat(value(estimate, "latency_worst_ns")).isEqualTo(10.0 * design.worstCycles());
    assertThat(value(estimate, "latency_p999_cycles"))
        .isBetween(value(estimate, "latency_mean_cycles"), value(estimate, "latency_worst_cycles"));
    assertThat(estimate.summary()).containsKeys("area", "timing", "latency", "throughput");
  }

  @Test
  void countsEachModuleByItsInstances() throws IOException {
    HandWritten.core(directory, PARITIES);

    Estimate estimate = on("xc7").withHierarchy(true).run();

    assertThat(value(estimate, "luts")).isEqualTo(3);
    assertThat(value(estimate, "flip_flops")).isEqualTo(3);
    assertThat(estimate.method()).isEqualTo(Method.HIERARCHY);
    assertThat(estimate.notes()).anyMatch(note -> note.contains("synthesised once"));
  }

  /** With one register for them all, the 288 posteriors would make some 2,000 loads. */
  @Test
  void synthesisKeepsTheCopiesOfAControlSignal() {
    DecoderOptions small =
        DecoderOptions.defaults().withChecks(Checks.X).withLegs(0).withEarlyStop(false);
    Core.generate(
        Design.of(Codes.named("bb:l=12,m=12,a=x^3+y^2+y^7,b=y^3+x+x^2"), small), directory);

    List<FanOut> largest = on("xc7").withHierarchy(true).run().fanOuts().subList(0, 2);

    assertThat(largest)
        .allMatch(net -> net.name().contains("load") && net.driver() == Driver.REGISTER)
        .allMatch(net -> net.loads() > 500 && net.loads() <= 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "xc7, true, hold_q",
    "ecp5, false, hold_q",
    "asic, false, units[0].hold",
    "asic, true, hold_q"
  })
  void findsTheLargestFanOutsThroughBuffersAndModules(String target, boolean hierarchy, String name)
      throws IOException {
    HandWritten.core(directory, FANNED);

    Estimate estimate = on(target).withHierarchy(hierarchy).run();

    assertThat(estimate.fanOuts().get(0)).isEqualTo(new FanOut(name, 30, Driver.REGISTER));
    assertThat(estimate.fanOuts().get(1).driver()).isEqualTo(Driver.LOGIC);
    assertThat(estimate.fanOuts()).noneMatch(net -> net.name().matches("clk|.*\\$.*"));
    assertThat(estimate.toString()).containsPattern(Pattern.quote(name) + " +30 +register");
    assertThat(Json.MAPPER.readTree(estimate.toJson()).at("/fan_outs/0").toString())
        .isEqualTo("{\"name\":\"%s\",\"loads\":30,\"driver\":\"register\"}", name);
  }

  @Test
  void namesTheCriticalPathAndDerivesTimesFromIt() throws IOException {
    HandWritten.core(directory, SUM);

    Estimate estimate = on("xc7").run();

    assertIsTheSum(estimate.criticalPath());
    assertThat(value(estimate, "logic_delay_ns")).isBetween(1.0, 2.5);
    assertThat(value(estimate, "run_ns"))
        .isCloseTo(10 * value(estimate, "logic_delay_ns"), withinPercentage(0.1));
    assertThat(estimate.figure("logic_delay_ns").orElseThrow().source()).startsWith("Yosys 0.");
    assertThat(estimate.figure("clock_mhz").orElseThrow().basis()).isEqualTo(Figure.Basis.DERIVED);
  }

  /** Synthesis leaves a copy of this cell without its arcs, as newer versions do of a flip-flop. */
  @Test
  void timesThePathThroughALutRamAndRefusesOneWithNoTiming() throws IOException {
    String memory =
        """
        module top (input clk, input [7:0] a, b, input [2:0] d, output reg [2:0] q);
          reg [2:0] words [0:LAST];
          always @(posedge clk) words[a] <= d;
          always @(posedge clk) q <= ~words[READ];
        endmodule
        """;
    HandWritten.core(directory, memory.replace("LAST", "63").replace("READ", "b"));
    Estimate estimate = on("xc7").run();
    assertThat(estimate.cells()).containsKey("RAM64M");
    assertThat(value(estimate, "logic_delay_ns")).isGreaterThan(1.2);

    HandWritten.core(directory, memory.replace("LAST", "255").replace("READ", "a"));
    assertThatThrownBy(() -> on("xc7").run())
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("no timing arcs for RAM256X1S");
  }

  @Test
  void refusesALatchByName() throws IOException {
    HandWritten.core(
        directory,
        "module top (input open, d, output reg held); always @* if (open) held = d; endmodule");

    assertThatThrownBy(() -> on("ecp5").run())
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("a latch, top.held");
    assertThat(directory.resolve("estimate")).doesNotExist();
  }

  @Test
  void mapsToStandardCellsAndTimesThem() throws IOException {
    HandWritten.core(directory, SUM);

    Estimate estimate = on("asic").withClock(5000).run();

    // In osu018 a flip-flop is 96 um^2 and a NAND2 is 24.
    assertThat(estimate.cells()).containsEntry("DFFPOSX1", 19L);
    assertThat(value(estimate, "area_um2")).isGreaterThan(19 * 96);
    assertThat(value(estimate, "gate_equivalents"))
        .isCloseTo(value(estimate, "area_um2") / 24, withinPercentage(1));
    assertThat(value(estimate, "critical_path_ns")).isBetween(0.4, 2.0);
    assertIsTheSum(estimate.criticalPath());
    assertThat(estimate.notes()).anyMatch(note -> note.contains("does not reach 5,000 MHz"));
  }

  @Test
  void theAsicNetlistMatchesTheModelWithNoInitialContent() throws IOException {
    Core.generate(
        Design.of(
            Codes.named("ag:m=2,q=2"),
            DecoderOptions.defaults().withChecks(Checks.X).withLayerSize(1).withLegs(0)),
        directory);
    // This is what an ASIC flow makes of an initial block.
    Path rom = directory.resolve("rtl/tannery_graph_neighbours.v");
    assertThat(rom).content().contains("bank0[i] = ");
    Files.writeString(rom, Files.readString(rom).replaceFirst("bank0\\[i] = .*", "bank0[i] = 0;"));

    Estimate estimate = on("asic").withNetlist(true).run();

    Path netlist = estimate.results().resolve("netlist");
    assertThat(netlist.resolve("netlist.v"))
        .content()
        .contains("DFFPOSX1")
        .doesNotContain("initial");
    assertThat(Harness.of(netlist).withShots(200).verify().frames()).isGreaterThanOrEqualTo(200);
  }

  @Test
  void routesADecoderWithMorePortsThanPinsToABitstream() throws IOException {
    DecoderOptions options =
        DecoderOptions.defaults().withChecks(Checks.X).withLayerSize(1).withDataWidth(64);
    Core.generate(Design.of(Codes.named("pg:m=2,q=2"), options.withLegs(0)), directory);

    Estimate estimate = on("ice40").withDevice("HX1K").run();

    Path results = estimate.results();
    assertThat(estimate.fit().fits()).isTrue();
    assertThat(estimate.notes()).anyMatch(note -> note.contains("scan chain"));
    assertThat(value(estimate, "logic_cells")).isGreaterThan(value(estimate, "luts"));
    assertThat(results.resolve("nextpnr-ice40.log"))
        .content()
        .contains(String.valueOf((int) value(estimate, "fmax_mhz")) + ".");
    byte[] synchronisation = {0x7e, (byte) 0xaa, (byte) 0x99, 0x7e};
    assertThat(Files.readAllBytes(results.resolve("tannery_decoder.bin")))
        .containsSequence(synchronisation);
  }

  @Test
  void saysWhenPackedCellsOverflowThoughLutsAndFlipFlopsEachFit() throws IOException {
    HandWritten.core(
        directory,
        """
        module top (input clk, input a, output y);
          reg [1199:0] line;
          always @(posedge clk) line <= {line, a};
          assign y = ^line;
        endmodule
        """);

    Estimate estimate = on("ice40").withDevice("hx1k").run();

    assertThat(estimate.fit().toString()).startsWith("does not fit hx1k").contains("logic cells");
    assertThat(estimate.fanOuts()).isNotEmpty().allMatch(net -> net.loads() <= 2);
    assertThat(estimate.results().resolve("top.bin")).doesNotExist();
  }

  @Test
  void warnsWhenARoutedCoreMissesTheUsualAim() throws IOException {
    HandWritten.core(
        directory,
        """
        module top (input clk, input [7:0] a, output reg [7:0] y);
          reg [7:0] held;
          always @(posedge clk) {held, y} <= {a, y / held + a};
        endmodule
        """);
    List<String> warnings = new ArrayList<>();
    Progress listener = Progress.ofWarnings(warnings::add);

    Estimate estimate = on("ice40").withDevice("hx1k").withProgress(listener).run();

    assertThat(value(estimate, "fmax_mhz")).isLessThan(50);
    assertThat(estimate.notes())
        .anyMatch(note -> note.startsWith("The core does not reach 50 MHz"));
    assertThat(warnings).singleElement().asString().startsWith("top does not reach 50 MHz");
  }

  private static void assertIsTheSum(CriticalPath path) {
    assertThat(path.start()).matches("(first|second)\\[\\d]");
    assertThat(path.end()).isEqualTo("total");
  }

  private Estimator on(String target) {
    return Estimator.of(directory).withTarget(target);
  }

  private static double value(Estimate estimate, String key) {
    return estimate.figure(key).orElseThrow().value().doubleValue();
  }
}
