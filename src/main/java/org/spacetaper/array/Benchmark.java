package org.spacetaper.array;

/** The regular half-wavelength array that layouts are compared with. */
public final class Benchmark {
  public static final double SPACING_WL = 0.5;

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
}
