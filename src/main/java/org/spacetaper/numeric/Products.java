package org.spacetaper.numeric;

/** Dense matrix products. A real matrix is an array of equally long rows. */
public final class Products {
  /**
   * So many numbers of the right factor are used for all rows before the next, to stay in cache.
   */
  private static final int CACHED_NUMBERS = 32_768;

  private Products() {}

  public static double[][] of(double[][] left, double[][] right) {
    int columns = right[0].length;
    double[][] product = new double[left.length][columns];
    int block = block(columns);
    for (int from = 0; from < right.length; from += block) {
      for (int row = 0; row < left.length; row++) {
        RowSums.add(product[row], left[row], right, from, Math.min(from + block, right.length));
      }
    }
    return product;
  }

  /** A complex matrix times a real one. */
  public static ComplexMatrix of(ComplexMatrix left, double[][] right) {
    return new ComplexMatrix(
        of(left.realRows(), right), of(left.imaginaryRows(), right), right[0].length);
  }

  /** A real matrix times a complex one. Columns of {@code left} beyond its rows are left out. */
  public static ComplexMatrix of(double[][] left, ComplexMatrix right) {
    return new ComplexMatrix(
        of(left, right.realRows()), of(left, right.imaginaryRows()), right.columns());
  }

  public static ComplexMatrix of(ComplexMatrix left, ComplexMatrix right) {
    ComplexMatrix product = new ComplexMatrix(left.rows(), right.columns());
    add(product, left, right);
    return product;
  }

  /** Adds {@code left} times {@code right} to {@code product}, which may lack the last columns. */
  public static void add(ComplexMatrix product, ComplexMatrix left, ComplexMatrix right) {
    int block = block(2 * right.columns());
    for (int from = 0; from < right.rows(); from += block) {
      int to = Math.min(from + block, right.rows());
      for (int row = 0; row < left.rows(); row++) {
        RowSums.add(
            new RowSums.Row(product, row),
            product.columns(),
            new RowSums.Row(left, row),
            right,
            from,
            to);
      }
    }
  }

  public static double[][] transposed(double[][] matrix) {
    double[][] transposed = new double[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < transposed.length; column++) {
        transposed[column][row] = matrix[row][column];
      }
    }
    return transposed;
  }

  private static int block(int columns) {
    return 4 * Math.max(2, CACHED_NUMBERS / 4 / Math.max(1, columns));
  }
}
