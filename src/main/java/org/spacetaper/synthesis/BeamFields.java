package org.spacetaper.synthesis;

import java.util.Arrays;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;

/** The complex fields of all beams, with their main-lobe regions and their derivatives. */
final class BeamFields {
  private final Beams beams;
  private final ComplexMatrix weights;
  private final ComplexMatrix placed;
  private final ComplexMatrix fields;
  private final AngleGrid grid;
  private final int[] mainFrom;
  private final int[] mainTo;
  private final int[] peak;
  private final int strongest;

  /** Sums the placed patterns of {@link BeamFormer#placed} by the weights. */
  BeamFields(Beams beams, ComplexMatrix weights, ComplexMatrix placed) {
    this.beams = beams;
    this.weights = weights;
    this.placed = placed;
    fields = BeamFormer.fields(weights, placed);
    grid = new AngleGrid(fields.columns());
    mainFrom = new int[count()];
    mainTo = new int[count()];
    peak = new int[count()];
    int highest = 0;
    for (int beam = 0; beam < count(); beam++) {
      int nearest = (int) Math.round((beams.scanDeg().get(beam) + 90) / grid.stepDeg());
      mainFrom[beam] = firstSideLobe(beam, nearest, -1) + 1;
      mainTo[beam] = firstSideLobe(beam, nearest, 1);
      peak[beam] = highest(beam, mainFrom[beam], mainTo[beam]);
      highest = peak(beam) > peak(highest) ? beam : highest;
    }
    strongest = highest;
  }

  int count() {
    return weights.rows();
  }

  int ports() {
    return weights.columns();
  }

  AngleGrid grid() {
    return grid;
  }

  ComplexMatrix weights() {
    return weights;
  }

  ComplexMatrix fields() {
    return fields;
  }

  double magnitude(int beam, int angle) {
    return Math.sqrt(power(beam, angle));
  }

  /** The angle index of a beam's peak inside its main-lobe region. */
  int peakAngle(int beam) {
    return peak[beam];
  }

  double peak(int beam) {
    return magnitude(beam, peak[beam]);
  }

  /** Whether all beams are measured against one peak. */
  boolean sharesReference() {
    return beams.reference() == Beams.Reference.STRONGEST;
  }

  /** The beam whose peak this one's side lobes are measured against. */
  int referenceBeam(int beam) {
    return sharesReference() ? strongest : beam;
  }

  double reference(int beam) {
    return peak(referenceBeam(beam));
  }

  /** The worst side lobe against its reference. */
  double level() {
    double worst = 0;
    for (int beam = 0; beam < count(); beam++) {
      if (mainFrom[beam] > 0) {
        worst =
            Math.max(worst, magnitude(beam, highest(beam, 0, mainFrom[beam])) / reference(beam));
      }
      if (mainTo[beam] < grid.size()) {
        worst =
            Math.max(
                worst, magnitude(beam, highest(beam, mainTo[beam], grid.size())) / reference(beam));
      }
    }
    return worst;
  }

  /** Sets a beam's main-lobe region to zero in a row over all angles. */
  void blankMainLobe(int beam, double[] row) {
    Arrays.fill(row, mainFrom[beam], mainTo[beam], 0);
  }

  /** The derivatives of one field value while every element keeps its pattern. */
  FieldGradient gradient(int beam, int angle) {
    FieldGradient gradient = new FieldGradient(ports());
    double detuning =
        Wavelength.K * (Math.sin(Math.toRadians(grid.angleDeg(angle))) - beams.sine(beam));
    double[] weightRe = weights.re(beam);
    double[] weightIm = weights.im(beam);
    for (int n = 0; n < ports(); n++) {
      double re = placed.re(n)[angle];
      double im = placed.im(n)[angle];
      double turnedRe = -(weightRe[n] * im + weightIm[n] * re);
      double turnedIm = weightRe[n] * re - weightIm[n] * im;
      gradient.re().add(n, detuning * turnedRe, turnedRe);
      gradient.im().add(n, detuning * turnedIm, turnedIm);
    }
    return gradient;
  }

  /** The derivatives of a field value's magnitude, from those of the value. */
  Gradient ofMagnitude(int beam, int angle, FieldGradient field) {
    double magnitude = Math.max(magnitude(beam, angle), Double.MIN_NORMAL);
    return new Gradient(ports())
        .plus(fields.re(beam)[angle] / magnitude, field.re())
        .plus(fields.im(beam)[angle] / magnitude, field.im());
  }

  /** The first-order change of all fields by a move, while every element keeps its pattern. */
  ComplexMatrix change(Move move, double[] sines) {
    ComplexMatrix steered = new ComplexMatrix(count(), ports());
    ComplexMatrix moved = new ComplexMatrix(count(), ports());
    for (int beam = 0; beam < count(); beam++) {
      double sine = beams.sine(beam);
      for (int n = 0; n < ports(); n++) {
        double path = Wavelength.K * move.shift(n);
        double turn = move.turn(beam, n) - sine * path;
        steered.set(beam, n, -turn * weights.im(beam)[n], turn * weights.re(beam)[n]);
        moved.set(beam, n, -path * weights.im(beam)[n], path * weights.re(beam)[n]);
      }
    }
    ComplexMatrix change = BeamFormer.fields(steered, placed);
    ComplexMatrix perSine = BeamFormer.fields(moved, placed);
    for (int beam = 0; beam < count(); beam++) {
      addProduct(change.re(beam), sines, perSine.re(beam));
      addProduct(change.im(beam), sines, perSine.im(beam));
    }
    return change;
  }

  private static void addProduct(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  private int firstSideLobe(int beam, int nearest, int direction) {
    int angle = nearest + direction;
    while (angle >= 0 && angle < grid.size() && !beams.isSideLobe(beam, grid.angleDeg(angle))) {
      angle += direction;
    }
    return angle;
  }

  private int highest(int beam, int from, int to) {
    int best = from;
    double most = 0;
    for (int angle = from; angle < to; angle++) {
      double power = power(beam, angle);
      if (power > most) {
        most = power;
        best = angle;
      }
    }
    return best;
  }

  private double power(int beam, int angle) {
    double re = fields.re(beam)[angle];
    double im = fields.im(beam)[angle];
    return re * re + im * im;
  }
}
