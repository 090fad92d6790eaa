package org.spacetaper.array;

import java.util.List;
import java.util.OptionalDouble;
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
            name = "halfWidthDeg",
            label = "Half width",
            unit = Unit.DEGREE,
            min = 0.01,
            max = 89,
            help =
                "Leave empty to lower the true side lobes. Give it for the published mask: only angles further than this from a beam count.")
        OptionalDouble fixedHalfWidthDeg,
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
        Reference reference,
    @Key(
            label = "Largest broadening",
            min = 0.5,
            max = 10,
            fallback = "" + Beams.DEFAULT_BROADENING,
            help =
                "Without a half width: how many times wider than the half-wavelength array's a beam may be.")
        double maxBroadening) {
  public static final int MAX_COUNT = 361;
  static final double DEFAULT_BROADENING = 1.1;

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
    if (gridStepDeg > 2 * fixedHalfWidthDeg.orElse(gridStepDeg)) {
      throw InputException.atKey(
          "beams.gridStepDeg",
          "the grid can miss a whole main lobe of beams.halfWidthDeg. Use a step well below "
              + Numbers.brief(fixedHalfWidthDeg.orElseThrow())
              + " degrees.");
    }
  }

  /** Beams with a fixed half width, or with none if it is NaN. */
  public Beams(List<Double> scanDeg, double halfWidthDeg, double gridStepDeg, Reference reference) {
    this(
        scanDeg,
        Double.isNaN(halfWidthDeg) ? OptionalDouble.empty() : OptionalDouble.of(halfWidthDeg),
        gridStepDeg,
        reference,
        DEFAULT_BROADENING);
  }

  /** The fixed half width, or NaN where there is none. */
  public double halfWidthDeg() {
    return fixedHalfWidthDeg.orElse(Double.NaN);
  }

  /** Whether the main-lobe regions follow from the benchmark's beams, not from a half width. */
  public boolean isAutomatic() {
    return fixedHalfWidthDeg.isEmpty();
  }

  /** A beam's main-lobe region in an array of so many elements. */
  public Mask mask(int beam, int elements) {
    return isAutomatic()
        ? Mask.inSine(sine(beam), maxBroadening / (elements * Benchmark.SPACING_WL))
        : Mask.inAngle(scanDeg.get(beam), halfWidthDeg());
  }

  /** How far that region reaches from the scan angle on its narrower side. */
  public double reachDeg(int beam, int elements) {
    Mask mask = mask(beam, elements);
    double scan = scanDeg.get(beam);
    return fixedHalfWidthDeg.orElse(
        Math.min(90, Math.min(scan - mask.fromDeg(), mask.toDeg() - scan)));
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

  /** Whether an angle lies beyond a beam's fixed half width; none does where there is none. */
  public boolean isSideLobe(int beam, double angleDeg) {
    return !isAutomatic() && !Mask.inAngle(scanDeg.get(beam), halfWidthDeg()).contains(angleDeg);
  }

  /** The same measure for other beam directions. */
  public Beams withScans(List<Double> anglesDeg) {
    return new Beams(anglesDeg, fixedHalfWidthDeg, gridStepDeg, reference, maxBroadening);
  }
}
