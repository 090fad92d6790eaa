package org.spacetaper.ui.solver;

import java.util.Optional;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.project.Placement;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Showable;
import org.spacetaper.ui.session.Shown;

/**
 * The layout that a study or a verification works on: the one on screen, or else the working one.
 */
record Specimen(String name, Layout layout, PhaseTrim trim, String length) {
  /** Refuses a layout that the present design cannot take. */
  static Specimen of(Session session) {
    Optional<Shown> other =
        session
            .display()
            .shown()
            .filter(shown -> session.display().subjectProperty().get() != Showable.Current.WORKING);
    Placement placement =
        other
            .map(shown -> Placement.of(shown.evaluation()))
            .orElseGet(() -> session.placementOf(Showable.Current.WORKING));
    session.design().requireFit(placement.layout());
    return new Specimen(
        other.map(Shown::name).orElse("Working layout"),
        placement.layout(),
        placement.trimFor(session.design().beams()),
        session
            .lengthUnitProperty()
            .get()
            .describe(placement.layout().length(), session.design().frequencyHz()));
  }

  String describe() {
    return name + " (" + layout.count() + " elements, " + length + " long)";
  }
}
