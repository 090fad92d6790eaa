package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.ArrayState;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.SolverException;

/** The one-step and two-step schemes of Aslan, Candotti and Yarovoy. */
final class PublishedScheme implements Scheme {
  /** With a fixed bound the iteration ripples for ever; it has converged when it stops gaining. */
  private static final double LEAST_GAIN_DB = 0.001;

  private static final int STEP_1_PATIENCE = 15;
  private static final int STEP_2_PATIENCE = 40;

  /** The share of the work that Step 1 counts for. */
  private static final double STEP_1_SHARE = 0.1;

  private final Search search;
  private final CountedModel model;
  private final int maxRuns;
  private final SearchObserver observer;
  private List<Residuals.Sample> hints = List.of();

  PublishedScheme(Search search, FieldModel model, int maxRuns, SearchObserver observer) {
    this.search = search;
    this.model = new CountedModel(model);
    this.maxRuns = maxRuns;
    this.observer = observer;
  }

  @Override
  public int runs() {
    return model.runs();
  }

  /** Runs the one-step scheme if the method asks for it, and else the two-step scheme. */
  @Override
  public StopReason run() {
    Candidate start = search.solve(search.start(), model);
    observer.offer(start);
    if (search.method().type() == Method.Scheme.ONE_STEP
        || start.meetsTarget()
        || model.runs() >= maxRuns) {
      return stepTwo(start, 0);
    }
    ArrayState predicted = stepOne(start);
    return stepTwo(
        predicted.equals(start.state()) ? start : search.solve(predicted, model), STEP_1_SHARE);
  }

  private ArrayState stepOne(Candidate start) {
    FieldModel mean = FieldModel.mean(start.patterns());
    Candidate current = search.solve(start.state(), mean);
    Candidate best = current;
    Stall stall = new Stall(STEP_1_PATIENCE);
    for (int iteration = 0; ; iteration++) {
      observer.predicted(current);
      observer.progressed(STEP_1_SHARE * iteration / (iteration + 2.0 * start.layout().count()));
      best = current.isLowerThan(best) ? current : best;
      if (current.meetsTarget()
          || iteration == search.method().step1Iterations()
          || stall.after(current)) {
        return best.state();
      }
      Optional<ArrayState> next = next(current);
      if (next.isEmpty()) {
        return best.state();
      }
      current = search.solve(next.get(), mean);
    }
  }

  private StopReason stepTwo(Candidate first, double doneBefore) {
    int iterations = Math.min(search.method().step2Iterations(), maxRuns - model.runs());
    Candidate current = first;
    Stall stall = new Stall(STEP_2_PATIENCE);
    for (int iteration = 0; ; iteration++) {
      observer.computed(current);
      observer.progressed(doneBefore + (1 - doneBefore) * (iteration + 1) / (iterations + 1));
      if (current.meetsTarget()) {
        return StopReason.TARGET;
      }
      if (iteration == iterations) {
        return StopReason.BUDGET;
      }
      Optional<ArrayState> next = stall.after(current) ? Optional.empty() : next(current);
      if (next.isEmpty()) {
        return StopReason.CONVERGED;
      }
      current = search.solve(next.get(), model);
    }
  }

  /** Empty where the cone program finds nothing to gain. */
  private Optional<ArrayState> next(Candidate current) {
    if (current.level() < TrustRegionDescent.DEEPEST) {
      return Optional.empty();
    }
    ConeSubproblem program = ConeSubproblem.published(current, search);
    ConeSolution step = program.solve(hints);
    if (!step.status().isSolved()) {
      throw new SolverException(
          "The cone solver ended with status "
              + step.status()
              + " at a side lobe level of "
              + Numbers.fixed(current.levelDb(), 2)
              + " dB. Try a smaller method.maxShiftWl.");
    }
    hints = step.active();
    boolean gains = -Numbers.decibels(step.objective()) > LEAST_GAIN_DB / 100;
    return gains ? Optional.of(program.reached(step)) : Optional.empty();
  }

  /** Counts the iterations since the level last fell by a noticeable amount. */
  private static final class Stall {
    private final int stopping;
    private double markDb = Double.POSITIVE_INFINITY;
    private int idle;

    Stall(int stopping) {
      this.stopping = stopping;
    }

    boolean after(Candidate candidate) {
      idle++;
      if (candidate.scoreDb() < markDb - LEAST_GAIN_DB) {
        markDb = candidate.scoreDb();
        idle = 0;
      }
      return idle >= stopping;
    }
  }
}
