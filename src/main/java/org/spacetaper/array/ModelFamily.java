package org.spacetaper.array;

import java.util.Optional;
import org.spacetaper.numeric.Loops;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** The built-in models of one design: at any frequency, for any tuning, and on any grid. */
@FunctionalInterface
public interface ModelFamily {
  /**
   * One model, which takes layouts in its own frequency's wavelengths.
   *
   * @param tuned the element at the design frequency, where it is not the design's own
   * @param ratio the frequency over the design frequency
   */
  CoupledModel model(Optional<Element> tuned, double ratio, AngleGrid grid, RunControl control);

  /** The same for elements in a plane. */
  default PlanarModel planarModel(Optional<Element> tuned, double ratio) {
    throw new InputException(
        "This solver has a model of a line only. Run a planar array through an Engine.");
  }

  /** These models as a source on one grid. It solves the frequencies side by side. */
  default BandSource on(AngleGrid grid) {
    return (state, wanted, control) ->
        Loops.map(
            wanted,
            point ->
                new PointPatterns(
                    point,
                    (state.layout().isPlanar()
                            ? planarModel(state.tuned(), point.ratio())
                                .solve(point.layout(state.layout()), control)
                                .cut(grid)
                            : model(state.tuned(), point.ratio(), grid, control)
                                .patterns(point.layout(state.layout()), control))
                        .of(state.tuned())));
  }
}
