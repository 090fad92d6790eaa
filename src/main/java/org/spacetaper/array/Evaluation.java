package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/** The beams of one layout with their figures, and what those rest on. Immutable. */
public final class Evaluation {
  private final Layout layout;
  private final PatternSet patterns;
  private final Beams beams;
  private final PhaseTrim trim;
  private final Basis basis;
  private final List<BeamCut> cuts;
  private final double strongestPeak;
  private final List<BeamFigures> figures;

  private Evaluation(Layout layout, PatternSet patterns, Beams beams, PhaseTrim trim) {
    this.layout = layout;
    this.patterns = patterns;
    this.beams = beams;
    this.trim = trim;
    basis = patterns.basisFor(layout);
    ComplexMatrix weights = BeamFormer.weights(layout, beams, trim);
    cuts = cuts(BeamFormer.fields(weights, BeamFormer.placed(layout, patterns)), beams);
    strongestPeak = strongestPeak(cuts);
    figures = IntStream.range(0, beams.count()).mapToObj(beam -> measure(beam, weights)).toList();
  }

  /** Forms the beams with geometric phases. */
  public static Evaluation of(Layout layout, PatternSet patterns, Beams beams) {
    return of(layout, patterns, beams, PhaseTrim.NONE);
  }

  /** Forms the beams on the patterns' own angle grid. */
  public static Evaluation of(Layout layout, PatternSet patterns, Beams beams, PhaseTrim trim) {
    return new Evaluation(layout, patterns, beams, trim);
  }

  /** The side lobe level of total fields that came from any weights, one row per beam. */
  public static SideLobeLevel sllOf(ComplexMatrix fields, Beams beams) {
    return worst(cuts(fields, beams));
  }

  public Layout layout() {
    return layout;
  }

  public PatternSet patterns() {
    return patterns;
  }

  public Beams beams() {
    return beams;
  }

  public PhaseTrim trim() {
    return trim;
  }

  public Basis basis() {
    return basis;
  }

  /** The figures of each beam, in the order of the scan angles. */
  public List<BeamFigures> figures() {
    return figures;
  }

  public SideLobeLevel sll() {
    return worst(cuts);
  }

  /** The side lobe level by the beams' reference. */
  public double sllDb() {
    return sll().by(beams.reference());
  }

  /** The index of the beam that sets {@link #sllDb}. */
  public int worstBeam() {
    return IntStream.range(0, beams.count())
        .boxed()
        .max(Comparator.comparingDouble(beam -> figures.get(beam).sll().by(beams.reference())))
        .orElseThrow();
  }

  /** A beam's level at each grid angle, in dB against the beams' reference. */
  public double[] levelsDb(int beam) {
    BeamCut cut = cuts.get(beam);
    double reference = beams.reference() == Beams.Reference.OWN ? cut.peak() : strongestPeak;
    return IntStream.range(0, patterns.grid().size())
        .mapToDouble(i -> Numbers.decibels(cut.magnitude(i) / reference))
        .toArray();
  }

  /** Whether the level is set by the flank of a main lobe, and not by a side lobe. */
  public boolean isLimitedByMainLobe() {
    return cuts.get(worstBeam()).worstLobeIsMainLobeFlank();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evaluation that
        && layout.equals(that.layout)
        && beams.equals(that.beams)
        && trim.equals(that.trim)
        && patterns.equals(that.patterns);
  }

  @Override
  public int hashCode() {
    return Objects.hash(layout, beams, trim);
  }

  private static List<BeamCut> cuts(ComplexMatrix fields, Beams beams) {
    return IntStream.range(0, beams.count())
        .mapToObj(beam -> new BeamCut(fields, beams, beam))
        .toList();
  }

  private static double strongestPeak(List<BeamCut> cuts) {
    return cuts.stream().mapToDouble(BeamCut::peak).max().orElseThrow();
  }

  private static SideLobeLevel worst(List<BeamCut> cuts) {
    double own = cuts.stream().mapToDouble(cut -> cut.lobe() / cut.peak()).max().orElseThrow();
    double lobe = cuts.stream().mapToDouble(BeamCut::lobe).max().orElseThrow();
    return new SideLobeLevel(Numbers.decibels(own), Numbers.decibels(lobe / strongestPeak(cuts)));
  }

  private BeamFigures measure(int beam, ComplexMatrix weights) {
    BeamCut cut = cuts.get(beam);
    return new BeamFigures(
        beams.scanDeg().get(beam),
        cut.peak(),
        cut.peakDeg(),
        new SideLobeLevel(
            Numbers.decibels(cut.lobe() / cut.peak()),
            Numbers.decibels(cut.lobe() / strongestPeak)),
        cut.lobeDeg(),
        cut.halfPowerWidthDeg(),
        Numbers.decibels(strongestPeak / cut.peak()),
        patterns.gainScaled()
            ? OptionalDouble.of(Numbers.decibels(cut.peak() / Math.sqrt(layout.count())))
            : OptionalDouble.empty(),
        patterns
            .scattering()
            .filter(s -> basis.isVerified())
            .map(s -> activeReflection(s.matrix(), weights.re(beam), weights.im(beam)))
            .orElse(List.of()));
  }

  private static List<Double> activeReflection(ComplexMatrix s, double[] waveRe, double[] waveIm) {
    List<Double> magnitudes = new ArrayList<>();
    for (int port = 0; port < s.rows(); port++) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < s.columns(); n++) {
        re += s.re(port)[n] * waveRe[n] - s.im(port)[n] * waveIm[n];
        im += s.re(port)[n] * waveIm[n] + s.im(port)[n] * waveRe[n];
      }
      magnitudes.add(Math.hypot(re, im));
    }
    return magnitudes;
  }
}
