package org.spacetaper.synthesis;

import java.util.Arrays;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Wavelength;

/** Each beam's port phases. One turns as far as a shift by the trust radius would turn it. */
record PhaseBlock(int beams, int size) implements VariableBlock {
  @Override
  public boolean isPerBeam() {
    return true;
  }

  @Override
  public void reduce(Gradient gradient, double factor, double[] local, int first) {
    for (int port = 0; port < size; port++) {
      local[first + port] = factor * Wavelength.K * gradient.byPhase()[port];
    }
  }

  @Override
  public void expand(double[] x, int first, double radius, double[] changes) {
    Arrays.setAll(changes, port -> Wavelength.K * radius * x[first + port]);
  }

  @Override
  public ArrayState apply(ArrayState at, Increment step) {
    double[][] table = new double[beams][size];
    for (int beam = 0; beam < beams; beam++) {
      for (int port = 0; port < size; port++) {
        table[beam][port] = step.phase(beam, port) + at.trim().radians(beam, port);
      }
    }
    return at.with(new PhaseTrim(table));
  }
}
