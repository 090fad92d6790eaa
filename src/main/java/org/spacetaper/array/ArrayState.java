package org.spacetaper.array;

import java.util.Optional;

/**
 * All that a search may change: the positions, the phases, and the element's dimensions.
 *
 * @param tuned the element, where it is not the design's own
 */
public record ArrayState(Layout layout, PhaseTrim trim, Optional<Element> tuned) {
  /** The design's own element in a layout, steered by geometric phases. */
  public static ArrayState of(Layout layout) {
    return new ArrayState(layout, PhaseTrim.NONE, Optional.empty());
  }

  public ArrayState with(Layout other) {
    return new ArrayState(other, trim, tuned);
  }

  public ArrayState with(PhaseTrim other) {
    return new ArrayState(layout, other, tuned);
  }

  public ArrayState with(Element other) {
    return new ArrayState(layout, trim, Optional.of(other));
  }
}
