package org.spacetaper.plot;

import java.util.stream.DoubleStream;

/** A stretch of an axis. */
public record Range(double min, double max) {
  public Range {
    if (!(min < max) || !Double.isFinite(max - min)) {
      throw new IllegalArgumentException("No range from " + min + " to " + max);
    }
  }

  /** Holds all finite values with a margin; has a span even for one value or none. */
  static Range around(DoubleStream values) {
    var all = values.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double span = all.getMax() - all.getMin();
    double margin = span > 1e-6 * size ? 0.06 * span : size > 0 ? 0.05 * size : 1;
    return new Range(all.getMin() - margin, all.getMax() + margin);
  }

  public double span() {
    return max - min;
  }

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** Where a value lies: 0 at the minimum and 1 at the maximum. */
  public double share(double value) {
    return (value - min) / span();
  }

  /** The value at a share of the way. */
  public double at(double share) {
    return min + share * span();
  }
}
