package org.spacetaper.numeric.cone;

/**
 * One residual's constraint {@code |c + g . x| <= rho}, which the iteration always stays inside; or
 * the same below a bound plus another unknown, which it may start outside.
 */
final class Disc implements Constraint {
  private final int block;
  private final double originRe;
  private final double originIm;
  private final double[] slopeRe;
  private final double[] slopeIm;
  private final double steepness;

  /** Where the unknown on the right stands in a block's vector. */
  private int head;

  /** The head of {@code b + A x - s}, which every step shrinks. */
  private double residual;

  private final Triple s = new Triple();
  private final Triple z = new Triple();
  private final Triple ds = new Triple();

  /** W is the hyperbolic rotation to this point, divided by {@link #shrink}. */
  private final Triple w = new Triple();

  private double shrink;

  /** Lambda divided by {@link #size}, the root of its determinant. */
  private final Triple unit = new Triple();

  private double size;
  private final Triple scaledDs = new Triple();
  private final Triple scaledDz = new Triple();

  /** The value that {@code W (z + dz)} takes where s stays. */
  private final Triple aim = new Triple();

  private final Triple work = new Triple();

  Disc(int block, double originRe, double originIm, double[] localRe, double[] localIm) {
    this.block = block;
    this.originRe = originRe;
    this.originIm = originIm;
    slopeRe = new double[localRe.length + 1];
    slopeIm = new double[localRe.length + 1];
    double sum = 0;
    for (int k = 0; k < localRe.length; k++) {
      slopeRe[k + 1] = localRe[k];
      slopeIm[k + 1] = localIm[k];
      sum += localRe[k] * localRe[k] + localIm[k] * localIm[k];
    }
    steepness = Math.sqrt(sum);
  }

  /** Makes the right side a bound plus a local unknown, and starts at the origin. */
  Disc below(int unknown, double bound) {
    head = unknown + 1;
    double radius = Math.hypot(originRe, originIm);
    s.set(
        Math.max(bound, radius + Math.max(Thresholds.FIRST_SLACK, steepness)), originRe, originIm);
    residual = bound - s.head;
    return this;
  }

  double infeasibility() {
    return Math.abs(residual);
  }

  /** The norm of the gradient. */
  double steepness() {
    return steepness;
  }

  /** Starts at the origin; returns what the multiplier will add to rho's cost for each mu. */
  double start(double rho) {
    s.set(rho, originRe, originIm);
    return rho / s.determinant();
  }

  @Override
  public void centre(double mu) {
    double factor = mu / s.determinant();
    z.set(factor * s.head, -factor * s.re, -factor * s.im);
  }

  @Override
  public double gap() {
    return s.dot(z);
  }

  @Override
  public void addMultiplier(double[][] sum) {
    addRows(z, sum[block]);
  }

  @Override
  public void scale(NormalEquations normal) {
    double sizeS = Math.sqrt(s.determinant());
    double sizeZ = Math.sqrt(z.determinant());
    double half = 1 / Math.sqrt(2 + 2 * s.dot(z) / (sizeS * sizeZ));
    double ofS = half / sizeS;
    double ofZ = half / sizeZ;
    w.set(ofS * s.head + ofZ * z.head, ofS * s.re - ofZ * z.re, ofS * s.im - ofZ * z.im);
    shrink = Math.sqrt(sizeZ / sizeS);
    size = sizeS * shrink;
    unit.setUnrotated(w, s, 1 / sizeS);
    addSquares(normal);
  }

  /** Splits {@code W^-2} along and across w's complex part, which needs no subtraction. */
  private void addSquares(NormalEquations normal) {
    double radius = w.radius();
    double cos = radius > 0 ? w.re / radius : 1;
    double sin = radius > 0 ? w.im / radius : 0;
    double stretch = Math.sqrt(w.head * w.head + radius * radius);
    double along = shrink * stretch;
    double ofRho = shrink / stretch;
    normal.addSquare(
        block, head, -2 * w.head * radius * ofRho, along * cos, slopeRe, along * sin, slopeIm);
    normal.addSquare(block, head, 0, -shrink * sin, slopeRe, shrink * cos, slopeIm);
    normal.addToDiagonal(head == 0 ? 0 : block, head, ofRho * ofRho);
  }

  @Override
  public void predict(double[][] rightSide) {
    aim.set(0, 0, 0);
    addResidual(rightSide);
  }

  private void addResidual(double[][] rightSide) {
    if (residual != 0) {
      work.set(-residual, 0, 0);
      work.setUnrotated(w, work, shrink);
      work.setUnrotated(w, work, shrink);
      addRows(work, rightSide[block]);
    }
  }

  @Override
  public void correct(double mu, double[][] rightSide) {
    double head = (mu - scaledDs.dot(scaledDz)) / size;
    double re = -(scaledDs.head * scaledDz.re + scaledDz.head * scaledDs.re) / size;
    double im = -(scaledDs.head * scaledDz.im + scaledDz.head * scaledDs.im) / size;
    double quotient = unit.head * head - unit.re * re - unit.im * im;
    aim.set(quotient, (re - quotient * unit.re) / unit.head, (im - quotient * unit.im) / unit.head);
    work.setUnrotated(w, aim, shrink);
    addRows(work, rightSide[block]);
    addResidual(rightSide);
  }

  @Override
  public double follow(double[][] dx) {
    double[] local = dx[block];
    double re = 0;
    double im = 0;
    for (int k = 1; k < local.length; k++) {
      re += slopeRe[k] * local[k];
      im += slopeIm[k] * local[k];
    }
    ds.set(local[head] + residual, re, im);
    scaledDs.setUnrotated(w, ds, shrink);
    scaledDz.set(aim.head - scaledDs.head, aim.re - scaledDs.re, aim.im - scaledDs.im);
    scaledDz.add(-size, unit);
    return Math.max(approach(scaledDs), approach(scaledDz)) / size;
  }

  /** How fast a direction leaves the cone from {@link #unit}. */
  private double approach(Triple direction) {
    work.setUnrotated(unit, direction, 1);
    return work.radius() - work.head;
  }

  @Override
  public void advance(double step) {
    s.add(step, ds);
    residual *= 1 - step;
    work.setUnrotated(w, scaledDz, shrink);
    z.add(step, work);
  }

  private void addRows(Triple weights, double[] sum) {
    double re = weights.re;
    double im = weights.im;
    for (int k = 0; k < sum.length; k++) {
      sum[k] += re * slopeRe[k] + im * slopeIm[k];
    }
    sum[head] += weights.head;
  }
}
