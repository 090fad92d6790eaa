package org.spacetaper.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Counts of values in equal bins whose edges are round numbers. A bin includes its lower edge. */
public record Histogram(double start, double binWidth, List<Integer> counts) {
  private static final double NARROWEST = 0.01;

  public Histogram {
    counts = List.copyOf(counts);
  }

  static Histogram of(double[] values) {
    if (values.length == 0) {
      return new Histogram(0, NARROWEST, List.of());
    }
    double min = Arrays.stream(values).min().orElseThrow();
    double max = Arrays.stream(values).max().orElseThrow();
    double width = roundWidth((max - min) / Math.min(60, 5 + Math.sqrt(values.length)));
    double first = Math.floor(min / width);
    int[] counts = new int[(int) (Math.floor(max / width) - first) + 1];
    for (double value : values) {
      counts[(int) (Math.floor(value / width) - first)]++;
    }
    return new Histogram(first * width, width, Arrays.stream(counts).boxed().toList());
  }

  /** The lower edge of a bin; with the count of bins, the upper edge of the last. */
  public double edge(int bin) {
    return start + bin * binWidth;
  }

  private static double roundWidth(double atLeast) {
    double decade = Math.pow(10, Math.floor(Math.log10(Math.max(atLeast, NARROWEST))));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * decade)
        .filter(width -> width >= atLeast)
        .findFirst()
        .orElse(10 * decade);
  }
}
