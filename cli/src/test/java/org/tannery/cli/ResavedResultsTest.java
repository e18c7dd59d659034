package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.cli.SimulateCommandTest.plane;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Result files that another program has written, or has saved again. */
class ResavedResultsTest {
  private static final String SINTER =
      "     shots,    errors,  discards, seconds,decoder,strong_id,json_metadata,custom_counts\n";

  @TempDir Path dir;
  private Path csv;

  @BeforeEach
  void runTwoThousandShots() {
    csv = dir.resolve("results.csv");
    plane("--shots", 2000, "--csv", csv).succeeded();
  }

  private static List<List<String>> rows(String text) throws IOException {
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      return parser.stream().<List<String>>map(row -> new ArrayList<>(row.toList())).toList();
    }
  }

  private static String text(List<List<String>> rows, CSVFormat format, String end) {
    return rows.stream()
        .map(row -> format.format(row.toArray()) + end)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UTF-8        | \uFEFF       | ,    | 2000     | '\\r\\n'
          UTF-16LE     | \uFEFF       | '\\t' | 2,000    | '\\r\\n'
          UTF-16BE     | \uFEFF       | ,    | 2000.00  | '\\n'
          windows-1252 | 'sep=;\\n'    | ;    | 2.000    | '\\r\\n'
          UTF-8        | 'Run 7\\r\\r'  | ;    | 2,00E+03 | '\\r'
          """)
  void aSpreadsheetsCopyLoadsAndResumes(
      String charset, String start, String separator, String shots, String end) throws IOException {
    String merged = Run.of("merge", csv).succeeded();
    char between = separator.translateEscapes().charAt(0);
    List<List<String>> rows = rows(merged);
    rows.get(1).set(0, shots);
    rows.get(1).set(3, rows.get(1).get(3).replace('.', between == ';' ? ',' : '.'));
    rows.forEach(row -> row.add(""));
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(between).setQuoteMode(QuoteMode.ALL).get();
    String emptyRow = String.valueOf(between).repeat(8);
    Files.writeString(
        csv,
        start.translateEscapes() + text(rows, format, end.translateEscapes()) + emptyRow,
        Charset.forName(charset));

    assertThat(Run.of("merge", csv).succeeded()).isEqualTo(merged);
    Run longer = plane("--shots", 3000, "--csv", csv);
    assertThat(longer.err()).contains("1000 shots in", "and 2000 from");
    assertThat(longer.succeeded()).isEqualTo(plane("--shots", 3000).succeeded());
    assertThat(plane("--shots", 3000, "--csv", csv).err()).contains("and 3000 from");
  }

  @Test
  void movedColumnsAreReadByNameAndNotAppendedTo() throws IOException {
    String merged = Run.of("merge", csv).succeeded();
    List<List<String>> rows = rows(merged);
    rows.forEach(Collections::reverse);
    Files.writeString(csv, text(rows, CSVFormat.DEFAULT, "\n"));
    assertThat(Run.of("merge", csv).succeeded()).isEqualTo(merged);
    assertThat(plane("--shots", 3000, "--csv", csv).refused()).contains("merge --out");
  }

  @Test
  void anotherDecodersRowsKeepTheirInfinityAndGetNoInventedCounts() throws IOException {
    String metadata = "\"{\"\"bias\"\":Infinity,\"\"p\"\":0.05,\"\"x\"\":NaN}\"";
    Files.writeString(
        csv,
        SINTER + "     10000,        41,         0,   0.312,matching,1f3a," + metadata + ",\n");
    Path out = dir.resolve("out.csv");
    assertThat(Run.of("merge", csv, "--out", out).succeeded())
        .containsPattern("matching +0.05 +10000 +41 +- +- +4.10e-03");
    assertThat(out).content().contains(metadata);
    Run.of("plot", out, "--out", dir.resolve("p.svg")).succeeded();
    assertThat(dir.resolve("p.svg")).content().contains("bias=Infinity");
    assertThat(Run.of("plot", out, "--x", "bias", "--out", dir.resolve("b.svg")).refused())
        .contains("no axis can show");
  }

  /** {@code sinter combine} sums all the rows of one identity, whatever their seeds and shards. */
  @Test
  void aRunResumesAfterItsRowsHaveBeenCombinedWithOthers() throws IOException {
    String theirs = "\"shots:seed=2,first=0,stride=1\":500,";
    List<List<String>> rows = rows(Run.of("merge", csv).succeeded());
    rows.get(1).set(0, "2500");
    rows.get(1).set(7, "{" + theirs + rows.get(1).get(7).substring(1));
    Files.writeString(csv, SINTER + "      " + text(rows.subList(1, 2), CSVFormat.DEFAULT, "\n"));

    Run longer = plane("--shots", 3000, "--csv", csv);
    assertThat(longer.err()).contains("warning: ", "other seeds", "1000 shots in");
    assertThat(longer.succeeded()).contains(" 3500 ");
    assertThat(Run.of("merge", csv).succeeded())
        .contains("seed=1,first=2000,stride=1\"\":1000", "seed=2,first=0,stride=1\"\":500");
  }

  @Test
  void rowsThatHaveLostTheirShotsAreNotRunAgainInSilence() throws IOException {
    List<List<String>> rows = rows(Run.of("merge", csv).succeeded());
    rows.get(1).set(7, "");
    Files.writeString(csv, text(rows, CSVFormat.DEFAULT, "\n"));
    assertThat(Run.of("merge", csv).succeeded()).contains("\n2000,");
    assertThat(plane("--shots", 3000, "--csv", csv).refused()).contains("which shots were run");
  }
}
