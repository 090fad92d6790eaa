package org.spacetaper.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** The lobe finder in a plane, against a walk over a fine grid of theta and phi. */
class BeamMapTest {
  private static final List<Element> ELEMENTS =
      List.of(
          new Element.Isotropic(), new Element.Cosine(0.3), new Element.Cosine(1), Fixtures.DIPOLE);

  /** Theta times the bearing, in steps of half a degree. */
  private static final int HALF = 181;

  @Property(tries = 16, seed = "3", shrinking = ShrinkingMode.OFF)
  void agreesWithBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Element element = ELEMENTS.get(random.nextInt(ELEMENTS.size()));
    int rows = random.nextInt(2, 5);
    Layout grid = Layout.grid(rows * random.nextInt(2, 5), rows, random.nextDouble(0.7, 0.9));
    Layout layout =
        Layout.planar(shaken(grid.positions(), random), shaken(grid.positionsY(), random));
    Uv scan = Uv.ofAzimuthElevation(random.nextDouble(-55, 55), random.nextDouble(-30, 30));

    Evaluation evaluation = evaluate(element, layout, rows, scan, 0.3);

    double[] expected = bruteForceDb(evaluation);
    assertThat(evaluation.peakSideLobeDb())
        .as("%s, %s", element, layout)
        .isCloseTo(expected[0], within(0.02));
    assertThat(evaluation.sllDb()).isBetween(expected[1] - 0.01, expected[1] + 0.02);
  }

  @Test
  void aSquareGridHasTheSideLobesAndTheWidthOfItsRows() {
    Evaluation line =
        Evaluation.of(
            Layout.regular(8, 0.5),
            BuiltInSolver.model(new Element.Isotropic(), 1e9, new AngleGrid(361), new RunControl())
                .solve(Layout.regular(8, 0.5))
                .patterns(),
            new Beams(List.of(0.0), Double.NaN, 0.5, Beams.Reference.OWN));

    Evaluation square =
        evaluate(new Element.Isotropic(), Layout.grid(64, 8, 0.5), 8, new Uv(0, 0), 0.25);

    assertThat(square.peakSideLobeDb()).isCloseTo(line.peakSideLobeDb(), within(1e-3));
    assertThat(square.figures().get(0).widthsDeg())
        .allSatisfy(
            width ->
                assertThat(width.orElseThrow())
                    .isCloseTo(
                        line.figures().get(0).halfPowerWidthDeg().orElseThrow(), within(1e-3)));
  }

  @Test
  void theRidgeOfAFanBeamIsNoSideLobe() {
    for (Element element : ELEMENTS.subList(0, 3)) {
      assertThat(
              evaluate(element, Layout.regular(8, 0.5).inPlane(), 1, new Uv(0, 0), 2)
                  .peakSideLobeDb())
          .isBetween(-13.5, -12.7);
    }
  }

  private static double[] shaken(double[] positions, SplittableRandom random) {
    return Arrays.stream(positions).map(x -> x + random.nextDouble(-0.1, 0.1)).toArray();
  }

  private static Evaluation evaluate(
      Element element, Layout layout, int rows, Uv scan, double radius) {
    Beams beams =
        new Beams(
            List.of(),
            OptionalDouble.empty(),
            2,
            Beams.Reference.OWN,
            1.1,
            List.of(List.of(scan.u(), scan.v())),
            OptionalDouble.of(radius),
            rows);
    return Evaluation.of(
        layout,
        BuiltInSolver.planarModel(element, Fixtures.FREQUENCY_HZ)
            .solve(layout, new RunControl())
            .cut(beams.grid()),
        beams);
  }

  /** The peak side lobe and the mask level. */
  private static double[] bruteForceDb(Evaluation evaluation) {
    int side = 2 * HALF + 1;
    List<Uv> all = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      double a = Math.toRadians((i % side - HALF) / 2.0);
      double b = Math.toRadians((Math.floorDiv(i, side) - HALF) / 2.0);
      double theta = Math.max(1e-12, Math.hypot(a, b));
      all.add(new Uv(Math.sin(theta) * a / theta, Math.sin(theta) * b / theta));
    }
    BeamMap map = evaluation.map(0);
    double[] field = map.magnitudes(all);
    double lobe = 0;
    for (int i = side + 1; i < field.length - side - 1; i++) {
      double here = field[i];
      int at = i;
      boolean visible = Math.hypot(i % side - HALF, Math.floorDiv(i, side) - HALF) < HALF;
      if (visible
          && here > lobe
          && map.lobesBetween(all.get(i), map.peak().at()) > 0.3
          && IntStream.range(0, 9)
              .allMatch(k -> field[at + k % 3 - 1 + side * (k / 3 - 1)] <= here)) {
        lobe = here;
      }
    }
    double rim =
        Arrays.stream(
                map.magnitudes(
                    IntStream.range(0, 3600)
                        .mapToObj(k -> evaluation.maskUv(0).rim(Math.PI * k / 1800))
                        .toList()))
            .max()
            .orElseThrow();
    return DoubleStream.of(lobe, Math.max(lobe, rim))
        .map(value -> Numbers.decibels(value / map.peak().magnitude()))
        .toArray();
  }
}
