package org.spacetaper.ui.session;

import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.project.Design;

/** All that a layout's figures depend on besides its positions. */
record Conditions(double frequencyHz, Element element, int count, Beams beams, SolverSetup solver) {
  static Conditions of(Design design) {
    return new Conditions(
        design.frequencyHz(),
        design.element(),
        design.array().count(),
        design.beams(),
        design.solver());
  }
}
