package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.ComplexMatrix;

class PhysicalLawsTest {
  private static final AngleGrid GRID = new AngleGrid(181);

  @Provide
  Arbitrary<Element> elements() {
    return Arbitraries.of(Designs.COUPLED);
  }

  /** From nearly touching to a hundred wavelengths, evenly in the logarithm. */
  @Provide
  Arbitrary<double[]> gaps() {
    return Arbitraries.integers()
        .between(-2000, 2000)
        .withDistribution(RandomDistribution.uniform())
        .map(thousandths -> Math.pow(10, thousandths / 1000.0))
        .array(double[].class)
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  private static PatternSet solve(Element element, Layout layout) {
    return Designs.model(element, GRID).solve(layout).patterns();
  }

  @Property(seed = "1", tries = 60)
  void scatteringIsReciprocal(@ForAll("elements") Element element, @ForAll("gaps") double[] gaps) {
    ComplexMatrix s = Agreement.scattering(solve(element, Designs.spaced(element, gaps)));

    assertThat(Agreement.largestDifference(s, s.transposed())).isLessThan(1e-9);
  }

  @Property(seed = "1", tries = 60)
  void noExcitationGetsMorePowerBackThanItSends(
      @ForAll("elements") Element element, @ForAll("gaps") double[] gaps) {
    ComplexMatrix s = Agreement.scattering(solve(element, Designs.spaced(element, gaps)));

    assertThat(Agreement.largestGain(s)).isLessThan(1 + 1e-6);
  }

  @Property(seed = "1", tries = 60)
  void mirroredLayoutGivesMirroredPatterns(
      @ForAll("elements") Element element, @ForAll("gaps") double[] gaps) {
    Assume.that(!(element instanceof Element.Patch patch && patch.plane() == Element.Plane.E));
    Layout layout = Designs.spaced(element, gaps);
    ComplexMatrix field = solve(element, layout).sharedField();
    ComplexMatrix mirrored =
        solve(element, Layout.of(Arrays.stream(layout.positions()).map(x -> -x).sorted().toArray()))
            .sharedField();

    for (int port = 0; port < layout.count(); port++) {
      for (int i = 0; i < GRID.size(); i++) {
        assertThat(
                field
                    .get(port, i)
                    .minus(mirrored.get(layout.count() - 1 - port, GRID.size() - 1 - i))
                    .abs())
            .isLessThan(1e-5);
      }
    }
  }

  /** With its feed in the centre, an E-plane patch is its own mirror image, and E_theta is odd. */
  @Test
  void centreFedEPlanePatchesRadiateAnOddField() {
    Element.Patch centred = Designs.patch(Element.Plane.E, 3.3, 3.3, 0.5, 2.2, 0, 0);
    ComplexMatrix field = solve(centred, Designs.spaced(centred, 0.1, 0.1)).sharedField();

    assertThat(field.get(1, 140).abs()).isGreaterThan(0.01);
    for (int i = 0; i < GRID.size(); i++) {
      assertThat(field.get(0, i).plus(field.get(2, GRID.size() - 1 - i)).abs()).isLessThan(1e-5);
    }
  }

  /** A short dipole has a directivity of 1.5, and radiates all the power that it accepts. */
  @Test
  void gainOfAShortDipoleBalancesItsAcceptedPower() {
    PatternSet alone =
        solve(new Element.Dipole(0.03, 1e-4, 50, OptionalDouble.empty()), Layout.of(0));
    double accepted = 1 - Math.pow(alone.scattering().orElseThrow().magnitude(0, 0), 2);

    assertThat(Math.pow(alone.sharedField().get(0, 90).abs(), 2) / accepted)
        .isCloseTo(1.5, within(0.002));
  }

  /** A centre-fed plate in air is a top-loaded monopole, whose pattern is the same all round. */
  @Test
  void gainOfALoadedMonopoleBalancesItsAcceptedPower() {
    PatternSet alone = solve(Designs.patch(Element.Plane.E, 1, 1, 0.5, 1, 0, 0), Layout.of(0));
    double radiated = 0;
    for (int i = 0; i < GRID.size(); i++) {
      double weight =
          Math.abs(GRID.sines()[i]) * Math.toRadians(GRID.stepDeg()) / (i % 180 == 0 ? 8 : 4);
      radiated += weight * Math.pow(alone.sharedField().get(0, i).abs(), 2);
    }

    assertThat(radiated / (1 - Math.pow(alone.scattering().orElseThrow().magnitude(0, 0), 2)))
        .isCloseTo(1, within(0.002));
  }
}
