package org.spacetaper.em;

import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.OctaveTable;

/** One wave of a pair of kernels: {@code envelope(distance) exp(-j wavenumber distance)}. */
final class KernelWave {
  /**
   * Up to this distance, in wavelengths, the wave is read from short series that hold its phase.
   */
  private static final double WHOLE_UP_TO = 2;

  private final Complex wavenumber;
  private final OctaveTable envelope;
  private final OctaveTable whole;

  KernelWave(Complex wavenumber, OctaveTable envelope) {
    this.wavenumber = wavenumber;
    this.envelope = envelope;
    whole =
        new OctaveTable(
            start ->
                distance -> {
                  double[] values = envelope.around(start).value(distance);
                  turn(values, wavenumber.timesJ(-distance).exp());
                  return values;
                },
            1e-10,
            16);
  }

  Complex wavenumber() {
    return wavenumber;
  }

  /** Both kernels, with the phase and decay over the distance {@code delay} taken out. */
  Complex[] at(double distance, double delay) {
    ComplexMatrix[] both = at(new double[][] {{distance}}, delay);
    return new Complex[] {both[0].get(0, 0), both[1].get(0, 0)};
  }

  /** The same for a matrix of distances. */
  ComplexMatrix[] at(double[][] distances, double delay) {
    ComplexMatrix first = new ComplexMatrix(distances.length, distances[0].length);
    ComplexMatrix second = new ComplexMatrix(distances.length, distances[0].length);
    Complex advance = wavenumber.timesJ(delay).exp();
    for (int row = 0; row < distances.length; row++) {
      fill(distances[row], delay, advance, first, second, row);
    }
    return new ComplexMatrix[] {first, second};
  }

  private void fill(
      double[] distances,
      double delay,
      Complex advance,
      ComplexMatrix first,
      ComplexMatrix second,
      int row) {
    double[] values = new double[4];
    for (int i = 0; i < distances.length; i++) {
      double distance = distances[i];
      if (distance < WHOLE_UP_TO) {
        whole.around(distance).fourValues(distance, values);
        turn(values, advance);
      } else {
        envelope.around(distance).fourValues(distance, values);
        turn(values, wavenumber.timesJ(delay - distance).exp());
      }
      first.set(row, i, values[0], values[1]);
      second.set(row, i, values[2], values[3]);
    }
  }

  private static void turn(double[] values, Complex factor) {
    for (int i = 0; i < 4; i += 2) {
      double re = values[i];
      values[i] = factor.re() * re - factor.im() * values[i + 1];
      values[i + 1] = factor.re() * values[i + 1] + factor.im() * re;
    }
  }
}
