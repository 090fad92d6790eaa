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
  /** Below this level, -120 dB, there is nothing left to gain but rounding noise. */
  static final double DEEPEST = 1e-6;

  private static final double LARGEST_RADIUS_WL = 0.2;
  private static final double SMALLEST_RADIUS_WL = 1e-6;

  /** In nepers; just above the cone solver's accuracy. */
  private static final double LEAST_PROMISE = 5e-6;

  /** A step that gains this share of its promise needs no correction, and the radius grows. */
  private static final double GOOD = 0.6;

  /** Below this share the radius shrinks. */
  private static final double POOR = 0.25;

  private final Search search;
  private final Freedom freedom;
  private final FieldModel model;
  private Merit merit;
  private double radius;

  /** Whether the model's curvature has limited the radius yet. */
  private boolean bounded;

  private List<Residuals.Sample> hints = List.of();
  private Point current;
  private Candidate best;

  private record Point(Candidate candidate, Optional<Coupling> coupling) {}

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
    merit = trims ? Merit.WITH_TRIM : Merit.POSITIONS;
    current = solve(layout, trim);
    best = current.candidate();
  }

  /** The best on the way; it differs from the last one only where that breaks a trim limit. */
  Candidate best() {
    return best;
  }

  /**
   * Descends until patience ends or the target is met.
   *
   * @param visitor gets the first candidate and then each accepted one
   * @return false if it ran out of iterations
   */
  boolean run(Patience patience, Consumer<Candidate> visitor) {
    visitor.accept(current.candidate());
    boolean converged = descend(patience, visitor);
    while (!current.candidate().keepsTrimLimits() && merit.stricter().isPresent()) {
      merit = merit.stricter().get();
      current = solve(current.candidate().layout(), current.candidate().trim());
      converged = descend(patience, visitor);
    }
    return converged;
  }

  private boolean descend(Patience patience, Consumer<Candidate> visitor) {
    radius = search.method().maxShiftWl();
    bounded = false;
    List<Double> merits = new ArrayList<>(List.of(merit.of(current.candidate())));
    while (!current.candidate().meetsTarget()
        && current.candidate().level() > DEEPEST
        && !(bounded && patience.hasStalled(merits))) {
      if (merits.size() > patience.iterations()) {
        return false;
      }
      if (!step(patience.leastPromise())) {
        break;
      }
      merits.add(merit.of(current.candidate()));
      best = current.candidate().isBetterThan(best) ? current.candidate() : best;
      visitor.accept(current.candidate());
    }
    return true;
  }

  /** Shrinks the radius until a step gains; false if none promises enough. */
  private boolean step(double leastPromise) {
    Candidate at = current.candidate();
    Slopes slopes = takeSlopes();
    while (radius >= SMALLEST_RADIUS_WL) {
      Unknowns unknowns =
          new Unknowns(freedom, at.beams().count(), at.beams().ports(), merit.trims(), radius);
      CoupledStep program = new CoupledStep(at, slopes, unknowns, merit, search.control());
      ConeSolution step = program.solve(hints);
      if (!step.status().isSolved()) {
        radius /= 2;
        continue;
      }
      hints = step.active();
      double promise = 1 - step.objective();
      // While the radius is still growing, a small promise may be the radius's fault.
      if (promise < (bounded ? leastPromise : LEAST_PROMISE)) {
        return false;
      }
      Point trial = tryOut(program, unknowns, step);
      double share = gain(trial) / promise;
      resize(share);
      if (share > 0) {
        current = trial;
        return true;
      }
    }
    return false;
  }

  /** Also lets go of the model's solution, which is large and need not stay beside the trials'. */
  private Slopes takeSlopes() {
    Point at = current;
    BeamFields beams = at.candidate().beams();
    current = new Point(at.candidate(), Optional.empty());
    return at.coupling()
        .map(coupling -> Slopes.coupled(beams, coupling, Slopes.BUDGET, search.control()))
        .orElseGet(() -> new Slopes(beams));
  }

  /** Takes the step, or its second-order correction if that does better. */
  private Point tryOut(CoupledStep program, Unknowns unknowns, ConeSolution step) {
    Point trial = moved(unknowns.move(step.x()));
    if (gain(trial) >= GOOD * (1 - step.objective())) {
      return trial;
    }
    ConeSolution bent = program.corrected(step, trial.candidate());
    if (!bent.status().isSolved() || bent.objective() >= 1) {
      return trial;
    }
    Point second = moved(unknowns.move(bent.x()));
    return gain(second) > gain(trial) ? second : trial;
  }

  private double gain(Point trial) {
    return merit.of(current.candidate()) - merit.of(trial.candidate());
  }

  private void resize(double share) {
    bounded |= share < GOOD || radius >= LARGEST_RADIUS_WL;
    if (share >= GOOD) {
      radius = Math.min(1.6 * radius, Math.max(radius, LARGEST_RADIUS_WL));
    } else if (!(share >= POOR)) {
      radius *= share > 0 ? 0.6 : 0.4;
    }
  }

  private Point moved(Move move) {
    Candidate at = current.candidate();
    return solve(freedom.fit(move.appliedTo(at.layout())), move.appliedTo(at.trim()));
  }

  private Point solve(Layout layout, PhaseTrim trim) {
    search.control().checkpoint();
    FieldModel.Solved solved = model.solve(layout);
    return new Point(
        new Candidate(search.goal(), layout, trim, solved.patterns()), solved.coupling());
  }
}
