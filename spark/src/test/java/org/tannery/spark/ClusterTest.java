package org.tannery.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Runs the finished jar on a real Spark, which src/test/cluster/run starts. */
class ClusterTest {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path logs;

  /** The first point runs to its last shot, and the second stops at its errors inside a task. */
  @Test
  void aClusterThatLosesAWorkerCountsWhatOneMachineCounts() throws Exception {
    String job =
        "simulate ag:m=2,q=8 --p 0.03,0.08 --shots 1000003 --max-errors 5000 --seed 7 --json";
    assertThat(onSpark("cluster", job)).isEqualTo(alone(job)).contains("\"shots\": 1000003");
    String driver = Files.readString(logs.resolve("driver.log"));
    int loss = driver.indexOf("Lost executor");
    assertThat(loss).as("the loss of an executor, in %s", logs).isPositive();
    assertThat(driver.substring(0, loss)).contains("Finished task");
    assertThat(driver.substring(loss)).contains("Finished task");
  }

  @Test
  void strataAndTheirLightestFailuresAreThoseOfOneMachine() throws Exception {
    String job =
        "simulate pg:m=2,q=4 --stratify --design-p 0.02 --p 0.002,0.02 --shots 20000 --max-errors 200 --json";
    assertThat(onSpark("process", job))
        .isEqualTo(alone(job))
        .containsPattern("\"lightest_failures\": \\[\\s*\\[");
    assertThat(logs.resolve("driver.log")).content().contains("Finished task");
  }

  private String onSpark(String mode, String job) throws IOException, InterruptedException {
    return run(
        mode,
        job,
        "src/test/cluster/run",
        mode,
        System.getProperty("spark.version"),
        logs.toString());
  }

  private String alone(String job) throws IOException, InterruptedException {
    return run("alone", job, "java", "-jar", "../cli/target/tannery.jar");
  }

  private String run(String name, String job, String... command)
      throws IOException, InterruptedException {
    Path out = logs.resolve(name + ".json");
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(job.split(" "))).toList())
            .redirectOutput(out.toFile())
            .redirectError(logs.resolve(name + ".log").toFile())
            .start();
    try {
      assertThat(process.waitFor(10, MINUTES)).as("%s ends; see %s", name, logs).isTrue();
      assertThat(process.exitValue()).as("the status of %s; see %s", name, logs).isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return Files.readString(out);
  }
}
