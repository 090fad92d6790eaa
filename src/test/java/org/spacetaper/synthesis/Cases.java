package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSource;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/** Problems to test and measure the search on. */
public final class Cases {
  /** Three beams for about eight elements. */
  static final Beams FEW_BEAMS = new Beams(List.of(-20.0, 0.0, 20.0), 15, 1, Beams.Reference.OWN);

  static final ArraySpec EIGHT = ArraySpec.regular(8, 0.4, 0.35);
  static final Element COSINE = new Element.Cosine(1);

  /** A deliberately wrong surrogate of {@link Fixtures#DIPOLE}: 3 % too short. */
  static final Element SHORT_DIPOLE =
      new Element.Dipole(0.47 * 0.97, 0.001, 50, OptionalDouble.of(0.25));

  private Cases() {}

  public static CoupledModel model(Element element, Beams beams) {
    return BuiltInSolver.model(element, Fixtures.FREQUENCY_HZ, beams.grid(), new RunControl());
  }

  /** A model at the design frequency, with its derivatives. */
  static FieldModel exact(CoupledModel model) {
    return state ->
        List.of(FieldModel.Solved.by(model, OperatingPoint.design(1), state, new RunControl()));
  }

  /** The same beams without a half width. */
  public static Beams automatic(Beams beams) {
    return new Beams(beams.scanDeg(), Double.NaN, beams.gridStepDeg(), Beams.Reference.OWN);
  }

  public static Outcome run(Problem problem, Sources sources) {
    return Synthesis.run(
        problem, sources, StartStore.NONE, new RunControl(), SynthesisListener.NONE);
  }

  public static Outcome run(Problem problem, Element element) {
    return run(problem, Sources.builtIn(model(element, problem.beams())));
  }

  public static Beams strongest(Beams beams) {
    return new Beams(
        beams.scanDeg(), beams.halfWidthDeg(), beams.gridStepDeg(), Beams.Reference.STRONGEST);
  }

  /** An array that starts at this layout; an infinite limit is none. */
  public static ArraySpec array(
      Layout start,
      double minGap,
      double maxGap,
      double maxLength,
      boolean symmetric,
      Integer... pinned) {
    return new ArraySpec(
        start.count(),
        OptionalDouble.empty(),
        Optional.of(start.toList()),
        minGap,
        DoubleStream.of(maxGap).filter(Double::isFinite).findAny(),
        DoubleStream.of(maxLength).filter(Double::isFinite).findAny(),
        symmetric,
        List.of(pinned));
  }

  /** The most by which a layout breaks any limit, in wavelengths. */
  static double violation(ArraySpec array, Layout layout) {
    Layout start = array.start();
    double worst = layout.length() - array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL);
    for (int n = 0; n < layout.count(); n++) {
      if (n > 0) {
        worst = Math.max(worst, array.minSpacingWl() - layout.gap(n - 1));
        worst =
            Math.max(
                worst, layout.gap(n - 1) - array.maxSpacingWl().orElse(ArraySpec.MAX_LENGTH_WL));
      }
      if (array.isPinned(n)) {
        worst = Math.max(worst, Math.abs(layout.position(n) - start.position(n)));
      }
      if (array.symmetric()) {
        worst =
            Math.max(
                worst,
                Math.abs(
                    layout.position(n)
                        + layout.position(layout.count() - 1 - n)
                        - 2 * start.centre()));
      }
    }
    return worst;
  }

  /** The level of a result, from patterns that are computed anew. */
  static double recomputedDb(Evaluation result, PatternSource source) {
    return Evaluation.of(
            result.layout(),
            source.patterns(result.layout(), new RunControl()),
            result.beams(),
            result.trim())
        .sllDb();
  }

  static List<Double> levels(Outcome outcome, int step) {
    return outcome.history().stream()
        .filter(entry -> entry.step() == step)
        .map(entry -> entry.sll().by(outcome.best().beams().reference()))
        .toList();
  }

  /** The history without its clock. */
  static List<List<Object>> path(Outcome outcome) {
    return outcome.history().stream()
        .map(
            entry ->
                List.<Object>of(
                    entry.step(), entry.iteration(), entry.layout(), entry.trim(), entry.sll()))
        .toList();
  }
}
