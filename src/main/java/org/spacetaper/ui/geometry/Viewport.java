package org.spacetaper.ui.geometry;

import org.spacetaper.plot.Range;

/** Which part of the array a drawing shows: the position in its middle, and the scale. */
record Viewport(double centreWl, double pixelsPerWl) {
  private static final double EDGE_PIXELS = 8;
  private static final Range SCALES = new Range(0.05, 50_000);

  /** Shows a stretch of the axis and a height about it, with some room at each end to drag into. */
  static Viewport fitting(Range extentWl, double heightWl, double width, double height) {
    double scale = Math.min(0.92 * width / extentWl.span(), height / heightWl);
    return new Viewport(extentWl.at(0.5), SCALES.clamp(scale));
  }

  double pixel(double positionWl, double width) {
    return width / 2 + (positionWl - centreWl) * pixelsPerWl;
  }

  double position(double pixel, double width) {
    return centreWl + (pixel - width / 2) / pixelsPerWl;
  }

  Viewport panned(double pixels) {
    return new Viewport(centreWl - pixels / pixelsPerWl, pixelsPerWl);
  }

  /** Keeps the given position where it is. */
  Viewport zoomed(double factor, double aboutWl) {
    double scale = SCALES.clamp(pixelsPerWl * factor);
    return new Viewport(aboutWl + (centreWl - aboutWl) * pixelsPerWl / scale, scale);
  }

  /** Whether this view may stand in for the best fit, so that small edits do not make it jump. */
  boolean serves(Viewport best, Range extentWl, double width) {
    double ratio = pixelsPerWl / best.pixelsPerWl;
    return ratio > 0.8
        && ratio < 1.1
        && pixel(extentWl.min(), width) >= EDGE_PIXELS
        && pixel(extentWl.max(), width) <= width - EDGE_PIXELS;
  }
}
