package org.spacetaper.project;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.support.InputException;

/**
 * A layout with the phase trim that was found for it, and the scan angles that the trim serves.
 *
 * @param tuned the element that was found with it, where that is not the design's own
 * @param scanUv the beams that the trim serves, where they are given so
 */
public record Placement(
    Layout layout,
    List<Double> scanDeg,
    PhaseTrim trim,
    Optional<Element> tuned,
    List<List<Double>> scanUv) {
  public Placement {
    scanUv = trim.isNone() ? List.of() : scanUv.stream().map(List::copyOf).toList();
    scanDeg = trim.isNone() ? List.of() : List.copyOf(scanDeg);
    if (!trim.fits(scanDeg.size() + scanUv.size(), layout.count())) {
      throw new InputException(
          "the trimmed phases do not have one row per beam and one value per element. Remove them, or run again.");
    }
  }

  /** A placement of the design's own element. */
  public Placement(Layout layout, List<Double> scanDeg, PhaseTrim trim) {
    this(layout, scanDeg, trim, Optional.empty(), List.of());
  }

  /** The same positions and phases, with the design's own element. */
  public Placement untuned() {
    return new Placement(layout, scanDeg, trim, Optional.empty(), scanUv);
  }

  /** A layout that is steered by geometric phases. */
  public static Placement of(Layout layout) {
    return new Placement(layout, List.of(), PhaseTrim.NONE);
  }

  public static Placement of(Evaluation evaluation) {
    return of(evaluation.state(), evaluation.beams());
  }

  public static Placement of(ArrayState state, Beams beams) {
    return new Placement(
        state.layout(), beams.scanDeg(), state.trim(), state.tuned(), beams.scanUv());
  }

  /** The trim, if these are the beams that it was found for; otherwise none. */
  public PhaseTrim trimFor(Beams beams) {
    return beams.scanDeg().equals(scanDeg) && beams.scanUv().equals(scanUv) ? trim : PhaseTrim.NONE;
  }

  /** What this placement is in a design. */
  public ArrayState stateIn(Design design) {
    return new ArrayState(
        design.array().isPlanar() ? layout.inPlane() : layout,
        trimFor(design.beams()),
        tuned.filter(element -> !element.equals(design.element())));
  }
}
