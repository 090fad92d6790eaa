package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Loops;
import org.spacetaper.support.RunControl;

/** A candidate with the derivatives of its fields in each case. */
record Linearisation(Candidate candidate, List<FieldJacobian> cases) {
  /** Complex numbers that are kept, at 16 bytes each. */
  static final int BUDGET = 8_000_000;

  /** Takes the derivatives from what a model solved, one entry per case. */
  static Linearisation of(Candidate candidate, List<FieldModel.Solved> solved, RunControl control) {
    int budget = BUDGET / solved.size();
    return new Linearisation(
        candidate,
        Loops.map(
            IntStream.range(0, solved.size()).boxed().toList(),
            c ->
                candidate
                    .cases()
                    .get(c)
                    .jacobian(solved.get(c).coupling(), candidate.level(), budget, control)));
  }

  /** The derivatives while every element keeps its pattern. */
  static Linearisation frozen(Candidate candidate) {
    return of(
        candidate,
        candidate.patterns().stream().map(FieldModel.Solved::fixed).toList(),
        new RunControl());
  }

  /** At the design frequency. */
  FieldJacobian design() {
    return cases.get(0);
  }
}
