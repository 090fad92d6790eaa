package org.spacetaper.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.ScanSweep;
import org.spacetaper.array.SideLobeLevel;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.testing.Fixtures;

class StandardPlotsTest {
  private static final Layout LAYOUT = Layout.of(-2.1, -1.3, -0.7, -0.25, 0.2, 0.6, 1.2, 2);

  private static PatternSet patterns(Element element, Layout layout) {
    RunControl control = new RunControl();
    return BuiltInSolver.model(element, Fixtures.FREQUENCY_HZ, Fixtures.BEAMS.grid(), control)
        .patterns(layout, control);
  }

  private static Evaluation dipoles(Beams beams, PhaseTrim trim) {
    return Evaluation.of(LAYOUT, patterns(Fixtures.DIPOLE, LAYOUT), beams, trim);
  }

  private static List<Named<Evaluation>> alone(Evaluation evaluation) {
    return List.of(new Named<>("Mine", evaluation));
  }

  private static Series series(Plot plot, String name) {
    return plot.layers(Series.class).stream()
        .filter(s -> s.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(AngleAxis.class)
  void theMarkerSitsOnThePeakSideLobeOfADrawnCurveEvenWhereTheMaskHidesIt(AngleAxis angles) {
    Beams beams = new Beams(List.of(0.0, 40.0), 40, 0.5, Beams.Reference.STRONGEST);
    Evaluation evaluation = dipoles(beams, PhaseTrim.NONE);
    for (BeamFigures beam : evaluation.figures()) {
      Plot plot =
          FarFieldPlots.cartesian(
              alone(evaluation), new FarFieldPlots.View(OptionalDouble.of(beam.scanDeg()), angles));
      Marker marker = plot.layers(Marker.class).get(0);
      Points curve = series(plot, "Beam " + angles.describe(beam.scanDeg())).points();
      int at =
          IntStream.range(0, curve.size())
              .filter(i -> Math.abs(curve.x(i) - marker.x()) <= 0.25)
              .findFirst()
              .orElseThrow();
      assertThat(marker.y()).isCloseTo(curve.y(at), within(0.03));
      assertThat(marker.label()).startsWith(BasisNotes.decibels(beam.peakSideLobeDb()));
      assertThat(plot.note()).startsWith("Full-wave at this layout");
    }
  }

  @Test
  void eachBeamHasItsMainLobeRegionAndOverlappingOnesStandApart() {
    Beams automatic = new Beams(List.of(10.0, 0.0, 60.0), Double.NaN, 0.5, Beams.Reference.OWN);
    Plot plot =
        FarFieldPlots.polar(alone(dipoles(automatic, PhaseTrim.NONE)), FarFieldPlots.View.ALL);
    List<Span> regions = plot.layers(Span.class);
    assertThat(regions).hasSize(3).allMatch(region -> plot.yRange().contains(region.y()));
    assertThat(regions.get(1).toX())
        .isCloseTo(Math.toDegrees(Math.asin(1.1 * 2 / 8)), within(1e-9));
    assertThat(regions.get(0).y()).isNotEqualTo(regions.get(1).y());
    assertThat(PlotSvg.of(plot, 600, 400))
        .contains("Main-lobe region")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void convergenceIsOfThePeakSideLobeAndNamesTheMaskLevelOfARunWithoutIt() {
    Iteration old = iteration(2, LAYOUT, -17);
    Iteration known =
        new Iteration(
            2,
            0,
            LAYOUT,
            PhaseTrim.NONE,
            old.sll(),
            old.basis(),
            0,
            OptionalDouble.of(-12),
            Optional.empty());
    Named<List<Iteration>> run = new Named<>("New", List.of(known));
    Plot plot = ConvergencePlots.of(List.of(run), Beams.Reference.OWN);
    assertThat(series(plot, "Step 2").points().y(0)).isEqualTo(-12);
    assertThat(series(plot, "Mask level").points().y(0)).isEqualTo(-17);
    assertThat(
            ConvergencePlots.of(List.of(run, new Named<>("Old", List.of(old))), Beams.Reference.OWN)
                .legend())
        .extracting(Layer::legend)
        .containsExactly("New", "Old, mask level");
  }

  @Test
  void ofManyBeamsAFewAreDrawnAndTheEnvelopeReachesTheLevel() {
    List<Double> scans = IntStream.rangeClosed(-90, 90).mapToObj(i -> i / 2.0).toList();
    Evaluation evaluation = dipoles(Fixtures.BEAMS.withScans(scans), PhaseTrim.NONE);
    Plot plot = FarFieldPlots.cartesian(alone(evaluation), FarFieldPlots.View.ALL);
    assertThat(plot.layers(Series.class)).hasSizeLessThan(10);
    assertThat(series(plot, "Side lobe envelope").points().ys().max())
        .hasValueCloseTo(evaluation.peakSideLobeDb(), within(0.02));
    assertThat(plot.note()).contains("envelope of all");
  }

  @Test
  void overlaidResultsEachSayWhatTheyRestOn() {
    Evaluation exact = dipoles(Fixtures.BEAMS, PhaseTrim.NONE);
    Evaluation predicted = Evaluation.of(Layout.regular(8, 0.5), exact.patterns(), Fixtures.BEAMS);
    Plot plot =
        FarFieldPlots.polar(
            List.of(new Named<>("A", exact), new Named<>("B", predicted)),
            FarFieldPlots.View.beam(12));
    assertThat(plot.note())
        .contains("A: full-wave at this layout", "B: predicted from patterns of another layout");
    assertThat(plot.layers(Series.class))
        .extracting(Series::name)
        .containsExactlyInAnyOrder("A, beam 10°", "B, beam 10°");
    assertThat(CouplingPlots.activeReflection(predicted, AngleAxis.BROADSIDE).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Beams.Reference.class)
  void theSweepPassesThroughTheTrimmedDesignBeamsAndInterpolatesBetween(Beams.Reference reference) {
    Beams beams = new Beams(List.of(30.0, 10.0), 12, 0.5, reference);
    double[] row = {0.3, -0.2, 0.1, 0, 0.2, -0.1, -0.3, 0.1};
    Evaluation design = dipoles(beams, new PhaseTrim(new double[][] {row, new double[8]}));
    ScanSweep sweep = ScanSweep.of(design);
    Map<Double, BeamFigures> byAngle =
        sweep.swept().stream().collect(Collectors.toMap(BeamFigures::scanDeg, Function.identity()));
    for (BeamFigures beam : design.figures()) {
      assertThat(sweep.sllDb(byAngle.get(beam.scanDeg())))
          .isCloseTo(beam.sll().by(reference), within(1e-9));
    }
    PhaseTrim half =
        new PhaseTrim(new double[][] {Arrays.stream(row).map(phase -> phase / 2).toArray()});
    assertThat(byAngle.get(20.0).sll().ownDb())
        .isCloseTo(dipoles(beams.withScans(List.of(20.0)), half).sll().ownDb(), within(1e-9));
    assertThat(ScanPlots.sideLobes(List.of(new Named<>("", sweep)), AngleAxis.BROADSIDE).note())
        .contains("trim is interpolated");
  }

  @Test
  void convergenceShowsTheJumpWhereCouplingEntersAndTheBestComputedLayout() {
    Layout moved = Layout.regular(8, 0.6);
    List<Iteration> history =
        List.of(
            iteration(1, Layout.regular(8, 0.4), -12),
            iteration(1, LAYOUT, -19.5),
            iteration(2, LAYOUT, -15),
            iteration(2, moved, -17),
            iteration(2, LAYOUT, -16));
    Plot plot = ConvergencePlots.of(List.of(new Named<>("Run", history)), Beams.Reference.OWN);
    assertThat(plot.layers(Marker.class))
        .containsExactly(
            new Marker("Coupling enters: +4.50 dB", 1, -15, Ink.ALERT),
            new Marker("Best iteration −17.00 dB", 2, -17, Ink.TEXT));
    assertThat(plot.note()).contains("mean pattern", "full-wave");
  }

  @Test
  void aStartThatBeatsEveryIterationIsMarkedAsTheResult() {
    Evaluation start = dipoles(Fixtures.BEAMS, PhaseTrim.NONE);
    List<Iteration> history =
        List.of(iteration(1, LAYOUT, -19), iteration(2, Layout.regular(8, 0.6), start.sllDb() + 1));
    Plot plot = ConvergencePlots.of(List.of(new Named<>("Run", history)), Beams.Reference.OWN);
    assertThat(ConvergencePlots.withResult(plot, history, start).layers(Marker.class))
        .last()
        .isEqualTo(
            new Marker(
                "Result, the starting layout " + BasisNotes.decibels(start.sllDb()),
                0,
                start.sllDb(),
                Ink.TEXT));
    List<Iteration> reached = List.of(iteration(2, LAYOUT, start.sllDb()));
    assertThat(ConvergencePlots.withResult(plot, reached, start)).isSameAs(plot);
  }

  @Test
  void onlySignsBecomeMinusSigns() {
    assertThat(BasisNotes.minus("-3 to (-4.5) in two-step run-2, 1E-9"))
        .isEqualTo("−3 to (−4.5) in two-step run-2, 1E-9");
  }

  private static Iteration iteration(int step, Layout layout, double sllDb) {
    Basis basis = step == 1 ? Basis.MEAN_PATTERN : Basis.FULL_WAVE;
    return new Iteration(
        step, 0, layout, PhaseTrim.NONE, new SideLobeLevel(sllDb, sllDb - 1), basis, 0);
  }

  @Test
  void embeddedPhasesAreUnwrappedAndACosineElementHalvesAtSixtyDegrees() {
    ComplexMatrix field = new ComplexMatrix(2, 181);
    for (int i = 0; i < 181; i++) {
      field.set(
          0, i, Math.cos(Math.toRadians(5 * (i - 90))), Math.sin(Math.toRadians(5 * (i - 90))));
      field.set(1, i, 2, 0);
    }
    PatternSet winding =
        new PatternSet(Layout.of(0, 1), field, false, Optional.empty(), Basis.FULL_WAVE, "made up");
    assertThat(
            series(ElementPlots.phase(winding, ElementPlots.View.of(winding)), "Element 1")
                .points()
                .y(180))
        .isCloseTo(450, within(1e-9));
    PatternSet cosine = patterns(new Element.Cosine(1), LAYOUT);
    Points mean =
        series(ElementPlots.amplitude(cosine, ElementPlots.View.of(cosine)), "Mean").points();
    assertThat(mean.y(300) - mean.y(180)).isCloseTo(-6.0206, within(1e-3));
  }

  @Test
  void theMatrixHoldsTheCouplingInDecibelsAndAnIdealElementSaysItHasNone() {
    Evaluation evaluation = dipoles(Fixtures.BEAMS, PhaseTrim.NONE);
    double s21 = evaluation.patterns().scattering().orElseThrow().magnitude(1, 0);
    assertThat(CouplingPlots.matrix(evaluation).layers(HeatMap.class).get(0).value(1, 0))
        .isCloseTo(20 * Math.log10(s21), within(1e-9));
    Evaluation ideal =
        Evaluation.of(LAYOUT, patterns(new Element.Isotropic(), LAYOUT), Fixtures.BEAMS);
    assertThat(CouplingPlots.matrix(ideal).note()).contains("no coupling");
  }
}
