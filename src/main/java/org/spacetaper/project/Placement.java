package org.spacetaper.project;

import java.util.List;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.support.InputException;

/** A layout with the phase trim that was found for it, and the scan angles that the trim serves. */
public record Placement(Layout layout, List<Double> scanDeg, PhaseTrim trim) {
  public Placement {
    scanDeg = trim.isNone() ? List.of() : List.copyOf(scanDeg);
    if (!trim.fits(scanDeg.size(), layout.count())) {
      throw new InputException(
          "the trimmed phases do not have one row per beam and one value per element. Remove them, or run again.");
    }
  }

  /** A layout that is steered by geometric phases. */
  public static Placement of(Layout layout) {
    return new Placement(layout, List.of(), PhaseTrim.NONE);
  }

  public static Placement of(Evaluation evaluation) {
    return new Placement(evaluation.layout(), evaluation.beams().scanDeg(), evaluation.trim());
  }

  /** The trim, if these are the beams that it was found for; otherwise none. */
  public PhaseTrim trimFor(Beams beams) {
    return beams.scanDeg().equals(scanDeg) ? trim : PhaseTrim.NONE;
  }
}
