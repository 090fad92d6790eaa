package org.spacetaper.em;

import org.spacetaper.array.Layout;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.em.PlanarRadiator.Resolution;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;

/**
 * Identical coupled elements in a plane. The narrowest gap of a layout sets how many macro
 * functions its elements get, as close neighbours draw fine detail out of each other's edges.
 */
final class PlaneModel implements PlanarModel {
  /** A square patch needs two for its driven current, and one for the mode across that. */
  private static final int DRAFT_FUNCTIONS = 3;

  private final PlanarRadiator radiator;
  private final RecentValues<Resolution, PlaneTable> tables;

  PlaneModel(PlanarRadiator radiator) {
    this.radiator = radiator;
    tables = new RecentValues<>(radiator.resolutions().size() + 1);
  }

  @Override
  public Solution solve(Layout layout, RunControl control) {
    control.checkpoint();
    radiator.outline().requireClear(layout);
    double gap = radiator.outline().narrowestGap(layout);
    checkMemory(layout.count(), gap);
    return new SolvedPlane(table(resolution(gap), control), layout, control::checkpoint);
  }

  /** The coarsest resolution with only its strongest functions, at any gap. */
  @Override
  public PlanarModel draft() {
    Resolution coarsest = radiator.resolutions().get(0);
    Resolution few = new Resolution(0, coarsest.triedGap(), DRAFT_FUNCTIONS);
    return (layout, control) -> {
      control.checkpoint();
      radiator.outline().requireClear(layout);
      return new SolvedPlane(table(few, control), layout, control::checkpoint);
    };
  }

  /** Refuses so many elements, at this narrowest gap, if they would not fit in memory. */
  void checkMemory(int count, double gap) {
    Resolution needed = resolution(gap);
    Resolution coarsest = radiator.resolutions().get(0);
    Validity.checkPlanarMemory(
        count,
        needed.functions(),
        needed.equals(coarsest)
            ? ""
            : " They need far less with "
                + Numbers.significant(1.01 * coarsest.leastGap(), 3)
                + " wavelengths or more between all their edges.",
        Runtime.getRuntime().maxMemory());
  }

  PlanarRadiator radiator() {
    return radiator;
  }

  /** The coarsest resolution that serves this gap. */
  Resolution resolution(double gap) {
    return radiator.resolutions().stream()
        .filter(resolution -> Math.max(0, gap) >= resolution.leastGap())
        .findFirst()
        .orElseThrow();
  }

  PlaneTable table(Resolution resolution, RunControl control) {
    return tables.get(
        resolution,
        () -> {
          IsolatedElement isolated = new IsolatedElement(radiator, control);
          return new PlaneTable(
              radiator,
              isolated.loaded(),
              MacroBasis.inPlane(radiator, isolated, resolution, control));
        });
  }
}
