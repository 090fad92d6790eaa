package org.spacetaper.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Layout;

/** The gaps between neighbouring elements. */
public final class GapPlots {
  private GapPlots() {}

  /**
   * The first layout's gaps as bars and the others' as lines, with the gap limits. In a plane, an
   * element's gap is the distance to its nearest neighbour.
   *
   * @param unit the symbol of the length unit
   * @param perWavelength how many of that unit make a wavelength
   */
  public static Plot of(
      List<Named<Layout>> layouts, ArraySpec limits, String unit, double perWavelength) {
    boolean planar = layouts.stream().anyMatch(layout -> layout.value().isPlanar());
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < layouts.size(); i++) {
      Layout layout = layouts.get(i).value();
      String name = layouts.get(i).name();
      double[] x = IntStream.range(1, layout.count() + (planar ? 1 : 0)).asDoubleStream().toArray();
      double[] y =
          IntStream.range(0, x.length)
              .mapToDouble(n -> (planar ? toNearest(layout, n) : layout.gap(n)) * perWavelength)
              .toArray();
      Ink ink = Ink.series(i, layouts.size());
      layers.add(
          i == 0 ? Series.bars(name, x, y, ink) : Series.lineAndDots(name, x, y, Pen.of(ink)));
    }
    layers.add(
        Rule.atY(
            planar ? "Least distance" : "Smallest gap",
            limits.minSpacingWl() * perWavelength,
            Ink.ALERT));
    limits
        .maxSpacingWl()
        .ifPresent(gap -> layers.add(Rule.atY("Largest gap", gap * perWavelength, Ink.MUTED)));
    int most = layouts.stream().mapToInt(layout -> layout.value().count()).max().orElseThrow();
    return Plot.of(
        planar ? "Distance to the nearest neighbour" : "Gaps between elements",
        "From centre to centre.",
        planar
            ? PlotAxis.counting("Element").between(0.4, most + 0.6)
            : PlotAxis.counting("Gap after element").between(0.4, most - 0.4),
        PlotAxis.of(planar ? "Distance" : "Gap", unit),
        layers);
  }

  private static double toNearest(Layout layout, int element) {
    return IntStream.range(0, layout.count())
        .filter(other -> other != element)
        .mapToDouble(other -> layout.distance(element, other))
        .min()
        .orElse(Double.NaN);
  }
}
