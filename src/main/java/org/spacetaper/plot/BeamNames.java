package org.spacetaper.plot;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Uv;

/** How charts name a beam, and find it again in another result. */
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

  /** The beam that points nearest to a direction. */
  public static int nearest(Beams beams, Uv direction) {
    return IntStream.range(0, beams.count())
        .boxed()
        .min(Comparator.comparingDouble(beam -> beams.direction(beam).degreesTo(direction)))
        .orElseThrow();
  }
}
