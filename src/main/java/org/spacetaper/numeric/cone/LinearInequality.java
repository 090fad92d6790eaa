package org.spacetaper.numeric.cone;

/** A linear limit. The iteration may start outside it. */
final class LinearInequality implements Constraint {
  private final ConeProgram.Limit limit;
  private double s;
  private double z;
  private double ds;
  private double dz;

  /** {@code b + A x - s}, which every step shrinks. */
  private double residual;

  /** The value that {@code z + dz} takes where s stays. */
  private double aim;

  LinearInequality(ConeProgram.Limit limit) {
    this.limit = limit;
    s = Math.max(limit.bound, Thresholds.FIRST_SLACK);
    residual = limit.bound - s;
  }

  double infeasibility() {
    return Math.abs(residual);
  }

  /** {@code b . z}. */
  double weightedBound() {
    return limit.bound * z;
  }

  @Override
  public void centre(double mu) {
    z = mu / s;
  }

  @Override
  public double gap() {
    return s * z;
  }

  @Override
  public void addMultiplier(double[][] sum) {
    addRow(z, sum);
  }

  @Override
  public void scale(NormalEquations normal) {
    normal.addSparse(limit, z / s);
  }

  @Override
  public void predict(double[][] rightSide) {
    aim = 0;
    addRow(-z / s * residual, rightSide);
  }

  @Override
  public void correct(double mu, double[][] rightSide) {
    aim = (mu - ds * dz) / s;
    addRow(aim - z / s * residual, rightSide);
  }

  @Override
  public double follow(double[][] dx) {
    double[] local = dx[limit.block];
    ds = residual;
    for (int k = 0; k < limit.index.length; k++) {
      ds -= limit.factor[k] * local[limit.index[k] + 1];
    }
    dz = aim - z - z / s * ds;
    return Math.max(-ds / s, -dz / z);
  }

  @Override
  public void advance(double step) {
    s += step * ds;
    z += step * dz;
    residual *= 1 - step;
  }

  private void addRow(double weight, double[][] sum) {
    double[] local = sum[limit.block];
    for (int k = 0; k < limit.index.length; k++) {
      local[limit.index[k] + 1] -= weight * limit.factor[k];
    }
  }
}
