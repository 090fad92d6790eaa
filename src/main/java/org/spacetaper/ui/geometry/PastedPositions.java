package org.spacetaper.ui.geometry;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * Reads positions from the clipboard: a row or a column of numbers, or a table whose first column
 * numbers the elements and whose second holds the positions. A heading and decimal commas are fine.
 */
final class PastedPositions {
  private static final int LONGEST_TEXT = 200_000;
  private static final Pattern MILLIMETRES = Pattern.compile("(?<![a-z])mm(?![a-z])");
  private static final Pattern WAVELENGTHS = Pattern.compile("λ|lambda|wavelength|(?<![a-z])wl");

  private PastedPositions() {}

  /**
   * The positions in wavelengths.
   *
   * @param perWavelength how many of the numbers' unit make a wavelength, unless a heading names it
   */
  static List<Double> read(String text, double perWavelength, double wavelengthMm) {
    if (text.length() > LONGEST_TEXT) {
      throw new InputException(
          "The clipboard holds far more than a layout. Copy only the positions.");
    }
    List<String> lines =
        text.replaceAll("[\\[\\]\\uFEFF\"]", "")
            .replace('\u00A0', ' ')
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    int headings = (int) lines.stream().takeWhile(line -> !line.matches("[-+−.,]*\\d.*")).count();
    if (headings == lines.size()) {
      throw new InputException(
          "The clipboard holds no numbers. Copy a row or a column of positions.");
    }
    String heading = headings == 0 ? "" : lines.get(headings - 1).toLowerCase(Locale.ROOT);
    List<String> body = lines.subList(headings, lines.size());
    Pattern separator = separator(body, heading);
    List<List<Double>> rows = body.stream().map(line -> numbers(line, separator)).toList();
    int column = rows.size() == 1 ? 0 : positionColumn(rows);
    double scale = scale(heading, separator, column, perWavelength, wavelengthMm);
    Stream<Double> values =
        rows.size() == 1 ? rows.get(0).stream() : rows.stream().map(row -> row.get(column));
    return values.map(value -> value / scale).toList();
  }

  /** A comma separates only where it cannot be a decimal comma. */
  private static Pattern separator(List<String> body, String heading) {
    String all = String.join("\n", body);
    if (all.contains("\t") || all.contains(";")) {
      return Pattern.compile("\\s*[\t;]\\s*");
    }
    boolean commasSeparate =
        all.contains(".")
            || Pattern.compile(",\\d+,\\S|,[-+−]").matcher(all).find()
            || (heading.contains(",") && body.size() > 1 && isNumberedByCommas(body));
    return Pattern.compile(commasSeparate ? "\\s*,\\s*|\\s+" : ",?\\s+|,$");
  }

  private static boolean isNumberedByCommas(List<String> body) {
    return IntStream.range(0, body.size()).allMatch(n -> body.get(n).startsWith((n + 1) + ","));
  }

  private static List<Double> numbers(String line, Pattern separator) {
    return separator
        .splitAsStream(line)
        .map(
            cell ->
                Numbers.parse(cell)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "“"
                                    + cell.substring(0, Math.min(30, cell.length()))
                                    + "” in the clipboard is not a number. Copy only the positions.")))
        .toList();
  }

  private static int positionColumn(List<List<Double>> rows) {
    if (rows.stream().allMatch(row -> row.size() == 1)) {
      return 0;
    }
    boolean numbered =
        IntStream.range(0, rows.size())
            .allMatch(n -> rows.get(n).size() > 1 && rows.get(n).get(0) == n + 1);
    if (!numbered) {
      throw new InputException(
          "The clipboard holds several columns, and the first does not number the elements. Copy only the column of positions.");
    }
    return 1;
  }

  private static double scale(
      String heading, Pattern separator, int column, double unnamed, double wavelengthMm) {
    boolean inCells = !separator.matcher(" ").matches() || heading.contains(",");
    List<String> cells = inCells ? List.of(heading.split("[\t;,]", -1)) : List.of();
    String name = column > 0 && column < cells.size() ? cells.get(column) : heading;
    boolean millimetres = MILLIMETRES.matcher(name).find();
    boolean wavelengths = WAVELENGTHS.matcher(name).find();
    if (millimetres && wavelengths) {
      throw new InputException(
          "The heading in the clipboard names two units. Copy only the column of positions.");
    }
    return millimetres ? wavelengthMm : wavelengths ? 1 : unnamed;
  }
}
