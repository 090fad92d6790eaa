package org.spacetaper.array;

import java.util.Optional;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Stencil;
import org.spacetaper.support.SolverException;

/**
 * The embedded element patterns of one layout: the complex co-polar far field of each port, driven
 * by a unit incident wave with the others terminated, with the phase origin at its own element.
 *
 * @param layout the positions that the patterns were computed for
 * @param field one row per port and one column per angle of an {@link AngleGrid}; nobody changes it
 *     once it is handed over
 * @param gainScaled whether a squared magnitude is the port's realised gain; otherwise the patterns
 *     share one unknown scale
 * @param scattering the S matrix, where the solver gives one
 * @param basis what figures for {@code layout} itself rest on
 * @param solver the name of the source, for users
 * @param tuned the element that the patterns were computed for, where it is not the design's own
 * @param plane the patterns over the half space, which a planar layout needs; {@code field} is then
 *     only their cut in the x-z plane
 */
public record PatternSet(
    Layout layout,
    ComplexMatrix field,
    boolean gainScaled,
    Optional<Scattering> scattering,
    Basis basis,
    String solver,
    Optional<Element> tuned,
    Optional<PlanarPatterns> plane) {
  public PatternSet {
    int ports = layout.count();
    if (layout.isPlanar() && plane.isEmpty()) {
      throw new IllegalArgumentException(
          "A layout in a plane needs its patterns over the half space");
    }
    if (field.rows() != ports || scattering.map(Scattering::ports).orElse(ports) != ports) {
      throw new IllegalArgumentException(
          "Patterns, S matrix and layout differ in their port count");
    }
    if (!field.isFinite()) {
      throw new SolverException(
          solver + " gave a pattern that is not finite. Check the element's dimensions.");
    }
  }

  /** Patterns of a line. */
  public PatternSet(
      Layout layout,
      ComplexMatrix field,
      boolean gainScaled,
      Optional<Scattering> scattering,
      Basis basis,
      String solver,
      Optional<Element> tuned) {
    this(layout, field, gainScaled, scattering, basis, solver, tuned, Optional.empty());
  }

  /**
   * Patterns over the half space, with their cut in the polarisation that is stronger at broadside.
   */
  public static PatternSet of(
      PlanarPatterns plane,
      AngleGrid grid,
      boolean gainScaled,
      Optional<Scattering> scattering,
      Basis basis,
      String solver) {
    ComplexMatrix coPolar = plane.ports(grid).stronger(grid.size() / 2);
    return new PatternSet(
        plane.layout(),
        coPolar,
        gainScaled,
        scattering,
        basis,
        solver,
        Optional.empty(),
        Optional.of(plane));
  }

  /** Patterns of a line of the design's own element. */
  public PatternSet(
      Layout layout,
      ComplexMatrix field,
      boolean gainScaled,
      Optional<Scattering> scattering,
      Basis basis,
      String solver) {
    this(layout, field, gainScaled, scattering, basis, solver, Optional.empty());
  }

  /** A copy, so that no caller can change a result. */
  @Override
  public ComplexMatrix field() {
    return field.copy();
  }

  /** The field itself, for this program's own loops, which only read it. */
  public ComplexMatrix sharedField() {
    return field;
  }

  public int count() {
    return layout.count();
  }

  public AngleGrid grid() {
    return new AngleGrid(field.columns());
  }

  /** What figures rest on when these patterns are used for elements at the given positions. */
  public Basis basisFor(Layout positions) {
    return basis == Basis.FULL_WAVE && !layout.hasSameGaps(positions) ? Basis.OTHER_LAYOUT : basis;
  }

  /** What figures rest on when these patterns are used for the given positions and element. */
  public Basis basisFor(ArrayState state) {
    return basis == Basis.FULL_WAVE && !tuned.equals(state.tuned())
        ? Basis.OTHER_LAYOUT
        : basisFor(state.layout());
  }

  /** The same patterns, known to be those of this tuned element, or of the design's own. */
  public PatternSet of(Optional<Element> element) {
    return element.equals(tuned)
        ? this
        : new PatternSet(layout, field, gainScaled, scattering, basis, solver, element, plane);
  }

  /** The same patterns on another grid, interpolated where its angles are new. */
  public PatternSet on(AngleGrid other) {
    if (other.equals(grid())) {
      return this;
    }
    ComplexMatrix sampled = new ComplexMatrix(count(), other.size());
    for (int i = 0; i < other.size(); i++) {
      Stencil stencil =
          Stencil.at((double) i * (field.columns() - 1) / (other.size() - 1), field.columns());
      for (int port = 0; port < count(); port++) {
        sampled.set(port, i, stencil.apply(field.re(port)), stencil.apply(field.im(port)));
      }
    }
    return new PatternSet(layout, sampled, gainScaled, scattering, basis, solver, tuned, plane);
  }

  /** Gives every element the complex mean of all patterns. */
  public PatternSet mean() {
    if (basis == Basis.IDEAL_ELEMENT) {
      return this;
    }
    ComplexMatrix mean = new ComplexMatrix(count(), field.columns());
    for (int angle = 0; angle < field.columns(); angle++) {
      double re = 0;
      double im = 0;
      for (int port = 0; port < count(); port++) {
        re += field.re(port)[angle];
        im += field.im(port)[angle];
      }
      for (int port = 0; port < count(); port++) {
        mean.set(port, angle, re / count(), im / count());
      }
    }
    return new PatternSet(
        layout,
        mean,
        false,
        Optional.empty(),
        Basis.MEAN_PATTERN,
        solver,
        tuned,
        plane.map(all -> SampledPatterns.of(all).mean()));
  }
}
