package org.spacetaper.synthesis;

import org.spacetaper.array.Layout;

/** Counts the layouts that one thread has solved. */
final class CountedModel implements FieldModel {
  private final FieldModel model;
  private int runs;

  CountedModel(FieldModel model) {
    this.model = model;
  }

  @Override
  public Solved solve(Layout layout) {
    Solved solved = model.solve(layout);
    runs++;
    return solved;
  }

  int runs() {
    return runs;
  }
}
