package org.spacetaper.formats.folder;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.array.SampledPatterns.Grid;
import org.spacetaper.formats.farfield.FarField;
import org.spacetaper.formats.farfield.FieldPair;
import org.spacetaper.formats.farfield.Sphere;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * One port's field in front of a planar array, on its file's own angles where these form a grid
 * about broadside.
 *
 * @param field the components along x and along y, as two rows
 * @param missing the directions that the file does not cover
 * @param interpolated whether many directions lie between the file's own
 */
record FrontField(Grid grid, ComplexMatrix field, BitSet missing, boolean interpolated) {
  /** Finer files are thinned to this step, which serves the largest array. */
  private static final double FINEST_DEG = 1;

  private static final double COARSEST_DEG = 30;

  static FrontField of(FarField pattern, PlanarAxes frame) {
    Sphere sphere = pattern.sphere();
    Grid grid = gridOf(sphere, frame);
    ComplexMatrix field = new ComplexMatrix(2, grid.size());
    BitSet missing = new BitSet();
    int between = 0;
    for (int i = 0; i < grid.size(); i++) {
      Optional<Sphere.Sample> sample = sample(sphere, frame, grid.thetaDeg(i), grid.phiDeg(i));
      if (sample.isEmpty()) {
        missing.set(i);
      } else {
        FieldPair value = sample.get().field().times(pattern.level().rangeFactor());
        field.set(0, i, value.first().getReal(), value.first().getImaginary());
        field.set(1, i, value.second().getReal(), value.second().getImaginary());
        between += sample.get().interpolated() ? 1 : 0;
      }
    }
    return new FrontField(grid, field, missing, between > grid.phis());
  }

  private static Grid gridOf(Sphere sphere, PlanarAxes frame) {
    double thetaStep = step(sphere.firstAngle());
    double phiStep = step(sphere.secondAngle());
    boolean aboutBroadside =
        sphere.coordinates().isAboutZ() && frame.broadside().isParallelTo(Direction.Z);
    double finer = Math.min(thetaStep, phiStep);
    return new Grid(
        steps(90, aboutBroadside ? thetaStep : finer) + 1,
        steps(360, aboutBroadside ? phiStep : finer));
  }

  private static double step(Sphere.Range range) {
    return range.count() < 2
        ? COARSEST_DEG
        : (range.toDeg() - range.fromDeg()) / (range.count() - 1);
  }

  private static int steps(double spanDeg, double stepDeg) {
    return (int) Math.round(spanDeg / Math.max(FINEST_DEG, Math.min(COARSEST_DEG, stepDeg)));
  }

  private static Optional<Sphere.Sample> sample(
      Sphere sphere, PlanarAxes frame, double thetaDeg, double phiDeg) {
    double sine = Math.sin(Math.toRadians(thetaDeg));
    double u = sine * Math.cos(Math.toRadians(phiDeg));
    double v = sine * Math.sin(Math.toRadians(phiDeg));
    double w = Math.cos(Math.toRadians(thetaDeg));
    return sphere.along(
        frame.vector(u, v, w),
        frame.vector(1 - u * u / (1 + w), -u * v / (1 + w), -u),
        frame.vector(-u * v / (1 + w), 1 - v * v / (1 + w), -v));
  }

  /** Of two requests for the same field, the one that covers more, or else the finer. */
  FrontField or(FrontField other) {
    int byCoverage = Double.compare(missingShare(), other.missingShare());
    return byCoverage < 0 || (byCoverage == 0 && grid.size() >= other.grid.size()) ? this : other;
  }

  private double missingShare() {
    return (double) missing.cardinality() / grid.size();
  }

  /** The least angle from broadside at which a direction is missing. */
  OptionalDouble missingFromDeg() {
    return missing.stream().mapToDouble(grid::thetaDeg).findFirst();
  }

  double thetaStepDeg() {
    return 90.0 / (grid.thetas() - 1);
  }

  double phiStepDeg() {
    return 360.0 / grid.phis();
  }
}
