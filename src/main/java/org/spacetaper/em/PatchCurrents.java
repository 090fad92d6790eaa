package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spacetaper.numeric.Chebyshev;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.Quadrature;

/**
 * The current functions of a patch. With {@code f_p} for the shapes of {@link PairRule}, scaled to
 * the patch, a function along x is {@code (f_(p-1) - f_(p+1))(x) f_q(y)}, scaled so that its
 * divergence is {@code -f_p(x) f_q(y)}; those along y are alike. So they meet the edge conditions.
 * Function 0 is the feed, and the others follow from coarse to fine.
 */
final class PatchCurrents {
  private final PatchGeometry geometry;
  private final List<Mode> modes = new ArrayList<>();
  private final double[][] heap;

  /** A function other than the feed, by the orders of its charge. */
  record Mode(boolean alongX, int p, int q, double amplitude) {
    /** The order in x of the current's lower (side -1) or upper (side 1) shape. */
    int currentP(int side) {
      return alongX ? p + side : p;
    }

    int currentQ(int side) {
      return alongX ? q : q + side;
    }
  }

  PatchCurrents(PatchGeometry geometry, int order) {
    this.geometry = geometry;
    for (int p = 0; p <= order; p++) {
      for (int q = 0; q <= order; q++) {
        if (p > 0) {
          modes.add(new Mode(true, p, q, geometry.halfX() / (2 * p)));
        }
        if (q > 0) {
          modes.add(new Mode(false, p, q, geometry.halfY() / (2 * q)));
        }
      }
    }
    modes.sort(Comparator.comparingInt(mode -> Math.max(mode.p, mode.q)));
    heap = expandHeap(order);
  }

  /** How many functions, with the feed, have at most this order. */
  static int count(int order) {
    return 2 * order * (order + 1) + 1;
  }

  /** A function from 1 on. */
  Mode mode(int function) {
    return modes.get(function - 1);
  }

  /**
   * What is left of a current without the least one that has its charges. Two functions, which
   * follow each other, share each charge that varies both ways; their difference is a loop.
   */
  double[] loopPart(double[] current) {
    double[] loops = new double[current.length];
    for (int m = 1; m < current.length; m++) {
      if (mode(m).alongX && mode(m).q > 0) {
        double inX = mode(m).amplitude * mode(m).amplitude;
        double inY = mode(m + 1).amplitude * mode(m + 1).amplitude;
        loops[m] = (inX * current[m] - inY * current[m + 1]) / (inX + inY);
        loops[m + 1] = -loops[m];
      }
    }
    return loops;
  }

  /** The share of {@code -f_p(x) f_q(y)} in the feed's divergence. */
  double heap(int p, int q) {
    return heap[p][q];
  }

  /** The expansion of the parabolic heap that has the same moments, by an exact polar rule. */
  private double[][] expandHeap(int order) {
    double[][] shares = new double[order + 1][order + 1];
    Quadrature radial = Quadrature.uniform(0, 1, 1, order + 2);
    int spokes = 2 * order + 2;
    for (int i = 0; i < radial.size(); i++) {
      double r = radial.node(i);
      double weight = 4 * r * (1 - r * r) * radial.weight(i) / spokes;
      for (int spoke = 0; spoke < spokes; spoke++) {
        Complex offset =
            Complex.phase(2 * Math.PI * spoke / spokes).times(r * geometry.probe().discRadius());
        double[] inX =
            Chebyshev.polynomials((geometry.feedX() + offset.re()) / geometry.halfX(), order + 1);
        double[] inY =
            Chebyshev.polynomials((geometry.feedY() + offset.im()) / geometry.halfY(), order + 1);
        for (int p = 0; p <= order; p++) {
          for (int q = 0; q <= order; q++) {
            shares[p][q] += (p == 0 ? 1 : 2) * (q == 0 ? 1 : 2) * weight * inX[p] * inY[q];
          }
        }
      }
    }
    return shares;
  }
}
