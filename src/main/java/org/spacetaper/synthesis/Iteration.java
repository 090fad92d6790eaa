package org.spacetaper.synthesis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.SideLobeLevel;

/**
 * One layout on a search's way.
 *
 * @param step 1 on the mean pattern, or on the built-in model where it stands in for an external
 *     solver; 2 with each element's own pattern from the design's solver
 * @param iteration counts within the step, from 0 for the layout that the step begins with
 * @param seconds since the search began, without pauses
 * @param peakSideLobeDb absent in a run that was stored without it
 * @param tuned the element, where it is not the design's own
 */
public record Iteration(
    int step,
    int iteration,
    Layout layout,
    PhaseTrim trim,
    SideLobeLevel sll,
    Basis basis,
    double seconds,
    OptionalDouble peakSideLobeDb,
    Optional<Element> tuned) {
  /** An iteration whose peak side lobe is unknown. */
  public Iteration(
      int step,
      int iteration,
      Layout layout,
      PhaseTrim trim,
      SideLobeLevel sll,
      Basis basis,
      double seconds) {
    this(
        step,
        iteration,
        layout,
        trim,
        sll,
        basis,
        seconds,
        OptionalDouble.empty(),
        Optional.empty());
  }

  public ArrayState state() {
    return new ArrayState(layout, trim, tuned);
  }
}
