package org.spacetaper.numeric.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A whole minimax program written out, for solvers that we did not write. */
public record DenseProgram(
    List<Double> cost, List<Row> limits, List<Row> equalities, List<Cone> cones) {
  /** In a limit {@code factors . x <= bound}; in a cone the value {@code bound + factors . x}. */
  public record Row(List<Double> factors, double bound) {
    public static Row of(double[] factors, double bound) {
      return new Row(Arrays.stream(factors).boxed().toList(), bound);
    }

    double times(double[] x) {
      return IntStream.range(0, x.length).mapToDouble(k -> factors.get(k) * x[k]).sum();
    }
  }

  /** A complex residual whose magnitude is at most rho. */
  public record Cone(Row re, Row im) {}

  double objective(double[] x) {
    double rho =
        cones.stream()
            .mapToDouble(
                c -> Math.hypot(c.re().bound() + c.re().times(x), c.im().bound() + c.im().times(x)))
            .max()
            .orElseThrow();
    return rho + new Row(cost, 0).times(x);
  }

  double violation(double[] x) {
    return limits.stream().mapToDouble(row -> row.times(x) - row.bound()).max().orElseThrow();
  }
}
