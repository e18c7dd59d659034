package org.tannery.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tannery.decoder.problem.Problem;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.tannery");

  /**
   * The stages of docs/reference/architecture.md. A package may use its own stage and those before
   * it.
   */
  private static final List<List<String>> STAGES =
      List.of(
          List.of("io", "algebra", "memory"),
          List.of("code"),
          List.of("format", "family", "analysis"),
          List.of("decoder", "encoder"),
          List.of("rtl", "report", "shots"),
          List.of("verify", "encoding", "simulation"),
          List.of("fpga", "delivery"),
          List.of("cli"));

  /** The packages below {@code decoder}, in that page's order. */
  private static final List<List<String>> DECODER_STAGES =
      Stream.of(
              "priors",
              "options",
              "graph",
              "mechanisms",
              "rounds",
              "measurements",
              "side",
              "problem",
              "window",
              "symmetry",
              "algorithm",
              "microarchitecture",
              "defaults",
              "design",
              "calibration",
              "stream",
              "shape",
              "engine",
              "noise",
              "designer",
              "trial",
              "stored")
          .map(name -> List.of("decoder." + name))
          .toList();

  private static String[] packages(List<List<String>> stages) {
    return stages.stream()
        .flatMap(List::stream)
        .map(name -> "org.tannery." + name + "..")
        .toArray(String[]::new);
  }

  /** Every package below the parent has a stage, and uses no later one. */
  private static void requireOrder(String parent, List<List<String>> stages) {
    noClasses()
        .that()
        .resideInAPackage(parent + ".*..")
        .should()
        .resideOutsideOfPackages(packages(stages))
        .check(PRODUCT);
    for (int stage = 1; stage < stages.size(); stage++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(stages.subList(0, stage)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(stages.subList(stage, stages.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void dataFlowsOneWay() {
    requireOrder("org.tannery", STAGES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("org.tannery.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCommandUsesOnlyWhatTheLibraryPromises() {
    assertThat(Api.current().internalsUsedBy("org.tannery.cli")).isEmpty();
  }

  /** The same check finds what a package of the library uses of the others. */
  @Test
  void anInternalTypeOrMemberWouldBeFound() {
    assertThat(Api.current().internalsUsedBy("org.tannery.rtl"))
        .anyMatch(use -> use.contains("<org.tannery.decoder.design.Blueprint>"))
        .anyMatch(use -> use.contains("<org.tannery.decoder.Design.blueprint()>"));
  }

  /**
   * {@code Problem.match} asks instead, so the compiler finds each place that a new kind touches.
   */
  @Test
  void nothingTestsForAKindOfProblem() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Problem.class)))
        .isEmpty();
  }

  /** So the problem knows no algorithm, and the algorithm no hardware. */
  @Test
  void theDecoderFlowsOneWayToo() {
    requireOrder("org.tannery.decoder", DECODER_STAGES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLineParsesArgumentsOrPrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.tannery.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(PRODUCT);
  }
}
