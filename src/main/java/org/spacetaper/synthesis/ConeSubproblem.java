package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.numeric.cone.Accuracy;
import org.spacetaper.numeric.cone.ConeProgram;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.ConeSolver;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.RunControl;

/**
 * The cone program at one candidate and trust radius. It models the change of the {@link
 * PenaltyFunction}, and always has a solution, because limits may be broken at a price.
 */
final class ConeSubproblem {
  /** A correction stays this share of the radius from its step, so that its own error is small. */
  private static final double BEND = 0.25;

  private static final Accuracy ACCURACY = new Accuracy(1e-6, 0.05);

  private final Linearisation at;
  private final StepVariables variables;
  private final PenaltyFunction penalty;
  private final RunControl control;

  /** The growth of a reference that all beams share. */
  private final Optional<Gradient> sharedGrowth;

  private final LinearisedLobes lobes;
  private final Accuracy accuracy;

  /** The step of the coupled scheme, in which the reference peaks change too. */
  static ConeSubproblem coupled(
      Linearisation at,
      List<VariableBlock> blocks,
      PenaltyFunction penalty,
      double radiusWl,
      RunControl control) {
    return new ConeSubproblem(at, blocks, penalty, radiusWl, control, false);
  }

  /** The published step: fixed patterns, fixed peaks, and solved exactly. */
  static ConeSubproblem published(Candidate at, Search search) {
    List<VariableBlock> blocks = List.of(search.feasible());
    return new ConeSubproblem(
        Linearisation.frozen(at),
        blocks,
        PenaltyFunction.first(blocks),
        search.method().maxShiftWl(),
        search.control(),
        true);
  }

  private ConeSubproblem(
      Linearisation at,
      List<VariableBlock> blocks,
      PenaltyFunction penalty,
      double radiusWl,
      RunControl control,
      boolean published) {
    this.at = at;
    this.penalty = penalty;
    this.control = control;
    accuracy = published ? Accuracy.FULL : ACCURACY;
    Candidate candidate = at.candidate();
    variables =
        new StepVariables(
            blocks,
            candidate,
            at.design().sharedQuantities(),
            candidate.compliance(penalty.trims()).size(),
            radiusWl);
    // A shared reference would tie all beams to one beam's phases, so it enters as a cost instead.
    boolean shared = candidate.design().sharesReference();
    sharedGrowth =
        shared && !published ? Optional.of(referenceGrowth(at.design())) : Optional.empty();
    List<Gradient> growth = new ArrayList<>();
    for (FieldJacobian slopes : at.cases()) {
      Gradient ownShare =
          sharedGrowth
              .map(common -> referenceGrowth(slopes).plus(-1, common).withoutPhases())
              .orElseGet(slopes::zero);
      IntStream.range(0, candidate.beamCount())
          .forEach(beam -> growth.add(shared || published ? ownShare : slopes.peakGrowth(beam)));
    }
    lobes = new LinearisedLobes(at, variables, growth);
  }

  private static Gradient referenceGrowth(FieldJacobian slopes) {
    return slopes.zero().plus(1, slopes.peakGrowth(slopes.beams().referenceBeam(0)));
  }

  /** The best step of the linear model; one minus its objective is the gain that it promises. */
  ConeSolution solve(List<Residuals.Sample> hints) {
    ConeProgram program = variables.newProgram();
    complete(program, new double[program.unknowns()], at.candidate());
    return ConeSolver.solve(program, lobes, lobes.known(hints), accuracy, control);
  }

  /**
   * The second-order correction: the same program, with the error that a step turned out to have
   * built in. It bends the step along a curved valley.
   */
  ConeSolution corrected(ConeSolution step, Candidate reached) {
    double[] x = step.x();
    ConeProgram program = variables.newProgram();
    for (int k = 0; k < x.length; k++) {
      program.confine(k, x[k], BEND);
    }
    complete(program, x, reached);
    return ConeSolver.solve(
        program,
        lobes.through(x, reached),
        step.active(),
        new Accuracy(
            Math.max(ACCURACY.absolute(), ACCURACY.shareOfGain() * (1 - step.objective())), 0),
        control);
  }

  /** The state that a solution leads to. */
  ArrayState reached(ConeSolution step) {
    return variables.reached(step.x());
  }

  /** Adds cost and limits, exact for the candidate that the unknowns x lead to. */
  private void complete(ConeProgram program, double[] x, Candidate reached) {
    if (sharedGrowth.isPresent()) {
      double[] cost = variables.local(sharedGrowth.get(), -1);
      for (int k = 0; k < cost.length; k++) {
        program.addCost(program.unknown(at.design().beams().referenceBeam(0), k), cost[k]);
      }
    }
    List<Compliance> requirements = at.candidate().compliance(penalty.trims());
    for (int r = 0; r < requirements.size(); r++) {
      LimitRows rows =
          new LimitRows(
              program,
              variables,
              variables.slack(r),
              requirements.get(r).violations(penalty.trims()));
      Increment step = variables.step(x);
      requirements.get(r).limits().forEach(limit -> rows.add(limit, at, step, reached));
      rows.close(penalty.price());
    }
  }
}
