package org.spacetaper.project;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.Assessment;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Column;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarPatterns;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.SpatialBeams;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** Chooses the fields that show a result over the half space. It starts no external solver. */
public final class HalfSpace {
  private HalfSpace() {}

  /** A result at the design frequency. */
  public static SpatialBeams of(Design design, Evaluation result, RunControl control) {
    return of(design, result, design.frequencyHz(), control);
  }

  /**
   * The result's own patterns where they cover the half space. A line that has only its cut is
   * solved in the plane by the built-in model, or has that cut turned if the model cannot take it.
   *
   * @param result at this frequency and in its wavelengths, as an {@link Assessment.Point} is
   */
  public static SpatialBeams of(
      Design design, Evaluation result, double frequencyHz, RunControl control) {
    if (result.patterns().plane().isPresent()) {
      return SpatialBeams.of(result);
    }
    try {
      return modelled(design, result, frequencyHz, control);
    } catch (InputException beyondTheModel) {
      return SpatialBeams.of(result);
    }
  }

  private static SpatialBeams modelled(
      Design design, Evaluation result, double frequencyHz, RunControl control) {
    double ratio = frequencyHz / design.frequencyHz();
    Optional<Element> tuned = result.state().tuned();
    Element element = tuned.orElse(design.element()).scaled(ratio);
    Optional<Column> column = design.array().column().map(each -> each.scaled(ratio));
    Layout line = result.layout();
    Layout radiators = column.map(each -> each.radiators(line)).orElseGet(line::inPlane);
    if (radiators.count() > Design.MAX_COUPLED_IN_PLANE && result.basis() != Basis.IDEAL_ELEMENT) {
      return SpatialBeams.of(result);
    }
    BuiltInSolver.checkPlanar(
        element,
        frequencyHz,
        radiators.count(),
        Footprint.of(element, frequencyHz).narrowestGap(radiators));
    ModelFamily family =
        BuiltInSolver.family(design.element(), design.frequencyHz(), design.array().column());
    PlanarPatterns solved = family.planarModel(tuned, ratio).solve(radiators, control).patterns();
    PatternSet cut =
        family.model(tuned, ratio, result.beams().grid(), control).patterns(line, control);
    if (result.basis().isVerified() && cut.solver().equals(result.patterns().solver())) {
      return SpatialBeams.of(result, solved, column, SpatialBeams.Source.OWN);
    }
    Evaluation standIn =
        Evaluation.of(
            result.state(),
            List.of(new PointPatterns(OperatingPoint.design(frequencyHz), cut.of(tuned))),
            result.beams(),
            result.assessment().map(Assessment::spec));
    return SpatialBeams.of(standIn, solved, column, SpatialBeams.Source.STAND_IN);
  }
}
