package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BeamCut;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Mask;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The complex fields of all beams in one case, with their peaks and their side lobe regions. */
final class BeamFields {
  private final Objective objective;
  private final OperatingPoint point;
  private final Beams beams;
  private final PatternSet patterns;
  private final ComplexMatrix placed;
  private final FieldSampling sampling;
  private final ComplexMatrix weights;
  private final ComplexMatrix fields;
  private final @Nullable BeamCut[] cuts;
  private final List<LobeSamples> samples;
  private final Complex[] @Nullable [] reflected;
  private final double[] peaks;
  private final int strongest;

  /** Forms the beams of a state from its patterns at one operating point. */
  static BeamFields of(Objective objective, ArrayState state, PointPatterns solved) {
    OperatingPoint point = solved.point();
    PatternSet patterns = solved.patterns();
    Layout layout = point.layout(state.layout());
    return new BeamFields(
        objective,
        point,
        state,
        patterns,
        BeamFormer.placed(layout, patterns),
        new FieldSampling(patterns.grid(), layout));
  }

  private BeamFields(
      Objective objective,
      OperatingPoint point,
      ArrayState state,
      PatternSet patterns,
      ComplexMatrix placed,
      FieldSampling sampling) {
    this.objective = objective;
    this.point = point;
    this.patterns = patterns;
    this.placed = placed;
    this.sampling = sampling;
    beams = point.beams(objective.beams());
    ArrayState there = point.state(state, objective.beams());
    weights = BeamFormer.weights(there.layout(), beams, there.trim());
    reflected = new Complex[count()][];
    fields = BeamFormer.fields(weights, placed);
    cuts = new BeamCut[count()];
    samples =
        IntStream.range(0, count())
            .mapToObj(
                beam ->
                    objective.exact()
                        ? LobeSamples.exact(sampling, cut(beam), mask(beam))
                        : LobeSamples.onGrid(sampling, fields, beam, mask(beam)))
            .toList();
    peaks =
        IntStream.range(0, count())
            .mapToDouble(beam -> magnitude(peakProbe(beam).read(fields, beam)))
            .toArray();
    strongest =
        IntStream.range(0, count())
            .reduce((one, other) -> peaks[other] > peaks[one] ? other : one)
            .orElseThrow();
  }

  static double magnitude(Complex value) {
    return Math.sqrt(value.re() * value.re() + value.im() * value.im());
  }

  /** The same patterns, for a state that differs only in its phases. */
  BeamFields steered(ArrayState state) {
    return new BeamFields(objective, point, state, patterns, placed, sampling);
  }

  int count() {
    return weights.rows();
  }

  int ports() {
    return weights.columns();
  }

  OperatingPoint point() {
    return point;
  }

  /** The sine of a beam's scan angle at the design frequency. */
  double designSine(int beam) {
    return objective.beams().sine(beam);
  }

  PatternSet patterns() {
    return patterns;
  }

  /** As {@link BeamFormer#placed} gives them. */
  ComplexMatrix placed() {
    return placed;
  }

  FieldSampling sampling() {
    return sampling;
  }

  AngleGrid grid() {
    return sampling.grid();
  }

  ComplexMatrix weights() {
    return weights;
  }

  ComplexMatrix fields() {
    return fields;
  }

  Mask mask(int beam) {
    return beams.mask(beam, ports());
  }

  /** Found when first asked for, as the published level does without it. */
  BeamCut cut(int beam) {
    BeamCut cut = cuts[beam];
    if (cut == null) {
      cut = new BeamCut(sampling, fields, beam, beams.scanDeg().get(beam));
      cuts[beam] = cut;
    }
    return cut;
  }

  /** The wave that comes back at each port; only where the patterns have an S matrix. */
  Complex[] reflected(int beam) {
    Complex[] waves = reflected[beam];
    if (waves == null) {
      waves = patterns.scattering().orElseThrow().reflected(weights, beam);
      reflected[beam] = waves;
    }
    return waves;
  }

  boolean limitsReflection() {
    return objective.limitsReflection();
  }

  LobeSamples samples(int beam) {
    return samples.get(beam);
  }

  FieldSampling.Probe peakProbe(int beam) {
    return samples.get(beam).peak();
  }

  double peak(int beam) {
    return peaks[beam];
  }

  /** Whether all beams are measured against one peak. */
  boolean sharesReference() {
    return beams.reference() == Beams.Reference.STRONGEST;
  }

  /** The beam whose peak this one's side lobes are measured against. */
  int referenceBeam(int beam) {
    return sharesReference() ? strongest : beam;
  }

  double reference(int beam) {
    return peak(referenceBeam(beam));
  }

  /** The worst side lobe against its reference. */
  double level() {
    return IntStream.range(0, count())
        .mapToDouble(beam -> samples(beam).highest(fields, beam) / reference(beam))
        .max()
        .orElseThrow();
  }
}
