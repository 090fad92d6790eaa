package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;

/** The S matrix of the array's ports. Nobody changes {@code matrix} once it is handed over. */
public record Scattering(ComplexMatrix matrix, double referenceOhm) {
  public Scattering {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("An S matrix is square");
    }
  }

  public int ports() {
    return matrix.rows();
  }

  public double magnitude(int row, int column) {
    return Math.hypot(matrix.re(row)[column], matrix.im(row)[column]);
  }
}
