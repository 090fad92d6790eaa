package org.spacetaper.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
  private final double apertureWl;
  private final double centreWl;
  private double @Nullable [] sines;
  private @Nullable ComplexMatrix toCentre;

  /** A sampling for one thread at a time; it makes its tables when it first needs them. */
  public FieldSampling(AngleGrid grid, Layout layout) {
    this.grid = grid;
    apertureWl = layout.length() + 1;
    centreWl = layout.centre();
  }

  /** The grid, with each step divided until the fields of an array so long can be interpolated. */
  public static AngleGrid fineEnough(AngleGrid grid, double lengthWl) {
    double parts = LEAST_SAMPLES_PER_LOBE * lengthWl * Math.toRadians(grid.stepDeg());
    return new AngleGrid((grid.size() - 1) * (int) Math.max(1, Math.ceil(parts)) + 1);
  }

  public AngleGrid grid() {
    return grid;
  }

  /** The sine of each angle: the table itself, not a copy. */
  public double[] sines() {
    if (sines == null) {
      sines = grid.sines();
    }
    return sines;
  }

  private ComplexMatrix toCentre() {
    if (toCentre == null) {
      toCentre = new ComplexMatrix(1, grid.size());
      for (int i = 0; i < grid.size(); i++) {
        toCentre.set(0, i, Complex.phase(-Wavelength.K * centreWl * sines()[i]));
      }
    }
    return toCentre;
  }

  /** How many side lobes would fit between two grid angles. */
  public double lobesBetween(int one, int other) {
    return Math.abs(sines()[one] - sines()[other]) * apertureWl;
  }

  /** A beam's row with its phase origin at the layout's centre. */
  ComplexMatrix centred(ComplexMatrix fields, int beam) {
    ComplexMatrix row = new ComplexMatrix(1, grid.size());
    double[] re = fields.re(beam);
    double[] im = fields.im(beam);
    double[] cos = toCentre().re(0);
    double[] sin = toCentre().im(0);
    for (int i = 0; i < re.length; i++) {
      row.set(0, i, re[i] * cos[i] - im[i] * sin[i], re[i] * sin[i] + im[i] * cos[i]);
    }
    return row;
  }

  /** The probe for an index of the grid that need not be whole. */
  public Probe probe(double index) {
    Stencil stencil = Stencil.at(index, grid.size());
    Complex[] weights = {Complex.ONE};
    if (stencil.size() > 1) {
      Complex back = toCentre().get(0, (int) Math.round(index)).conjugate();
      weights = new Complex[stencil.size()];
      Arrays.setAll(
          weights,
          k -> toCentre().get(0, stencil.first() + k).times(back).times(stencil.weight(k)));
    }
    return new Probe(stencil.first(), weights);
  }

  /** Reads a field, or a derivative of one, in one direction, as a sum over a few grid angles. */
  public static final class Probe {
    private final int first;
    private final Complex[] weights;

    private Probe(int first, Complex[] weights) {
      this.first = first;
      this.weights = weights;
    }

    /** How many grid angles it draws on. */
    public int size() {
      return weights.length;
    }

    public int angle(int k) {
      return first + k;
    }

    public Complex weight(int k) {
      return weights[k];
    }

    public Complex read(ComplexMatrix rows, int row) {
      double[] re = rows.re(row);
      double[] im = rows.im(row);
      double sumRe = 0;
      double sumIm = 0;
      for (int k = 0, i = first; k < weights.length; k++, i++) {
        sumRe += weights[k].re() * re[i] - weights[k].im() * im[i];
        sumIm += weights[k].re() * im[i] + weights[k].im() * re[i];
      }
      return new Complex(sumRe, sumIm);
    }
  }
}
