package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** Each shortcut of the solvers, against the same solver without it. */
class ConvergenceTest {
  private static final AngleGrid GRID = new AngleGrid(91);

  static Stream<Element> elements() {
    return Stream.of(
        Fixtures.PATCH, Designs.E_PLANE, Designs.CERAMIC, Fixtures.DIPOLE, Designs.HIGH_DIPOLE);
  }

  @ParameterizedTest
  @MethodSource("elements")
  void macroFunctionsMatchTheUnreducedSolve(Element element) {
    Radiator radiator =
        element instanceof Element.Patch patch
            ? new ProbeFedPatch(patch, 28e9)
            : new WireDipole((Element.Dipole) element);
    double[][] all = new double[radiator.port().length][radiator.port().length];
    for (int i = 0; i < all.length; i++) {
      all[i][i] = 1;
    }
    ComplexMatrix loaded = new IsolatedElement(radiator, new RunControl()).loaded();
    Layout layout = Designs.spaced(element, 0.04, 0.05);

    PatternSet full =
        new FullWaveModel(new CouplingTable(radiator, radiator.waves(), loaded, all), GRID)
            .solve(layout)
            .patterns();
    PatternSet reduced = Designs.model(element, GRID).solve(layout).patterns();

    assertThat(Agreement.patternError(reduced.sharedField(), full.sharedField())).isLessThan(1e-3);
    assertThat(
            Agreement.largestDifference(Agreement.scattering(reduced), Agreement.scattering(full)))
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "3.3, 3.3, 0.5, 0.9",
    "4.2, 3.5, 0.05, 0.6",
    "3.3, 3.3, 0.5, 1.45",
    "3.3, 3.3, 0.5, 0.1",
    "6, 3.2, 0.8, 1"
  })
  void higherOrdersChangeTheInputImpedanceLittle(
      double width, double length, double height, double feed) {
    Element.Patch patch = Designs.patch(Element.Plane.H, width, length, height, 2.2, 0, feed);
    int order = PatchGeometry.of(patch, 28e9).order();

    Complex chosen =
        new IsolatedElement(new ProbeFedPatch(patch, 28e9), new RunControl()).impedanceOhm();
    Complex finer =
        new IsolatedElement(new ProbeFedPatch(patch, 28e9, order + 4), new RunControl())
            .impedanceOhm();

    assertThat(chosen.minus(finer).abs()).isLessThan(0.3);
  }

  @ParameterizedTest
  @MethodSource("elements")
  void couplingAndItsSlopeAreContinuousAcrossTheTable(Element element) {
    CoupledModel model = Designs.model(element, GRID);
    for (double gap = 1.0 / 64; gap < 1000; gap *= 2) {
      Complex[] coupling = new Complex[4];
      for (int i = 0; i < coupling.length; i++) {
        Layout layout = Designs.spaced(element, gap + (i - 1.5) * 2e-5);
        coupling[i] = Agreement.scattering(model.solve(layout).patterns()).get(0, 1);
      }
      Complex before = coupling[1].minus(coupling[0]);

      assertThat(coupling[2].minus(coupling[1]).over(before).plus(-1).abs())
          .as("step at %s", gap)
          .isLessThan(0.02);
      assertThat(coupling[3].minus(coupling[2]).over(before).plus(-1).abs())
          .as("kink at %s", gap)
          .isLessThan(0.02);
    }
  }

  @Test
  void interpolatedAnglesMatchDirectOnes() {
    Layout layout = Layout.regular(24, 0.61);
    ComplexMatrix direct =
        Designs.model(Designs.E_PLANE, new AngleGrid(37)).solve(layout).patterns().sharedField();
    ComplexMatrix interpolated =
        Designs.model(Designs.E_PLANE, new AngleGrid(721)).solve(layout).patterns().sharedField();

    for (int port = 0; port < layout.count(); port++) {
      for (int i = 0; i < direct.columns(); i++) {
        assertThat(direct.get(port, i).minus(interpolated.get(port, 20 * i)).abs())
            .isLessThan(1e-8);
      }
    }
  }
}
