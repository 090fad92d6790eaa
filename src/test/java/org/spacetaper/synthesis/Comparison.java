package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.testing.Fixtures;

/** A problem on which the coupled scheme is compared with the published two-step scheme. */
public record Comparison(String name, Element element, ArraySpec array, Beams beams) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Varied elements, counts, sectors and limits. */
  public static List<Comparison> all() {
    Element ePlane = new Element.Patch(Element.Plane.E, 3.3, 3.3, 0.5, 2.2, 0, 0.9, 0.05, 50);
    Element freeDipole = new Element.Dipole(0.47, 0.001, 50, OptionalDouble.empty());
    Beams published = Cases.strongest(Fixtures.BEAMS);
    return List.of(
        new Comparison("16 patches, published case", Fixtures.PATCH, free(16, 0.35), published),
        new Comparison(
            "16 patches, symmetric",
            Fixtures.PATCH,
            Cases.array(Layout.regular(16, 0.35), 0.35, NONE, NONE, true),
            published),
        new Comparison("8 patches, ±20°", Fixtures.PATCH, free(8, 0.35), beams(15, -20, 0, 20)),
        new Comparison("24 patches, ±15°", Fixtures.PATCH, free(24, 0.4), beams(5, -15, 0, 15)),
        new Comparison(
            "12 E-plane patches, ±20°", ePlane, free(12, 0.42), beams(10, -20, -10, 0, 10, 20)),
        new Comparison(
            "16 dipoles over ground, ±30°", Fixtures.DIPOLE, free(16, 0.35), Fixtures.BEAMS),
        new Comparison(
            "12 dipoles in free space, 0° to 40°", freeDipole, free(12, 0.3), beams(12, 0, 20, 40)),
        new Comparison(
            "14 dipoles, outer two pinned, ±25°",
            Fixtures.DIPOLE,
            Cases.array(Layout.regular(14, 0.5), 0.3, NONE, NONE, false, 1, 14),
            beams(9, -25, 0, 25)),
        new Comparison(
            "21 dipoles, symmetric, gaps 0.4 to 0.65 λ, ±20°",
            Fixtures.DIPOLE,
            Cases.array(Layout.regular(21, 0.45), 0.4, 0.65, NONE, true),
            beams(6, -20, 0, 20)),
        new Comparison(
            "20 dipoles, at most 8.5 λ long, ±45°",
            Fixtures.DIPOLE,
            Cases.array(Layout.regular(20, 0.35), 0.3, NONE, 8.5, false),
            beams(9, -45, -22.5, 0, 22.5, 45)),
        new Comparison(
            "32 cosine elements, ±45°",
            Cases.COSINE,
            free(32, 0.35),
            beams(5, -45, -20, 0, 20, 45)),
        new Comparison(
            "10 isotropic elements, broadside",
            new Element.Isotropic(),
            free(10, 0.25),
            beams(9, 0)));
  }

  public double sllDb(Settings settings) {
    return Cases.run(settings.on(array, beams), element).best().sllDb();
  }

  /** The search without a half width, against each beam's own peak. */
  public Evaluation automatic(Settings settings) {
    return Cases.run(settings.on(array, Cases.automatic(beams)), element).best();
  }

  /**
   * The lowest peak side lobe of searches with so many half widths around the benchmark's first
   * null, among those whose beams keep the default broadening.
   */
  public OptionalDouble bestHandPickedDb(Settings settings, int halfWidths) {
    double scan =
        Math.toRadians(beams.scanDeg().stream().mapToDouble(Math::abs).max().orElseThrow());
    double firstNullDeg = Math.toDegrees(2.0 / array.count() / Math.cos(scan));
    return IntStream.range(0, halfWidths)
        .mapToObj(
            k ->
                new Beams(
                    beams.scanDeg(),
                    firstNullDeg * (0.8 + 0.55 * k / (halfWidths - 1)),
                    beams.gridStepDeg(),
                    Beams.Reference.OWN))
        .map(picked -> Cases.run(settings.on(array, picked), element).best())
        .filter(result -> broadening(result) <= result.beams().maxBroadening())
        .mapToDouble(Evaluation::peakSideLobeDb)
        .min();
  }

  /** The largest ratio of a beam's half-power width to the benchmark's. */
  public double broadening(Evaluation result) {
    Layout regular = Benchmark.layout(array.count());
    Evaluation benchmark =
        Evaluation.of(regular, Cases.model(element, beams).solve(regular).patterns(), beams);
    return IntStream.range(0, beams.count())
        .mapToDouble(
            beam ->
                result.figures().get(beam).halfPowerWidthDeg().orElse(180)
                    / benchmark.figures().get(beam).halfPowerWidthDeg().orElse(180))
        .max()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return name;
  }

  private static ArraySpec free(int count, double gapWl) {
    return ArraySpec.regular(count, gapWl, gapWl);
  }

  private static Beams beams(double halfWidthDeg, double... scanDeg) {
    return new Beams(
        Arrays.stream(scanDeg).boxed().toList(), halfWidthDeg, 0.5, Beams.Reference.OWN);
  }
}
