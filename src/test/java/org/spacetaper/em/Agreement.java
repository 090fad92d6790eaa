package org.spacetaper.em;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The measures by which two sets of patterns are compared. */
final class Agreement {
  private Agreement() {}

  /** The complex factor that brings the patterns closest to the reference within 60 degrees. */
  static Complex scale(ComplexMatrix patterns, ComplexMatrix reference) {
    return inner(patterns, reference).over(inner(patterns, patterns));
  }

  /**
   * The RMS difference within 60 degrees after fitting {@link #scale}, over the reference's RMS.
   */
  static double patternError(ComplexMatrix patterns, ComplexMatrix reference) {
    double shared = Math.pow(inner(patterns, reference).abs(), 2);
    return Math.sqrt(
        Math.max(
            0, 1 - shared / (inner(patterns, patterns).re() * inner(reference, reference).re())));
  }

  private static Complex inner(ComplexMatrix first, ComplexMatrix second) {
    AngleGrid grid = new AngleGrid(first.columns());
    Complex sum = Complex.ZERO;
    for (int port = 0; port < first.rows(); port++) {
      for (int i = 0; i < grid.size(); i++) {
        if (Math.abs(grid.angleDeg(i)) <= 60) {
          sum = sum.plus(first.get(port, i).conjugate().times(second.get(port, i)));
        }
      }
    }
    return sum;
  }

  /** The largest complex difference of any entry. */
  static double largestDifference(ComplexMatrix first, ComplexMatrix second) {
    double largest = 0;
    for (int row = 0; row < first.rows(); row++) {
      for (int column = 0; column < first.columns(); column++) {
        largest = Math.max(largest, first.get(row, column).minus(second.get(row, column)).abs());
      }
    }
    return largest;
  }

  static ComplexMatrix scattering(PatternSet patterns) {
    return patterns.scattering().orElseThrow().sharedMatrix();
  }

  /** The largest factor by which a matrix lengthens any vector. */
  static double largestGain(ComplexMatrix s) {
    int n = s.rows();
    Array2DRowRealMatrix real = new Array2DRowRealMatrix(2 * n, 2 * n);
    real.setSubMatrix(s.realRows(), 0, 0);
    real.setSubMatrix(s.realRows(), n, n);
    real.setSubMatrix(s.imaginaryRows(), n, 0);
    real.setSubMatrix(
        new Array2DRowRealMatrix(s.imaginaryRows()).scalarMultiply(-1).getData(), 0, n);
    return new SingularValueDecomposition(real).getNorm();
  }
}
