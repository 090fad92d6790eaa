package org.spacetaper.array;

import java.util.OptionalDouble;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** The field magnitude of one beam over the angle grid, with its peak and worst side lobe. */
final class BeamCut {
  private final AngleGrid grid;
  private final double[] magnitude;
  private final int peakIndex;
  private final int lobeIndex;

  BeamCut(ComplexMatrix fields, Beams beams, int beam) {
    grid = new AngleGrid(fields.columns());
    magnitude = new double[grid.size()];
    double[] re = fields.re(beam);
    double[] im = fields.im(beam);
    int peak = -1;
    int lobe = -1;
    for (int i = 0; i < magnitude.length; i++) {
      magnitude[i] = Math.sqrt(re[i] * re[i] + im[i] * im[i]);
      if (beams.isSideLobe(beam, grid.angleDeg(i))) {
        lobe = lobe < 0 || magnitude[i] > magnitude[lobe] ? i : lobe;
      } else {
        peak = peak < 0 || magnitude[i] > magnitude[peak] ? i : peak;
      }
    }
    if (peak < 0 || !(magnitude[peak] > 0)) {
      throw InputException.atKey(
          "beams.scanDeg",
          "the array radiates nothing toward "
              + Numbers.brief(beams.scanDeg().get(beam))
              + " degrees. Check the scan angles and the element's co-polar component.");
    }
    peakIndex = peak;
    lobeIndex = lobe;
  }

  double magnitude(int angle) {
    return magnitude[angle];
  }

  double peak() {
    return magnitude[peakIndex];
  }

  double lobe() {
    return magnitude[lobeIndex];
  }

  double lobeDeg() {
    return grid.angleDeg(lobeIndex);
  }

  /** The vertex of the parabola through the peak and its neighbours. */
  double peakDeg() {
    double angle = grid.angleDeg(peakIndex);
    if (peakIndex == 0 || peakIndex == magnitude.length - 1) {
      return angle;
    }
    double before = magnitude[peakIndex - 1];
    double after = magnitude[peakIndex + 1];
    double curvature = before - 2 * peak() + after;
    boolean summit = before <= peak() && after <= peak() && curvature < 0;
    return summit ? angle + grid.stepDeg() * (before - after) / (2 * curvature) : angle;
  }

  OptionalDouble halfPowerWidthDeg() {
    double width = halfPowerDeg(1) - halfPowerDeg(-1);
    return Double.isNaN(width) ? OptionalDouble.empty() : OptionalDouble.of(width);
  }

  /** Whether the field falls all the way from the peak to the worst side lobe angle. */
  boolean worstLobeIsMainLobeFlank() {
    int direction = Integer.signum(lobeIndex - peakIndex);
    for (int i = peakIndex; i != lobeIndex; i += direction) {
      if (magnitude[i + direction] > magnitude[i]) {
        return false;
      }
    }
    return true;
  }

  private double halfPowerDeg(int direction) {
    double level = peak() / Math.sqrt(2);
    for (int i = peakIndex + direction; i >= 0 && i < magnitude.length; i += direction) {
      if (magnitude[i] <= level) {
        double inner = magnitude[i - direction];
        return grid.angleDeg(i - direction)
            + direction * grid.stepDeg() * (inner - level) / (inner - magnitude[i]);
      }
    }
    return Double.NaN;
  }
}
