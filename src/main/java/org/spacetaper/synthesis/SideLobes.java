package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.cone.Residuals;

/**
 * A candidate's side lobe fields, linear in the unknowns and scaled so that the worst is 1 where
 * nothing moves.
 */
final class SideLobes implements Residuals {
  private final BeamFields beams;
  private final Slopes slopes;
  private final Unknowns unknowns;
  private final double level;
  private final List<Gradient> peakGrowth;
  private final ComplexMatrix origin;

  /**
   * Linearises the fields.
   *
   * @param peakGrowth for each beam, the relative derivatives of the peak that it is divided by
   */
  SideLobes(Candidate at, Slopes slopes, Unknowns unknowns, List<Gradient> peakGrowth) {
    this.beams = at.beams();
    this.slopes = slopes;
    this.unknowns = unknowns;
    this.level = at.level();
    this.peakGrowth = peakGrowth;
    origin = new ComplexMatrix(beams.count(), beams.grid().size());
    for (int beam = 0; beam < beams.count(); beam++) {
      combine(origin, beam, 0, beams.fields(), scale(beam));
    }
  }

  private SideLobes(SideLobes linear, ComplexMatrix origin) {
    beams = linear.beams;
    slopes = linear.slopes;
    unknowns = linear.unknowns;
    level = linear.level;
    peakGrowth = linear.peakGrowth;
    this.origin = origin;
  }

  /** The same slopes, shifted to pass through the true fields that the unknowns x led to. */
  SideLobes through(double[] x, BeamFields reached) {
    ComplexMatrix shifted = change(x);
    for (int beam = 0; beam < beams.count(); beam++) {
      double reference = beams.sharesReference() ? beams.reference(beam) : reached.reference(beam);
      combine(shifted, beam, -1, reached.fields(), 1 / (level * reference));
    }
    return new SideLobes(this, shifted);
  }

  @Override
  public ComplexMatrix atOrigin() {
    return origin;
  }

  @Override
  public ComplexMatrix at(double[] x) {
    ComplexMatrix values = change(x);
    for (int beam = 0; beam < beams.count(); beam++) {
      combine(values, beam, 1, origin, 1);
    }
    return values;
  }

  @Override
  public void gradient(Sample sample, double[] re, double[] im) {
    int beam = sample.curve();
    FieldGradient field = slopes.field(beam, sample.index());
    field.re().plus(-beams.fields().re(beam)[sample.index()], peakGrowth.get(beam));
    field.im().plus(-beams.fields().im(beam)[sample.index()], peakGrowth.get(beam));
    System.arraycopy(unknowns.local(field.re(), scale(beam)), 0, re, 0, re.length);
    System.arraycopy(unknowns.local(field.im(), scale(beam)), 0, im, 0, im.length);
  }

  private ComplexMatrix change(double[] x) {
    Move move = unknowns.move(x);
    ComplexMatrix change = slopes.change(move);
    for (int beam = 0; beam < beams.count(); beam++) {
      double growth = peakGrowth.get(beam).along(move, beam);
      combine(change, beam, scale(beam), beams.fields(), -growth * scale(beam));
    }
    return change;
  }

  private double scale(int beam) {
    return 1 / (level * beams.reference(beam));
  }

  /** Turns one beam's row into {@code a * row + b * other} outside the main lobe, and 0 inside. */
  private void combine(ComplexMatrix rows, int beam, double a, ComplexMatrix other, double b) {
    combine(rows.re(beam), a, other.re(beam), b);
    combine(rows.im(beam), a, other.im(beam), b);
    beams.blankMainLobe(beam, rows.re(beam));
    beams.blankMainLobe(beam, rows.im(beam));
  }

  private static void combine(double[] row, double a, double[] other, double b) {
    for (int i = 0; i < row.length; i++) {
      row[i] = a * row[i] + b * other[i];
    }
  }
}
