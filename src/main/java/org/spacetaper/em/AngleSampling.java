package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Chebyshev;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;

/**
 * The directions in which a layout's fields are computed, and the way from there to the grid. An
 * array of limited length has a field that is smooth in u, so about pi Chebyshev points per
 * wavelength of length give all of the grid to nine digits.
 */
final class AngleSampling {
  private static final int CHUNK = 512;
  private static final long MAX_KEPT_WEIGHTS = 4_000_000;

  private final double[] gridSines;
  private final double[] sines;
  private final ComplexMatrix spectrum;
  private final List<double[][]> keptChunks = new ArrayList<>();

  /** A sampling in so many directions; as many as the grid has means the grid itself. */
  AngleSampling(CouplingTable table, double[] gridSines, int count) {
    this.gridSines = gridSines;
    sines = count == gridSines.length ? gridSines : Chebyshev.zeros(count);
    spectrum = table.spectrum(sines);
    if (count < gridSines.length && (long) count * gridSines.length <= MAX_KEPT_WEIGHTS) {
      for (int from = 0; from < gridSines.length; from += CHUNK) {
        keptChunks.add(chunk(from));
      }
    }
  }

  /** The number of directions for currents that span this length, in wavelengths. */
  static int countFor(double length, int gridSize) {
    double phase = Math.PI * length;
    double needed = phase + 7 * Math.cbrt(phase) + 3;
    return (int) Math.min(gridSize, 8 * Math.ceil(needed / 8));
  }

  int count() {
    return sines.length;
  }

  double sine(int index) {
    return sines[index];
  }

  /** The spectra of the functions of elements at these positions, one row per function. */
  ComplexMatrix spectra(double... positions) {
    int size = spectrum.rows();
    ComplexMatrix spectra = new ComplexMatrix(positions.length * size, count());
    for (int n = 0; n < positions.length; n++) {
      ComplexMatrix shift = shift(sines, positions[n]);
      for (int m = 0; m < size; m++) {
        System.arraycopy(spectrum.re(m), 0, spectra.re(n * size + m), 0, count());
        System.arraycopy(spectrum.im(m), 0, spectra.im(n * size + m), 0, count());
        multiply(spectra, n * size + m, shift);
      }
    }
    return spectra;
  }

  /** Sampled rows on the whole grid. The result may be the argument itself. */
  ComplexMatrix toGrid(ComplexMatrix sampled) {
    if (count() == gridSines.length) {
      return sampled;
    }
    if (gridSines.length <= CHUNK) {
      return Products.of(sampled, keptChunks.get(0));
    }
    ComplexMatrix all = new ComplexMatrix(sampled.rows(), gridSines.length);
    for (int from = 0; from < gridSines.length; from += CHUNK) {
      ComplexMatrix part =
          Products.of(sampled, keptChunks.isEmpty() ? chunk(from) : keptChunks.get(from / CHUNK));
      for (int row = 0; row < all.rows(); row++) {
        System.arraycopy(part.re(row), 0, all.re(row), from, part.columns());
        System.arraycopy(part.im(row), 0, all.im(row), from, part.columns());
      }
    }
    return all;
  }

  private double[][] chunk(int from) {
    return Chebyshev.interpolation(
        count(), Arrays.copyOfRange(gridSines, from, Math.min(gridSines.length, from + CHUNK)));
  }

  /** The row {@code exp(j k u x)}, for sines that are symmetric about zero. */
  static ComplexMatrix shift(double[] sines, double x) {
    ComplexMatrix shift = new ComplexMatrix(1, sines.length);
    for (int i = 0, mirror = sines.length - 1; i <= mirror; i++, mirror--) {
      Complex phase = Complex.phase(Wavelength.K * x * sines[i]);
      shift.set(0, i, phase);
      shift.set(0, mirror, phase.conjugate());
    }
    return shift;
  }

  /** Multiplies a row, entry by entry, by the only row of {@code factors}. */
  static void multiply(ComplexMatrix matrix, int row, ComplexMatrix factors) {
    double[] re = matrix.re(row);
    double[] im = matrix.im(row);
    double[] factorRe = factors.re(0);
    double[] factorIm = factors.im(0);
    for (int i = 0; i < re.length; i++) {
      double real = re[i] * factorRe[i] - im[i] * factorIm[i];
      double imaginary = re[i] * factorIm[i] + im[i] * factorRe[i];
      re[i] = real;
      im[i] = imaginary;
    }
  }
}
