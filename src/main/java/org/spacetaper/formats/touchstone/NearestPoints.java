package org.spacetaper.formats.touchstone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;

/** Keeps the two points of an ascending sweep that lie on either side of a frequency. */
final class NearestPoints {
  /** Points further apart than this share of the frequency can hide an antenna's resonance. */
  private static final double WIDEST_STEP = 0.02;

  private record Point(double frequencyHz, ComplexMatrix matrix) {}

  private final double frequencyHz;
  private final Deque<Point> points = new ArrayDeque<>();

  NearestPoints(double frequencyHz) {
    this.frequencyHz = frequencyHz;
  }

  void offer(double pointHz, Supplier<ComplexMatrix> matrix) {
    if (points.isEmpty() || points.getLast().frequencyHz() < frequencyHz) {
      if (points.size() == 2) {
        points.removeFirst();
      }
      points.add(new Point(pointHz, matrix.get()));
    }
  }

  ComplexMatrix matrix(List<Double> allHz) {
    Point low = points.getFirst();
    Point high = points.getLast();
    double step = high.frequencyHz() - low.frequencyHz();
    double share = (frequencyHz - low.frequencyHz()) / step;
    if (share > 0 && share < 1 && step <= WIDEST_STEP * frequencyHz) {
      return blend(low.matrix(), high.matrix(), share);
    }
    Point nearest = share > 0.5 ? high : low;
    if (FrequencyUnit.same(nearest.frequencyHz(), frequencyHz)) {
      return nearest.matrix();
    }
    throw new InputException(
        "it has no point at or close around "
            + FrequencyUnit.describe(frequencyHz)
            + "; the nearest of its "
            + allHz.size()
            + " is "
            + FrequencyUnit.describe(nearest.frequencyHz())
            + ". Export the S matrix at the project's frequency.");
  }

  private static ComplexMatrix blend(ComplexMatrix low, ComplexMatrix high, double share) {
    ComplexMatrix blend = new ComplexMatrix(low.rows(), low.columns());
    for (int row = 0; row < low.rows(); row++) {
      for (int column = 0; column < low.columns(); column++) {
        blend.set(
            row,
            column,
            (1 - share) * low.re(row)[column] + share * high.re(row)[column],
            (1 - share) * low.im(row)[column] + share * high.im(row)[column]);
      }
    }
    return blend;
  }
}
