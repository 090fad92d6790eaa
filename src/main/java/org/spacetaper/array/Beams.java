package org.spacetaper.array;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/**
 * The beams that one layout must serve, and how their side lobes are measured.
 *
 * @param scanDeg empty where {@code scanUv} gives the beams; see {@link #direction}
 * @param benchmarkRows for a planar array, the rows of the grid that it is compared with; else 0.
 *     It is no key: a design sets it from its array.
 */
public record Beams(
    @Key(
            label = "Scan angles",
            unit = Unit.DEGREE,
            min = -90,
            max = 90,
            fallback = "[]",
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
        double maxBroadening,
    @Key(
            label = "Scan directions",
            min = -1,
            max = 1,
            fallback = "[]",
            help =
                "The beams of a planar array, in place of the scan angles. On each line: the direction cosines u and v.")
        List<List<Double>> scanUv,
    @Key(
            label = "Main-lobe radius",
            min = 0.001,
            max = 2,
            help =
                "For a planar array: the field this far from a beam, in (u, v), counts too. Leave empty to follow the benchmark's beam.")
        OptionalDouble radiusUv,
    int benchmarkRows) {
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
    scanUv = scanUv.stream().map(List::copyOf).toList();
    if (!scanUv.isEmpty()) {
      checkDirections(scanUv, scanDeg);
    } else if (scanDeg.isEmpty() || scanDeg.size() > MAX_COUNT) {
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

  private static void checkDirections(List<List<Double>> scanUv, List<Double> scanDeg) {
    if (!scanDeg.isEmpty()) {
      throw InputException.atKey(
          "beams.scanUv", "beams.scanDeg lists beams too. Give only one of the two.");
    }
    if (scanUv.size() > MAX_COUNT) {
      throw InputException.atKey(
          "beams.scanUv",
          "it lists " + scanUv.size() + " beams. Give from 1 to " + MAX_COUNT + ".");
    }
    for (int beam = 0; beam < scanUv.size(); beam++) {
      List<Double> pair = scanUv.get(beam);
      if (pair.size() != 2) {
        throw InputException.atKey(
            "beams.scanUv",
            "beam "
                + (beam + 1)
                + " has "
                + pair.size()
                + " numbers. Give its u and v, as in [0.5, 0].");
      }
      Uv direction = new Uv(pair.get(0), pair.get(1));
      if (!direction.isVisible()) {
        throw InputException.atKey(
            "beams.scanUv",
            "beam "
                + (beam + 1)
                + " at "
                + direction.text()
                + " lies outside the visible region. Keep the sum of the squares of u and v at most 1.");
      }
    }
  }

  /** The keys alone, before a design has told them its array. */
  public Beams(
      List<Double> scanDeg,
      OptionalDouble fixedHalfWidthDeg,
      double gridStepDeg,
      Reference reference,
      double maxBroadening,
      List<List<Double>> scanUv,
      OptionalDouble radiusUv) {
    this(scanDeg, fixedHalfWidthDeg, gridStepDeg, reference, maxBroadening, scanUv, radiusUv, 0);
  }

  /** The beams of a line. */
  public Beams(
      List<Double> scanDeg,
      OptionalDouble fixedHalfWidthDeg,
      double gridStepDeg,
      Reference reference,
      double maxBroadening) {
    this(
        scanDeg,
        fixedHalfWidthDeg,
        gridStepDeg,
        reference,
        maxBroadening,
        List.of(),
        OptionalDouble.empty());
  }

  /** The same beams for an array; refused if they have keys of the other kind of array. */
  public Beams of(ArraySpec array) {
    if (array.isPlanar() && fixedHalfWidthDeg.isPresent()) {
      throw InputException.atKey(
          "beams.halfWidthDeg",
          "a planar array has no half width. Remove it, and give beams.radiusUv if you want a fixed main-lobe region.");
    }
    if (!array.isPlanar() && (!scanUv.isEmpty() || radiusUv.isPresent())) {
      throw InputException.atKey(
          scanUv.isEmpty() ? "beams.radiusUv" : "beams.scanUv",
          "this key is for a planar array. Set array.rows above 1, or use beams.scanDeg and beams.halfWidthDeg for a line.");
    }
    return new Beams(
        scanDeg,
        fixedHalfWidthDeg,
        gridStepDeg,
        reference,
        maxBroadening,
        scanUv,
        radiusUv,
        array.isPlanar() ? array.benchmarkRows() : 0);
  }

  /** Whether these are the beams of a planar array. */
  public boolean isPlanar() {
    return benchmarkRows > 0;
  }

  /** A beam's direction, whichever key gives it. */
  public Uv direction(int beam) {
    return scanUv.isEmpty()
        ? new Uv(Math.sin(Math.toRadians(scanDeg.get(beam))), 0)
        : new Uv(scanUv.get(beam).get(0), scanUv.get(beam).get(1));
  }

  public List<Uv> directions() {
    return IntStream.range(0, count()).mapToObj(this::direction).toList();
  }

  /** A beam in a sentence, as in "the beam for 30 degrees". */
  public String name(int beam) {
    return "beam for "
        + (scanUv.isEmpty()
            ? Numbers.brief(scanDeg.get(beam)) + " degrees"
            : direction(beam).text());
  }

  /** A beam's main-lobe region in a plane of so many elements. */
  public UvMask maskUv(int beam, int elements) {
    double toNull = maxBroadening / Benchmark.SPACING_WL;
    return new UvMask(
        direction(beam),
        radiusUv.orElse(toNull / Math.ceil((double) elements / benchmarkRows)),
        radiusUv.orElse(toNull / benchmarkRows));
  }

  /** The same measure for other directions of a planar array. */
  public Beams withDirections(List<Uv> others) {
    return new Beams(
        List.of(),
        fixedHalfWidthDeg,
        gridStepDeg,
        reference,
        maxBroadening,
        others.stream().map(each -> List.of(each.u(), each.v())).toList(),
        radiusUv,
        benchmarkRows);
  }

  /** One of these beams by itself. */
  public Beams only(int beam) {
    return scanUv.isEmpty()
        ? withScans(List.of(scanDeg.get(beam)))
        : withDirections(List.of(direction(beam)));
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
    return fixedHalfWidthDeg.isEmpty() && radiusUv.isEmpty();
  }

  /** A beam's main-lobe region in an array of so many elements. */
  public Mask mask(int beam, int elements) {
    if (isPlanar()) {
      throw new IllegalStateException("A beam in a plane has its mask in (u, v)");
    }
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
    return scanDeg.size() + scanUv.size();
  }

  public AngleGrid grid() {
    return AngleGrid.withStep(gridStepDeg);
  }

  /** The sine of a beam's scan angle: its u. */
  public double sine(int beam) {
    return scanUv.isEmpty() ? Math.sin(Math.toRadians(scanDeg.get(beam))) : scanUv.get(beam).get(0);
  }

  /** Whether an angle lies beyond a beam's fixed half width; none does where there is none. */
  public boolean isSideLobe(int beam, double angleDeg) {
    return fixedHalfWidthDeg.isPresent()
        && !Mask.inAngle(scanDeg.get(beam), halfWidthDeg()).contains(angleDeg);
  }

  /** The same measure for other beam directions. */
  public Beams withScans(List<Double> anglesDeg) {
    return new Beams(
        anglesDeg,
        fixedHalfWidthDeg,
        gridStepDeg,
        reference,
        maxBroadening,
        List.of(),
        radiusUv,
        benchmarkRows);
  }
}
