package org.spacetaper.array;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * Some directions of a grid, followed by any others, for a search that reads them at many layouts.
 * They keep their element patterns, and take the path phases from an x table and a y table.
 */
public final class GridSamples implements Directions {
  private final UvGrid grid;
  private final int[] columns;
  private final int[] rows;
  private final List<Uv> others;
  private volatile @Nullable Known known;

  private record Known(FunctionPatterns functions, PolarisedField fields) {}

  public GridSamples(UvGrid grid, int[] indices, List<Uv> others) {
    this.grid = grid;
    columns = Arrays.stream(indices).map(index -> index % grid.sizeU()).toArray();
    rows = Arrays.stream(indices).map(index -> index / grid.sizeU()).toArray();
    this.others = List.copyOf(others);
  }

  @Override
  public int size() {
    return columns.length + others.size();
  }

  @Override
  public double u(int index) {
    return index < columns.length ? grid.u(columns[index]) : others.get(index - columns.length).u();
  }

  @Override
  public double v(int index) {
    return index < rows.length
        ? grid.v(rows[index] * grid.sizeU())
        : others.get(index - rows.length).v();
  }

  /** Nobody changes the result. */
  PolarisedField patterns(FunctionPatterns functions) {
    Known last = known;
    if (last == null || !last.functions.equals(functions)) {
      last = new Known(functions, functions.computed(this));
      known = last;
    }
    return last.fields;
  }

  /** As {@link PathPhases#of} gives them. */
  ComplexMatrix phases(Layout layout) {
    ComplexMatrix phases = new ComplexMatrix(layout.count(), size());
    for (int n = 0; n < layout.count(); n++) {
      double kx = Wavelength.K * layout.position(n);
      double ky = Wavelength.K * layout.positionY(n);
      multiply(table(kx, grid.sizeU()), table(ky, grid.sizeV()), phases.re(n), phases.im(n));
      for (int k = 0; k < others.size(); k++) {
        Uv at = others.get(k);
        phases.set(n, columns.length + k, Complex.phase(kx * at.u() + ky * at.v()));
      }
    }
    return phases;
  }

  private void multiply(double[] inX, double[] inY, double[] re, double[] im) {
    for (int i = 0; i < columns.length; i++) {
      int ofU = 2 * columns[i];
      int ofV = 2 * rows[i];
      re[i] = inX[ofU] * inY[ofV] - inX[ofU + 1] * inY[ofV + 1];
      im[i] = inX[ofU] * inY[ofV + 1] + inX[ofU + 1] * inY[ofV];
    }
  }

  /** The cosine and the sine, in turn, of a rate times so many values from -1 to 1. */
  private static double[] table(double rate, int size) {
    Complex step = Complex.phase(2 * rate / (size - 1));
    double[] table = new double[2 * size];
    table[0] = Math.cos(rate);
    table[1] = -Math.sin(rate);
    for (int k = 2; k < table.length; k += 2) {
      table[k] = table[k - 2] * step.re() - table[k - 1] * step.im();
      table[k + 1] = table[k - 2] * step.im() + table[k - 1] * step.re();
    }
    return table;
  }
}
