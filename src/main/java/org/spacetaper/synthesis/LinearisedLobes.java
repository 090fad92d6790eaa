package org.spacetaper.synthesis;

import java.util.List;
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
        new ComplexMatrix(
            peakGrowth.size(),
            at.cases().stream().mapToInt(FieldJacobian::samples).max().orElseThrow()));
    for (int curve = 0; curve < origin.rows(); curve++) {
      slopes(curve).read(fields(curve), curve % beams, origin, curve);
      origin.combine(curve, scale(curve), origin, curve, 0);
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
      slopes(curve).read(there, beam, row, 0);
      shifted.combine(curve, -1, row, 0, 1 / (at.candidate().level() * reference));
    }
    return new LinearisedLobes(at, variables, peakGrowth, shifted);
  }

  /** Those of another program's samples that count in this one. */
  List<Sample> known(List<Sample> samples) {
    return samples.stream()
        .filter(sample -> slopes(sample.curve()).counts(sample.curve() % beams, sample.index()))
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
      values.combine(curve, 1, origin, curve, 1);
    }
    return values;
  }

  @Override
  public void gradient(Sample sample, double[] re, double[] im) {
    int curve = sample.curve();
    int beam = curve % beams;
    if (slopes(curve).counts(beam, sample.index())) {
      FieldGradient field =
          slopes(curve)
              .gradient(beam, sample.index())
              .relativeTo(slopes(curve).value(beam, sample.index()), peakGrowth.get(curve));
      System.arraycopy(variables.local(field.re(), scale(curve)), 0, re, 0, re.length);
      System.arraycopy(variables.local(field.im(), scale(curve)), 0, im, 0, im.length);
    }
  }

  private ComplexMatrix change(double[] x) {
    Increment step = variables.step(x);
    ComplexMatrix samples = new ComplexMatrix(origin.rows(), origin.columns());
    for (int curve = 0; curve < origin.rows(); curve += beams) {
      int first = curve;
      slopes(first)
          .change(
              step,
              beam -> scale(first + beam),
              beam -> peakGrowth.get(first + beam).along(step, beam),
              samples,
              first);
    }
    return samples;
  }

  private FieldJacobian slopes(int curve) {
    return at.cases().get(curve / beams);
  }

  private BeamFields fields(int curve) {
    return at.candidate().cases().get(curve / beams);
  }

  private double scale(int curve) {
    return 1 / (at.candidate().level() * fields(curve).reference(curve % beams));
  }
}
