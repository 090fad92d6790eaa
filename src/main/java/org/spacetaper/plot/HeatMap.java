package org.spacetaper.plot;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** A table of values as colours. The cell of row r and column c, from 0, is at (c + 1, r + 1). */
public final class HeatMap implements Layer {
  private final PlotAxis scale;
  private final double[][] values;

  /** Takes each value from its row and column; the scale's range spans the colours. */
  public HeatMap(
      PlotAxis scale, int rows, int columns, ToDoubleBiFunction<Integer, Integer> value) {
    this.scale = scale;
    values = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        values[row][column] = value.applyAsDouble(row, column);
      }
    }
  }

  public PlotAxis scale() {
    return scale;
  }

  public int rows() {
    return values.length;
  }

  public int columns() {
    return values[0].length;
  }

  public double value(int row, int column) {
    return values[row][column];
  }

  Range colourRange() {
    return scale
        .range()
        .orElseGet(() -> Range.around(Arrays.stream(values).flatMapToDouble(Arrays::stream)));
  }
}
