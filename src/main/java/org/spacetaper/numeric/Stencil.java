package org.spacetaper.numeric;

import java.util.stream.IntStream;

/**
 * The weights that give a smooth function between its evenly spaced samples, by a polynomial
 * through the nearest ones.
 *
 * <p>The outermost samples serve only their own interval, because a pattern may drop to a null
 * there more sharply than any polynomial.
 */
public final class Stencil {
  private static final int POINTS = 10;

  /** For each count of points, the barycentric weights. */
  private static final double[][] BARYCENTRIC =
      IntStream.rangeClosed(0, POINTS).mapToObj(Stencil::binomials).toArray(double[][]::new);

  private final int first;
  private final double[] weights;

  private Stencil(int first, double[] weights) {
    this.first = first;
    this.weights = weights;
  }

  /** The stencil for an index from 0 to {@code samples - 1}. */
  public static Stencil at(double index, int samples) {
    int below = (int) Math.max(0, Math.min(samples - 2, Math.floor(index)));
    if (Math.abs(index - Math.rint(index)) < 1e-12) {
      return new Stencil((int) Math.rint(index), new double[] {1});
    }
    int lowest = Math.min(1, below);
    int highest = Math.max(samples - 2, below + 1);
    // Near an end the stencil shrinks, as a lopsided one would magnify noise.
    int reach = Math.min(POINTS / 2, 3 + Math.min(below - lowest, highest - below - 1));
    int first = Math.max(lowest, below + 1 - reach);
    double[] weights = BARYCENTRIC[Math.min(highest, below + reach) - first + 1].clone();
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= index - first - k;
      sum += weights[k];
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= sum;
    }
    return new Stencil(first, weights);
  }

  private static double[] binomials(int count) {
    double[] row = new double[count];
    for (int k = 0; k < count; k++) {
      row[k] = k == 0 ? 1 : -row[k - 1] * (count - k) / k;
    }
    return row;
  }

  /** The index of the first sample that counts. */
  public int first() {
    return first;
  }

  public int size() {
    return weights.length;
  }

  /** The weight of the sample {@code first() + k}. */
  public double weight(int k) {
    return weights[k];
  }

  public double apply(double[] samples) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * samples[first + k];
    }
    return sum;
  }
}
