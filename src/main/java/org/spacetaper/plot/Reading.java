package org.spacetaper.plot;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spacetaper.array.Uv;

/**
 * The data point that a cursor is at.
 *
 * @param series the series' name; empty for a cell of a heat map
 * @param index the point's place in its series, or the cell's in reading order
 * @param text the whole read-out
 */
public record Reading(String series, int index, double x, double y, String text) {
  /** The point or cell nearest to a pixel, of those in view. */
  public static Optional<Reading> at(Plot plot, Frame frame, double pixelX, double pixelY) {
    List<DirectionMap> maps = plot.layers(DirectionMap.class);
    if (!maps.isEmpty()) {
      double u = frame.valueX(pixelX);
      double v = frame.valueY(pixelY);
      return frame.xs().contains(u) && frame.ys().contains(v)
          ? maps.get(0).reading(new Uv(u, v))
          : Optional.empty();
    }
    for (HeatMap map : plot.layers(HeatMap.class)) {
      int column = (int) Math.round(frame.valueX(pixelX)) - 1;
      int row = (int) Math.round(frame.valueY(pixelY)) - 1;
      if (row >= 0 && row < map.rows() && column >= 0 && column < map.columns()) {
        return Optional.of(cell(plot, map, row, column));
      }
    }
    Series nearest = null;
    int index = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Series series : plot.layers(Series.class)) {
      for (int i = 0; i < series.points().size(); i++) {
        double distance = distance(series, i, frame, pixelX, pixelY);
        if (distance <= least) {
          nearest = series;
          index = i;
          least = distance;
        }
      }
    }
    return nearest == null ? Optional.empty() : Optional.of(point(plot, nearest, index));
  }

  /** Not a number for a point out of view. */
  private static double distance(Series series, int i, Frame frame, double pixelX, double pixelY) {
    double x = series.points().x(i);
    double y = series.points().y(i);
    if (!frame.xs().contains(x) || !frame.ys().contains(y)) {
      return Double.NaN;
    }
    double across = frame.pixelX(x, y) - pixelX;
    double up = series.form() == Series.Form.BARS ? 0 : frame.pixelY(x, y) - pixelY;
    return across * across + up * up;
  }

  private static Reading point(Plot plot, Series series, int index) {
    double x = series.points().x(index);
    double y = series.points().y(index);
    String text = series.name() + ": " + plot.y().describe(y) + " at " + place(plot.x(), x);
    return new Reading(series.name(), index, x, y, text);
  }

  private static Reading cell(Plot plot, HeatMap map, int row, int column) {
    String text =
        map.scale().describe(map.value(row, column))
            + " at "
            + place(plot.y(), row + 1)
            + ", "
            + place(plot.x(), column + 1);
    return new Reading("", row * map.columns() + column, column + 1, row + 1, text);
  }

  private static String place(PlotAxis axis, double value) {
    return (axis.unit().isEmpty() ? axis.label().toLowerCase(Locale.ROOT) + " " : "")
        + axis.describe(value);
  }
}
