package org.spacetaper.numeric;

import java.util.Arrays;

/**
 * A complex symmetric matrix, factorised as {@code L^T D L} from its last row to its first, without
 * pivoting. That suits impedance matrices, whose losses keep the pivots from zero. It stores one
 * triangle, and may be shared among threads.
 */
public final class SymmetricSystem {
  private static final int BLOCK = 32;

  /** Row k holds {@code D L} up to the diagonal. */
  private final ComplexMatrix rows;

  /** Minus the inverse of each pivot. */
  private final Complex[] scales;

  private final Runnable checkpoint;

  /** Writes a symmetric matrix. */
  @FunctionalInterface
  public interface Filler {
    /** Sets the entries on and below the diagonal; the others do not exist. */
    void fill(ComplexMatrix lowerTriangle);
  }

  /**
   * Fills and factorises a matrix.
   *
   * @param checkpoint called now and then, here and by {@link #solveInPlace}; may throw to stop the
   *     work
   */
  public SymmetricSystem(int order, Filler filler, Runnable checkpoint) {
    double[][] re = new double[order][];
    double[][] im = new double[order][];
    Arrays.setAll(re, row -> new double[row + 1]);
    Arrays.setAll(im, row -> new double[row + 1]);
    rows = new ComplexMatrix(re, im, order);
    scales = new Complex[order];
    this.checkpoint = checkpoint;
    filler.fill(rows);
    for (int end = order; end > 0; end -= BLOCK) {
      checkpoint.run();
      int start = Math.max(0, end - BLOCK);
      for (int row = end - 1; row >= start; row--) {
        eliminate(rows, row, row + 1, row + 1, end, new RowSums.Row(end));
        scales[row] = rows.get(row, row).inverse().times(-1);
      }
      eliminateBefore(rows, start, end, true);
    }
  }

  /** Replaces each column of the matrix by the solution for that right-hand side. */
  public void solveInPlace(ComplexMatrix sides) {
    int order = scales.length;
    for (int end = order; end > 0; end -= BLOCK) {
      checkpoint.run();
      int start = Math.max(0, end - BLOCK);
      RowSums.Row factors = new RowSums.Row(end);
      for (int row = end - 1; row >= start; row--) {
        eliminate(sides, row, sides.columns(), row + 1, end, factors);
      }
      eliminateBefore(sides, start, end, false);
    }
    // Row k now needs (b - sum of row k times the earlier solutions) / pivot; keep minus b
    // meanwhile.
    for (int row = 0; row < order; row++) {
      scale(sides, row, Complex.of(-1));
    }
    for (int start = 0; start < order; start += BLOCK) {
      checkpoint.run();
      substitute(sides, start, Math.min(order, start + BLOCK));
    }
  }

  private void substitute(ComplexMatrix sides, int start, int end) {
    for (int row = start; row < end; row++) {
      addKnown(sides, row, start, row);
      scale(sides, row, scales[row]);
    }
    double operations = 8.0 * (scales.length - end) * BLOCK * sides.columns();
    Loops.run(end, scales.length, operations, row -> addKnown(sides, row, start, end));
  }

  private void addKnown(ComplexMatrix sides, int row, int from, int to) {
    RowSums.add(
        new RowSums.Row(sides, row), sides.columns(), new RowSums.Row(rows, row), sides, from, to);
  }

  /** Eliminates one block of finished rows from all rows before it. */
  private void eliminateBefore(ComplexMatrix target, int start, int end, boolean triangular) {
    double operations = 8.0 * start * BLOCK * (triangular ? start / 2.0 : target.columns());
    Loops.run(
        0,
        (start + BLOCK - 1) / BLOCK,
        operations,
        group -> {
          RowSums.Row factors = new RowSums.Row(end);
          for (int row = group * BLOCK; row < Math.min(start, (group + 1) * BLOCK); row++) {
            eliminate(target, row, triangular ? row + 1 : target.columns(), start, end, factors);
          }
        });
  }

  private void eliminate(
      ComplexMatrix target, int row, int length, int from, int to, RowSums.Row factors) {
    for (int k = from; k < to; k++) {
      Complex factor = rows.get(k, row).times(scales[k]);
      factors.re[k] = factor.re();
      factors.im[k] = factor.im();
    }
    RowSums.add(new RowSums.Row(target, row), length, factors, target, from, to);
  }

  private static void scale(ComplexMatrix matrix, int row, Complex factor) {
    for (int column = 0; column < matrix.columns(); column++) {
      matrix.set(row, column, matrix.get(row, column).times(factor));
    }
  }
}
