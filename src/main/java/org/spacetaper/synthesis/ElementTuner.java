package org.spacetaper.synthesis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Element;
import org.spacetaper.support.Numbers;

/**
 * Tunes the element together with the other variables. Each round descends on an {@link
 * ElementModel} within a reach, and then on the true model of the element that it found.
 */
final class ElementTuner {
  private static final int MOST_ROUNDS = 16;
  private static final double LARGEST_REACH = 0.2;
  private static final double SMALLEST_REACH = 0.004;
  private static final double LEAST_GAIN_DB = 0.01;
  private static final int STEPS_ON_MODEL = 25;
  private static final StoppingRule ON_TRUTH = new StoppingRule(6, 0.02);
  private static final StoppingRule AT_THE_END = new StoppingRule(100, 0.005);

  /** Dimensions are kept to this many digits, so that a drawing can state them in full. */
  private static final int DIGITS = 5;

  private final Search search;
  private final FieldModel model;
  private final VariableBlock region;
  private final List<Tuning.Range> ranges;
  private final List<VariableBlock> others;

  ElementTuner(Search search, FieldModel model, VariableBlock region) {
    this.search = search;
    this.model = model;
    this.region = region;
    ranges = search.method().ranges();
    others = search.blocks(search.method().phaseTrim(), region);
  }

  /** The state with its element inside the ranges. */
  ArrayState inRange(ArrayState state) {
    Element element = state.tuned().orElse(search.problem().element());
    Map<Dimension, Double> values = new EnumMap<>(Dimension.class);
    for (Tuning.Range range : ranges) {
      values.put(
          range.dimension(),
          range.clamp(
              Double.parseDouble(
                  Numbers.significant(range.dimension().of(element).orElseThrow(), DIGITS))));
    }
    return state.with(Dimension.resize(element, values));
  }

  /**
   * The best that it finds from a state.
   *
   * @param firstReach how much the element's patterns or match may change in the first round
   * @param visitor gets candidates of the true model only
   */
  Candidate tune(ArrayState from, double firstReach, Consumer<Candidate> visitor) {
    TrustRegionDescent last =
        new TrustRegionDescent(
            search, others, model, approach(from, firstReach, LEAST_GAIN_DB, visitor).state());
    last.run(AT_THE_END, visitor);
    return last.best();
  }

  /** The rounds alone, for as long as one promises so much. Limits may still be slightly missed. */
  Candidate approach(
      ArrayState from, double firstReach, double leastGainDb, Consumer<Candidate> visitor) {
    PenaltyFunction penalty = PenaltyFunction.first(others);
    Candidate current = search.solve(inRange(from), model);
    ElementModel near = null;
    double reach = firstReach;
    for (int round = 0;
        round < MOST_ROUNDS && reach >= SMALLEST_REACH && !current.meetsTarget();
        round++) {
      near = near == null ? new ElementModel(model, ranges, current) : near;
      ElementBlock element = near.block(search.array().count(), reach);
      Candidate promised =
          descend(
              search.blocks(penalty.trims(), region, element),
              near,
              current.state(),
              new StoppingRule(STEPS_ON_MODEL, 2 * leastGainDb),
              candidate -> {});
      double promise = penalty.of(current) - penalty.of(promised);
      if (promise < PenaltyFunction.nepers(leastGainDb)) {
        break;
      }
      Candidate reached = descend(others, model, inRange(promised.state()), ON_TRUTH, visitor);
      double share = (penalty.of(current) - penalty.of(reached)) / promise;
      double travel = element.travel(current.state(), reached.state());
      reach =
          share > 0.7
              ? Math.min(LARGEST_REACH, Math.max(reach, 1.6 * travel))
              : travel * (share > 0.2 ? 0.8 : 0.4);
      if (share > 0) {
        current = reached;
        near = null;
      }
    }
    return current;
  }

  private Candidate descend(
      List<VariableBlock> blocks,
      FieldModel on,
      ArrayState from,
      StoppingRule stopping,
      Consumer<Candidate> visitor) {
    TrustRegionDescent descent = new TrustRegionDescent(search, blocks, on, from);
    descent.descend(stopping, visitor);
    return descent.last();
  }
}
