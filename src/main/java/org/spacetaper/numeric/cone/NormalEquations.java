package org.spacetaper.numeric.cone;

import java.util.Arrays;

/**
 * A positive definite block-arrow system. Each block keeps the lower triangle over rho, the shared
 * unknowns and its own; its own are eliminated first, from the last row upward. All long loops add
 * a multiple of one row to another at the same index, which the JIT compiler vectorises.
 */
final class NormalEquations {
  /** Rows are added this many at a time, to spare loads and stores of the matrix. */
  private static final int BATCH = 4;

  private final int shared;
  private final int width;
  private final double[][][] lower;
  private final double[][][] pending;
  private final int[] pendingCount;
  private final double[][] diagonal;

  NormalEquations(ConeProgram program) {
    shared = program.shared() + 1;
    width = program.localSize() + 1;
    lower = new double[program.blocks()][width][];
    for (double[][] block : lower) {
      Arrays.setAll(block, row -> new double[row + 1]);
    }
    pending = new double[program.blocks()][BATCH][width];
    pendingCount = new int[program.blocks()];
    diagonal = new double[program.blocks()][width];
  }

  /** Zeros in the shape of a solution or right-hand side. */
  double[][] newVector() {
    return new double[lower.length][width];
  }

  void clear() {
    for (double[][] block : lower) {
      for (double[] row : block) {
        Arrays.fill(row, 0);
      }
    }
  }

  void addToDiagonal(int block, int index, double value) {
    lower[block][index][index] += value;
  }

  /** Adds the limit's row times itself, weighted. */
  void addSparse(ConeProgram.Limit limit, double weight) {
    int[] index = limit.index;
    double[] factor = limit.factor;
    for (int i = 0; i < index.length; i++) {
      double[] row = lower[limit.block][index[i] + 1];
      for (int j = 0; j <= i; j++) {
        row[index[j] + 1] += weight * factor[i] * factor[j];
      }
    }
  }

  /** Adds {@code r r'} for the row {@code r = a x + b y}, with one entry given apart. */
  void addSquare(int block, int head, double ofHead, double a, double[] x, double b, double[] y) {
    double[] row = pending[block][pendingCount[block]++];
    for (int k = 0; k < row.length; k++) {
      row[k] = a * x[k] + b * y[k];
    }
    row[head] = ofHead;
    if (pendingCount[block] == BATCH) {
      flush(block);
    }
  }

  private void flush(int block) {
    double[][] rows = pending[block];
    for (int unused = pendingCount[block]; unused < BATCH; unused++) {
      Arrays.fill(rows[unused], 0);
    }
    pendingCount[block] = 0;
    for (double[] sum : lower[block]) {
      addProducts(sum, rows[0], rows[1], rows[2], rows[3]);
    }
  }

  private static void addProducts(double[] sum, double[] p, double[] q, double[] r, double[] s) {
    int last = sum.length - 1;
    double a = p[last];
    double b = q[last];
    double c = r[last];
    double d = s[last];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += (a * p[k] + b * q[k]) + (c * r[k] + d * s[k]);
    }
  }

  /** Factors in place; block 0 gathers the Schur complement of the shared unknowns. */
  void factor() {
    for (int block = 0; block < lower.length; block++) {
      flush(block);
      for (int k = 0; k < width; k++) {
        diagonal[k < shared ? 0 : block][k] =
            lower[block][k][k] + (k < shared && block > 0 ? diagonal[0][k] : 0);
      }
      eliminate(block, width, shared);
      for (int k = 0; block > 0 && k < shared; k++) {
        addMultiple(lower[0][k], 1, lower[block][k], k + 1);
      }
    }
    eliminate(0, shared, 0);
  }

  private void eliminate(int block, int end, int first) {
    double[][] matrix = lower[block];
    for (int k = end - 1; k >= first; k--) {
      double[] pivotRow = matrix[k];
      if (pivotRow[k] <= Thresholds.PIVOT * diagonal[block][k]) {
        // Rounding has swallowed this direction, so the step leaves it alone.
        pivotRow[k] = Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < k; i++) {
        addMultiple(matrix[i], -pivotRow[i] / pivotRow[k], pivotRow, i + 1);
      }
    }
  }

  /**
   * Solves in place. A shared entry of the right-hand side is the sum over all blocks; of the
   * solution, each block gets a copy.
   */
  void solve(double[][] vector) {
    for (int block = 0; block < lower.length; block++) {
      sweepUp(lower[block], vector[block], width, shared);
    }
    gather(vector);
    sweepUp(lower[0], vector[0], shared, 0);
    sweepDown(lower[0], vector[0], 0, shared);
    for (int block = 0; block < lower.length; block++) {
      System.arraycopy(vector[0], 0, vector[block], 0, shared);
      sweepDown(lower[block], vector[block], shared, width);
    }
  }

  /** The sum of the magnitudes of a right-hand side's entries; it gathers the shared ones. */
  double norm(double[][] vector) {
    gather(vector);
    double sum = 0;
    for (double[] block : vector) {
      for (double value : block) {
        sum += Math.abs(value);
      }
    }
    return sum;
  }

  private void gather(double[][] vector) {
    for (int block = 1; block < vector.length; block++) {
      addMultiple(vector[0], 1, vector[block], shared);
      Arrays.fill(vector[block], 0, shared, 0);
    }
  }

  private static void sweepUp(double[][] matrix, double[] vector, int end, int first) {
    for (int k = end - 1; k >= first; k--) {
      addMultiple(vector, -vector[k] / matrix[k][k], matrix[k], k);
    }
  }

  private static void sweepDown(double[][] matrix, double[] vector, int first, int end) {
    for (int k = first; k < end; k++) {
      double sum = vector[k];
      for (int i = 0; i < k; i++) {
        sum -= matrix[k][i] * vector[i];
      }
      vector[k] = sum / matrix[k][k];
    }
  }

  static void addMultiple(double[] sum, double factor, double[] row, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += factor * row[k];
    }
  }
}
