package org.spacetaper.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** The lobe finder against a walk over every hundredth of a degree, with patterns solved there. */
class PeakSideLobeTest {
  private static final AngleGrid FINE = AngleGrid.withStep(0.01);
  private static final List<Element> ELEMENTS =
      List.of(
          new Element.Isotropic(),
          new Element.Cosine(0.2),
          new Element.Cosine(1.5),
          Fixtures.DIPOLE,
          new Element.Dipole(0.47, 0.001, 50, OptionalDouble.empty()),
          Fixtures.PATCH,
          new Element.Patch(Element.Plane.E, 3.3, 3.3, 0.5, 2.2, 0, 0.9, 0.05, 50));

  @Property(tries = 150, seed = "10", shrinking = ShrinkingMode.OFF)
  void agreesWithBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Element element = ELEMENTS.get(random.nextInt(ELEMENTS.size()));
    Layout layout = layout(random);
    double step = Math.min(10, Math.toDegrees(1 / layout.length()) / 5 * random.nextDouble(0.3, 1));
    List<Double> scans = random.doubles(3, -70, 70).boxed().toList();
    Beams beams =
        new Beams(
            scans,
            random.nextBoolean() ? Double.NaN : random.nextDouble(step, 30),
            step,
            Beams.Reference.OWN);
    double spread = random.nextBoolean() ? 0 : random.nextDouble(0.6);
    double[][] radians = new double[3][];
    Arrays.setAll(
        radians, beam -> random.doubles(layout.count(), -1, 1).map(r -> spread * r).toArray());
    PhaseTrim trim = new PhaseTrim(radians);

    Evaluation evaluation =
        Evaluation.of(layout, patterns(element, layout, beams.grid()), beams, trim);

    ComplexMatrix fields =
        BeamFormer.fields(
            BeamFormer.weights(layout, beams, trim),
            BeamFormer.placed(layout, patterns(element, layout, FINE)));
    for (int beam = 0; beam < 3; beam++) {
      assertThat(evaluation.figures().get(beam).peakSideLobeDb())
          .as("%s, %s, %s, beam %d", element, layout, beams, beam)
          .isCloseTo(bruteForceDb(fields, beam, scans.get(beam)), within(0.02));
    }
  }

  @Test
  void aGratingLobeCountsAndSoDoesARiseTowardTheHorizon() {
    BeamFigures grating = isotropic(Layout.regular(8, 0.9), 30, 0.5);
    BeamFigures horizon = isotropic(Layout.regular(8, 0.5), 60, 0.5);

    assertThat(grating.peakSideLobeDb()).isCloseTo(0, within(1e-3));
    assertThat(grating.peakSideLobeDeg().orElseThrow())
        .isCloseTo(Math.toDegrees(Math.asin(0.5 - 1 / 0.9)), within(1e-3));
    double phase = Math.PI / 2 * (1 + Math.sin(Math.toRadians(60)));
    assertThat(horizon.peakSideLobeDb())
        .isCloseTo(
            Numbers.decibels(Math.abs(Math.sin(8 * phase) / (8 * Math.sin(phase)))), within(1e-3));
    assertThat(horizon.peakSideLobeDeg().orElseThrow()).isCloseTo(-90, within(0.01));
  }

  @Test
  void aGridThatStepsOverWholeLobesStillGivesTheLevel() {
    assertThat(isotropic(Layout.regular(200, 0.5), 10.3, 2).peakSideLobeDb())
        .isCloseTo(-13.26, within(0.01));
  }

  @Test
  void twoCloseElementsHaveNoSideLobe() {
    BeamFigures pair = isotropic(Layout.regular(2, 0.4), 0, 0.5);

    assertThat(pair.peakSideLobeDb()).isEqualTo(BeamFigures.NO_SIDE_LOBE_DB);
    assertThat(pair.peakSideLobeDeg()).isEmpty();
  }

  @Test
  void noiseOnMeasuredPatternsDoesNotSplitTheMainLobe() {
    Layout layout = Layout.regular(8, 0.5);
    Beams beams = new Beams(List.of(0.0), Double.NaN, 0.25, Beams.Reference.OWN);
    ComplexMatrix field = new ComplexMatrix(8, beams.grid().size());
    Random random = new Random(1);
    for (int i = 0; i < 8 * field.columns(); i++) {
      field.set(i % 8, i / 8, 1 + 0.01 * random.nextGaussian(), 0.01 * random.nextGaussian());
    }
    PatternSet noisy =
        new PatternSet(layout, field, false, Optional.empty(), Basis.FULL_WAVE, "range");

    assertThat(Evaluation.of(layout, noisy, beams).peakSideLobeDb()).isCloseTo(-12.8, within(0.5));
  }

  private static BeamFigures isotropic(Layout layout, double scanDeg, double stepDeg) {
    Beams beams = new Beams(List.of(scanDeg), Double.NaN, stepDeg, Beams.Reference.OWN);
    return Evaluation.of(layout, patterns(new Element.Isotropic(), layout, beams.grid()), beams)
        .figures()
        .get(0);
  }

  private static Layout layout(SplittableRandom random) {
    double[] x = new double[random.nextInt(3, 20)];
    double widest = random.nextDouble(0.4, 1.3);
    x[0] = random.nextDouble(-30, 30);
    for (int n = 1; n < x.length; n++) {
      x[n] = x[n - 1] + random.nextDouble(0.35, widest);
    }
    return Layout.of(x);
  }

  private static PatternSet patterns(Element element, Layout layout, AngleGrid grid) {
    return BuiltInSolver.model(element, Fixtures.FREQUENCY_HZ, grid, new RunControl())
        .solve(layout)
        .patterns();
  }

  private static double bruteForceDb(ComplexMatrix fields, int beam, double scanDeg) {
    double[] field = new double[FINE.size() + 2];
    for (int i = 0; i < FINE.size(); i++) {
      field[i + 1] = fields.get(beam, i).abs();
    }
    int top = (int) Math.round(FINE.indexOf(scanDeg)) + 1;
    while (Math.max(field[top - 1], field[top + 1]) > field[top]) {
      top += field[top + 1] > field[top - 1] ? 1 : -1;
    }
    double highest = 0;
    for (int i = 1; i <= FINE.size(); i++) {
      if (i != top && field[i] > field[i - 1] && field[i] >= field[i + 1]) {
        highest = Math.max(highest, field[i]);
      }
    }
    return Numbers.decibels(highest / field[top]);
  }
}
