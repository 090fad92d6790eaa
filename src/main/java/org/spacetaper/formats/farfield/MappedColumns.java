package org.spacetaper.formats.farfield;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/** Plans the reading of a table from the user's column mapping. */
final class MappedColumns {
  private final ColumnMapping mapping;
  private final List<String> headings;
  private final Set<Integer> used = new HashSet<>();

  private MappedColumns(ColumnMapping mapping, List<String> headings) {
    this.mapping = mapping;
    this.headings = headings;
  }

  static TablePlan plan(ColumnMapping mapping, List<String> headings) {
    MappedColumns columns = new MappedColumns(mapping, headings);
    ToDoubleFunction<Table> angle = columns.degrees(mapping.angle(), mapping.angleUnit());
    boolean complement =
        mapping.angles() == ColumnMapping.Angles.ELEVATION_AZIMUTH
            || mapping.angles() == ColumnMapping.Angles.FROM_AXIS;
    TablePlan.Series series =
        new TablePlan.Series(
            complement ? row -> 90 - angle.applyAsDouble(row) : angle,
            mapping
                .secondAngle()
                .map(name -> columns.degrees(name, mapping.angleUnit()))
                .orElse(row -> 0),
            mapping.frequency().map(columns::hertz).orElse(row -> Double.NaN),
            row -> "",
            columns.field(mapping.first()),
            mapping.second().isEmpty() ? row -> Complex.ZERO : columns.field(mapping.second()));
    return new TablePlan(
        FarFieldFormat.TABLE,
        mapping.angles().isOneCut() ? Coordinates.CUT : Coordinates.THETA_PHI,
        List.of(mapping.components()),
        Level.Scale.UNSTATED,
        List.of(series),
        List.of(),
        List.of());
  }

  private ToDoubleFunction<Table> degrees(String name, ColumnMapping.AngleUnit unit) {
    int column = column(name);
    return row -> unit.toDegrees(row.number(column));
  }

  private ToDoubleFunction<Table> hertz(String name) {
    int column = column(name);
    return row -> row.number(column) * mapping.frequencyUnit().hertz();
  }

  private Function<Table, Complex> field(List<String> names) {
    int first = column(names.get(0));
    return switch (mapping.values()) {
      case RE_IM -> {
        int second = column(names.get(1));
        yield row -> new Complex(row.number(first), row.number(second));
      }
      case MAGNITUDE_PHASE ->
          TablePlan.polar(first, level -> level, degrees(names.get(1), mapping.phaseUnit()));
      case DB_PHASE ->
          TablePlan.polar(
              first, TablePlan::fromDecibels, degrees(names.get(1), mapping.phaseUnit()));
      case POWER_PHASE ->
          TablePlan.polar(first, Math::sqrt, degrees(names.get(1), mapping.phaseUnit()));
    };
  }

  private int column(String name) {
    int[] named =
        IntStream.range(0, headings.size())
            .filter(i -> plain(headings.get(i)).equals(plain(name)))
            .toArray();
    if (named.length > 1) {
      throw new InputException(
          "several columns are headed "
              + Lines.quote(name)
              + ". Give the column's number in the mapping.");
    }
    int column =
        named.length == 1
            ? named[0]
            : plain(name).matches("\\d{1,6}") ? Integer.parseInt(plain(name)) - 1 : -1;
    if (column < 0 || column >= headings.size()) {
      throw new InputException(
          "the column mapping names "
              + Lines.quote(name)
              + ", but the table has "
              + NamedColumns.list(headings)
              + ". Correct the mapping.");
    }
    if (!used.add(column)) {
      throw new InputException(
          "the column mapping uses "
              + Lines.quote(name)
              + " twice. Give each value its own column.");
    }
    return column;
  }

  private static String plain(String heading) {
    return heading.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
