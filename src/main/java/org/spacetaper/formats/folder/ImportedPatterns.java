package org.spacetaper.formats.folder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;

/**
 * What an import gave.
 *
 * @param patterns on the beams' grid, with the phase origin at each element and exp(+jωt); in the
 *     files' own scale (volts, for most solvers) unless they are scaled to gain
 * @param files each element's file, in the order of the positions
 * @param findings how the files were understood; to be shown to the user
 * @param warnings what the user should know before trusting the patterns
 * @param phaseCentresWl where the phases put each element, apart from a common shift; empty unless
 *     the files have a global phase origin, since other patterns do not tell their positions
 * @param others the patterns at the other frequencies of the band that the files hold, ascending
 * @param tuned the element's dimensions, where the folder is the result of a search that tuned it
 * @param phaseCentresYWl the phase centres along y, for a planar array
 */
public record ImportedPatterns(
    PatternSet patterns,
    List<Path> files,
    List<Finding> findings,
    List<String> warnings,
    List<Double> phaseCentresWl,
    List<PointPatterns> others,
    Map<Dimension, Double> tuned,
    List<Double> phaseCentresYWl) {
  public ImportedPatterns {
    files = List.copyOf(files);
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
    phaseCentresWl = List.copyOf(phaseCentresWl);
    others = List.copyOf(others);
    tuned = Map.copyOf(tuned);
    phaseCentresYWl = List.copyOf(phaseCentresYWl);
  }

  /** An import at one frequency. */
  public ImportedPatterns(
      PatternSet patterns,
      List<Path> files,
      List<Finding> findings,
      List<String> warnings,
      List<Double> phaseCentresWl) {
    this(patterns, files, findings, warnings, phaseCentresWl, List.of(), Map.of(), List.of());
  }

  /** The patterns at every frequency, beginning with the given point of the design frequency. */
  public List<PointPatterns> band(OperatingPoint design) {
    return Stream.concat(Stream.of(new PointPatterns(design, patterns)), others.stream()).toList();
  }

  /** The frequencies of the {@link #others}. */
  public List<Double> othersHz() {
    return others.stream().map(other -> other.point().frequencyHz()).toList();
  }

  /**
   * How badly the patterns fit a layout: the RMS distance of its elements from the phase centres,
   * in wavelengths. Coupling alone gives a few hundredths, so compare layouts by it and do not
   * expect zero. Empty where the files do not tell.
   */
  public OptionalDouble misfitWl(Layout layout) {
    int count = layout.count();
    if (phaseCentresWl.size() != count) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Math.sqrt(
            (scatter(phaseCentresWl, layout.positions())
                    + scatter(phaseCentresYWl, layout.positionsY()))
                / count));
  }

  /** The sum of the squared differences, apart from a common shift. */
  private static double scatter(List<Double> centres, double[] positions) {
    double[] errors =
        IntStream.range(0, centres.size())
            .mapToDouble(n -> centres.get(n) - positions[n])
            .toArray();
    double shift = Arrays.stream(errors).average().orElse(0);
    return Arrays.stream(errors).map(error -> (error - shift) * (error - shift)).sum();
  }
}
