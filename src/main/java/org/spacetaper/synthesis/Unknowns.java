package org.spacetaper.synthesis;

import java.util.Arrays;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * The unknowns of one cone step, scaled so that the step bound is 1: the free variables of the
 * layout and, with a phase trim, for each beam its port phases and the violation of its limits.
 */
record Unknowns(Freedom freedom, int beams, int ports, boolean trims, double boundWl) {
  ConeProgram newProgram(Layout layout) {
    ConeProgram program = new ConeProgram(freedom.variables(), beams, blockSize());
    freedom.constrain(program, layout, boundWl);
    return program;
  }

  /** The local index of a beam's violation. */
  int violation() {
    return freedom.variables() + ports;
  }

  /** A multiple of a beam's gradient as a local vector. */
  double[] local(Gradient gradient, double factor) {
    double[] local = new double[freedom.variables() + blockSize()];
    freedom.reduce(gradient.byShift(), factor * boundWl, local);
    for (int port = 0; trims && port < ports; port++) {
      local[freedom.variables() + port] = factor * boundRadians() * gradient.byTurn()[port];
    }
    return local;
  }

  Move move(double[] x) {
    double[][] turns = new double[trims ? beams : 0][ports];
    for (int beam = 0; beam < turns.length; beam++) {
      int first = freedom.variables() + beam * blockSize();
      Arrays.setAll(turns[beam], port -> boundRadians() * x[first + port]);
    }
    return new Move(freedom.shifts(x, boundWl), new PhaseTrim(turns));
  }

  private int blockSize() {
    return trims ? ports + 1 : 0;
  }

  private double boundRadians() {
    return Wavelength.K * boundWl;
  }
}
