package org.spacetaper.numeric.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;

/**
 * The linear part of the program
 *
 * <pre>
 *   minimise    rho + cost . x
 *   subject to  |r_i(x)| &lt;= rho   for all {@link Residuals}
 *               lower &lt;= x &lt;= upper, linear limits, and limits on magnitudes
 * </pre>
 *
 * <p>The unknowns are the shared ones, followed by blocks. Curve c of the residuals depends on
 * block c modulo their count, and on no other. A <em>local</em> vector of a block lists the shared
 * unknowns and then the block's own. Tolerances assume that unknowns and residuals are of order
 * one.
 */
public final class ConeProgram {
  /** {@code sum_k factor[k] * x[index[k]] <= bound}, with local indices of one block. */
  static final class Limit {
    final int block;
    final int[] index;
    final double[] factor;
    final double bound;

    Limit(int block, int[] index, double[] factor, double bound) {
      this.block = block;
      this.index = index;
      this.factor = factor;
      this.bound = bound;
    }
  }

  private final int shared;
  private final int blocks;
  private final int blockSize;
  private final double[] lower;
  private final double[] upper;
  private final double[] cost;
  private final List<Limit> limits = new ArrayList<>();
  private final List<Supplier<Disc>> magnitudes = new ArrayList<>();

  /** A program without cost or limits, whose unknowns lie between -1 and 1. */
  public ConeProgram(int shared, int blocks, int blockSize) {
    this.shared = shared;
    this.blocks = blockSize == 0 ? 1 : blocks;
    this.blockSize = blockSize;
    lower = new double[unknowns()];
    upper = new double[unknowns()];
    cost = new double[unknowns()];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
  }

  public int unknowns() {
    return shared + blocks * blockSize;
  }

  /** The length of a local vector. */
  public int localSize() {
    return shared + blockSize;
  }

  /** Where an entry of a curve's local vector stands among all unknowns. */
  public int unknown(int curve, int local) {
    return local < shared ? local : local + block(curve) * blockSize;
  }

  /** Replaces the finite bounds of an unknown. */
  public void bound(int unknown, double least, double most) {
    lower[unknown] = least;
    upper[unknown] = most;
  }

  /** Keeps an unknown within a distance of a value that its bounds allow. */
  public void confine(int unknown, double value, double distance) {
    bound(
        unknown,
        Math.max(lower[unknown], value - distance),
        Math.min(upper[unknown], value + distance));
  }

  public void addCost(int unknown, double perUnit) {
    cost[unknown] += perUnit;
  }

  /** Demands {@code factors . x <= bound} of a curve's local vector x. */
  public void limit(int curve, double[] factors, double bound) {
    int[] index = IntStream.range(0, factors.length).filter(k -> factors[k] != 0).toArray();
    double[] factor = Arrays.stream(index).mapToDouble(k -> factors[k]).toArray();
    limits.add(new Limit(block(curve), index, factor, bound));
  }

  /**
   * Demands {@code |origin + (re + j im) . x| <= bound + x[slack]} of a curve's local vector x.
   *
   * @param slack a local index at which both slopes are zero
   */
  public void limitMagnitude(
      int curve, Complex origin, double[] re, double[] im, int slack, double bound) {
    magnitudes.add(
        () -> new Disc(block(curve), origin.re(), origin.im(), re, im).below(slack, bound));
  }

  /** The limits on magnitudes, ready to be iterated on. */
  List<Disc> magnitudes() {
    return magnitudes.stream().map(Supplier::get).toList();
  }

  int shared() {
    return shared;
  }

  int blocks() {
    return blocks;
  }

  int block(int curve) {
    return curve % blocks;
  }

  double cost(int unknown) {
    return cost[unknown];
  }

  double costAt(double[] x) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += cost[k] * x[k];
    }
    return sum;
  }

  /** The limits, and each bound as one more. */
  List<Limit> inequalities() {
    List<Limit> all = new ArrayList<>(limits);
    for (int block = 0; block < blocks; block++) {
      for (int local = block == 0 ? 0 : shared; local < localSize(); local++) {
        int[] index = {local};
        all.add(new Limit(block, index, new double[] {1}, upper[unknown(block, local)]));
        all.add(new Limit(block, index, new double[] {-1}, -lower[unknown(block, local)]));
      }
    }
    return all;
  }
}
