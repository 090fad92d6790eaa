package org.spacetaper.plot;

/** A rectangle on the page, in pixels with y downward. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double centreX() {
    return left + width / 2;
  }

  public double centreY() {
    return top + height / 2;
  }

  /** What remains inside these margins; never less than a pixel. */
  public Box inset(double above, double onRight, double below, double onLeft) {
    return new Box(
        left + onLeft,
        top + above,
        Math.max(1, width - onLeft - onRight),
        Math.max(1, height - above - below));
  }

  boolean meets(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  double[] cornersX() {
    return new double[] {left, right(), right(), left};
  }

  double[] cornersY() {
    return new double[] {top, top, bottom(), bottom()};
  }
}
