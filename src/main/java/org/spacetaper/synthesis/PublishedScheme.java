package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.Numbers;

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
  private final Trail trail;
  private final PublishedStep step;

  PublishedScheme(Search search, FieldModel model, int maxRuns, Trail trail) {
    this.search = search;
    this.model = new CountedModel(model);
    this.maxRuns = maxRuns;
    this.trail = trail;
    step = new PublishedStep(search.freedom(), search.method().maxShiftWl(), search.control());
  }

  @Override
  public int runs() {
    return model.runs();
  }

  /** Runs the one-step scheme if the method asks for it, and else the two-step scheme. */
  @Override
  public StopReason run() {
    Candidate start = simulate(search.array().start());
    trail.offer(start);
    if (search.method().type() == Method.Scheme.ONE_STEP
        || start.meetsTarget()
        || model.runs() >= maxRuns) {
      return stepTwo(start, 0);
    }
    Layout predicted = stepOne(start);
    return stepTwo(predicted.equals(start.layout()) ? start : simulate(predicted), STEP_1_SHARE);
  }

  private Layout stepOne(Candidate start) {
    PatternSet mean = start.patterns().mean();
    Candidate current = search.candidate(start.layout(), mean);
    Candidate best = current;
    Stall stall = new Stall(STEP_1_PATIENCE);
    for (int iteration = 0; ; iteration++) {
      trail.predicted(current);
      trail.progressed(STEP_1_SHARE * iteration / (iteration + 2.0 * start.layout().count()));
      best = current.level() < best.level() ? current : best;
      if (current.meetsTarget()
          || iteration == search.method().step1Iterations()
          || stall.after(current)) {
        return best.layout();
      }
      Optional<Layout> next = next(current);
      if (next.isEmpty()) {
        return best.layout();
      }
      current = search.candidate(next.get(), mean);
    }
  }

  private StopReason stepTwo(Candidate first, double doneBefore) {
    int iterations = Math.min(search.method().step2Iterations(), maxRuns - model.runs());
    Candidate current = first;
    Stall stall = new Stall(STEP_2_PATIENCE);
    for (int iteration = 0; ; iteration++) {
      trail.computed(current);
      trail.progressed(doneBefore + (1 - doneBefore) * (iteration + 1) / (iterations + 1));
      if (current.meetsTarget()) {
        return StopReason.TARGET;
      }
      if (iteration == iterations) {
        return StopReason.BUDGET;
      }
      Optional<Layout> next = stall.after(current) ? Optional.empty() : next(current);
      if (next.isEmpty()) {
        return StopReason.CONVERGED;
      }
      current = simulate(next.get());
    }
  }

  /** Empty where the cone program finds nothing to gain. */
  private Optional<Layout> next(Candidate current) {
    if (current.level() < Descent.DEEPEST) {
      return Optional.empty();
    }
    PublishedStep.Result result = step.from(current);
    boolean gains = current.levelDb() - Numbers.decibels(result.rho()) > LEAST_GAIN_DB / 100;
    return gains ? Optional.of(result.layout()) : Optional.empty();
  }

  private Candidate simulate(Layout layout) {
    search.control().checkpoint();
    return search.candidate(layout, model.solve(layout).patterns());
  }

  /** Counts the iterations since the level last fell by a noticeable amount. */
  private static final class Stall {
    private final int patience;
    private double markDb = Double.POSITIVE_INFINITY;
    private int idle;

    Stall(int patience) {
      this.patience = patience;
    }

    boolean after(Candidate candidate) {
      idle++;
      if (candidate.levelDb() < markDb - LEAST_GAIN_DB) {
        markDb = candidate.levelDb();
        idle = 0;
      }
      return idle >= patience;
    }
  }
}
