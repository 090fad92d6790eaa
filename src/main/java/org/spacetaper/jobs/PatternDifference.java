package org.spacetaper.jobs;

import java.util.stream.IntStream;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/** How far two sets of embedded patterns of one layout, on one grid, differ in shape. */
final class PatternDifference {
  private static final double SECTOR_DEG = 60;

  private PatternDifference() {}

  /**
   * The RMS difference over all ports and all angles within 60 degrees of broadside, relative to
   * the reference's RMS, after fitting one complex factor for the whole array. From 0 to 1.
   */
  static double between(ComplexMatrix field, ComplexMatrix reference) {
    AngleGrid grid = new AngleGrid(field.columns());
    double crossRe = 0;
    double crossIm = 0;
    double power = 0;
    double referencePower = 0;
    for (int port = 0; port < field.rows(); port++) {
      for (int angle = 0; angle < grid.size(); angle++) {
        if (Math.abs(grid.angleDeg(angle)) <= SECTOR_DEG) {
          double re = field.re(port)[angle];
          double im = field.im(port)[angle];
          double otherRe = reference.re(port)[angle];
          double otherIm = reference.im(port)[angle];
          crossRe += re * otherRe + im * otherIm;
          crossIm += re * otherIm - im * otherRe;
          power += re * re + im * im;
          referencePower += otherRe * otherRe + otherIm * otherIm;
        }
      }
    }
    if (power == 0 || referencePower == 0) {
      return 1;
    }
    double coherence = Math.hypot(crossRe, crossIm) / Math.sqrt(power) / Math.sqrt(referencePower);
    return Math.sqrt(Math.max(0, 1 - coherence * coherence));
  }

  /** Whether two ports' amplitudes agree far more closely than two different simulations would. */
  static boolean sameMagnitudes(ComplexMatrix one, int port, ComplexMatrix other, int otherPort) {
    return IntStream.range(0, one.columns())
        .allMatch(
            angle -> {
              double size = Math.hypot(one.re(port)[angle], one.im(port)[angle]);
              return Math.abs(
                      size - Math.hypot(other.re(otherPort)[angle], other.im(otherPort)[angle]))
                  <= 1e-6 * size;
            });
  }

  static String percent(double difference) {
    return Numbers.fixed(100 * difference, 1) + " %";
  }
}
