package org.spacetaper.formats.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.Thousands;

/** Reads element positions from a table whose headings name the coordinates and their unit. */
final class PositionTable {
  private static final long MAX_BYTES = 4 << 20;
  private static final int MAX_ROWS = 4096;
  private static final double OFF_LINE_WL = 1e-4;
  private static final double SLACK_WL = 1e-7;
  private static final Pattern UNIT = Pattern.compile("(?i)[\"#\\s]*units?\\s*[:=]\\s*(\\p{L}+).*");
  private static final Pattern ELEMENT = Pattern.compile("(?i)element|port|index|no\\.?|n|number");

  private final Path file;
  private final String unnamedUnit;
  private final double frequencyHz;
  private final List<PositionColumn> columns = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Integer> lineNumbers = new ArrayList<>();

  private PositionTable(Path file, String unnamedUnit, double frequencyHz) {
    this.file = file;
    this.unnamedUnit = unnamedUnit;
    this.frequencyHz = frequencyHz;
  }

  /** The positions in wavelengths, in the order of the element numbers. */
  static double[] read(Path file, double frequencyHz) {
    return read(Lines.open(file, MAX_BYTES), "", frequencyHz);
  }

  /** The same from any lines, with the name of the unit that holds where they name none. */
  static double[] read(Lines lines, String unnamedUnit, double frequencyHz) {
    PositionTable table = gathered(lines, unnamedUnit, frequencyHz);
    double[] positions = table.byElement(table.columnAlongArray());
    table.requireDistinct(positions);
    return positions;
  }

  /** The centres in the x-y plane, in the order of the element numbers. A missing axis is 0. */
  static Layout readPlanar(Path file, double frequencyHz) {
    return readPlanar(Lines.open(file, MAX_BYTES), "", frequencyHz);
  }

  static Layout readPlanar(Lines lines, String unnamedUnit, double frequencyHz) {
    PositionTable table = gathered(lines, unnamedUnit, frequencyHz);
    if (table.along('z').filter(z -> z.spanWl() > OFF_LINE_WL).isPresent()) {
      throw table.fault("the elements differ in z. Give positions in the x-y plane.");
    }
    double[] zeros = new double[table.labels.size()];
    Layout layout =
        Layout.planar(
            table.along('x').map(table::byElement).orElse(zeros),
            table.along('y').map(table::byElement).orElse(zeros));
    table.requireDistinct(layout);
    return layout;
  }

  private static PositionTable gathered(Lines lines, String unnamedUnit, double frequencyHz) {
    PositionTable table = new PositionTable(lines.file(), unnamedUnit, frequencyHz);
    try (lines) {
      table.gather(lines);
    }
    for (PositionColumn each : table.columns) {
      each.doubtfulCell()
          .ifPresent(
              cell -> {
                throw table.fault("in " + each.heading() + ", " + Thousands.doubt(cell));
              });
    }
    return table;
  }

  private double[] byElement(PositionColumn column) {
    return rowsByElement().stream().mapToDouble(column::wavelengths).toArray();
  }

  private void gather(Lines lines) {
    Table table =
        Table.under(lines, PositionTable::isHeading)
            .orElseThrow(
                () ->
                    fault(
                        "no heading names a column of positions. Start the table with element,x_wl or element,x_mm."));
    List<String> headings = table.headings();
    for (int i = 0; i < headings.size(); i++) {
      Optional<String> unit = PositionColumn.unitName(headings.get(i));
      if (unit.isPresent()) {
        columns.add(
            new PositionColumn(
                i, headings.get(i), unit(table, headings.get(i), unit.get()), frequencyHz));
      }
    }
    OptionalInt element =
        IntStream.range(0, headings.size())
            .filter(i -> ELEMENT.matcher(headings.get(i)).matches())
            .findFirst();
    while (table.next()) {
      if (labels.size() == MAX_ROWS) {
        throw table.error(
            "the table has more than the limit of "
                + MAX_ROWS
                + " rows. Check that it is the right file.");
      }
      columns.forEach(column -> column.add(table));
      labels.add(element.isPresent() ? table.cell(element.getAsInt()) : "");
      lineNumbers.add(lines.number());
    }
    if (labels.isEmpty()) {
      throw fault("the table has no rows. List one element in each.");
    }
  }

  static boolean isHeading(List<String> names) {
    long coordinates =
        names.stream().filter(name -> PositionColumn.unitName(name).isPresent()).count();
    boolean withUnit =
        names.stream()
            .anyMatch(
                name -> PositionColumn.unitName(name).filter(unit -> !unit.isEmpty()).isPresent());
    // A title may hold a word such as "x" or "position" too.
    return withUnit
        || coordinates > 1
        || (coordinates == 1
            && (names.size() == 1 || ELEMENT.matcher(names.get(0)).matches())
            && names.stream().noneMatch(name -> name.contains(" ")));
  }

  /** The unit in a line such as "# unit: meters". */
  static Optional<String> unitIn(List<String> titles) {
    return titles.stream()
        .map(UNIT::matcher)
        .filter(Matcher::matches)
        .map(line -> line.group(1))
        .findFirst();
  }

  private LengthUnit unit(Table table, String heading, String inHeading) {
    String name = unitIn(table.titles()).orElse(unnamedUnit);
    return LengthUnit.named(inHeading.isEmpty() ? name : inHeading)
        .orElseThrow(
            () ->
                table.error(
                    "the column "
                        + Lines.quote(heading)
                        + " has no known unit. Name it x_wl or x_mm, or put a line such as \"# unit: meters\" above it."));
  }

  private PositionColumn columnAlongArray() {
    PositionColumn longest =
        columns.stream().max(Comparator.comparingDouble(PositionColumn::spanWl)).orElseThrow();

    for (PositionColumn column : columns) {
      if (column.axis() != longest.axis() && column.spanWl() > OFF_LINE_WL) {
        throw fault(
            "the elements differ in both "
                + longest.heading()
                + " and "
                + column.heading()
                + ". Keep one row of elements along one axis, or make the array planar: set array.rows above 1.");
      }
    }
    return along(longest.axis()).orElseThrow();
  }

  private Optional<PositionColumn> along(char axis) {
    return columns.stream()
        .filter(column -> column.axis() == axis)
        .sorted(Comparator.comparing(column -> !column.isInWavelengths()))
        .reduce(this::moreExact);
  }

  private PositionColumn moreExact(PositionColumn first, PositionColumn second) {
    int row = first.rowOfLargestDifference(second);
    double difference = first.difference(second, row);
    if (difference > first.roundingWl() + second.roundingWl() + SLACK_WL) {
      throw disagreement(first, second, row);
    }
    return difference <= second.roundingWl() + SLACK_WL ? first : second;
  }

  private InputException disagreement(PositionColumn first, PositionColumn second, int row) {
    double ratio = first.wavelengths(row) / second.wavelengths(row);
    boolean otherFrequency =
        first.isInWavelengths()
            && ratio > 0
            && Double.isFinite(ratio)
            && labels.size() > 1
            && IntStream.range(0, labels.size())
                .allMatch(
                    n ->
                        Math.abs(first.wavelengths(n) - ratio * second.wavelengths(n))
                            <= 2 * (first.roundingWl() + ratio * second.roundingWl()) + SLACK_WL);
    return new InputException(
        file
            + ", line "
            + lineNumbers.get(row)
            + ": "
            + first.heading()
            + " and "
            + second.heading()
            + " disagree at the project's frequency of "
            + FrequencyUnit.describe(frequencyHz)
            + ": "
            + Numbers.brief(first.wavelengths(row))
            + " against "
            + Numbers.brief(second.wavelengths(row))
            + " wavelengths. "
            + (otherFrequency
                ? "The table was made for "
                    + FrequencyUnit.describe(frequencyHz * ratio)
                    + ". Correct frequencyHz, or delete"
                : "Delete")
            + " the column that does not hold.");
  }

  /** Rows count in file order where the elements have names in place of numbers. */
  private List<Integer> rowsByElement() {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
    double[] numbers = labels.stream().mapToDouble(Decimals::parse).toArray();
    if (Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number))) {
      return rows;
    }
    rows.sort(Comparator.comparingDouble(row -> numbers[row]));
    double first = numbers[rows.get(0)] == 0 ? 0 : 1;
    for (int n = 0; n < rows.size(); n++) {
      double number = numbers[rows.get(n)];
      if (number != first + n) {
        throw fault(
            "element "
                + (number < first + n
                    ? Numbers.brief(number) + " is listed twice"
                    : Numbers.brief(first + n) + " is missing")
                + ". Number the elements 1, 2, 3 and so on, one in each row.");
      }
    }
    return rows;
  }

  private void requireDistinct(double[] positions) {
    double[] sorted = Arrays.stream(positions).sorted().toArray();
    for (int n = 1; n < sorted.length; n++) {
      if (sorted[n] - sorted[n - 1] <= Layout.TOLERANCE_WL) {
        throw fault(
            "two elements stand at "
                + Numbers.brief(sorted[n])
                + " wavelengths. List distinct positions.");
      }
    }
  }

  private void requireDistinct(Layout layout) {
    for (int n = 0; n < layout.count(); n++) {
      for (int other = 0; other < n; other++) {
        if (layout.distance(n, other) <= Layout.TOLERANCE_WL) {
          throw fault(
              "elements "
                  + (other + 1)
                  + " and "
                  + (n + 1)
                  + " stand at the same place. Give each its own x and y.");
        }
      }
    }
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(causeAndRemedy).in(file);
  }
}
