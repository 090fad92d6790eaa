package org.spacetaper.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LbfgsTest {
  private int calls;

  private double rosenbrock(double[] x, double[] gradient) {
    calls++;
    double valley = x[1] - x[0] * x[0];
    gradient[0] += -400 * x[0] * valley - 2 * (1 - x[0]);
    gradient[1] += 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
  }

  @Test
  void followsRosenbrocksValleyInFewEvaluations() {
    Lbfgs.Result result = new Lbfgs(8, 1).minimise(this::rosenbrock, new double[] {-1.2, 1}, 70, 0);
    assertArrayEquals(new double[] {1, 1}, result.x(), 1e-6);
  }

  @Test
  void spendsNoMoreThanItsEvaluationsAndNeverRises() {
    for (int most = 1; most < 20; most++) {
      calls = 0;
      Lbfgs.Result result =
          new Lbfgs(8, 1).minimise(this::rosenbrock, new double[] {-1.2, 1}, most, 0);
      assertEquals(most, calls);
      assertEquals(most, result.evaluations());
      assertTrue(result.value() <= 24.2);
    }
  }

  @Test
  void endsAtOnceWhereThereIsNoSlopeOrNoVariable() {
    assertEquals(
        1, new Lbfgs(8, 1).minimise((x, gradient) -> 3, new double[2], 9, 0).evaluations());
    assertEquals(
        1, new Lbfgs(8, 1).minimise((x, gradient) -> 3, new double[0], 9, 0).evaluations());
  }
}
