package org.spacetaper.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PlanarFigures;
import org.spacetaper.array.Steering;
import org.spacetaper.array.Uv;
import org.spacetaper.project.Design;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class SmoothPlacementTest {
  private static final Element COSINE = new Element.Cosine(1);
  private static final ArraySpec SIXTEEN = FeasiblePlaneTest.grid(4, 4, 0.55, 1, false, List.of());

  static Beams beams(OptionalDouble radius, Beams.Reference reference) {
    List<List<Double>> scans = List.of(List.of(0.0, 0.0), List.of(0.5, 0.2), List.of(-0.3, 0.1));
    return new Beams(List.of(), OptionalDouble.empty(), 1, reference, 1.1, scans, radius);
  }

  static Beams beams(double radius) {
    return beams(OptionalDouble.of(radius), Beams.Reference.OWN);
  }

  private static Placed place(PlanarCase planar, List<OperatingPoint> band) {
    return planar
        .placement(band)
        .fromShakenGrid(new SplittableRandom(1), new RunControl(), placed -> {});
  }

  static double broadening(Evaluation benchmark, Evaluation result) {
    double widest = 0;
    for (int beam = 0; beam < result.beams().count(); beam++) {
      PlanarFigures ours = result.figures().get(beam).plane().orElseThrow();
      PlanarFigures grid = benchmark.figures().get(beam).plane().orElseThrow();
      widest = Math.max(widest, ours.widthUDeg().orElseThrow() / grid.widthUDeg().orElseThrow());
      widest = Math.max(widest, ours.widthVDeg().orElseThrow() / grid.widthVDeg().orElseThrow());
    }
    return widest;
  }

  @Test
  void theInterpolatedArrayFactorIsThePlainSum() {
    SplittableRandom random = new SplittableRandom(3);
    double[] at = random.doubles(40, 5, 8).toArray();
    ArrayFactor factor = new ArrayFactor(20, 3, 3, new Uv(1.5, 1.2), 3);
    List<Uv> points = List.of(new Uv(1.5, -1.2), new Uv(-0.31, 0.02), new Uv(0, 0));
    factor.alsoAt(points);
    double[] powers = new double[factor.gridSize() + points.size()];
    double[] ones = new double[powers.length];
    Arrays.fill(ones, 1);
    factor.powers(at, ones, powers);
    for (int i = 0; i < powers.length; i++) {
      Uv offset = i < factor.gridSize() ? factor.offset(i) : points.get(i - factor.gridSize());
      double exact = ArrayFactor.power(FeasiblePlane.layout(at), offset.u(), offset.v());
      assertEquals(Math.sqrt(exact), Math.sqrt(powers[i]), 5e-4);
    }
  }

  @Test
  void theGradientIsThatOfTheMeasure() {
    Beams automatic = beams(OptionalDouble.empty(), Beams.Reference.OWN);
    PlanarCase planar = new PlanarCase(SIXTEEN, automatic, new Element.Isotropic(), 1e9);
    SplittableRandom random = new SplittableRandom(4);
    double[] at = FeasiblePlane.coordinates(SIXTEEN.start().scaled(0.7));
    Arrays.setAll(at, k -> at[k] + 0.05 * random.nextGaussian());
    SharedLobes.Goal goal =
        new SharedLobes.Goal(
            planar.beams, planar.isolated(), List.of(planar.design), planar.widths());
    Layout layout = FeasiblePlane.layout(at);
    SharedLobes lobes = new SharedLobes(goal, layout, MainLobeRim.of(goal.mask(16)), 2, 2, 3);
    assertTrue(lobes.measure(layout).tooWideDb() > 0);
    double[] gradient = new double[at.length];
    lobes.at(at, 16, 2, gradient);
    for (int k = 0; k < at.length; k++) {
      double[] moved = at.clone();
      moved[k] += 1e-6;
      double ahead = lobes.at(moved, 16, 2, new double[at.length]);
      moved[k] -= 2e-6;
      double behind = lobes.at(moved, 16, 2, new double[at.length]);
      assertEquals((ahead - behind) / 2e-6, gradient[k], 0.005);
    }
  }

  @Test
  void anyArrayEndsWithinItsLimitsAtTheLevelThatAnEvaluationFinds() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 5; trial++) {
      ArraySpec array = FeasiblePlaneTest.anyArray(random);
      Beams beams =
          beams(
              OptionalDouble.of(random.nextDouble(0.3, 0.7)),
              random.nextBoolean() ? Beams.Reference.OWN : Beams.Reference.STRONGEST);
      PlanarCase planar =
          new PlanarCase(
              array, beams, random.nextBoolean() ? COSINE : new Element.Isotropic(), 1e9);

      Placed placed =
          planar
              .placement(List.of(planar.design))
              .from(array.start(), random, new RunControl(), each -> {});

      FeasiblePlaneTest.assertAllowed(array, planar.footprint, placed.layout());
      double level = planar.evaluate(placed.layout()).sllDb();
      assertEquals(level, placed.levelDb(), 0.1, array + " " + beams);
      assertTrue(level <= planar.evaluate(array.start()).sllDb() + 0.05);
    }
  }

  @Test
  void aSideLobeWithinTheMaskCounts() {
    ArraySpec array = FeasiblePlaneTest.grid(6, 6, 0.55, 2, false, List.of());
    PlanarCase planar = new PlanarCase(array, beams(0.7), COSINE, 1e9);
    Placed placed = place(planar, List.of(planar.design));
    assertEquals(planar.evaluate(placed.layout()).sllDb(), placed.levelDb(), 0.1);
    assertTrue(placed.levelDb() < -19, placed.levelDb() + " dB");
  }

  @Test
  void automaticBeamsUseTheirWidthButNoMore() {
    Beams narrow =
        new Beams(List.of(0.0, 30.0), OptionalDouble.empty(), 1, Beams.Reference.OWN, 0.85);
    PlanarCase planar = new PlanarCase(SIXTEEN, narrow, COSINE, 1e9);
    Evaluation result = planar.evaluate(place(planar, List.of(planar.design)).layout());
    assertEquals(0.846, broadening(planar.benchmark(), result), 0.004);
  }

  @Test
  void aBandIsServedAtItsHighestFrequencyToo() {
    PlanarCase planar = new PlanarCase(SIXTEEN, beams(0.45), COSINE, 1e9);
    OperatingPoint top = new OperatingPoint(1.25e9, 1e9, Steering.TIME_DELAY);
    Placed wide = place(planar, List.of(planar.design, top));
    double atTop = planar.evaluate(wide.layout(), top).sllDb();
    assertEquals(Math.max(atTop, planar.evaluate(wide.layout()).sllDb()), wide.levelDb(), 0.1);
    assertTrue(
        atTop < planar.evaluate(place(planar, List.of(planar.design)).layout(), top).sllDb() - 1);
  }

  @Test
  void aStoppedSearchHasReportedTheBeginningOfAWholeOne() {
    PlanarCase planar = new PlanarCase(SIXTEEN, beams(0.45), COSINE, 1e9);
    SmoothPlacement placement = planar.placement(List.of(planar.design));
    List<Placed> whole = new ArrayList<>();
    Placed last = placement.fromShakenGrid(new SplittableRandom(1), new RunControl(), whole::add);
    assertEquals(last, whole.get(whole.size() - 1));

    List<Placed> stopped = new ArrayList<>();
    RunControl control = new RunControl();
    assertThrows(
        CancellationException.class,
        () ->
            placement.fromShakenGrid(
                new SplittableRandom(1),
                control,
                placed -> {
                  stopped.add(placed);
                  control.cancel();
                }));
    assertEquals(whole.subList(0, 1), stopped);
  }

  @Test
  void sixtyFourCosineElementsBeatTheStudy() {
    Design design = ProjectFile.read(Fixtures.data("projects/planar-cosine-64.json")).design();
    PlanarCase planar =
        new PlanarCase(design.array(), design.beams(), design.element(), design.frequencyHz());
    Layout layout = planar.place(1, each -> {});
    FeasiblePlaneTest.assertAllowed(design.array(), planar.footprint, layout);
    assertTrue(planar.evaluate(layout).sllDb() <= -22.55);
  }
}
