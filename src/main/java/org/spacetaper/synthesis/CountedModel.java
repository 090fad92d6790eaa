package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.ArrayState;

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

  int runs() {
    return runs;
  }
}
