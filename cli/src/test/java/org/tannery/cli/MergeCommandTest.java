package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.cli.SimulateCommandTest.plane;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  @TempDir Path dir;

  private Path shard(String shard, int shots, int seed) {
    Path csv = dir.resolve(shard.replace('/', '-') + "-" + seed + ".csv");
    plane("--shots", shots, "--shard", shard, "--seed", seed, "--csv", csv).succeeded();
    return csv;
  }

  @Test
  void shardsSumToTheWholeRunEvenAfterBeingLengthened() {
    shard("1/3", 700, 1);
    Path all = dir.resolve("all.csv");
    Run merged =
        Run.of(
            "merge",
            shard("1/3", 2000, 1),
            shard("2/3", 2000, 1),
            shard("3/3", 2000, 1),
            "--out",
            all);
    assertThat(merged.succeeded()).contains(plane("--shots", 2000).succeeded().lines().toList());
    Run longer = plane("--shots", 3000, "--csv", all, "--json");
    assertThat(longer.err()).contains("and 2000 from");
    assertThat(longer.succeeded()).isEqualTo(plane("--shots", 3000, "--json").succeeded());
  }

  @Test
  void noShotIsCountedTwice() throws IOException {
    Path half = shard("0/2", 600, 1);
    Path out = dir.resolve("out.csv");
    assertThat(Run.of("merge", half, half, "--out", out).refused()).contains("repeats 300 shots");
    assertThat(Run.of("merge", half, shard("2/2", 600, 1)).refused()).contains("repeats 300 shots");
    assertThat(Run.of("merge", half, shard("1/3", 600, 1)).refused()).contains("repeats 100 shots");
    assertThat(out).doesNotExist();
    Files.writeString(out, Run.of("merge", half, shard("1/2", 600, 1)).succeeded());
    assertThat(Run.of("merge", out, half).refused()).contains("repeats 300 shots", out.toString());
    assertThat(plane("--shots", 600, "--csv", half).refused()).contains("sharded otherwise");
  }

  @Test
  void seedsArePooled() {
    Run merged =
        Run.of("merge", shard("0/1", 600, 1), shard("0/1", 600, 2), "--out", dir.resolve("o"));
    assertThat(merged.succeeded()).contains(" 1200 ").hasLineCount(2);
  }

  /** sinter refuses rows that have one strong_id and different metadata. */
  @Test
  void runsOfOneDecoderGetOneLabelWhateverFlagsWereTyped() {
    Path plain = dir.resolve("plain.csv");
    Path typed = dir.resolve("typed.csv");
    Run.of("simulate", "pg:m=2,q=2", "--shots", 100, "--csv", plain).succeeded();
    Run.of("simulate", "pg:m=2,q=2", "--shots", 100, "--seed", 2, "--offset", 0, "--csv", typed)
        .succeeded();
    assertThat(Run.of("merge", plain, typed).succeeded())
        .hasLineCount(3)
        .doesNotContain(":\"\"--offset");
  }

  @Test
  void damageIsNamedByItsLine() throws IOException {
    Path csv = shard("0/1", 600, 1);
    String good = Files.readString(csv);
    Files.writeString(csv, good.replace("\n600,", "\n601,"));
    assertThat(Run.of("merge", csv).refused()).contains("line 2", "do not add up");
    Files.writeString(csv, good.replace("version\"\":2", "version\"\":4"));
    assertThat(Run.of("merge", csv).refused()).contains("upgrade");
    Files.writeString(csv, good + "many,0,0,0,a,b,{},\n");
    assertThat(Run.of("merge", csv).refused()).contains("line 3");
    for (String row :
        List.of("9,0,0,NaN,a,b,{},", "9,0,0,0,a,b,{},52 K", "9,0,0,0,a,b,,", "9.5,0,0,0,a,b,{},")) {
      Files.writeString(csv, good.replaceFirst("\n", "\n" + row + "\n"));
      assertThat(Run.of("merge", csv).refused()).contains("line 2 is not a row of counts");
    }
    assertThat(Run.of("merge", dir.resolve("absent")).refused()).contains("no such file");
  }
}
