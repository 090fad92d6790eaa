package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.cone.Residuals;

/**
 * A candidate's side lobe fields, linear in the unknowns and scaled so that the worst is 1 where
 * nothing moves. There is one curve for each beam of each case.
 */
final class LinearisedLobes implements Residuals {
  private final Linearisation at;
  private final StepVariables variables;
  private final List<Gradient> peakGrowth;
  private final int beams;
  private final ComplexMatrix origin;

  /**
   * Linearises the fields.
   *
   * @param peakGrowth for each curve, the relative derivatives of the peak that it is divided by
   */
  LinearisedLobes(Linearisation at, StepVariables variables, List<Gradient> peakGrowth) {
    this(
        at,
        variables,
        peakGrowth,
        new ComplexMatrix(peakGrowth.size(), at.design().beams().grid().size()));
    for (int curve = 0; curve < origin.rows(); curve++) {
      fields(curve)
          .samples(curve % beams)
          .read(fields(curve).fields(), curve % beams, origin, curve);
      combine(origin, curve, scale(curve), origin, curve, 0);
    }
  }

  private LinearisedLobes(
      Linearisation at, StepVariables variables, List<Gradient> peakGrowth, ComplexMatrix origin) {
    this.at = at;
    this.variables = variables;
    this.peakGrowth = peakGrowth;
    this.origin = origin;
    beams = at.candidate().beamCount();
  }

  /** The same slopes, shifted to pass through the true fields that the unknowns x led to. */
  LinearisedLobes through(double[] x, Candidate reached) {
    ComplexMatrix shifted = change(x);
    ComplexMatrix row = new ComplexMatrix(1, origin.columns());
    for (int curve = 0; curve < origin.rows(); curve++) {
      int beam = curve % beams;
      BeamFields there = reached.cases().get(curve / beams);
      double reference = (there.sharesReference() ? fields(curve) : there).reference(beam);
      fields(curve).samples(beam).read(there.samples(beam), there.fields(), beam, row, 0);
      combine(shifted, curve, -1, row, 0, 1 / (at.candidate().level() * reference));
    }
    return new LinearisedLobes(at, variables, peakGrowth, shifted);
  }

  /** Those of another program's samples that count in this one. */
  List<Sample> known(List<Sample> samples) {
    return samples.stream()
        .filter(
            sample -> fields(sample.curve()).samples(sample.curve() % beams).counts(sample.index()))
        .toList();
  }

  @Override
  public ComplexMatrix atOrigin() {
    return origin;
  }

  @Override
  public ComplexMatrix at(double[] x) {
    ComplexMatrix values = change(x);
    for (int curve = 0; curve < values.rows(); curve++) {
      combine(values, curve, 1, origin, curve, 1);
    }
    return values;
  }

  @Override
  public void gradient(Sample sample, double[] re, double[] im) {
    int curve = sample.curve();
    int beam = curve % beams;
    LobeSamples samples = fields(curve).samples(beam);
    if (samples.counts(sample.index())) {
      FieldSampling.Probe probe = samples.probe(sample.index());
      FieldGradient field =
          at.cases()
              .get(curve / beams)
              .field(beam, probe)
              .relativeTo(probe.read(fields(curve).fields(), beam), peakGrowth.get(curve));
      System.arraycopy(variables.local(field.re(), scale(curve)), 0, re, 0, re.length);
      System.arraycopy(variables.local(field.im(), scale(curve)), 0, im, 0, im.length);
    }
  }

  private ComplexMatrix change(double[] x) {
    Increment step = variables.step(x);
    ComplexMatrix samples = new ComplexMatrix(origin.rows(), origin.columns());
    for (int curve = 0; curve < origin.rows(); ) {
      ComplexMatrix change = at.cases().get(curve / beams).change(step);
      for (int beam = 0; beam < beams; beam++, curve++) {
        double growth = peakGrowth.get(curve).along(step, beam);
        combine(change, beam, scale(curve), fields(curve).fields(), beam, -growth * scale(curve));
        fields(curve).samples(beam).read(change, beam, samples, curve);
      }
    }
    return samples;
  }

  private BeamFields fields(int curve) {
    return at.candidate().cases().get(curve / beams);
  }

  private double scale(int curve) {
    return 1 / (at.candidate().level() * fields(curve).reference(curve % beams));
  }

  /** Turns a row into {@code a * row + b * other}. */
  private static void combine(
      ComplexMatrix rows, int row, double a, ComplexMatrix others, int other, double b) {
    combine(rows.re(row), a, others.re(other), b);
    combine(rows.im(row), a, others.im(other), b);
  }

  private static void combine(double[] row, double a, double[] other, double b) {
    for (int i = 0; i < row.length; i++) {
      row[i] = a * row[i] + b * other[i];
    }
  }
}
