package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The largest active reflection of each port, in every case that has an S matrix. */
record ReflectionLimits(double maxDb) implements Requirement {
  @Override
  public List<Limit> limits(Candidate candidate) {
    double most = Math.pow(10, maxDb / 20);
    return candidate.limits(
        fields -> fields.patterns().scattering().isPresent(),
        (inCase, beam) ->
            IntStream.range(0, candidate.layout().count())
                .mapToObj(port -> new Reflection(inCase, beam, port, most)));
  }

  /** The value is the reflected wave over the port's own incident one, in units of the limit. */
  private record Reflection(int inCase, int beam, int port, double most)
      implements Limit.OnMagnitude {
    @Override
    public Complex value(Candidate candidate) {
      BeamFields fields = candidate.cases().get(inCase);
      return fields.reflected(beam)[port].times(scale(fields));
    }

    private Complex scale(BeamFields fields) {
      return fields.weights().get(beam, port).conjugate().times(1 / most);
    }

    @Override
    public FieldGradient valueGradient(Linearisation at) {
      FieldJacobian slopes = at.cases().get(inCase);
      BeamFields fields = slopes.beams();
      ComplexMatrix s = fields.patterns().scattering().orElseThrow().sharedMatrix();
      Complex scale = scale(fields);
      FieldGradient gradient = slopes.reflectionByCoupling(beam, port, scale);
      for (int n = 0; n < fields.ports(); n++) {
        Complex wave = s.get(port, n).times(fields.weights().get(beam, n));
        Complex turned = (n == port ? wave.minus(fields.reflected(beam)[port]) : wave).timesJ(1);
        slopes.addSteering(gradient, beam, n, scale, turned);
      }
      return gradient;
    }
  }
}
