package org.spacetaper.numeric;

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
    for (double power : powers) {
      if (power > largest) {
        largest = power;
      }
    }
    double inverse = 1 / largest;
    double least = leastShare(p);
    double sum = 0;
    for (int i = 0; i < powers.length; i++) {
      double share = powers[i] * inverse;
      if (share > least) {
        powers[i] = raised(share, p - 1);
        sum += powers[i] * share - NEGLIGIBLE;
      } else {
        powers[i] = 0;
      }
    }
    sum = Math.max(sum, NEGLIGIBLE);
    double scale = DB * inverse / sum;
    for (int i = 0; i < powers.length; i++) {
      powers[i] *= scale;
    }
    return new PowerNorm(DB * (Math.log(largest) + Math.log(sum) / p), DB * Math.log(largest));
  }

  /** The share of the largest power below which others do not count. */
  public static double leastShare(int p) {
    return Math.pow(NEGLIGIBLE, 1.0 / p);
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
