package org.spacetaper.plot;

/** What a plot is painted on: an SVG document or the screen. Coordinates are pixels. */
public interface Surface {
  /** The size of ordinary text, in pixels. */
  double TEXT_SIZE = 11;

  /** Which part of a text stands at the given point. Vertically, its middle always does. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** Centred, and turned to read upward. */
    UPWARD
  }

  /** An upper estimate of a text's width, whatever the sans-serif font. */
  static double widthOf(String text) {
    return 0.57 * TEXT_SIZE * text.length();
  }

  /** Joins the first {@code count} points. */
  void line(double[] x, double[] y, int count, Pen pen);

  void polygon(double[] x, double[] y, Ink ink, double opacity);

  void disc(double x, double y, double radius, Ink ink);

  void text(String text, double x, double y, Anchor anchor, double size, Ink ink);

  /** Stretches rows of 0xRRGGBB pixels over a box, without blurring them. */
  void raster(int[][] rows, Box box);

  /** Stretches rows of 0xAARRGGBB pixels smoothly over a box. The rows must not change later. */
  void picture(int[][] rows, Box box);

  /** Keeps what {@code painting} draws inside a box. */
  void clipped(Box box, Runnable painting);

  default void segment(double x1, double y1, double x2, double y2, Pen pen) {
    line(new double[] {x1, x2}, new double[] {y1, y2}, 2, pen);
  }

  default void fill(Box box, Ink ink, double opacity) {
    polygon(box.cornersX(), box.cornersY(), ink, opacity);
  }

  /** Text of the ordinary size. */
  default void label(String text, double x, double y, Anchor anchor, Ink ink) {
    text(text, x, y, anchor, TEXT_SIZE, ink);
  }
}
