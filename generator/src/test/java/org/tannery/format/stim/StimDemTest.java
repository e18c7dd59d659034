package org.tannery.format.stim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.format.Samples.code;
import static org.tannery.format.Samples.inFile;
import static org.tannery.format.Samples.matrix;
import static org.tannery.format.Samples.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.format.CodeFile;
import org.tannery.format.Samples;

class StimDemTest {
  private static DetectorErrorModel model(String text) {
    return (DetectorErrorModel) code(text);
  }

  @Test
  void unrollsNestedLoopsWithTheirShifts() {
    DetectorErrorModel model =
        model(
            """
            repeat 2 {
                error(0.5) D0 L1
                REPEAT[inner] 2 {  # a comment
                    shift_detectors(0, 1.5) 1
                    error(0.25) D0 D1
                }
                shift_detectors 1
            }
            error(0.125) D0
            """);
    assertThat(model.detectors().transpose())
        .isEqualTo(
            matrix("1000000", "0110000", "0011000", "0001000", "0000110", "0000011", "0000001"));
    assertThat(model.observables()).isEqualTo(matrix("0000000", "1001000"));
    assertThat(model.priors()).containsExactly(0.5, 0.25, 0.25, 0.5, 0.25, 0.25, 0.125);
  }

  /** The values are those of Stim's get_detector_coordinates. */
  @Test
  void coordinatesFollowTheirShiftsThroughLoops() {
    DetectorErrorModel model =
        model(
            """
            shift_detectors(10, 0, 7) 1
            repeat 2 {
                detector(1, 0) D0
                repeat 2 {
                    shift_detectors(0, 1.5) 1
                    detector(-2, 0, 1) D0
                }
                shift_detectors(1) 1
            }
            repeat 1000000 {
                shift_detectors(0, 1) 0
            }
            detector(0, 0) D0
            detector(5, 5) D0
            """);
    assertThat(model.coordinates())
        .isDeepEqualTo(
            new double[][] {
              {}, {11, 0}, {8, 1.5, 8}, {8, 3, 8}, {12, 3}, {9, 4.5, 8}, {9, 6, 8}, {12, 1000006}
            });
    assertThat(model("error(0.1) D0\ndetector D1").coordinates()).isEmpty();
  }

  @Test
  void targetsThatRepeatCancel() {
    DetectorErrorModel model = model("error[a # b](0.1) D0 D2 L0 ^ D2 D1 L0 ^ D1 D1");
    assertThat(model.detectors()).isEqualTo(matrix("1", "1", "0"));
    assertThat(model.observables()).isEqualTo(matrix("0"));
  }

  @Test
  void mergesOnlyWhenDetectorsAndObservablesBothMatch() {
    DetectorErrorModel model =
        model("error(0.25) D0 D1\nerror(0.5) D0 D1 L0\nerror(0.125) D1 ^ D0");
    assertThat(model.priors()).containsExactly(0.25 * 0.875 + 0.125 * 0.75, 0.5);
    assertThat(model.observables()).isEqualTo(matrix("01"));
  }

  @Test
  void keepsEveryPriorAsGiven() {
    String text =
        "error(0) D0\nerror(.5) D1\nerror(9e-1) D2\nerror(1) D3\nerror(1) L0\nerror(1) L0";
    assertThat(model(text).priors()).containsExactly(0, 0.5, 0.9, 1, 0);
  }

  @Test
  void keepsWhatNoErrorTouches() {
    DetectorErrorModel model =
        model(
            "detector(1, 2) D0 D1\nrepeat 3 {\nshift_detectors 2\ndetector D0\n}\nlogical_observable L2");
    assertThat(model.detectors().rows()).isEqualTo(7);
    assertThat(model.observables().rows()).isEqualTo(3);
    assertThat(model.priors()).isEmpty();
  }

  @Test
  void anEmptyFileIsAModelOnlyByItsName() {
    Code code = inFile("quiet.dem", new byte[0], file -> CodeFile.of(file).read());
    assertThat(code)
        .isInstanceOfSatisfying(
            DetectorErrorModel.class, model -> assertThat(model.priors()).isEmpty());
  }

  @Test
  void aLoopThatAddsNothingIsNotRun() {
    String loops = "repeat 999999999999999999 {\ndetector D1\n}\nrepeat 0 {\nerror(0.1) D7\n}\n";
    assertThat(model(loops + "error(0.1) D0").detectors()).isEqualTo(matrix("1", "0"));
  }

  @Test
  void aGateAmongErrorsIsNamed() {
    assertThat(refusal("error(0.1) D0\n".repeat(20) + "H 0\n"))
        .contains("line 21", "'H 0' belongs in a circuit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "detector(0, 0) D0  # was DETECTOR rec[-2]",
        "detector D0 #rec[-1]",
        "detector[from rec[-1] D0",
        "# TICK"
      })
  void aCircuitsWordsInACommentOrATagDoNotMakeACircuit(String line) {
    assertThat(Samples.code("error(0.1) D0\n" + line + "\n"))
        .isInstanceOf(DetectorErrorModel.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(1.5) D0       | line 2: '1.5' is not a probability
          error(nan) D0       | line 2: 'nan' is not a probability
          error(0,1) D0       | line 2: '0,1' is not a probability
          error D0            | line 2: '' is not a probability
          error(0.1           | line 2: a ) is missing
          error(0.1) D        | line 2: the line ends too soon
          error(0.1) D0 ^     | line 2: ^ has no target
          error(0.1) X3       | line 2: 'X3' does not belong here
          error(0.1) D1.5     | line 2: '.5' does not belong here
          shift_detectors -1  | line 2: '-1' does not belong here
          detector L0         | line 2: 'L0' does not belong here
          }                   | line 2: '}' does not belong here
          repeat 2            | line 2: the repeat count has no {
          repeat 2 {          | cut off inside the repeat block of line 2
          mistake(0.1) D0     | line 2: 'mistake(0.1) D0' is not an instruction
          """)
  void namesTheLineAndTheCause(String line, String message) {
    assertThat(refusal("error(0.1) D0\n" + line)).contains(message);
  }
}
