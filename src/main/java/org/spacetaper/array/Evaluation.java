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
import java.util.stream.Stream;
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
  private final ComplexMatrix fields;
  private final boolean exact;
  private final List<BeamCut> cuts;
  private final Optional<Assessment> assessment;
  private final List<BeamFigures> figures;

  /** The same beams, with the figures of a whole specification. */
  private Evaluation(Evaluation design, Assessment assessment) {
    state = design.state;
    layout = design.layout;
    patterns = design.patterns;
    beams = design.beams;
    basis = design.basis;
    fields = design.fields;
    exact = design.exact;
    cuts = design.cuts;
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
    fields = BeamFormer.fields(weights, BeamFormer.placed(layout, patterns));
    cuts = cuts(layout, patterns, beams, weights, fields);
    List<MaskLevel> levels = perBeam(beam -> maskLevel(cuts.get(beam), fields, beam));
    double strongest = MaskLevel.strongestPeak(levels);
    figures = perBeam(beam -> measure(beam, cuts.get(beam), levels.get(beam), strongest, weights));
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
    return new Evaluation(state, patterns, beams, beams.isAutomatic());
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
    return overBand(beam).mapToDouble(BeamFigures::peakSideLobeDb).max().orElseThrow();
  }

  /** One beam's mask level, as the worst of all frequencies. */
  public SideLobeLevel sll(int beam) {
    return overBand(beam).map(BeamFigures::sll).reduce(SideLobeLevel::worse).orElseThrow();
  }

  private Stream<BeamFigures> overBand(int beam) {
    return assessment
        .map(all -> all.points().stream().map(Assessment.Point::evaluation))
        .orElseGet(() -> Stream.of(this))
        .map(each -> each.figures.get(beam));
  }

  BeamCut cut(int beam) {
    return cuts.get(beam);
  }

  /**
   * The published level of total fields that came from any weights, one row per beam.
   *
   * @throws IllegalArgumentException if the beams have no fixed half width
   */
  public static SideLobeLevel sllOf(ComplexMatrix fields, Beams beams) {
    if (beams.isAutomatic()) {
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
    return cuts.get(beam).mainLobe();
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

  /** A beam's level at each grid angle, in dB against the beams' reference. */
  public double[] levelsDb(int beam) {
    BeamFigures own = figures.get(beam);
    double offset = beams.reference() == Beams.Reference.OWN ? 0 : own.scanLossDb();
    double reference = own.peak() * Math.pow(10, offset / 20);
    return IntStream.range(0, fields.columns())
        .mapToDouble(i -> Numbers.decibels(fields.get(beam, i).abs() / reference))
        .toArray();
  }

  /** Whether the mask level is set by the flank of a main lobe, and not by a side lobe. */
  public boolean isLimitedByMainLobe() {
    int beam = worstBeam();
    return figures.get(beam).sll().ownDb() > BeamFigures.NO_SIDE_LOBE_DB
        && mainLobe(beam).contains(figures.get(beam).worstLobeDeg());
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

  /**
   * On a grid too coarse for the lobes, the patterns, which are smoother, are interpolated first.
   */
  static List<BeamCut> cuts(
      Layout layout,
      PatternSet patterns,
      Beams beams,
      ComplexMatrix weights,
      ComplexMatrix fields) {
    AngleGrid grid = FieldSampling.fineEnough(patterns.grid(), layout.length());
    ComplexMatrix fine =
        grid.equals(patterns.grid())
            ? fields
            : BeamFormer.fields(weights, BeamFormer.placed(layout, patterns.on(grid)));
    FieldSampling sampling = new FieldSampling(grid, layout);
    return IntStream.range(0, beams.count())
        .mapToObj(beam -> new BeamCut(sampling, fine, beam, beams.scanDeg().get(beam)))
        .toList();
  }

  MaskLevel maskLevel(BeamCut cut, ComplexMatrix onGrid, int beam) {
    return isExact()
        ? MaskLevel.exact(cut, beams, beam, layout.count())
        : MaskLevel.onGrid(onGrid, beams, beam, layout.count());
  }

  private BeamFigures measure(
      int beam, BeamCut cut, MaskLevel level, double strongestPeak, ComplexMatrix weights) {
    Optional<BeamCut.Spot> lobe = cut.highestSideLobe();
    return new BeamFigures(
        beams.scanDeg().get(beam),
        level.peak(),
        cut.grid().angleAt(cut.peak().index()),
        level.against(strongestPeak),
        level.lobeDeg(),
        cut.halfPowerWidthDeg(),
        Numbers.decibels(strongestPeak / level.peak()),
        patterns.gainScaled()
            ? OptionalDouble.of(Numbers.decibels(level.peak() / Math.sqrt(layout.count())))
            : OptionalDouble.empty(),
        patterns.scattering().filter(s -> basis.isVerified()).stream()
            .flatMap(s -> Arrays.stream(s.reflected(weights, beam)))
            .map(Complex::abs)
            .toList(),
        Numbers.decibels(lobe.map(BeamCut.Spot::magnitude).orElse(0.0) / cut.peak().magnitude()),
        lobe.stream().mapToDouble(spot -> cut.grid().angleAt(spot.index())).findAny());
  }
}
