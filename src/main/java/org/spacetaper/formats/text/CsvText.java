package org.spacetaper.formats.text;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.spacetaper.support.Numbers;

/**
 * Builds a comma-separated table that is the same in every locale, and in which text stays text.
 */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@";
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;

  private final StringBuilder text = new StringBuilder();

  /** A table that starts with these headings. */
  public CsvText(String... headings) {
    this(List.of(headings));
  }

  public CsvText(List<String> headings) {
    row(headings);
  }

  /** Adds a row; see {@link #row(List)}. */
  public CsvText row(Object... cells) {
    return row(List.of(cells));
  }

  /**
   * Adds a row. A {@code Double} gets twelve significant digits, and an empty cell if it is not
   * finite; pass {@link Numbers#fixed} for a set count of decimals. Text that a spreadsheet would
   * run as a formula gets a leading apostrophe.
   */
  public CsvText row(List<?> cells) {
    text.append(cells.stream().map(CsvText::cell).collect(Collectors.joining(",", "", "\n")));
    return this;
  }

  /** The table so far. Lines end in a line feed. */
  @Override
  public String toString() {
    return text.toString();
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Numbers.significant(number, 12) : "";
    }
    String plain = value.toString();
    String start = plain.stripLeading();
    if (start.isEmpty()) {
      return "";
    }
    boolean formula =
        FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 && Numbers.parse(plain).isEmpty();
    String safe = formula ? "'" + plain : plain;
    // Spreadsheets in many locales split at semicolons and tabs, so those are quoted too.
    boolean splits = safe.indexOf(';') >= 0 || safe.indexOf('\t') >= 0;
    return splits ? '"' + safe.replace("\"", "\"\"") + '"' : FORMAT.format(safe);
  }
}
