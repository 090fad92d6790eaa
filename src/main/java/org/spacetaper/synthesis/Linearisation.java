package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Loops;
import org.spacetaper.support.RunControl;

/** A candidate with the derivatives of its fields in each case. */
record Linearisation(Candidate candidate, List<FieldJacobian> cases) {
  /** Takes the derivatives from what a model solved, one entry per case. */
  static Linearisation of(Candidate candidate, List<FieldModel.Solved> solved, RunControl control) {
    int budget = FieldJacobian.BUDGET / solved.size();
    return new Linearisation(
        candidate,
        Loops.map(
            IntStream.range(0, solved.size()).boxed().toList(),
            c ->
                new FieldJacobian(
                    candidate.cases().get(c), solved.get(c).coupling(), budget, control)));
  }

  /** The derivatives while every element keeps its pattern. */
  static Linearisation frozen(Candidate candidate) {
    return new Linearisation(
        candidate, candidate.cases().stream().map(FieldJacobian::new).toList());
  }

  /** At the design frequency. */
  FieldJacobian design() {
    return cases.get(0);
  }
}
