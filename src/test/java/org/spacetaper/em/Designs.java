package org.spacetaper.em;

import java.util.List;
import java.util.OptionalDouble;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** Elements that span the solvers' range, with patches sized for 28 GHz. */
final class Designs {
  static final Element.Patch E_PLANE = patch(Element.Plane.E, 3.3, 3.3, 0.5, 2.2, 0, 0.9);
  static final Element.Patch AIR = patch(Element.Plane.E, 5, 4.6, 0.5, 1, 0, 1.3);
  static final Element.Patch THIN = patch(Element.Plane.H, 4.2, 3.5, 0.1, 2.2, 0.001, 0.6);
  static final Element.Patch CERAMIC = patch(Element.Plane.E, 2.2, 1.5, 0.4, 10.2, 0.002, 0.4);
  static final Element.Dipole FREE_DIPOLE =
      new Element.Dipole(0.45, 0.004, 75, OptionalDouble.empty());
  static final Element.Dipole HIGH_DIPOLE =
      new Element.Dipole(1.25, 1e-4, 300, OptionalDouble.of(6));
  static final List<Element> COUPLED =
      List.of(
          Fixtures.PATCH, E_PLANE, AIR, THIN, CERAMIC, Fixtures.DIPOLE, FREE_DIPOLE, HIGH_DIPOLE);

  private Designs() {}

  static Element.Patch patch(
      Element.Plane plane,
      double width,
      double length,
      double height,
      double permittivity,
      double loss,
      double feed) {
    return new Element.Patch(plane, width, length, height, permittivity, loss, feed, 0.05, 50);
  }

  /** A dipole in free space if the height is null. */
  static Element.Dipole dipole(double length, double radius, Double height, double ohm) {
    return new Element.Dipole(
        length, radius, ohm, height == null ? OptionalDouble.empty() : OptionalDouble.of(height));
  }

  static CoupledModel model(Element element, AngleGrid grid) {
    return BuiltInSolver.model(element, Fixtures.FREQUENCY_HZ, grid, new RunControl());
  }

  /** A layout with these gaps between the elements' edges, starting away from the origin. */
  static Layout spaced(Element element, double... gaps) {
    double[] x = new double[gaps.length + 1];
    x[0] = 0.37;
    for (int n = 0; n < gaps.length; n++) {
      x[n + 1] = x[n] + element.footprintWl(Fixtures.FREQUENCY_HZ) + gaps[n];
    }
    return Layout.of(x);
  }
}
