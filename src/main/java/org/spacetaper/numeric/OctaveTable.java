package org.spacetaper.numeric;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;

/**
 * Interpolates a costly function of a positive number over any range, with one series for each
 * octave, fitted on first use. A value does not depend on what was asked before, or by which
 * thread.
 */
public final class OctaveTable {
  private static final int LOWEST_EXPONENT = -40;
  private static final int OCTAVES = 80;

  private final AtomicReferenceArray<ChebyshevSeries> octaves = new AtomicReferenceArray<>(OCTAVES);
  private final Source source;
  private final double tolerance;

  /** The function to tabulate, which may prepare itself for each octave. */
  @FunctionalInterface
  public interface Source {
    /** The function from {@code start} to twice that. */
    DoubleFunction<double[]> octave(double start);
  }

  /** A table with a tolerance as in {@link ChebyshevSeries#fit}. */
  public OctaveTable(Source source, double tolerance) {
    this.source = source;
    this.tolerance = tolerance;
  }

  /** The series that holds at x. Below 1e-12, the lowest octave stands in. */
  public ChebyshevSeries around(double x) {
    int exponent = Math.max(Math.getExponent(x), LOWEST_EXPONENT);
    ChebyshevSeries series = octaves.get(exponent - LOWEST_EXPONENT);
    if (series == null) {
      // Threads that meet here fit the same series, which is cheaper than making all readers lock.
      double start = Math.scalb(1.0, exponent);
      series = ChebyshevSeries.fit(source.octave(start), start, 2 * start, tolerance);
      octaves.set(exponent - LOWEST_EXPONENT, series);
    }
    return series;
  }
}
