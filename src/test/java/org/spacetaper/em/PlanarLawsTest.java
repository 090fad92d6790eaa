package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.DirectionList;
import org.spacetaper.array.Directions;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.Quadrature;
import org.spacetaper.testing.Fixtures;

class PlanarLawsTest {
  @Provide
  Arbitrary<Element> elements() {
    return Arbitraries.of(Fixtures.PATCH, Designs.AIR, Fixtures.DIPOLE, Designs.FREE_DIPOLE);
  }

  private static Layout layout(Element element, long seed) {
    return Planes.scattered(element, 4, 0.125, 6, seed);
  }

  private static ComplexMatrix scattering(PlanarModel.Solution solution) {
    return Agreement.scattering(solution.cut(new AngleGrid(2)));
  }

  /** The matrix is symmetric by construction, so the ports are also numbered the other way. */
  @Property(seed = "1", tries = 24)
  void scatteringIsReciprocalAndPassive(@ForAll("elements") Element element, @ForAll long seed) {
    Layout layout = layout(element, seed);
    ComplexMatrix s = scattering(Planes.solve(element, layout));
    ComplexMatrix renumbered =
        scattering(
            Planes.solve(
                element,
                Layout.planar(
                    IntStream.range(0, 4).mapToDouble(n -> layout.position(3 - n)).toArray(),
                    IntStream.range(0, 4).mapToDouble(n -> layout.positionY(3 - n)).toArray())));

    int[] backward = {3, 2, 1, 0};
    assertThat(
            Agreement.largestDifference(
                s, renumbered.rowsAt(backward).transposed().rowsAt(backward)))
        .isLessThan(1e-9);
    assertThat(Agreement.largestGain(s)).isLessThan(1);
  }

  /** The table takes three quadrants from the first, so this checks the integrals behind it. */
  @Property(seed = "1", tries = 12)
  void reactionsAreReciprocal(@ForAll("elements") Element element, @ForAll long seed) {
    Layout pair = Planes.scattered(element, 2, 0.003, 2, seed);
    double dx = pair.position(1) - pair.position(0);
    double dy = pair.positionY(1) - pair.positionY(0);
    PlanarRadiator radiator = Planes.radiator(element);
    PlanarRadiator.Envelope envelope =
        radiator.planarWaves().get(0).beyond().apply(radiator.outline().gap(dx, dy));

    ComplexMatrix forth = envelope.at(dx, dy);

    assertThat(Agreement.largestDifference(forth, envelope.at(-dx, -dy).transposed()))
        .isLessThan(
            1e-6
                * Agreement.largestDifference(
                    forth, new ComplexMatrix(forth.rows(), forth.rows())));
  }

  /** Only a dielectric keeps power from the far field, in its surface wave. */
  @Property(seed = "1", tries = 24)
  void acceptedPowerIsRadiated(@ForAll("elements") Element element, @ForAll long seed) {
    Layout layout = Planes.scattered(element, 4, 0.125, 0.5, seed);
    PlanarModel.Solution solution = Planes.solve(element, layout);
    ComplexMatrix weights = Planes.randomWeights(1, 4, seed);
    ComplexMatrix reflected = Products.of(weights, scattering(solution));
    double accepted =
        4 - IntStream.range(0, 4).mapToDouble(n -> Math.pow(reflected.get(0, n).abs(), 2)).sum();

    PlanarBeams beams = solution.beams(weights);
    Quadrature thetas = Quadrature.uniform(0, Math.PI / 2, 3, 10);
    double[] phis = IntStream.range(0, 72).mapToDouble(i -> 5 * i).toArray();
    double radiated = 0;
    for (int i = 0; i < thetas.size(); i++) {
      PolarisedField ring = beams.at(0, DirectionList.ring(Math.toDegrees(thetas.node(i)), phis));
      double mean =
          IntStream.range(0, phis.length)
              .mapToDouble(j -> ring.power(0, j))
              .average()
              .orElseThrow();
      radiated += mean * Math.sin(thetas.node(i)) * thetas.weight(i) / 2;
    }

    double share = radiated / accepted * (element.equals(Designs.FREE_DIPOLE) ? 2 : 1);
    if (element.equals(Fixtures.PATCH)) {
      assertThat(share).isBetween(0.6, 1.0);
    } else {
      assertThat(share).isCloseTo(1, within(3e-4));
    }
  }

  @Property(seed = "1", tries = 24)
  void mirroredLayoutGivesMirroredPatterns(
      @ForAll("elements") Element element, @ForAll long seed, @ForAll boolean either) {
    boolean inX =
        element instanceof Element.Patch patch ? patch.plane() == Element.Plane.H : either;
    int signX = inX ? -1 : 1;
    Layout layout = layout(element, seed);
    Layout mirror =
        Layout.planar(
            IntStream.range(0, 4).mapToDouble(n -> signX * layout.position(n)).toArray(),
            IntStream.range(0, 4).mapToDouble(n -> -signX * layout.positionY(n)).toArray());
    Directions all = Planes.SPHERE;
    Directions seen =
        new DirectionList(
            IntStream.range(0, all.size()).mapToDouble(i -> signX * all.u(i)).toArray(),
            IntStream.range(0, all.size()).mapToDouble(i -> -signX * all.v(i)).toArray());

    PolarisedField field = Planes.solve(element, layout).patterns().ports(all);
    PolarisedField mirrored = Planes.solve(element, mirror).patterns().ports(seen);

    // The co-polar field keeps its sign, and the cross-polar field changes it.
    int ofX = Planes.radiator(element).isPolarisedAlongX() ? 1 : -1;
    for (int port = 0; port < 4; port++) {
      for (int i = 0; i < all.size(); i++) {
        assertThat(
                field.alongX().get(port, i).minus(mirrored.alongX().get(port, i).times(ofX)).abs()
                    + field
                        .alongY()
                        .get(port, i)
                        .plus(mirrored.alongY().get(port, i).times(ofX))
                        .abs())
            .isLessThan(1e-5);
      }
    }
  }

  /** The two planes share no quadrant rule and no mirror, but are one patch, turned. */
  @Test
  void turningPatchesAndLayoutTogetherChangesNothing() {
    Element turned = Designs.patch(Element.Plane.H, 5, 4.6, 0.5, 1, 0, 1.3);
    Layout layout = Layout.planar(new double[] {0, 0.7, -0.1}, new double[] {0, 0.2, 0.75});
    Layout quarter = Layout.planar(new double[] {0, -0.2, -0.75}, new double[] {0, 0.7, -0.1});

    assertThat(
            Agreement.largestDifference(
                scattering(Planes.solve(Designs.AIR, layout)),
                scattering(Planes.solve(turned, quarter))))
        .isLessThan(1e-5);
  }
}
