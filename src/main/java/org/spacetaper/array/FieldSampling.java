package org.spacetaper.array;

import java.util.Arrays;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Stencil;

/**
 * How one layout's total fields are read between the angles of their grid. A field is smoothest
 * with its phase origin at the layout's centre, so it is interpolated there.
 */
public final class FieldSampling {
  /** With so many grid angles across a side lobe, the interpolation is good to 0.002 dB. */
  private static final double LEAST_SAMPLES_PER_LOBE = 3;

  private final AngleGrid grid;
  private final double[] sines;
  private final double apertureWl;
  private final double[] toCentreRe;
  private final double[] toCentreIm;

  public FieldSampling(AngleGrid grid, Layout layout) {
    this.grid = grid;
    sines = grid.sines();
    apertureWl = layout.length() + 1;
    double phase = -Wavelength.K * layout.centre();
    toCentreRe = Arrays.stream(sines).map(u -> Math.cos(phase * u)).toArray();
    toCentreIm = Arrays.stream(sines).map(u -> Math.sin(phase * u)).toArray();
  }

  /** The grid, with each step divided until the fields of an array so long can be interpolated. */
  public static AngleGrid fineEnough(AngleGrid grid, double lengthWl) {
    double parts = LEAST_SAMPLES_PER_LOBE * lengthWl * Math.toRadians(grid.stepDeg());
    return new AngleGrid((grid.size() - 1) * (int) Math.max(1, Math.ceil(parts)) + 1);
  }

  public AngleGrid grid() {
    return grid;
  }

  /** How many side lobes would fit between two grid angles. */
  double lobesBetween(int one, int other) {
    return Math.abs(sines[one] - sines[other]) * apertureWl;
  }

  /** A beam's row with its phase origin at the layout's centre. */
  ComplexMatrix centred(ComplexMatrix fields, int beam) {
    ComplexMatrix row = new ComplexMatrix(1, sines.length);
    double[] re = fields.re(beam);
    double[] im = fields.im(beam);
    for (int i = 0; i < sines.length; i++) {
      row.set(
          0,
          i,
          re[i] * toCentreRe[i] - im[i] * toCentreIm[i],
          re[i] * toCentreIm[i] + im[i] * toCentreRe[i]);
    }
    return row;
  }

  /** The probe for an index of the grid that need not be whole. */
  public Probe probe(double index) {
    return new Probe(index);
  }

  /**
   * Reads a field, or a derivative of one, in one direction. Its phase is that at the nearest
   * angle.
   */
  public final class Probe {
    private final Stencil stencil;
    private final Complex[] weights;

    private Probe(double index) {
      stencil = Stencil.at(index, sines.length);
      Complex back = toCentre((int) Math.round(index)).conjugate();
      weights = new Complex[stencil.size()];
      Arrays.setAll(weights, k -> toCentre(angle(k)).times(back).times(stencil.weight(k)));
    }

    private Complex toCentre(int angle) {
      return new Complex(toCentreRe[angle], toCentreIm[angle]);
    }

    /** How many grid angles it draws on. */
    public int size() {
      return weights.length;
    }

    public int angle(int k) {
      return stencil.first() + k;
    }

    public Complex weight(int k) {
      return weights[k];
    }

    public Complex read(ComplexMatrix rows, int row) {
      double[] re = rows.re(row);
      double[] im = rows.im(row);
      double sumRe = 0;
      double sumIm = 0;
      for (int k = 0, i = stencil.first(); k < weights.length; k++, i++) {
        sumRe += weights[k].re() * re[i] - weights[k].im() * im[i];
        sumIm += weights[k].re() * im[i] + weights[k].im() * re[i];
      }
      return new Complex(sumRe, sumIm);
    }
  }
}
