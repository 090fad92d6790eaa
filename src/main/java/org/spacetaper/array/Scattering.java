package org.spacetaper.array;

import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The S matrix of the array's ports. Nobody changes {@code matrix} once it is handed over. */
public record Scattering(ComplexMatrix matrix, double referenceOhm) {
  public Scattering {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("An S matrix is square");
    }
  }

  /** A copy, so that no caller can change a result. */
  @Override
  public ComplexMatrix matrix() {
    return matrix.copy();
  }

  /** The matrix itself, for this program's own loops, which only read it. */
  public ComplexMatrix sharedMatrix() {
    return matrix;
  }

  public int ports() {
    return matrix.rows();
  }

  /** The wave that comes back at each port, for one row of incident waves. */
  public Complex[] reflected(ComplexMatrix weights, int beam) {
    double[] waveRe = weights.re(beam);
    double[] waveIm = weights.im(beam);
    Complex[] reflected = new Complex[ports()];
    for (int port = 0; port < ports(); port++) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < ports(); n++) {
        re += matrix.re(port)[n] * waveRe[n] - matrix.im(port)[n] * waveIm[n];
        im += matrix.re(port)[n] * waveIm[n] + matrix.im(port)[n] * waveRe[n];
      }
      reflected[port] = new Complex(re, im);
    }
    return reflected;
  }

  public double magnitude(int row, int column) {
    return Math.hypot(matrix.re(row)[column], matrix.im(row)[column]);
  }
}
