package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.Stream;

/** The least realised gain of each beam, in every case whose patterns give one. */
record GainLimits(double minGainDbi) implements Requirement {
  @Override
  public List<Limit> limits(Candidate candidate) {
    double leastPeak = Math.pow(10, minGainDbi / 20) * Math.sqrt(candidate.layout().count());
    return candidate.limits(
        fields -> fields.patterns().gainScaled(),
        (inCase, beam) -> Stream.of(new Gain(inCase, beam, leastPeak)));
  }

  private record Gain(int inCase, int beam, double leastPeak) implements Limit {
    @Override
    public double excess(Candidate candidate) {
      return Math.log(leastPeak / candidate.cases().get(inCase).peak(beam));
    }

    @Override
    public Gradient gradient(Linearisation at) {
      FieldJacobian slopes = at.cases().get(inCase);
      return slopes.zero().plus(-1, slopes.peakGrowth(beam));
    }

    @Override
    public double phaseCurvature(int ports) {
      return 1.0 / ports;
    }
  }
}
