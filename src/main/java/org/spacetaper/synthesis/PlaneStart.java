package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;

/** A start for a planar array. */
final class PlaneStart extends Start {
  private static final StoppingRule POLISH = new StoppingRule(60, 0.02);

  private final SplittableRandom random;

  PlaneStart(
      Search search,
      FieldModel model,
      Optional<ModelFamily> family,
      int number,
      SearchObserver observer) {
    super(search, model, observer);
    random = randomOf(search, number);
  }

  @Override
  boolean isQuick() {
    return false;
  }

  @Override
  void fromUsersLayout() {
    polish(search.start(), search.method().phaseTrim(), POLISH);
  }

  @Override
  void afresh() {
    fromOneOf(List.of(search.start().layout()));
  }

  @Override
  void fromOneOf(List<Layout> good) {
    Layout parent = good.get(0);
    DoubleUnaryOperator shaken = position -> position + 0.12 * random.nextGaussian();
    Layout layout =
        ((FeasiblePlane) search.feasible())
            .fit(
                Arrays.stream(parent.positions()).map(shaken).toArray(),
                Arrays.stream(parent.positionsY()).map(shaken).toArray());
    polish(untrimmed(layout), search.method().phaseTrim(), POLISH);
  }
}
