package org.spacetaper.synthesis;

import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.support.RunControl;

/** What all parts of one search share. */
record Search(Problem problem, Goal goal, Freedom freedom, RunControl control) {
  static Search of(Problem problem, RunControl control) {
    return new Search(problem, Goal.of(problem), Freedom.of(problem.array()), control);
  }

  ArraySpec array() {
    return problem.array();
  }

  Method method() {
    return problem.method();
  }

  /** A layout with geometric phases. */
  Candidate candidate(Layout layout, PatternSet patterns) {
    return new Candidate(goal, layout, PhaseTrim.NONE, patterns);
  }
}
