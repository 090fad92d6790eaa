package org.spacetaper.plot;

import java.util.stream.IntStream;

/**
 * Collects a line in pixels. Of the points in one pixel column it keeps the first, the highest, the
 * lowest and the last, so that a dense curve is cheap and still reaches every peak and null.
 */
final class Polyline {
  private static final int KEPT_PER_COLUMN = 4;

  private final Surface surface;
  private final Pen pen;
  private final boolean thinned;
  private final double[] x;
  private final double[] y;
  private int count;
  private int columnStart;

  Polyline(Surface surface, Pen pen, int capacity, boolean thinned) {
    this.surface = surface;
    this.pen = pen;
    this.thinned = thinned;
    x = new double[capacity];
    y = new double[capacity];
  }

  void add(double pixelX, double pixelY) {
    if (count > 0 && Math.floor(pixelX) != Math.floor(x[columnStart])) {
      closeColumn();
    }
    x[count] = pixelX;
    y[count++] = pixelY;
  }

  /** Draws what was added, and begins a new line. */
  void draw() {
    closeColumn();
    if (count > 1) {
      surface.line(x, y, count, pen);
    }
    count = 0;
    columnStart = 0;
  }

  private void closeColumn() {
    if (thinned && count - columnStart > KEPT_PER_COLUMN) {
      int high = columnStart + 1;
      int low = high;
      for (int i = high; i < count - 1; i++) {
        high = y[i] < y[high] ? i : high;
        low = y[i] > y[low] ? i : low;
      }
      int[] kept = IntStream.of(high, low, count - 1).distinct().sorted().toArray();
      count = columnStart + 1;
      for (int i : kept) {
        x[count] = x[i];
        y[count++] = y[i];
      }
    }
    columnStart = count;
  }
}
