package org.tannery.simulation.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * How a results file writes its cells, as its header shows. A spreadsheet that saves the file again
 * may change the separator, the columns and the way that numbers are written.
 *
 * @param separator what stands between cells
 * @param columns the names in the header
 */
record CsvLayout(char separator, List<String> columns) {
  /** The columns of sinter. Its old files lack the last. */
  static final List<String> COLUMNS =
      List.of(
          "shots",
          "errors",
          "discards",
          "seconds",
          "decoder",
          "strong_id",
          "json_metadata",
          "custom_counts");

  static final CsvLayout STANDARD = new CsvLayout(',', COLUMNS);

  /** The marks between groups of three digits that are never a decimal point. */
  private static final String SPACES = " '\u00a0\u202f";

  /** Returns the layout that a line sets, if it is a header. */
  static Optional<CsvLayout> ofHeader(String line) {
    if (line.contains("{")) {
      return Optional.empty();
    }
    return Stream.of(',', ';', '\t')
        .map(
            separator ->
                new CsvLayout(
                    separator,
                    Arrays.stream(line.split(separator.toString(), -1))
                        .map(
                            name ->
                                name.replaceAll("[\\h\"]+", " ")
                                    .strip()
                                    .replace(' ', '_')
                                    .toLowerCase(Locale.ROOT))
                        .toList()))
        .filter(layout -> layout.columns.containsAll(COLUMNS.subList(0, COLUMNS.size() - 1)))
        .findFirst();
  }

  /** Tells whether Tannery's rows fit under this header. */
  boolean takesRows() {
    return columns.stream().limit(COLUMNS.size()).toList().equals(COLUMNS);
  }

  /** Tells whether a line has nothing but empty cells. */
  boolean isEmpty(String line) {
    return line.chars().allMatch(c -> c == separator || c == '"' || Character.isWhitespace(c));
  }

  /** Returns a row as a line, with its newline. */
  String line(Object... cells) {
    return format().format(cells) + "\n";
  }

  /**
   * Returns the cells of a line, without the spaces around them.
   *
   * @throws IOException if a quote is not closed
   */
  List<String> cells(String line) throws IOException {
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the cell in a column, which is empty if the row or the file lacks it. */
  String cell(List<String> cells, String column) {
    // A newer sinter may have added rows, with their custom counts, under an old header.
    int index = columns.contains(column) ? columns.indexOf(column) : columns.size();
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Reads a number that may have a decimal comma. */
  static double real(String cell) {
    return new BigDecimal(cell.replace(',', '.')).doubleValue();
  }

  /**
   * Reads a count, such as 10000, 10,000, 10000.0 or 1E+04. Where semicolons separate the cells, a
   * comma is the decimal point and a point groups the digits.
   *
   * @throws ArithmeticException if it is not whole
   */
  long count(String cell) {
    String marks = "[" + SPACES + (separator == ';' ? "." : ",") + "]";
    if (cell.matches("[1-9]\\d{0,2}(" + marks + "\\d{3})+")) {
      return Long.parseLong(cell.replaceAll(marks, ""));
    } else if (cell.matches("[1-9]\\d{0,2}[.,]\\d{3}")
        || !cell.matches("[\\d.,]+([eE]\\+?\\d\\d?)?")) {
      throw new NumberFormatException(cell + " is no count, or could be read in two ways");
    }
    return new BigDecimal(cell.replace(',', '.')).longValueExact();
  }

  private CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
