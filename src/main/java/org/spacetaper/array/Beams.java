package org.spacetaper.array;

import java.util.List;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/** The beams that one layout must serve, and how their side lobes are measured. */
public record Beams(
    @Key(
            label = "Scan angles",
            unit = Unit.DEGREE,
            min = -90,
            max = 90,
            help = "The beam directions, from broadside and positive toward +x.")
        List<Double> scanDeg,
    @Key(
            label = "Half width",
            unit = Unit.DEGREE,
            min = 0.01,
            max = 89,
            help = "Angles further than this from a beam's direction are its side lobe region.")
        double halfWidthDeg,
    @Key(
            label = "Grid step",
            unit = Unit.DEGREE,
            min = 0.01,
            max = 10,
            fallback = "0.5",
            help = "The spacing of the angles at which patterns are computed.")
        double gridStepDeg,
    @Key(
            label = "Reference",
            fallback = "\"own\"",
            help =
                "Measure side lobes against each beam's own peak, or against the strongest beam's.")
        Reference reference) {
  public static final int MAX_COUNT = 361;

  private static final double MARGIN_DEG = 1e-9;

  /** The level that side lobes are measured against. */
  public enum Reference {
    /** Each beam's peak inside its main-lobe region. */
    OWN,
    /** The highest peak of all beams. */
    STRONGEST
  }

  public Beams {
    scanDeg = List.copyOf(scanDeg);
    if (scanDeg.isEmpty() || scanDeg.size() > MAX_COUNT) {
      throw InputException.atKey(
          "beams.scanDeg",
          "it lists " + scanDeg.size() + " angles. Give from 1 to " + MAX_COUNT + ".");
    }
    if (gridStepDeg > 2 * halfWidthDeg) {
      throw InputException.atKey(
          "beams.gridStepDeg",
          "the grid can miss a whole main lobe of beams.halfWidthDeg. Use a step well below "
              + Numbers.brief(halfWidthDeg)
              + " degrees.");
    }
  }

  public int count() {
    return scanDeg.size();
  }

  public AngleGrid grid() {
    return AngleGrid.withStep(gridStepDeg);
  }

  /** The sine of a beam's scan angle. */
  public double sine(int beam) {
    return Math.sin(Math.toRadians(scanDeg.get(beam)));
  }

  /** Whether an angle lies in the side lobe region of a beam. */
  public boolean isSideLobe(int beam, double angleDeg) {
    return Math.abs(angleDeg - scanDeg.get(beam)) > halfWidthDeg + MARGIN_DEG;
  }

  /** The same measure for other beam directions. */
  public Beams withScans(List<Double> anglesDeg) {
    return new Beams(anglesDeg, halfWidthDeg, gridStepDeg, reference);
  }
}
