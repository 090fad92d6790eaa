package org.spacetaper.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.cone.Accuracy;
import org.spacetaper.numeric.cone.ConeProgram;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.ConeSolver;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.RunControl;

class FeasiblePlaneTest {
  private static final Footprint POINT = new Footprint(0, 0);

  static ArraySpec grid(
      int columns, int rows, double pitch, double play, boolean symmetric, List<Integer> pinned) {
    return new ArraySpec(
        columns * rows,
        OptionalDouble.of(pitch),
        Optional.empty(),
        0.5,
        OptionalDouble.empty(),
        OptionalDouble.of((columns - 1) * pitch + play),
        symmetric,
        pinned,
        rows,
        Optional.empty(),
        OptionalDouble.of((rows - 1) * pitch + play),
        Optional.empty());
  }

  /** A third of these have no play at all. */
  static ArraySpec anyArray(SplittableRandom random) {
    int columns = random.nextInt(2, 6);
    int rows = random.nextInt(2, 6);
    boolean tight = random.nextInt(3) == 0;
    return grid(
        columns,
        rows,
        tight ? 0.5 : random.nextDouble(0.5, 0.7),
        tight ? 0 : random.nextDouble(1),
        random.nextBoolean(),
        random.ints(random.nextInt(3), 1, columns * rows + 1).boxed().toList());
  }

  static Footprint anyFootprint(SplittableRandom random) {
    return List.of(POINT, new Footprint(0.45, 0.4), new Footprint(0.002, 0.47))
        .get(random.nextInt(3));
  }

  static void assertAllowed(ArraySpec array, Footprint footprint, Layout layout) {
    assertEquals(List.of(), array.violations(layout));
    assertTrue(footprint.narrowestGap(layout) >= footprint.clearanceWl(array) - 1e-9);
    for (int number : array.pinned()) {
      assertEquals(array.start().position(number - 1), layout.position(number - 1));
      assertEquals(array.start().positionY(number - 1), layout.positionY(number - 1));
    }
  }

  @Test
  void anyPositionsAreFittedToAllLimitsAndAllowedOnesStay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      ArraySpec array = anyArray(random);
      Footprint footprint = anyFootprint(random);
      double reach = random.nextBoolean() ? 0.1 : Double.POSITIVE_INFINITY;
      FeasiblePlane plane = FeasiblePlane.around(array, footprint, array.start(), reach);
      double shake = Math.pow(10, random.nextDouble(-3, 1));
      double[] start = FeasiblePlane.coordinates(array.start());
      Layout wanted =
          FeasiblePlane.layout(
              Arrays.stream(start)
                  .map(at -> shake > 5 ? 0 : at + shake * random.nextGaussian())
                  .toArray());

      Layout fitted = plane.fit(wanted.positions(), wanted.positionsY());

      assertAllowed(array, footprint, fitted);
      double[] at = FeasiblePlane.coordinates(fitted);
      assertArrayEquals(start, at, reach + 1e-12);
      assertArrayEquals(
          at, FeasiblePlane.coordinates(plane.fit(fitted.positions(), fitted.positionsY())), 1e-9);
    }
  }

  @Test
  void theExtentMovesWithTheArray() {
    ArraySpec array = grid(3, 3, 0.5, 0, false, List.of());
    double[] x = Arrays.stream(array.start().positions()).map(at -> at + 7).toArray();
    Layout fitted = FeasiblePlane.of(array, POINT).fit(x, array.start().positionsY());
    assertArrayEquals(x, fitted.positions(), 1e-12);
  }

  @Test
  void mirrorImagesShareVariablesAndElementsOnAnAxisStayOnIt() {
    assertEquals(18, FeasiblePlane.of(grid(3, 3, 0.6, 1, false, List.of()), POINT).size());
    assertEquals(4, FeasiblePlane.of(grid(3, 3, 0.6, 1, true, List.of()), POINT).size());
    assertEquals(2, FeasiblePlane.of(grid(3, 3, 0.6, 1, true, List.of(9)), POINT).size());
  }

  @Test
  void everyConeStepIsSolvedAndKeepsTheLimits() {
    SplittableRandom random = new SplittableRandom(2);
    double travelled = 0;
    for (int trial = 0; trial < 40; trial++) {
      ArraySpec array = anyArray(random);
      Footprint footprint = anyFootprint(random);
      FeasiblePlane plane = FeasiblePlane.of(array, footprint);
      ArrayState state = ArrayState.of(array.start());
      for (int step = 0; step < 4 && plane.size() > 0; step++) {
        double radius = 0.2 * Math.pow(10, -random.nextInt(4));
        ConeProgram program = new ConeProgram(plane.size(), 1, 0);
        plane.constrain(program, 0, state, radius);
        for (int v = 0; v < plane.size(); v++) {
          program.addCost(v, 0.02 * random.nextGaussian());
        }
        ConeSolution solution =
            ConeSolver.solve(
                program, constant(), List.of(), new Accuracy(1e-6, 0), new RunControl());
        assertTrue(solution.status().isSolved(), solution.status() + " for " + array);
        double[] changes = new double[2 * array.count()];
        plane.expand(solution.x(), 0, radius, changes);
        double[] asked = FeasiblePlane.coordinates(state.layout());
        Arrays.setAll(asked, k -> asked[k] + changes[k]);

        state = plane.apply(state, new Increment(changes, new double[0][]));

        assertAllowed(array, footprint, state.layout());
        assertArrayEquals(asked, FeasiblePlane.coordinates(state.layout()), 1e-3 * radius);
        travelled += Arrays.stream(changes).map(Math::abs).max().orElseThrow();
      }
    }
    assertTrue(travelled > 3);
  }

  private static Residuals constant() {
    ComplexMatrix one = new ComplexMatrix(1, 1);
    one.set(0, 0, new Complex(1, 0));
    return new Residuals() {
      @Override
      public ComplexMatrix atOrigin() {
        return one;
      }

      @Override
      public ComplexMatrix at(double[] x) {
        return one;
      }

      @Override
      public void gradient(Sample sample, double[] re, double[] im) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
      }
    };
  }
}
