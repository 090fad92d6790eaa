package org.spacetaper.plot;

import org.spacetaper.array.Beams;

/** How charts name a beam. */
public final class BeamNames {
  private BeamNames() {}

  /** Such as "−30°", or "(−0.5, 0.2)" for a beam that is given by its u and v. */
  public static String of(Beams beams, int beam, AngleAxis angles) {
    return beams.scanUv().isEmpty()
        ? angles.describe(beams.scanDeg().get(beam))
        : BasisNotes.minus(beams.direction(beam).text());
  }

  /** The same, with angles from broadside. */
  public static String of(Beams beams, int beam) {
    return of(beams, beam, AngleAxis.BROADSIDE);
  }
}
