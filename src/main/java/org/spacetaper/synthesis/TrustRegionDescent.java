package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spacetaper.array.ArrayState;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.SolverException;

/** A trust-region descent on one model. It only accepts steps that the model itself confirms. */
final class TrustRegionDescent {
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

  /** How a descent ended. */
  enum Ending {
    CONVERGED,
    OUT_OF_STEPS,
    /** The cone solver failed at every radius. */
    BROKE_DOWN;

    static SolverException breakdown() {
      return new SolverException(
          "The cone solver failed at every step size, so the search could not go on. Check the element's dimensions and its patterns, or try another method.type.");
    }
  }

  private record Point(Candidate candidate, List<FieldModel.Solved> solved) {}

  private final Search search;
  private final List<VariableBlock> blocks;
  private final FieldModel model;
  private PenaltyFunction penalty;
  private double radius;

  /** Whether the model's curvature has limited the radius yet. */
  private boolean bounded;

  private List<Residuals.Sample> hints = List.of();
  private Point current;
  private Candidate best;

  /** Solves the first state; the blocks say what may change. */
  TrustRegionDescent(
      Search search, List<VariableBlock> blocks, FieldModel model, ArrayState start) {
    this.search = search;
    this.blocks = blocks;
    this.model = model;
    penalty = PenaltyFunction.first(blocks);
    current = solve(start);
    best = current.candidate();
  }

  /** The best on the way; it differs from the last one only where that breaks a limit. */
  Candidate best() {
    return best;
  }

  /**
   * Descends until the rule says to stop or the target is met.
   *
   * @param visitor gets the first candidate and then each accepted one
   */
  Ending run(StoppingRule stopping, Consumer<Candidate> visitor) {
    visitor.accept(current.candidate());
    Ending ending = descend(stopping, visitor);
    while (!penalty.isSatisfiedBy(current.candidate()) && penalty.stricter().isPresent()) {
      penalty = penalty.stricter().get();
      current = solve(current.candidate().state());
      ending = descend(stopping, visitor);
    }
    return ending;
  }

  /** Where the descent stands now. */
  Candidate last() {
    return current.candidate();
  }

  /** The same at the present price alone, whether or not the limits then hold. */
  Ending descend(StoppingRule stopping, Consumer<Candidate> visitor) {
    radius = search.method().maxShiftWl();
    bounded = false;
    List<Double> values = new ArrayList<>(List.of(penalty.of(current.candidate())));
    while (!current.candidate().meetsTarget()
        && current.candidate().level() > DEEPEST
        && !(bounded && stopping.hasStalled(values))) {
      if (values.size() > stopping.iterations()) {
        return Ending.OUT_OF_STEPS;
      }
      Optional<Ending> ending = step(stopping.leastPromise());
      if (ending.isPresent()) {
        return ending.get();
      }
      values.add(penalty.of(current.candidate()));
      best = current.candidate().isBetterThan(best) ? current.candidate() : best;
      visitor.accept(current.candidate());
    }
    return Ending.CONVERGED;
  }

  /** Shrinks the radius until a step gains, or else tells why none did. */
  private Optional<Ending> step(double leastPromise) {
    Linearisation at = Linearisation.of(current.candidate(), current.solved(), search.control());
    // The model's solution is large, and need not stay beside those of the trials.
    current = new Point(current.candidate(), List.of());
    Ending ending = Ending.CONVERGED;
    for (boolean solved = false; radius >= SMALLEST_RADIUS_WL; ) {
      ConeSubproblem program =
          ConeSubproblem.coupled(at, blocks, penalty, radius, search.control());
      ConeSolution step = program.solve(hints);
      solved |= step.status().isSolved();
      ending = solved ? Ending.CONVERGED : Ending.BROKE_DOWN;
      if (!step.status().isSolved()) {
        radius /= 2;
        continue;
      }
      hints = step.active();
      double promise = 1 - step.objective();
      // While the radius is still growing, a small promise may be the radius's fault.
      if (promise < (bounded ? leastPromise : LEAST_PROMISE)) {
        break;
      }
      Point trial = tryOut(program, step);
      double share = gain(trial) / promise;
      resize(share);
      if (share > 0) {
        current = trial;
        return Optional.empty();
      }
    }
    return Optional.of(ending);
  }

  /** Takes the step, or its second-order correction if that does better. */
  private Point tryOut(ConeSubproblem program, ConeSolution step) {
    Point trial = solve(program.reached(step));
    if (gain(trial) >= GOOD * (1 - step.objective())) {
      return trial;
    }
    ConeSolution bent = program.corrected(step, trial.candidate());
    if (!bent.status().isSolved() || bent.objective() >= 1) {
      return trial;
    }
    Point second = solve(program.reached(bent));
    return gain(second) > gain(trial) ? second : trial;
  }

  private double gain(Point trial) {
    return penalty.of(current.candidate()) - penalty.of(trial.candidate());
  }

  private void resize(double share) {
    bounded |= share < GOOD || radius >= LARGEST_RADIUS_WL;
    if (share >= GOOD) {
      radius = Math.min(1.6 * radius, Math.max(radius, LARGEST_RADIUS_WL));
    } else if (!(share >= POOR)) {
      radius *= share > 0 ? 0.6 : 0.4;
    }
  }

  private Point solve(ArrayState state) {
    search.control().checkpoint();
    List<FieldModel.Solved> solved = model.solve(state);
    return new Point(
        search.candidate(state, solved.stream().map(FieldModel.Solved::result).toList()), solved);
  }
}
