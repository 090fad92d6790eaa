package org.spacetaper.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spacetaper.support.InputException;

/**
 * Steps through the rows of a table as programs and spreadsheets save it: with any common
 * separator, quotes, decimal commas, title lines, comments and blank rows.
 */
public final class Table {
  private static final int MAX_TITLE_LINES = 200;
  private static final Pattern RULE = Pattern.compile("[-=_+|\\s]{3,}+");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(?:|-|°|deg\\.?|degrees?|rad|dbi?|[mu]?v(?:/m)?|[kmg]?hz)[)\\]]?");

  private final Lines lines;
  private final Decimals decimals;
  private final Separator separator;
  private final List<String> headings;
  private final List<String> titles;
  private List<String> cells = List.of();

  private Table(Lines lines, Separator separator, List<String> headings, List<String> titles) {
    this.lines = lines;
    this.decimals = new Decimals(lines);
    this.separator = separator;
    this.headings = List.copyOf(headings);
    this.titles = List.copyOf(titles);
  }

  /** The table under the first line whose cells pass a test, if there is one near the top. */
  public static Optional<Table> under(Lines lines, Predicate<List<String>> isHeading) {
    List<String> titles = new ArrayList<>();
    while (titles.size() < MAX_TITLE_LINES && lines.next()) {
      for (Separator separator : Separator.values()) {
        List<String> names = separator.headings(lines.raw());
        if (isHeading.test(names) && !(isComment(lines.text()) && names.size() < 2)) {
          return Optional.of(new Table(lines, separator, names, titles));
        }
      }
      titles.add(title(lines));
    }
    return Optional.empty();
  }

  /**
   * The table that starts at the first row of mostly numbers. Its headings are the nearest line
   * above with as many cells, joined with a row of units if there is one, or else the column
   * numbers.
   */
  public static Optional<Table> ofNumbers(Lines lines) {
    List<String> titles = new ArrayList<>();
    for (int length = 0;
        titles.size() < MAX_TITLE_LINES && length < 4 * Lines.MAX_LENGTH && lines.next();
        length += lines.raw().length()) {
      Optional<Separator> separator =
          isComment(lines.text()) ? Optional.empty() : separatorOfNumbers(lines.raw());
      if (separator.isPresent()) {
        int columns = separator.get().cells(lines.raw()).size();
        lines.unread();
        return Optional.of(
            new Table(
                lines, separator.get(), headings(titles, separator.get(), columns), List.of()));
      }
      titles.add(lines.raw());
    }
    return Optional.empty();
  }

  public List<String> headings() {
    return headings;
  }

  /** The lines above the headings of a table found by {@link #under}. */
  public List<String> titles() {
    return titles;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    while (lines.next()) {
      String text = lines.text();
      if (!isComment(text) && !isRule(text)) {
        cells = separator.cells(lines.raw());
        if (cells.size() > headings.size()) {
          throw error(
              "the row has "
                  + cells.size()
                  + " cells under "
                  + headings.size()
                  + " headings. If its numbers have decimal commas, separate the cells with semicolons.");
        }
        decimals.requireWholeEnd(text);
        return true;
      }
    }
    return false;
  }

  /** Whether the current row is the heading again, as where exports were joined. */
  public boolean repeatsHeadings() {
    return !cells.isEmpty()
        && !Decimals.isNumber(cells.get(cells.size() - 1))
        && separator.headings(lines.raw()).equals(headings);
  }

  /** Refuses a row that has fewer cells than there are headings. */
  public void requireFullRow() {
    if (cells.size() < headings.size()) {
      throw decimals.wrongCount(cells.size(), headings.size(), "one for each heading");
    }
  }

  /** A cell of the current row; empty if the row ends before it. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public double number(int column) {
    return decimals.value(cell(column));
  }

  /** The two numbers in a cell. */
  public double[] pair(int column) {
    return decimals.row(cell(column), 2, "magnitude and phase in one cell");
  }

  /** A fault in the current row. */
  public InputException error(String causeAndRemedy) {
    return lines.error(causeAndRemedy);
  }

  private static String title(Lines lines) {
    String text = lines.text();
    return text.substring(0, Math.min(text.length(), 1000));
  }

  private static boolean isComment(String text) {
    return text.startsWith("#")
        || text.startsWith("%")
        || text.startsWith("!")
        || text.startsWith("//")
        || text.startsWith("\"#");
  }

  private static boolean isRule(String text) {
    return !Character.isDigit(text.charAt(text.length() - 1)) && RULE.matcher(text).matches();
  }

  private static Optional<Separator> separatorOfNumbers(String line) {
    return Arrays.stream(Separator.values())
        .filter(separator -> isMostlyNumbers(separator, separator.cells(line)))
        .findFirst();
  }

  private static boolean isMostlyNumbers(Separator separator, List<String> cells) {
    long numbers = cells.stream().filter(Decimals::isNumber).count();
    if (separator == Separator.BLANKS) {
      // A title with a date in it must not pass for a row.
      return numbers >= 2 && Decimals.isNumber(cells.get(0)) && 3 * numbers > 2L * cells.size();
    }
    long pairs =
        cells.stream().filter(cell -> cell.indexOf('.') >= 0 && Decimals.isRow(cell, 2)).count();
    return numbers >= 2 && 2 * (numbers + pairs) > cells.size();
  }

  private static List<String> headings(List<String> titles, Separator separator, int columns) {
    List<List<String>> fitting =
        titles.stream()
            .filter(title -> !isRule(title.strip()))
            .flatMap(title -> namesIn(title, separator, columns).stream())
            .toList();
    if (fitting.isEmpty()) {
      return IntStream.rangeClosed(1, columns).mapToObj(Integer::toString).toList();
    }
    List<String> last = fitting.get(fitting.size() - 1);
    if (fitting.size() == 1 || !last.stream().allMatch(UNIT.asMatchPredicate())) {
      return last;
    }
    List<String> names = fitting.get(fitting.size() - 2);
    return IntStream.range(0, columns)
        .mapToObj(
            i ->
                (names.get(i)
                        + " "
                        + last.get(i).replaceAll("[-()\\[\\]]", "").replaceFirst(".+", "[$0]"))
                    .strip())
        .toList();
  }

  /** Headings over empty columns at the end are dropped. */
  private static Optional<List<String>> namesIn(String title, Separator separator, int columns) {
    List<String> names = separator.headings(title);
    if (names.size() == columns
        || (names.size() > columns && separator != Separator.BLANKS && !isComment(title.strip()))) {
      return Optional.of(names.subList(0, columns));
    }
    return Optional.of(Separator.BLANKS.headings(title)).filter(words -> words.size() == columns);
  }
}
