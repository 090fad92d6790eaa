package org.spacetaper.synthesis;

import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;

/**
 * The limits of a planar array, each of which is on the offset between two elements: their least
 * distance, the clearance of their rectangles, and the extent along x and y.
 *
 * <p>Both distances are convex in the offset, so a move that keeps the tangent keeps the limit.
 */
record PairLimits(
    double distanceWl, Footprint footprint, double clearanceWl, double lengthWl, double widthWl) {
  /** Gets the tangent of one limit. */
  interface Tangent {
    /**
     * The first element may move against the unit vector, relative to the second, by the slack. A
     * broken limit has a negative one.
     */
    void accept(int first, int second, double towardX, double towardY, double slackWl);
  }

  /** An anchor may miss a limit by the input tolerance; that limit then gets no worse. */
  static PairLimits of(ArraySpec array, Footprint footprint, Layout anchor) {
    return new PairLimits(
        Math.min(array.minSpacingWl(), anchor.leastDistance()),
        footprint,
        Math.min(footprint.clearanceWl(array), footprint.narrowestGap(anchor)),
        Math.max(side(array.maxLengthWl().orElse(ArraySpec.MAX_SIDE_WL)), anchor.length()),
        Math.max(side(array.maxWidthWl().orElse(ArraySpec.MAX_SIDE_WL)), anchor.width()));
  }

  private static double side(double askedWl) {
    return Math.min(askedWl, ArraySpec.MAX_SIDE_WL);
  }

  PairLimits ofFootprintAlone() {
    return new PairLimits(
        distanceWl / 100,
        footprint,
        clearanceWl,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /** The same, with extents no larger than these. */
  PairLimits within(double mostLengthWl, double mostWidthWl) {
    return new PairLimits(
        distanceWl,
        footprint,
        clearanceWl,
        Math.min(lengthWl, mostLengthWl),
        Math.min(widthWl, mostWidthWl));
  }

  /** The least pitch of a grid along x. */
  double pitchX() {
    return Math.max(distanceWl, footprint.xWl() + clearanceWl);
  }

  /** The least pitch of a grid along y. */
  double pitchY() {
    return Math.max(distanceWl, footprint.yWl() + clearanceWl);
  }

  /**
   * Visits the limits whose slack is below a margin.
   *
   * @param at all x and then all y; the visitor may change them on the way
   */
  void near(double[] at, double marginWl, Tangent visitor) {
    int count = at.length / 2;
    boolean rectangles = Math.hypot(footprint.xWl(), footprint.yWl()) + clearanceWl > distanceWl;
    double nearX = pitchX() + marginWl;
    double nearY = pitchY() + marginWl;
    double reach = distanceWl + marginWl;
    for (int n = 1; n < count; n++) {
      for (int m = 0; m < n; m++) {
        double dx = at[n] - at[m];
        double dy = at[count + n] - at[count + m];
        if (Math.abs(dx) < nearX && Math.abs(dy) < nearY) {
          if (dx * dx + dy * dy < reach * reach) {
            centres(n, m, dx, dy, visitor);
          }
          if (rectangles) {
            edges(n, m, at[n] - at[m], at[count + n] - at[count + m], marginWl, visitor);
          }
        }
        if (Math.abs(dx) > lengthWl - marginWl) {
          extent(n, m, at[n] - at[m], 1, marginWl, visitor);
        }
        if (Math.abs(dy) > widthWl - marginWl) {
          extent(n, m, at[count + n] - at[count + m], 0, marginWl, visitor);
        }
      }
    }
  }

  private void centres(int n, int m, double dx, double dy, Tangent visitor) {
    double apart = Math.sqrt(dx * dx + dy * dy);
    if (apart > 0) {
      visitor.accept(n, m, dx / apart, dy / apart, apart - distanceWl);
    } else {
      // A slanted direction parts mirror images in either axis.
      visitor.accept(n, m, 0.6, 0.8, -distanceWl);
    }
  }

  private void edges(int n, int m, double dx, double dy, double marginWl, Tangent visitor) {
    double inX = Math.abs(dx) - footprint.xWl();
    double inY = Math.abs(dy) - footprint.yWl();
    boolean corners = inX > 0 && inY > 0;
    double gap = corners ? Math.sqrt(inX * inX + inY * inY) : Math.max(inX, inY);
    if (gap - clearanceWl < marginWl) {
      double towardX = corners ? inX / gap : inX >= inY ? 1 : 0;
      double towardY = corners ? inY / gap : 1 - towardX;
      visitor.accept(
          n, m, Math.copySign(towardX, dx), Math.copySign(towardY, dy), gap - clearanceWl);
    }
  }

  private void extent(int n, int m, double offset, int alongX, double marginWl, Tangent visitor) {
    for (int side = -1; side <= 1; side += 2) {
      double slack = (alongX == 1 ? lengthWl : widthWl) + side * offset;
      if (slack < marginWl) {
        visitor.accept(n, m, side * alongX, side * (1 - alongX), slack);
      }
    }
  }
}
