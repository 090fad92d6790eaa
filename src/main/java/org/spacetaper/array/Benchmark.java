package org.spacetaper.array;

import java.util.stream.IntStream;

/** The regular half-wavelength array that layouts are compared with. */
public final class Benchmark {
  public static final double SPACING_WL = 0.5;

  private static final double TOLERANCE_WL = 0.002;

  private Benchmark() {}

  public static Layout layout(int count) {
    return Layout.regular(count, SPACING_WL);
  }

  /** Whether these elements have room at the benchmark's spacing. */
  public static boolean fits(Element element, double frequencyHz) {
    return element.footprintWl(frequencyHz) < SPACING_WL;
  }

  /** How much longer a layout is than the benchmark with as many elements. */
  public static double lengthIncreasePercent(Layout layout) {
    return 100 * (layout.length() / ((layout.count() - 1) * SPACING_WL) - 1);
  }

  /** Whether a layout, such as an imported one, is close enough to count as the benchmark. */
  public static boolean matches(Layout layout) {
    return IntStream.range(0, layout.count() - 1)
        .allMatch(n -> Math.abs(layout.gap(n) - SPACING_WL) <= TOLERANCE_WL);
  }
}
