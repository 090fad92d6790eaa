package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Element;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** Each shortcut in the plane, against the same solver without it. */
class PlanarConvergenceTest {
  private static final AngleGrid GRID = new AngleGrid(91);

  static Stream<Element> elements() {
    return Stream.of(Fixtures.PATCH, Designs.AIR, Fixtures.DIPOLE);
  }

  @ParameterizedTest
  @MethodSource("elements")
  void aLayoutOnOneLineGivesTheLinearResult(Element element) {
    Layout line = Designs.spaced(element, 0.13, 0.3, 5);

    PatternSet planar =
        Planes.solve(element, Layout.planar(line.positions(), new double[4])).cut(GRID);
    PatternSet linear = Designs.model(element, GRID).solve(line).patterns();

    assertThat(Agreement.largestDifference(planar.sharedField(), linear.sharedField()))
        .isLessThan(5e-3);
    assertThat(
            Agreement.largestDifference(Agreement.scattering(planar), Agreement.scattering(linear)))
        .isLessThan(2e-3);
  }

  /** The rules that follow a near singularity, against the graded rule of a line. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.02, 0.1})
  void reactionsSideBySideAreThoseOfALine(double gap) {
    PlanarRadiator patch = Planes.radiator(Fixtures.PATCH);
    ComplexMatrix linear = patch.waves().get(0).envelope().apply(gap);
    ComplexMatrix planar =
        patch.planarWaves().get(0).beyond().apply(gap).at(patch.footprint() + gap, 0);
    double[] difference = CouplingTable.flat(linear);

    CouplingTable.add(
        difference,
        Complex.phase(-2 * Math.PI * patch.footprint()).times(-1),
        CouplingTable.flat(planar));

    assertThat(Arrays.stream(difference).map(Math::abs).max().orElseThrow())
        .isLessThan(
            1e-4 * Arrays.stream(CouplingTable.flat(linear)).map(Math::abs).max().orElseThrow());
  }

  /** One layout for each resolution, with faces half offset and corners that meet. */
  @ParameterizedTest
  @CsvSource({"true, 0.06", "true, 0.03", "true, 0.012", "true, 0.004", "false, 0.01"})
  void macroFunctionsMatchTheUnreducedSolve(boolean patch, double gap) {
    Element element = patch ? Fixtures.PATCH : Fixtures.DIPOLE;
    Footprint outline = Footprint.of(element, Fixtures.FREQUENCY_HZ);
    double x = outline.xWl() + gap;
    double y = outline.yWl() + gap;
    Layout layout = Layout.planar(new double[] {0, x, x}, new double[] {0, 0.4 * y, -y});

    Planes.Result full = Planes.unreduced(element, layout);
    Planes.Result reduced = Planes.result(Planes.solve(element, layout), Planes.SPHERE);

    assertThat(reduced.patternError(full)).isLessThan(5e-3);
    assertThat(reduced.scatteringError(full)).isLessThan(5e-3);
  }

  /** The path spirals out through many cells, all quadrants, and the change to far waves. */
  @ParameterizedTest
  @MethodSource("elements")
  void theTableFollowsTheIntegralsAndTheirSlopes(Element element) {
    PlaneModel model = (PlaneModel) BuiltInSolver.planarModel(element, Fixtures.FREQUENCY_HZ);
    PlaneTable table = model.table(model.resolution(1), new RunControl());
    Footprint outline = model.radiator().outline();
    for (double gap = 0.126, bearing = 0; gap < 9; gap *= 1.3, bearing += 2.1) {
      double reach =
          Math.min(
              (outline.xWl() + gap) / Math.abs(Math.cos(bearing)),
              (outline.yWl() + gap) / Math.abs(Math.sin(bearing)));
      double dx = reach * Math.cos(bearing);
      double dy = reach * Math.sin(bearing);
      double[] slope = direct(table, dx, dy + 1e-5);
      CouplingTable.add(slope, Complex.of(-1), direct(table, dx, dy - 1e-5));
      double[] exact = direct(table, dx, dy);
      double largest = Arrays.stream(exact).map(Math::abs).max().orElseThrow();

      assertThat(table.mutual(dx, dy)).containsExactly(exact, within(3e-4 * largest));
      assertThat(table.slopes(dx, dy)[1])
          .containsExactly(
              Arrays.stream(slope).map(d -> d / 2e-5).toArray(), within(0.02 * largest));
    }
  }

  /** Through the nearest wave, which holds at any distance, with every order. */
  private static double[] direct(PlaneTable table, double dx, double dy) {
    PlanarRadiator.PlanarWave wave = table.waves().get(0);
    double[] block = new double[2 * table.functions().size() * table.functions().size()];
    CouplingTable.add(
        block,
        wave.wavenumber().timesJ(-Math.hypot(dx, dy)).exp(),
        CouplingTable.flat(table.functions().reduce(wave.beyond().apply(0.1).at(dx, dy))));
    return block;
  }
}
