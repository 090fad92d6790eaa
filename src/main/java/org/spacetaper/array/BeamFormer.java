package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;

/** Sums embedded patterns into beams. */
public final class BeamFormer {
  /** So many beams take their share of a pattern while it is in the cache. */
  private static final int BEAM_GROUP = 8;

  private BeamFormer() {}

  /** A port's whole phase for a beam, in radians and not wrapped. */
  public static double phase(Layout layout, Beams beams, PhaseTrim trim, int beam, int port) {
    double alongY =
        layout.isPlanar() ? Wavelength.K * beams.direction(beam).v() * layout.positionY(port) : 0;
    return -Wavelength.K * beams.sine(beam) * layout.position(port)
        - alongY
        + trim.radians(beam, port);
  }

  /** A port's whole phase for a beam, in degrees from -180 to 180. */
  public static double phaseDeg(Layout layout, Beams beams, PhaseTrim trim, int beam, int port) {
    return Math.IEEEremainder(Math.toDegrees(phase(layout, beams, trim, beam, port)), 360) + 0.0;
  }

  /** The unit-amplitude incident waves: one row per beam and one column per port. */
  public static ComplexMatrix weights(Layout layout, Beams beams, PhaseTrim trim) {
    if (!trim.fits(beams.count(), layout.count())) {
      throw new IllegalArgumentException("The phase trim belongs to other beams or ports");
    }
    ComplexMatrix weights = new ComplexMatrix(beams.count(), layout.count());
    for (int beam = 0; beam < beams.count(); beam++) {
      for (int port = 0; port < layout.count(); port++) {
        double phase = phase(layout, beams, trim, beam, port);
        weights.set(beam, port, Math.cos(phase), Math.sin(phase));
      }
    }
    return weights;
  }

  /** Each port's pattern with its element placed in the layout and the phase origin at x = 0. */
  public static ComplexMatrix placed(Layout layout, PatternSet patterns) {
    if (layout.count() != patterns.count()) {
      throw new IllegalArgumentException("The patterns belong to another count of elements");
    }
    double[] u = patterns.grid().sines();
    ComplexMatrix placed = new ComplexMatrix(layout.count(), u.length);
    for (int port = 0; port < layout.count(); port++) {
      double[] re = patterns.sharedField().re(port);
      double[] im = patterns.sharedField().im(port);
      double kx = Wavelength.K * layout.position(port);
      // The grid is symmetric, so one sine and cosine serve two angles.
      for (int i = 0, mirror = u.length - 1; i <= mirror; i++, mirror--) {
        double cos = Math.cos(kx * u[i]);
        double sin = Math.sin(kx * u[i]);
        placed.set(port, i, re[i] * cos - im[i] * sin, re[i] * sin + im[i] * cos);
        placed.set(
            port, mirror, re[mirror] * cos + im[mirror] * sin, im[mirror] * cos - re[mirror] * sin);
      }
    }
    return placed;
  }

  /** The total field for any weights: one row per row of weights and one column per angle. */
  public static ComplexMatrix fields(ComplexMatrix weights, ComplexMatrix placed) {
    ComplexMatrix fields = new ComplexMatrix(weights.rows(), placed.columns());
    Loops.run(
        0,
        (weights.rows() + BEAM_GROUP - 1) / BEAM_GROUP,
        8.0 * weights.rows() * placed.rows() * placed.columns(),
        group -> addGroup(fields, weights, placed, group * BEAM_GROUP));
    return fields;
  }

  private static void addGroup(
      ComplexMatrix fields, ComplexMatrix weights, ComplexMatrix placed, int first) {
    int end = Math.min(weights.rows(), first + BEAM_GROUP);
    for (int port = 0; port < placed.rows(); port++) {
      for (int beam = first; beam < end; beam++) {
        double re = weights.re(beam)[port];
        double im = weights.im(beam)[port];
        add(fields.re(beam), re, placed.re(port), -im, placed.im(port));
        add(fields.im(beam), re, placed.im(port), im, placed.re(port));
      }
    }
  }

  private static void add(double[] sum, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }
}
