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

  /** The benchmark for these beams: a line, or a grid of their rows. */
  public static Layout layout(int count, Beams beams) {
    return beams.isPlanar() ? Layout.grid(count, beams.benchmarkRows(), SPACING_WL) : layout(count);
  }

  /** Whether these elements have room in that benchmark. */
  public static boolean fits(Element element, double frequencyHz, Beams beams) {
    return fits(element, frequencyHz)
        && (beams.benchmarkRows() < 2 || Footprint.of(element, frequencyHz).yWl() < SPACING_WL);
  }

  /** How much longer a layout is along x than the benchmark for these beams; 0 for one column. */
  public static double lengthIncreasePercent(Layout layout, Beams beams) {
    double regular = layout(layout.count(), beams).length();
    return !beams.isPlanar()
        ? lengthIncreasePercent(layout)
        : regular > 0 ? 100 * (layout.length() / regular - 1) : 0;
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
  public static boolean matches(Layout layout, Beams beams) {
    if (layout.isPlanar()) {
      Layout regular = layout(layout.count(), beams);
      Layout centred = layout.centred();
      double tolerance = TOLERANCE_WL * Math.sqrt(layout.count());
      return IntStream.range(0, layout.count())
          .allMatch(
              n ->
                  IntStream.range(0, layout.count())
                      .anyMatch(m -> centred.distance(m, regular, n) <= tolerance));
    }
    return IntStream.range(0, layout.count() - 1)
        .allMatch(n -> Math.abs(layout.gap(n) - SPACING_WL) <= TOLERANCE_WL);
  }
}
