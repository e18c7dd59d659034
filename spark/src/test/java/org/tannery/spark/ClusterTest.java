package org.tannery.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Runs the finished jar on a real standalone cluster, which src/test/cluster/run starts. */
class ClusterTest {
  /** The first point runs to its last shot, and the second stops at its errors inside a task. */
  private static final List<String> JOB =
      List.of(
          "simulate ag:m=2,q=8 --p 0.03,0.08 --shots 1000003 --max-errors 5000 --seed 7 --json"
              .split(" "));

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path logs;

  @Test
  void aClusterThatLosesAWorkerCountsWhatOneMachineCounts() throws Exception {
    String cluster =
        run(
            "cluster",
            "src/test/cluster/run",
            System.getProperty("spark.version"),
            logs.toString());
    String local =
        run(
            "local",
            "java",
            "--add-modules=jdk.incubator.vector",
            "-jar",
            "../cli/target/tannery.jar");

    assertThat(cluster).isEqualTo(local).contains("\"shots\": 1000003");
    String driver = Files.readString(logs.resolve("driver.log"));
    int loss = driver.indexOf("Lost executor");
    assertThat(loss).as("the loss of an executor, in %s", logs).isPositive();
    assertThat(driver.substring(0, loss)).contains("Finished task");
    assertThat(driver.substring(loss)).contains("Finished task");
  }

  private String run(String name, String... command) throws IOException, InterruptedException {
    Path out = logs.resolve(name + ".json");
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(command), JOB.stream()).toList())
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
