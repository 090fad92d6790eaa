package org.spacetaper.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.UvLevels;
import org.spacetaper.formats.text.CsvText;

/**
 * Writes a plot's data as a table: a column per series, after an x column that successive series
 * share where they can. The last column holds the plot's note.
 */
public final class PlotCsv {
  private PlotCsv() {}

  private record Column(String heading, List<Double> values) {
    Column(String heading, DoubleStream values) {
      this(heading, values.boxed().toList());
    }

    Object cell(int row) {
      return row < values.size() ? values.get(row) : "";
    }
  }

  public static String of(Plot plot) {
    List<Column> columns = new ArrayList<>();
    plot.layers(DirectionMap.class)
        .forEach(map -> addDirections(map.levels(), map.scale(), columns));
    plot.layers(PatternSolid.class)
        .forEach(solid -> addDirections(solid.levels(), solid.scale(), columns));
    if (columns.isEmpty()) {
      addSeries(plot, columns);
    }
    plot.layers(HeatMap.class).forEach(map -> addCells(plot, map, columns));
    int rows = columns.stream().mapToInt(column -> column.values().size()).max().orElse(0);
    CsvText csv = new CsvText(line(columns, Column::heading, "Note"));
    for (int row = 0; row < rows; row++) {
      int at = row;
      csv.row(line(columns, column -> column.cell(at), row == 0 ? plot.note() : ""));
    }
    return csv.toString();
  }

  private static <T> List<T> line(List<Column> columns, Function<Column, T> cell, T last) {
    return Stream.concat(columns.stream().map(cell), Stream.of(last)).toList();
  }

  private static void addSeries(Plot plot, List<Column> columns) {
    Points before = null;
    for (Series series : plot.layers(Series.class)) {
      if (before == null || !before.sharesX(series.points())) {
        columns.add(new Column(plot.x().title(), series.points().xs()));
      }
      columns.add(new Column(series.name() + ": " + plot.y().title(), series.points().ys()));
      before = series.points();
    }
  }

  /** The lines on a map are no data. */
  private static void addDirections(UvLevels levels, PlotAxis scale, List<Column> columns) {
    int[] known =
        IntStream.range(0, levels.grid().size())
            .filter(i -> !Double.isNaN(levels.levelDb(i)))
            .toArray();
    columns.add(new Column("u", Arrays.stream(known).mapToDouble(levels.grid()::u)));
    columns.add(new Column("v", Arrays.stream(known).mapToDouble(levels.grid()::v)));
    columns.add(new Column(scale.title(), Arrays.stream(known).mapToDouble(levels::levelDb)));
  }

  private static void addCells(Plot plot, HeatMap map, List<Column> columns) {
    columns.add(
        new Column(plot.y().title(), IntStream.rangeClosed(1, map.rows()).asDoubleStream()));
    for (int column = 0; column < map.columns(); column++) {
      int at = column;
      columns.add(
          new Column(
              plot.x().title() + " " + (column + 1) + ": " + map.scale().title(),
              IntStream.range(0, map.rows()).mapToDouble(row -> map.value(row, at))));
    }
  }
}
