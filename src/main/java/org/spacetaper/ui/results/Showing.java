package org.spacetaper.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Spec;
import org.spacetaper.array.Uv;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.FarFieldPlots;
import org.spacetaper.plot.Named;
import org.spacetaper.project.Design;
import org.spacetaper.ui.common.DisplayUnit;
import org.spacetaper.ui.session.Shown;

/**
 * Everything that charts and tables are made from; safe to hand to another thread.
 *
 * @param results the subject first, then what it is compared with; never empty
 * @param benchmark where it is being compared with
 * @param beam the direction of a beam to pick out
 * @param bearingDeg that of a cut; absent for the one through the peak side lobe
 * @param element an element to pick out
 * @param frequencyHz the one of a band to draw; absent for the worst
 */
record Showing(
    List<Shown> results,
    Optional<Evaluation> benchmark,
    AngleAxis angles,
    Optional<Uv> beam,
    OptionalDouble bearingDeg,
    OptionalInt element,
    OptionalDouble frequencyHz,
    DisplayUnit unit) {
  Evaluation subject() {
    return results.get(0).evaluation();
  }

  /** The subject's inputs. */
  Design design() {
    return results.get(0).design();
  }

  /** How many of the length unit make a wavelength of this result. */
  double perWavelength(Shown result) {
    return unit.perWavelength(result.design().frequencyHz());
  }

  /** The far field of a line. */
  FarFieldPlots.View view() {
    return new FarFieldPlots.View(
        beam.stream().mapToDouble(at -> Math.toDegrees(Math.asin(at.u()))).findAny(), angles);
  }

  /** Which of the subject's beams is picked out. */
  OptionalInt beamIndex() {
    return beam.stream().mapToInt(at -> at.nearestOf(subject().beams().directions())).findAny();
  }

  /** Whether any result lies in a plane, so that charts of a line cannot hold them all. */
  boolean hasPlane() {
    return results.stream().anyMatch(result -> result.evaluation().layout().isPlanar());
  }

  /** A part of each result, under the result's label. */
  <T> List<Named<T>> each(Function<Shown, T> part) {
    return results.stream().map(result -> new Named<>(result.label(), part.apply(result))).toList();
  }

  Showing only(Shown result) {
    return new Showing(
        List.of(result), benchmark, angles, beam, bearingDeg, element, frequencyHz, unit);
  }

  /** Whether any result is meant for a band, so that each figure must name its frequencies. */
  boolean hasBand() {
    return results.stream()
        .anyMatch(result -> result.design().spec().flatMap(Spec::bandHz).isPresent());
  }
}
