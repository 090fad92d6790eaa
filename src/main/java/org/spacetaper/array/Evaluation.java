package org.spacetaper.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/** The beams of one layout with their figures, and what those rest on. Immutable. */
public final class Evaluation {
  private final ArrayState state;
  private final Layout layout;
  private final PatternSet patterns;
  private final Beams beams;

  private final Basis basis;
  private final FormedBeams formed;
  private final boolean exact;

  private final Optional<Assessment> assessment;
  private final List<BeamFigures> figures;

  /** The same beams, with the figures of a whole specification. */
  private Evaluation(Evaluation design, Assessment assessment) {
    state = design.state;
    layout = design.layout;
    patterns = design.patterns;
    beams = design.beams;
    basis = design.basis;
    formed = design.formed;
    exact = design.exact;

    figures = design.figures;
    this.assessment = Optional.of(assessment);
  }

  private Evaluation(ArrayState state, PatternSet patterns, Beams beams, boolean exact) {
    this.exact = exact;
    assessment = Optional.empty();
    this.state = state;
    layout = state.layout();
    this.patterns = patterns;
    this.beams = beams;
    basis = patterns.basisFor(state);
    ComplexMatrix weights = BeamFormer.weights(layout, beams, state.trim());
    formed = FormedBeams.of(layout, patterns, beams, weights, exact);
    double strongest = MaskLevel.strongestPeak(formed.levels());
    figures = perBeam(beam -> measure(beam, formed.lobes().get(beam), strongest, weights));
  }

  /** Forms the beams with geometric phases. */
  public static Evaluation of(Layout layout, PatternSet patterns, Beams beams) {
    return of(layout, patterns, beams, PhaseTrim.NONE);
  }

  /** Forms the beams on the patterns' own angle grid. */
  public static Evaluation of(Layout layout, PatternSet patterns, Beams beams, PhaseTrim trim) {
    return of(new ArrayState(layout, trim, patterns.tuned()), patterns, beams);
  }

  /** The same for a whole state. */
  public static Evaluation of(ArrayState state, PatternSet patterns, Beams beams) {
    return new Evaluation(state, patterns, beams, beams.fixedHalfWidthDeg().isEmpty());
  }

  /**
   * The same, held against a specification if there is one. The levels are then the exact ones, and
   * the worst of all frequencies; each beam's figures stay those of the design frequency.
   *
   * @param band the design frequency first
   */
  public static Evaluation of(
      ArrayState state, List<PointPatterns> band, Beams beams, Optional<Spec> spec) {
    if (spec.isEmpty()) {
      return of(state, band.get(0).patterns(), beams);
    }
    List<Assessment.Point> points =
        band.stream()
            .map(
                each ->
                    new Assessment.Point(
                        each.point(),
                        new Evaluation(
                            each.point().state(state, beams),
                            each.patterns(),
                            each.point().beams(beams),
                            true)))
            .toList();
    return new Evaluation(points.get(0).evaluation(), new Assessment(spec.get(), beams, points));
  }

  /** Present where the design has a specification. */
  public Optional<Assessment> assessment() {
    return assessment;
  }

  /** The patterns at every frequency that these figures rest on, the design frequency first. */
  public List<PointPatterns> band(double designHz) {
    return assessment
        .map(
            all ->
                all.points().stream()
                    .sorted(Comparator.comparing(point -> point.at().ratio() != 1))
                    .map(point -> new PointPatterns(point.at(), point.evaluation().patterns))
                    .toList())
        .orElseGet(() -> List.of(new PointPatterns(OperatingPoint.design(designHz), patterns)));
  }

  /** One beam's peak side lobe, as the worst of all frequencies. */
  public double peakSideLobeDb(int beam) {
    return OverallFigures.overBand(this, beam).stream()
        .mapToDouble(BeamFigures::peakSideLobeDb)
        .max()
        .orElseThrow();
  }

  /** One beam's mask level, as the worst of all frequencies. */
  public SideLobeLevel sll(int beam) {
    return OverallFigures.overBand(this, beam).stream()
        .map(BeamFigures::sll)
        .reduce(SideLobeLevel::worse)
        .orElseThrow();
  }

  BeamCut cut(int beam) {
    if (layout.isPlanar()) {
      throw new IllegalStateException("A beam in a plane has a map, not a cut");
    }
    return formed.cuts().get(beam);
  }

  /** A beam of a planar array over the half space. */
  public BeamMap map(int beam) {
    return formed.maps().get(beam);
  }

  /** A planar array's main-lobe region. */
  public UvMask maskUv(int beam) {
    return beams.maskUv(beam, layout.count());
  }

  /**
   * The published level of total fields that came from any weights, one row per beam.
   *
   * @throws IllegalArgumentException if the beams have no fixed half width
   */
  public static SideLobeLevel sllOf(ComplexMatrix fields, Beams beams) {
    if (beams.fixedHalfWidthDeg().isEmpty()) {
      throw new IllegalArgumentException("Fields without their layout need a fixed half width");
    }
    return MaskLevel.worst(
        IntStream.range(0, beams.count())
            .mapToObj(beam -> MaskLevel.onGrid(fields, beams, beam, 0))
            .toList());
  }

  public ArrayState state() {
    return state;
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
    return state.trim();
  }

  public Basis basis() {
    return basis;
  }

  /** The figures of each beam, in the order of the scan angles. */
  public List<BeamFigures> figures() {
    return figures;
  }

  /**
   * The highest side lobe of all beams, each against its own peak. It needs no mask, so it compares
   * any two arrays fairly.
   */
  public double peakSideLobeDb() {
    return Collections.max(perBeam(this::peakSideLobeDb));
  }

  /** The index of the beam that sets {@link #peakSideLobeDb}. */
  public int peakSideLobeBeam() {
    return highest(this::peakSideLobeDb);
  }

  /** A beam's main-lobe region, outside which the mask level is read. */
  public Mask mask(int beam) {
    return beams.mask(beam, layout.count());
  }

  /** A beam's main lobe as it is: from null to null, or to the horizon. */
  public Mask mainLobe(int beam) {
    return cut(beam).mainLobe();
  }

  /** Whether the mask level covers every angle and side lobe, unlike the published one. */
  public boolean isExact() {
    return exact;
  }

  /** The mask level, which a search lowers. */
  public SideLobeLevel sll() {
    return perBeam(this::sll).stream().reduce(SideLobeLevel::worse).orElseThrow();
  }

  /** The mask level by the beams' reference. */
  public double sllDb() {
    return sll().by(beams.reference());
  }

  /** The index of the beam that sets {@link #sllDb}. */
  public int worstBeam() {
    return highest(beam -> sll(beam).by(beams.reference()));
  }

  /** A line's beam at each grid angle, in dB against the beams' reference. */
  public double[] levelsDb(int beam) {
    if (layout.isPlanar()) {
      throw new IllegalStateException("A beam in a plane has a map, not a cut");
    }
    BeamFigures own = figures.get(beam);
    double offset = beams.reference() == Beams.Reference.OWN ? 0 : own.scanLossDb();
    double reference = own.peak() * Math.pow(10, offset / 20);
    return IntStream.range(0, patterns.grid().size())
        .mapToDouble(i -> Numbers.decibels(formed.fields().get(beam, i).abs() / reference))
        .toArray();
  }

  /** Whether the mask level is set by the flank of a main lobe, and not by a side lobe. */
  public boolean isLimitedByMainLobe() {
    int beam = worstBeam();
    return figures.get(beam).sll().ownDb() > BeamFigures.NO_SIDE_LOBE_DB
        && figures
            .get(beam)
            .plane()
            .map(plane -> !plane.peakSideLobe().equals(Optional.of(plane.worstLobe())))
            .orElseGet(() -> mainLobe(beam).contains(figures.get(beam).worstLobeDeg()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evaluation that
        && state.equals(that.state)
        && beams.equals(that.beams)
        && assessment.map(Assessment::spec).equals(that.assessment.map(Assessment::spec))
        && band(1).equals(that.band(1));
  }

  @Override
  public int hashCode() {
    return Objects.hash(state, beams);
  }

  private <T> List<T> perBeam(IntFunction<T> value) {
    return IntStream.range(0, beams.count()).mapToObj(value).toList();
  }

  private int highest(IntToDoubleFunction figure) {
    return Collections.max(
        perBeam(beam -> beam), Comparator.comparingDouble(figure::applyAsDouble));
  }

  private BeamFigures measure(
      int beam, BeamLobes lobes, double strongestPeak, ComplexMatrix weights) {
    MaskLevel level = lobes.level();
    return new BeamFigures(
        lobes.scanDeg(),
        level.peak(),
        lobes.peakDeg(),
        level.against(strongestPeak),
        level.lobeDeg(),
        lobes.widthDeg(),
        Numbers.decibels(strongestPeak / level.peak()),
        patterns.gainScaled()
            ? OptionalDouble.of(Numbers.decibels(level.peak() / Math.sqrt(layout.count())))
            : OptionalDouble.empty(),
        patterns.scattering().filter(s -> basis.isVerified()).stream()
            .flatMap(s -> Arrays.stream(s.reflected(weights, beam)))
            .map(Complex::abs)
            .toList(),
        lobes.peakSideLobeDb(),
        lobes.peakSideLobeDeg(),
        lobes.plane());
  }
}
