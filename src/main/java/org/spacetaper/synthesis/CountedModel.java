package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.support.RunControl;

/** Counts the layouts that one thread has solved. */
final class CountedModel implements FieldModel {
  private final FieldModel model;
  private int runs;

  CountedModel(FieldModel model) {
    this.model = model;
  }

  @Override
  public List<Solved> solve(ArrayState state) {
    List<Solved> solved = model.solve(state);
    runs++;
    return solved;
  }

  /** Another model, whose layouts count here too, unless they are only drafts. */
  PlanarModel counting(PlanarModel other) {
    return new PlanarModel() {
      @Override
      public Solution solve(Layout layout, RunControl control) {
        runs++;
        return other.solve(layout, control);
      }

      @Override
      public PlanarModel draft() {
        return other.draft();
      }
    };
  }

  int runs() {
    return runs;
  }
}
