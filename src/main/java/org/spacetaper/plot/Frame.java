package org.spacetaper.plot;

/**
 * Maps a plot's values to pixels and back.
 *
 * @param box the data area; for a polar plot, the box round the half disc
 */
public record Frame(Plot.Projection projection, Range xs, Range ys, Box box) {
  /** The frame in which a plot's data fill a box. */
  public static Frame of(Plot plot, Box box) {
    return new Frame(plot.projection(), plot.xRange(), plot.yRange(), box);
  }

  public boolean isPolar() {
    return projection == Plot.Projection.POLAR || projection == Plot.Projection.POLAR_FROM_RIGHT;
  }

  public double pixelX(double x, double y) {
    return isPolar()
        ? box.centreX() + radius(y) * Math.sin(bearing(x))
        : box.left() + xs.share(x) * box.width();
  }

  public double pixelY(double x, double y) {
    if (isPolar()) {
      return box.bottom() - radius(y) * Math.cos(bearing(x));
    }
    double down = ys.share(y) * box.height();
    return projection == Plot.Projection.MATRIX ? box.top() + down : box.bottom() - down;
  }

  /** The x value at a pixel of a plot that is not polar. */
  public double valueX(double pixelX) {
    return xs.at((pixelX - box.left()) / box.width());
  }

  /** The y value at a pixel of a plot that is not polar. */
  public double valueY(double pixelY) {
    double down = (pixelY - box.top()) / box.height();
    return ys.at(projection == Plot.Projection.MATRIX ? down : 1 - down);
  }

  /** Radians clockwise from straight up. */
  double bearing(double x) {
    return Math.toRadians(projection == Plot.Projection.POLAR ? x : 90 - x);
  }

  /** Levels below the floor stay at the centre; they never fold outward. */
  private double radius(double y) {
    return ys.share(ys.clamp(y)) * box.height();
  }
}
