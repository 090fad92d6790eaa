package org.spacetaper.em;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;

/**
 * The input impedance near one resonance, {@code background + strength residue / (growth - pole)},
 * where growth is the relative change of the element's size and the strength is 1 for the present
 * feed.
 */
record Resonance(Complex background, Complex residue, Complex pole) {
  /** Fits the impedances at the growths {@code -spread}, 0 and {@code spread}. */
  static Resonance through(Complex smaller, Complex present, Complex larger, double spread) {
    Complex up = larger.minus(present);
    Complex down = smaller.minus(present);
    Complex pole = up.minus(down).over(up.plus(down)).times(spread);
    Complex residue = up.times(pole).times(pole.plus(-spread)).times(-1 / spread);
    return new Resonance(present.plus(residue.over(pole)), residue, pole);
  }

  /** The growth from the peak to a half-power point. */
  double halfWidth() {
    return Math.abs(pole.im());
  }

  /** The growth at which some real strength gives exactly this resistance. */
  double matchingGrowth(double ohm) {
    Complex needed = needed(ohm);
    return needed.times(pole).im() / needed.im();
  }

  /** The strength that goes with {@link #matchingGrowth}. */
  double matchingStrength(double ohm, double growth) {
    return -needed(ohm).times(pole.plus(-growth)).re();
  }

  private Complex needed(double ohm) {
    return Complex.of(ohm).minus(background).over(residue);
  }

  /** The growth with the least reflection at a fixed strength. */
  double bestGrowth(double ohm, double strength) {
    return IntStream.rangeClosed(-400, 400)
        .mapToObj(step -> pole.re() + halfWidth() * step / 100)
        .min(Comparator.comparingDouble(growth -> reflection(ohm, strength, growth)))
        .orElseThrow();
  }

  private double reflection(double ohm, double strength, double growth) {
    Complex impedance = background.minus(residue.times(strength).over(pole.plus(-growth)));
    return impedance.plus(-ohm).abs() / impedance.plus(ohm).abs();
  }
}
