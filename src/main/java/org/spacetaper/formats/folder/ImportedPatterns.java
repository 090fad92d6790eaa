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
 */
public record ImportedPatterns(
    PatternSet patterns,
    List<Path> files,
    List<Finding> findings,
    List<String> warnings,
    List<Double> phaseCentresWl,
    List<PointPatterns> others,
    Map<Dimension, Double> tuned) {
  public ImportedPatterns {
    files = List.copyOf(files);
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
    phaseCentresWl = List.copyOf(phaseCentresWl);
    others = List.copyOf(others);
    tuned = Map.copyOf(tuned);
  }

  /** An import at one frequency. */
  public ImportedPatterns(
      PatternSet patterns,
      List<Path> files,
      List<Finding> findings,
      List<String> warnings,
      List<Double> phaseCentresWl) {
    this(patterns, files, findings, warnings, phaseCentresWl, List.of(), Map.of());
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
    double[] errors =
        IntStream.range(0, count)
            .mapToDouble(n -> phaseCentresWl.get(n) - layout.position(n))
            .toArray();
    double shift = Arrays.stream(errors).sum() / count;
    return OptionalDouble.of(
        Math.sqrt(
            Arrays.stream(errors).map(error -> (error - shift) * (error - shift)).sum() / count));
  }
}
