package org.spacetaper.synthesis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/** The fields of all beams in one case, with their peaks and their levels. */
abstract sealed class BeamFields permits LineFields, PlaneFields {
  private final Objective objective;
  private final PointPatterns solved;
  private final Beams beams;
  private final Layout layout;
  private final ComplexMatrix weights;
  private final Complex[] @Nullable [] reflected;

  /** Forms the beams of a state from its patterns at one operating point. */
  static BeamFields of(Objective objective, ArrayState state, PointPatterns solved) {
    return state.layout().isPlanar()
        ? new PlaneFields(objective, state, solved)
        : LineFields.formed(objective, state, solved);
  }

  BeamFields(Objective objective, ArrayState state, PointPatterns solved) {
    this.objective = objective;
    this.solved = solved;
    beams = solved.point().beams(objective.beams());
    ArrayState there = solved.point().state(state, objective.beams());
    layout = there.layout();
    weights = BeamFormer.weights(layout, beams, there.trim());
    reflected = new Complex[beams.count()][];
  }

  /** The same patterns, for a state that differs only in its phases. */
  abstract BeamFields steered(ArrayState state);

  abstract double peak(int beam);

  /** A beam's highest field among those that count toward the level. */
  abstract double highest(int beam);

  /**
   * The derivatives of these fields.
   *
   * @param level that of the whole candidate, which tells the lobes that matter
   * @param budget how many complex numbers may be kept
   */
  abstract FieldJacobian jacobian(
      Optional<CouplingJacobian> coupling, double level, int budget, RunControl control);

  Objective objective() {
    return objective;
  }

  PointPatterns solved() {
    return solved;
  }

  OperatingPoint point() {
    return solved.point();
  }

  PatternSet patterns() {
    return solved.patterns();
  }

  /** The beams where they point in this case. */
  Beams beams() {
    return beams;
  }

  /** In this case's wavelengths. */
  Layout layout() {
    return layout;
  }

  ComplexMatrix weights() {
    return weights;
  }

  int count() {
    return weights.rows();
  }

  int ports() {
    return weights.columns();
  }

  /** The wave that comes back at each port; only where the patterns have an S matrix. */
  Complex[] reflected(int beam) {
    Complex[] waves = reflected[beam];
    if (waves == null) {
      waves = patterns().scattering().orElseThrow().reflected(weights, beam);
      reflected[beam] = waves;
    }
    return waves;
  }

  /** Whether all beams are measured against one peak. */
  boolean sharesReference() {
    return beams.reference() == Beams.Reference.STRONGEST;
  }

  /** The beam whose peak this one's side lobes are measured against. */
  int referenceBeam(int beam) {
    int strongest = sharesReference() ? 0 : beam;
    for (int other = 1; sharesReference() && other < count(); other++) {
      strongest = peak(other) > peak(strongest) ? other : strongest;
    }
    return strongest;
  }

  double reference(int beam) {
    return peak(referenceBeam(beam));
  }

  /** The worst side lobe against its reference. */
  double level() {
    return IntStream.range(0, count())
        .mapToDouble(beam -> highest(beam) / reference(beam))
        .max()
        .orElseThrow();
  }
}
