package org.spacetaper.numeric;

import java.util.Arrays;

/**
 * The p-norm of powers, a smooth stand-in for their largest, in dB.
 *
 * @param largestDb the largest itself
 */
public record PowerNorm(double db, double largestDb) {
  /** A power's dB per neper. */
  public static final double DB = 10 / Math.log(10);

  /** Terms below this share of the largest are left out, which makes the derivatives sparse. */
  private static final double NEGLIGIBLE = 1e-5;

  /** No powers at all count as this one. */
  private static final double FLOOR = 1e-30;

  /** Measures the powers, and replaces each by the derivative of the norm's dB by it. */
  public static PowerNorm replacing(double[] powers, int p) {
    double largest = FLOOR;
    int top = -1;
    for (int i = 0; i < powers.length; i++) {
      if (powers[i] > largest) {
        largest = powers[i];
        top = i;
      }
    }
    double inverse = 1 / largest;
    double least = Math.pow(NEGLIGIBLE, 1.0 / p);
    double sum = 0;
    int terms = 0;
    for (int i = 0; i < powers.length; i++) {
      double share = powers[i] * inverse;
      if (share > least) {
        powers[i] = raised(share, p - 1);
        sum += powers[i] * share - NEGLIGIBLE;
        terms++;
      } else {
        powers[i] = 0;
      }
    }
    if (top < 0) {
      Arrays.fill(powers, 0);
      return new PowerNorm(DB * Math.log(FLOOR), DB * Math.log(FLOOR));
    }
    // Each term is lowered by the negligible share, so that it enters without a jump.
    powers[top] -= terms * NEGLIGIBLE;
    double scale = DB * inverse / sum;
    for (int i = 0; i < powers.length; i++) {
      powers[i] *= scale;
    }
    return new PowerNorm(DB * (Math.log(largest) + Math.log(sum) / p), DB * Math.log(largest));
  }

  private static double raised(double base, int exponent) {
    double product = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1, square *= square) {
      if ((rest & 1) == 1) {
        product *= square;
      }
    }
    return product;
  }
}
