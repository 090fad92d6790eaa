package org.spacetaper.ui.solver;

import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.project.Design;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Showable;

/**
 * The layout that a study or a verification works on: the one on screen, or else the working one.
 */
record Specimen(String name, ArrayState state, String length) {
  /** Refuses a layout that the present design cannot take. */
  static Specimen of(Session session) {
    Showable subject = session.display().subjectProperty().get();
    Design design = session.design();
    ArrayState state = session.placementOf(subject).stateIn(design);
    design.withElement(state.tuned()).requireFit(state.layout());
    return new Specimen(
        session.display().geometryProperty().get().name(),
        state,
        session.lengthUnitProperty().get().describe(state.layout().length(), design.frequencyHz()));
  }

  Layout layout() {
    return state.layout();
  }

  String describe() {
    return name
        + " ("
        + layout().count()
        + (state.tuned().isPresent() ? " tuned" : "")
        + " elements, "
        + length
        + " long)";
  }
}
