package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.Residuals;

/** A trust-region descent on one model. It only accepts steps that the model itself confirms. */
final class Descent {
  private static final double LARGEST_RADIUS_WL = 0.1;
  private static final double SMALLEST_RADIUS_WL = 1e-6;

  /** A step that gains this share of its promise is good, and needs no correction. */
  private static final double GOOD = 0.6;

  private static final double POOR = 0.25;

  /** Below this level, -120 dB, there is nothing left to gain but rounding noise. */
  static final double DEEPEST = 1e-6;

  private final Search search;
  private final Freedom freedom;
  private final FieldModel model;
  private final boolean trims;
  private double radius;
  private List<Residuals.Sample> hints = List.of();
  private Point current;
  private Candidate best;

  private record Point(Candidate candidate, Optional<Coupling> coupling, double merit) {}

  /** Solves the first layout. With {@code trims}, phases move together with the positions. */
  Descent(
      Search search,
      Freedom freedom,
      FieldModel model,
      Layout layout,
      PhaseTrim trim,
      boolean trims) {
    this.search = search;
    this.freedom = freedom;
    this.model = model;
    this.trims = trims;
    radius = search.method().maxShiftWl();
    current = solve(layout, trim);
    best = current.candidate();
  }

  /** The best on the way; it differs from the current one only where that breaks a trim limit. */
  Candidate best() {
    return best;
  }

  private Candidate current() {
    return current.candidate();
  }

  /**
   * Descends until patience ends or the target is met.
   *
   * @param visitor gets the current candidate and then each accepted one
   * @return whether it converged, and did not just run out of iterations
   */
  boolean run(Patience patience, Consumer<Candidate> visitor) {
    List<Double> merits = new ArrayList<>();
    do {
      visitor.accept(current());
      merits.add(current.merit());
      if (current().meetsTarget() || patience.hasStalled(merits)) {
        return true;
      }
      if (merits.size() > patience.iterations()) {
        return false;
      }
    } while (current().level() > DEEPEST && step(patience.leastPromise()));
    return true;
  }

  /** Shrinks the radius until a step gains; false if none promises enough. */
  private boolean step(double leastPromise) {
    BeamFields beams = current().beams();
    Slopes slopes =
        current
            .coupling()
            .map(coupling -> Slopes.coupled(beams, coupling, Slopes.BUDGET, search.control()))
            .orElseGet(() -> new Slopes(beams));
    // A large model's solution need not stay in memory beside those of the trials.
    current = new Point(current(), Optional.empty(), current.merit());
    while (radius >= SMALLEST_RADIUS_WL) {
      Unknowns unknowns = new Unknowns(freedom, beams.count(), beams.ports(), trims, radius);
      CoupledStep program = new CoupledStep(current(), slopes, unknowns, search.control());
      ConeSolution step = program.solve(hints);
      if (!step.status().isSolved()) {
        radius /= 2;
        continue;
      }
      hints = step.active();
      double promise = 1 - step.objective();
      if (promise < leastPromise) {
        return false;
      }
      Point trial = tryOut(program, unknowns, step);
      double share = (current.merit() - trial.merit()) / promise;
      resize(share);
      if (share > 0) {
        current = trial;
        best = current().isBetterThan(best) ? current() : best;
        return true;
      }
    }
    return false;
  }

  /** Takes the step, or its second-order correction if that does better. */
  private Point tryOut(CoupledStep program, Unknowns unknowns, ConeSolution step) {
    Point trial = moved(unknowns.move(step.x()));
    for (int k = 0; k < 1; k++) {
      if (current.merit() - trial.merit() >= GOOD * (1 - step.objective())) {
        return trial;
      }
      ConeSolution bent = program.corrected(step, trial.candidate());
      if (!bent.status().isSolved() || bent.objective() >= 1) {
        return trial;
      }
      Point second = moved(unknowns.move(bent.x()));
      if (second.merit() >= trial.merit()) return trial;
      trial = second;
      step = bent;
    }
    return trial;
  }

  private void resize(double share) {
    if (share >= GOOD) {
      radius = Math.min(1.6 * radius, Math.max(radius, LARGEST_RADIUS_WL));
    } else if (!(share >= POOR)) {
      radius *= share > 0 ? 0.6 : 0.4;
    }
  }

  private Point moved(Move move) {
    return solve(freedom.fit(move.appliedTo(current().layout())), move.appliedTo(current().trim()));
  }

  private Point solve(Layout layout, PhaseTrim trim) {
    search.control().checkpoint();
    FieldModel.Solved solved = model.solve(layout);
    Candidate candidate = new Candidate(search.goal(), layout, trim, solved.patterns());
    return new Point(candidate, solved.coupling(), CoupledStep.merit(candidate, trims));
  }
}
