package org.spacetaper.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.spacetaper.analysis.MonteCarlo;
import org.spacetaper.analysis.Spread;
import org.spacetaper.analysis.Subject;
import org.spacetaper.analysis.Tolerances;
import org.spacetaper.array.PatternSource;
import org.spacetaper.project.Design;
import org.spacetaper.project.Engine;
import org.spacetaper.project.LayoutSource;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Run;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.StopReason;

/**
 * The layout that is exported or analysed, with all that is known about it.
 *
 * @param name the project's
 * @param origin says which layout this is, such as {@link #WORKING}
 */
public record Deliverable(String name, Engine engine, String origin, LayoutSource source) {
  public static final String WORKING = "the project's working layout";

  public Deliverable {
    engine.design().requireFit(source.placement().layout());
  }

  public Design design() {
    return engine.design();
  }

  /** The layout with the design's element and beams, and its trim where that serves these beams. */
  public Subject subject() {
    Design design = design();
    Placement placement = source.placement();
    return new Subject(
        design.element(),
        design.frequencyHz(),
        placement.layout(),
        design.beams(),
        placement.trimFor(design.beams()),
        design.spec());
  }

  /** Whether a stored search ended at this layout. */
  public boolean isSearched() {
    return source
        .run()
        .filter(run -> run.outcome().reason() != StopReason.NOT_SEARCHED)
        .isPresent();
  }

  /** Whether this is still the array that a project without positions of its own starts from. */
  boolean isUntouchedStart() {
    return !isSearched()
        && design().array().positionsWl().isEmpty()
        && (origin.equals(WORKING)
            || source.placement().layout().hasSameGaps(design().array().start()));
  }

  /** What the user should know about this layout, whatever is done with it. */
  List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(design().array().violations(source.placement().layout()));
    if (!source.placement().trim().isNone() && subject().trim().isNone()) {
      warnings.add(
          "The layout's trimmed phases were found for other scan angles, so geometric phases are used.");
    }
    source
        .run()
        .filter(Run::isCutShort)
        .map(run -> run.outcome().reason())
        .ifPresent(
            reason ->
                warnings.add(
                    "This is only the best layout so far: its search was "
                        + reason.description()
                        + "."));
    return warnings;
  }

  /** The patterns that can be had without starting another program. */
  Optional<PatternSource> localSource(RunControl control) {
    return engine.quickSource(source.run(), control);
  }

  /**
   * A Monte Carlo analysis on the patterns that are at hand. What limits its worth goes to the
   * control's reporter.
   *
   * @param progress is told the share that is done
   */
  public Spread analyse(Tolerances tolerances, RunControl control, DoubleConsumer progress) {
    PatternSource patterns =
        localSource(control)
            .orElseThrow(
                () ->
                    new InputException(
                        "There are no patterns to analyse: this element needs its external solver, which a tolerance analysis never starts. Optimise or evaluate the layout first, and analyse that result."));
    Spread spread = MonteCarlo.run(subject(), patterns, tolerances, control, progress);
    warnings().forEach(control.reporter()::warn);
    engine.warnings(spread.nominal()).forEach(control.reporter()::warn);
    return spread;
  }
}
