package org.spacetaper.em;

import java.util.Arrays;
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
    ComplexMatrix[] both = at(new double[][] {{distance}}, delay, false);
    return new Complex[] {both[0].get(0, 0), both[1].get(0, 0)};
  }

  /**
   * The same for a matrix of distances.
   *
   * @param quickly reads near distances from the short series, which changes the twelfth digit. A
   *     line does without, as the published schemes magnify that to 0.03 dB of a stored result.
   */
  ComplexMatrix[] at(double[][] distances, double delay, boolean quickly) {
    ComplexMatrix[] both = new ComplexMatrix[2];
    Arrays.setAll(both, kernel -> new ComplexMatrix(distances.length, distances[0].length));
    for (int row = 0; row < distances.length; row++) {
      fill(distances[row], delay, quickly ? WHOLE_UP_TO : 0, both, row);
    }
    return both;
  }

  private void fill(
      double[] distances, double delay, double wholeUpTo, ComplexMatrix[] both, int row) {
    Complex advance = wavenumber.timesJ(delay).exp();
    double[] values = new double[4];
    for (int i = 0; i < distances.length; i++) {
      double distance = distances[i];
      if (distance < wholeUpTo) {
        whole.around(distance).fourValues(distance, values);
        turn(values, advance);
      } else {
        values = envelope.around(distance).value(distance);
        turn(values, wavenumber.timesJ(delay - distance).exp());
      }
      both[0].set(row, i, values[0], values[1]);
      both[1].set(row, i, values[2], values[3]);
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
