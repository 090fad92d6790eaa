package org.spacetaper.plot;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.array.Layout;

/** The centres of the elements, seen from broadside. */
public final class PlanPlots {
  private PlanPlots() {}

  /**
   * The first layout on top of the others, each about its own centre.
   *
   * @param unit the symbol of the length unit
   * @param perWavelength how many of that unit make a wavelength
   */
  public static Plot of(List<Named<Layout>> layouts, String unit, double perWavelength) {
    List<Layer> layers = new ArrayList<>();
    double halfX = 0;
    double halfY = 0;
    for (int i = layouts.size() - 1; i >= 0; i--) {
      Layout layout = layouts.get(i).value().centred().scaled(perWavelength);
      halfX = Math.max(halfX, layout.length() / 2);
      halfY = Math.max(halfY, layout.width() / 2);
      layers.add(
          Series.dots(
              layouts.get(i).name(),
              layout.positions(),
              layout.positionsY(),
              Ink.series(i, layouts.size())));
    }
    double margin = Math.max(0.3 * perWavelength, 0.05 * Math.max(halfX, halfY));
    halfY = Math.max(halfY, halfX / 4);
    halfX = Math.max(halfX, halfY / 4);
    return new Plot(
        "Plan",
        "The elements' centres, from the middle of the array.",
        Plot.Projection.TO_SCALE,
        PlotAxis.of("x", unit).between(-halfX - margin, halfX + margin),
        PlotAxis.of("y", unit).between(-halfY - margin, halfY + margin),
        layers);
  }
}
