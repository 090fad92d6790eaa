package org.spacetaper.synthesis;

import java.util.Collections;
import java.util.List;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.cone.Accuracy;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.ConeSolver;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;

/** The published iteration: one cone program with fixed patterns, fixed peaks and a fixed bound. */
final class PublishedStep {
  private final Freedom freedom;
  private final double boundWl;
  private final RunControl control;
  private List<Residuals.Sample> hints = List.of();

  /**
   * Where a step leads.
   *
   * @param rho the level that the linearised fields have there, as a field ratio
   */
  record Result(Layout layout, double rho) {}

  PublishedStep(Freedom freedom, double boundWl, RunControl control) {
    this.freedom = freedom;
    this.boundWl = boundWl;
    this.control = control;
  }

  Result from(Candidate at) {
    BeamFields beams = at.beams();
    Unknowns unknowns = new Unknowns(freedom, beams.count(), beams.ports(), false, boundWl);
    List<Gradient> fixedPeaks = Collections.nCopies(beams.count(), new Gradient(beams.ports()));
    SideLobes lobes = new SideLobes(at, new Slopes(beams), unknowns, fixedPeaks);
    ConeSolution solution =
        ConeSolver.solve(unknowns.newProgram(at.layout()), lobes, hints, Accuracy.FULL, control);
    if (!solution.status().isSolved()) {
      throw new SolverException(
          "The cone solver ended with status "
              + solution.status()
              + " at a side lobe level of "
              + Numbers.fixed(at.levelDb(), 2)
              + " dB. Try a smaller method.maxShiftWl.");
    }
    hints = solution.active();
    return new Result(
        freedom.fit(unknowns.move(solution.x()).appliedTo(at.layout())),
        solution.rho() * at.level());
  }
}
