package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.CheckException;
import org.tannery.Progress;
import org.tannery.RingMemory;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.family.Codes;
import org.tannery.io.CoreDirectory;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;
import org.tannery.rtl.FormalKit;
import org.tannery.rtl.Property;
import org.tannery.verify.formal.Proof;
import org.tannery.verify.formal.Prover;

class FormalTest {
  /** Far more than any of these proofs needs, so that no result depends on the machine. */
  private static final int PLENTY = 300;

  @TempDir private Path directory;

  private void generate(String name, String options) {
    Code code = name.equals("stream") ? RingMemory.of(3, 8, 0.01) : Codes.named(name);
    DecoderOptions tiny =
        DecoderOptions.defaults()
            .withMessageBits(3)
            .withScale(1)
            .withPrior(2)
            .withIterations(2)
            .withLegs(0)
            .withDataWidth(8);
    Core.generate(
        new Design(
            new Designer(code)
                .draft(tiny.set().overriddenBy(DecoderOptions.fromJson(options, "options").set()))),
        directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "qc:lift=3,h=0,0,0 | 8 | 16 | {\"shape\": \"rotating\", \"layer_size\": 1, \"iterations\": 1}",
        "ag:m=2,q=2 | 8 | 9 | {\"shape\": \"wired\", \"checks\": \"x\", \"layer_size\": 3, \"pipeline\": 2, \"tlast\": true, \"erasures\": true, \"iterations\": 1}",
        "ag:m=2,q=2 | 8 | 36 | {\"shape\": \"folded\", \"checks\": \"x\", \"iterations\": 1}",
        "qc:lift=3,h=0,0,0/0,1,2 | 8 | 22 | {\"shape\": \"banked\", \"checks\": \"x\", \"layer_size\": 1}",
        "qc:lift=13,h=0,0/0,6 | 8 | 32 | {\"shape\": \"ring\", \"classical\": true, \"soft_bits\": 2, \"iterations\": 1}",
        "stream | 8 | 12 | {\"window\": 2, \"queue\": 2, \"layer_size\": \"all\", \"iterations\": 1, \"bases\": \"separate\"}"
      })
  void eachShapeHasItsProperties(String code, int properties, int clocks, String options) {
    generate(code, options);
    Prover patient = new Prover(directory, PLENTY);
    List<Property> all = FormalKit.properties(Core.read(directory).blueprint());
    assertThat(all).hasSize(properties);
    for (Property property : all) {
      if (property.scope() == Property.Scope.CORE) {
        assertThat(patient.prove(property, clocks).text())
            .contains(property.claim(), " for " + clocks + " clocks of any traffic");
      } else {
        assertThat(patient.prove(property, Integer.MAX_VALUE).text())
            .startsWith("PROVED  " + property.claim());
      }
    }
  }

  /**
   * The first clock is the reset. The latency of one iteration follows, and then the answer's
   * beats.
   */
  @ParameterizedTest
  @CsvSource({"RECOVERY, rotating", "OVERFLOW, wired"})
  void aSearchThatEndsBeforeAnIterationHasBeenAnsweredIsUndecided(Property property, String shape) {
    generate(
        "qc:lift=3,h=0,0,0",
        "{\"checks\": \"x\", \"layer_size\": 1, \"iterations\": 1, \"shape\": \"" + shape + "\"}");
    Blueprint design = Core.read(directory).blueprint();
    int needed = 1 + (int) design.worstCycles() + design.microarchitecture().output().beats();
    Prover prover = new Prover(directory, PLENTY);
    Proof tooShort = prover.prove(property, needed - 1);
    assertThat(tooShort.decided()).isFalse();
    assertThat(tooShort.text())
        .startsWith("UNDECIDED " + property.claim())
        .endsWith("did not reach an answer that took an iteration");
    assertThat(prover.prove(property, needed).text())
        .startsWith("BOUNDED " + property.claim() + ": for " + needed + " ");
  }

  @Test
  void aCoreThatNeverAnswersBreaksNoRuleAndIsUndecided() throws IOException {
    generate("qc:lift=3,h=0,0,0", "{\"checks\": \"x\"}");
    edit("dispatcher", "done && vacant", "1'b0");
    List<Proof> proofs = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new Prover(directory, PLENTY, List.of("protocol"))
                    .proveAll(Progress.NONE, proofs::add))
        .isInstanceOf(CheckException.class)
        .hasMessageContainingAll("protocol stayed undecided", "--formal-seconds");
    assertThat(proofs)
        .singleElement()
        .extracting(Proof::text)
        .asString()
        .startsWith("UNDECIDED")
        .endsWith("an answer that leaves after a stall");
  }

  /** No search gets through these counts: 100 legs of 30 iterations, and a queue of 64 rounds. */
  private void generateLongStream(int roundCycles) {
    generate(
        "stream",
        "{\"window\": 3, \"commit\": 1, \"layer_size\": \"all\", \"bases\": \"separate\", \"queue\": 64, \"legs\": 100, \"iterations\": 30, \"solutions\": 3"
            + (roundCycles > 0 ? ", \"round_cycles\": " + roundCycles : "")
            + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | 3 legs, 3 iterations, 2 rounds in the queue", "8 | 2 rounds in the queue"})
  void aProofOnSmallerCountsNamesThem(int roundCycles, String counts) {
    generateLongStream(roundCycles);
    Proof proof = new Prover(directory, PLENTY).prove(Property.PASS_LENGTH, 1);
    assertThat(proof.text())
        .startsWith("PROVED")
        .endsWith("with the counts scaled down to " + counts);
    assertThat(proof.complete()).isFalse();
  }

  @Test
  void aCapKeepsItsPromiseWithItsOwnCounts() {
    generateLongStream(8);
    List<Proof> proofs = new ArrayList<>();
    new Prover(directory, PLENTY, List.of("no_pushback", "reaction"))
        .proveAll(Progress.NONE, proofs::add);
    assertThat(proofs)
        .allMatch(Proof::complete)
        .extracting(Proof::property)
        .containsExactly(Property.WINDOW_TIME, Property.NO_PUSHBACK, Property.REACTION);
  }

  /** Only the count of pushbacks is asserted here, and not the reasons why it stays zero. */
  @ParameterizedTest
  @CsvSource({"1, No output asserted", "2, was asserted"})
  void roundsThatComeAClockTooSoonArePushedBack(int sooner, String verdict) {
    generate(
        "stream",
        "{\"window\": 2, \"layer_size\": \"all\", \"queue\": 2, \"round_cycles\": 6, \"iterations\": 20}");
    Blueprint design = Core.read(directory).blueprint();
    try (Scratch scratch = Scratch.create()) {
      FormalKit.files(design, CoreDirectory.open(directory).copySourcesTo(scratch))
          .forEach(
              (name, text) ->
                  scratch.write(
                      name,
                      text.replace("assert (counted)", "assert (1)")
                          .replace("? ROUND_CYCLES - 1", "? ROUND_CYCLES - " + sooner)));
      new Tool("yosys", "yosys").run(scratch, List.of("-q", "-s", "formal/no_pushback.ys"));
      String search = "read no_pushback.aig; orpos; bmc3 -F 40";
      assertThat(new Tool("yosys-abc", "yosys").run(scratch, List.of("-c", search)))
          .contains(verdict);
    }
  }

  @Test
  void aCountThatIsInReachIsProvedAsItIs() {
    generate(
        "qc:lift=3,h=0,0,0", "{\"checks\": \"x\", \"layer_size\": \"all\", \"iterations\": 9}");
    Proof proof = new Prover(directory, PLENTY).prove(Property.LATENCY, Integer.MAX_VALUE);
    assertThat(proof.complete()).isTrue();
    assertThat(proof.text()).doesNotContain("scaled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "PASS_LENGTH # 0 # controller # over && in_last_leg # 1'b0",
        "PASS_LENGTH # 8 # cap # left_q < RESERVE # left_q < RESERVE - 1'b1",
        "WINDOW_TIME # 8 # cap # left_q < RESERVE # left_q < RESERVE - 1'b1",
        "NO_PUSHBACK # 8 # cap # allowed_q - ROUND_CYCLES # allowed_q - ROUND_CYCLES + 1'b1",
        "REACTION # 8 # decoder # .DEADLINE(1) # .DEADLINE(0)",
        "FRAMES # 0 # queue # arrived && count_q != FULL # arrived",
        "LATENCY # 0 # queue # count_q != (pushed_q # count_q > ONE && count_q != (pushed_q",
        "STREAM_RECOVERY # 0 # window # frame <= 0; # if (!rst) frame <= 0;",
        "STREAM_RECOVERY # 8 # queue # {write_q, read_q} <= {(2 * ADDRESS_BITS) {1'b0}} # write_q <= 0"
      })
  void aFaultAtTheEndOfALongCountIsFound(
      Property property, int roundCycles, String module, String from, String to)
      throws IOException {
    generateLongStream(roundCycles);
    edit(module, from, to);
    assertIsFalse(property);
  }

  @Test
  void theCheckUnitOfTheGrossCodeIsProved() {
    generate("bb:l=12,m=6,a=x^3+y+y^2,b=y^3+x+x^2", "{\"checks\": \"x\", \"message_bits\": 4}");
    assertThat(new Prover(directory, PLENTY).prove(Property.MIN_SUM, Integer.MAX_VALUE).text())
        .startsWith("PROVED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "PROTOCOL # rotating # transmitter # CLOSING: state_d = m_tready # CLOSING: state_d = 1'b1",
        "FRAMES # rotating # dispatcher # send || !busy # finished || !busy",
        "FRAMES # rotating # dispatcher # : stopped; # : !busy;",
        "LATENCY # rotating # decoder # .LIMIT(2) # .LIMIT(3)",
        "OVERFLOW # rotating # register # load ? PRIOR # load ? ~(~0 << 4)",
        "FRAME_OVERFLOW # folded # serial # prior2 = 5'd2 # prior2 = 5'd15",
        "RECOVERY # rotating # controller # rst ? IDLE : state_d # state_d",
        "FRAME_RECOVERY # rotating # delay # clear ? # 1'b0 ?",
        "MIN_SUM # rotating # edge # is_min1 ? min2 # 1'b0 ? min2",
        "MIN_SUM # folded # serial_check # min2_q | (min1_q & at_most) # min2_q",
        "MIN_SUM # banked # tournament # ? runner_up : loser # ? loser : runner_up"
      })
  void eachPropertyFailsOnABrokenCore(
      Property property, String shape, String module, String from, String to) throws IOException {
    generate(
        shape.equals("folded") ? "ag:m=2,q=2" : "qc:lift=3,h=0,0,0/0,1,2",
        "{\"checks\": \"x\", \"shape\": \"" + shape + "\"}");
    edit(module, from, to);
    assertIsFalse(property);
  }

  private void edit(String module, String from, String to) throws IOException {
    Path file = directory.resolve("rtl/tannery_" + module + ".v");
    assertThat(file).content().contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private void assertIsFalse(Property property) {
    assertThatThrownBy(() -> new Prover(directory, PLENTY).prove(property, Integer.MAX_VALUE))
        .isInstanceOf(CheckException.class)
        .hasMessageStartingWith("it is false that " + property.claim());
    assertThat(directory.resolve("counterexample.vcd")).content().contains("$var");
  }
}
