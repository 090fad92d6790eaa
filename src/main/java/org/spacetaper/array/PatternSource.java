package org.spacetaper.array;

import java.util.concurrent.CancellationException;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;

/** Gives the embedded patterns for a layout, on the angle grid that it was made for. */
@FunctionalInterface
public interface PatternSource {
  /**
   * The best patterns that this source has for the layout. A source that cannot simulate returns
   * those of another layout, as {@link PatternSet#basisFor} then tells.
   *
   * @throws SolverException if the solver fails
   * @throws CancellationException if the control is cancelled meanwhile
   */
  PatternSet patterns(Layout layout, RunControl control);
}
