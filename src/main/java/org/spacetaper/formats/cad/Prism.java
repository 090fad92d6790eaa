package org.spacetaper.formats.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.Element;

/**
 * A solid made by sweeping an outline, less some round holes, along an axis.
 *
 * @param from where the sweep begins on the axis; below {@code to}
 */
record Prism(
    String name, Axis axis, Outline outline, List<Outline.Circle> holes, double from, double to) {
  /** The direction of the sweep. */
  enum Axis {
    /** The outline's coordinates are x and y. */
    Z,
    /** The outline's coordinates are z and x, which keeps the frame right-handed. */
    Y
  }

  /** The solids of an array; none where the element has no geometry. */
  static List<Prism> of(PhysicalArray array, BoardRules rules) {
    return ElementShape.choose(
        array.element(),
        patch -> board(array, patch, rules),
        dipole -> wires(array, dipole),
        List::of);
  }

  private static List<Prism> wires(PhysicalArray array, Element.Dipole dipole) {
    double wavelength = array.wavelengthMm();
    double half = dipole.lengthWl() * wavelength / 2;
    double height = dipole.heightWl().orElse(0) * wavelength;
    return IntStream.range(0, array.count())
        .mapToObj(
            n ->
                new Prism(
                    "dipole " + (n + 1),
                    Axis.Y,
                    new Outline.Circle(height, array.xMm(n), dipole.radiusWl() * wavelength),
                    List.of(),
                    array.yMm(n) - half,
                    array.yMm(n) + half))
        .toList();
  }

  private static List<Prism> board(PhysicalArray array, Element.Patch patch, BoardRules rules) {
    double height = patch.substrateHeightMm();
    double copper = rules.copperMm();
    double opening = rules.openingRadiusMm(array, patch);
    List<Outline.Circle> probes =
        IntStream.range(0, array.count()).mapToObj(n -> array.probe(patch, n)).toList();
    List<Outline.Circle> openings =
        probes.stream().map(probe -> probe.withRadius(opening)).toList();
    List<Prism> solids = new ArrayList<>();
    solids.add(new Prism("substrate", Axis.Z, array.board(patch), probes, 0, height));
    solids.add(new Prism("ground", Axis.Z, array.board(patch), openings, -copper, 0));
    for (int n = 0; n < array.count(); n++) {
      solids.add(
          new Prism(
              "patch " + (n + 1),
              Axis.Z,
              array.copper(patch, n),
              List.of(),
              height,
              height + copper));
      solids.add(new Prism("probe " + (n + 1), Axis.Z, probes.get(n), List.of(), -copper, height));
    }
    return solids;
  }
}
