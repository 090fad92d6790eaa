package org.spacetaper.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.Steering;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class CoupledPlacementTest {
  private static final ArraySpec TWELVE =
      FeasiblePlaneTest.grid(4, 3, 0.55, 0.8, false, List.of(6));
  private static final CoupledPlacement.Effort BRIEF = new CoupledPlacement.Effort(1, 0.5, 0.5);

  private static PlanarCase dipoles(ArraySpec array, Beams beams) {
    return new PlanarCase(array, beams, Fixtures.DIPOLE, 1e9);
  }

  private static List<CoupledLobes.Case> cases(PlanarCase planar, OperatingPoint... points) {
    return Arrays.stream(points).map(at -> new CoupledLobes.Case(planar.model(at), at)).toList();
  }

  private static List<Placed> search(PlanarCase planar, Layout start) {
    List<Placed> reported = new ArrayList<>();
    Placed last =
        new CoupledPlacement(
                planar.plane, planar.beams, cases(planar, planar.design), planar.widths())
            .from(start, BRIEF, new SplittableRandom(1), new RunControl(), reported::add);
    assertEquals(last, reported.get(reported.size() - 1));
    return reported;
  }

  @Test
  void theGradientIsThatOfTheMeasureOverABandWithWidths() {
    PlanarCase planar =
        dipoles(
            TWELVE, SmoothPlacementTest.beams(OptionalDouble.empty(), Beams.Reference.STRONGEST));
    OperatingPoint above = new OperatingPoint(1.05e9, 1e9, Steering.FIXED_PHASE);
    CoupledLobes lobes =
        new CoupledLobes(
            cases(planar, planar.design, above),
            planar.beams,
            new WidestBeams(List.of(new WidestBeams.Width(1, true, 24))),
            12);
    SplittableRandom random = new SplittableRandom(2);
    RunControl control = new RunControl();
    double[] at = SmoothPlacement.shaken(FeasiblePlane.coordinates(TWELVE.start()), 0.01, random);
    CoupledLobes.Solved solved = lobes.solve(FeasiblePlane.layout(at), control);
    lobes.survey(solved, 8, 4);
    assertTrue(lobes.at(solved, 8, 1, new double[24]) > lobes.at(solved, 8, 0, new double[24]));
    double[] gradient = new double[at.length];
    lobes.at(solved, 8, 1, gradient);
    for (int k = 0; k < at.length; k += 3) {
      double difference = 0;
      for (int side = -1; side <= 1; side += 2) {
        double[] moved = at.clone();
        moved[k] += side * 1e-6;
        difference +=
            side
                * lobes.at(lobes.solve(FeasiblePlane.layout(moved), control), 8, 1, new double[24]);
      }
      assertEquals(difference / 2e-6, gradient[k], 1e-3);
    }
  }

  @Test
  void eachReportIsAllowedAndTrueAndTheLastBeatsTheLayoutForIdenticalElements() {
    PlanarCase planar = dipoles(TWELVE, SmoothPlacementTest.beams(0.55));
    Layout ideal = planar.place(1, each -> {});

    List<Placed> reported = search(planar, ideal);

    for (Placed placed : reported) {
      FeasiblePlaneTest.assertAllowed(TWELVE, planar.footprint, placed.layout());
      assertEquals(planar.evaluate(placed.layout()).sllDb(), placed.levelDb(), 1e-9);
    }
    assertEquals(ideal, reported.get(0).layout());
    assertTrue(reported.get(reported.size() - 1).levelDb() < reported.get(0).levelDb() - 0.5);
    assertEquals(reported, search(planar, ideal));
  }

  @Test
  void beamsThatStartTooWideEndWithinTheirLimit() {
    ArraySpec array = FeasiblePlaneTest.grid(4, 4, 0.55, 1, true, List.of());
    Beams narrow =
        new Beams(List.of(0.0, 30.0), OptionalDouble.empty(), 1, Beams.Reference.OWN, 0.85);
    PlanarCase planar = dipoles(array, narrow);

    List<Placed> reported = search(planar, array.start());

    Layout last = reported.get(reported.size() - 1).layout();
    FeasiblePlaneTest.assertAllowed(array, planar.footprint, last);
    assertTrue(reported.get(0).tooWideDb() > 0);
    assertTrue(SmoothPlacementTest.broadening(planar.benchmark(), planar.evaluate(last)) <= 0.85);
  }

  @Test
  void theDraftIsNearToTheFullModelButNotTheSame() {
    PlanarCase planar = dipoles(TWELVE, SmoothPlacementTest.beams(0.55));
    CoupledLobes.Case full = cases(planar, planar.design).get(0);
    double[] levels =
        Stream.of(full, full.draft())
            .mapToDouble(
                each -> each.evaluate(TWELVE.start(), planar.beams, new RunControl()).sllDb())
            .toArray();
    assertEquals(levels[0], levels[1], 0.2);
    assertTrue(levels[0] != levels[1]);
  }
}
