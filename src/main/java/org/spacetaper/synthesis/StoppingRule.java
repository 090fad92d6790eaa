package org.spacetaper.synthesis;

import java.util.List;

/**
 * When a descent ends.
 *
 * @param iterations the most steps
 * @param leastGainDb it has stalled when its last few steps together gained less than this
 */
record StoppingRule(int iterations, double leastGainDb) {
  private static final int WINDOW = 4;

  /** Whether these merits, in nepers and oldest first, have stopped falling. */
  boolean hasStalled(List<Double> merits) {
    int last = merits.size() - 1;
    return last >= WINDOW
        && merits.get(last - WINDOW) - merits.get(last) < PenaltyFunction.nepers(leastGainDb);
  }

  /** A step that promises less than this many nepers is not worth a solve. */
  double leastPromise() {
    return PenaltyFunction.nepers(leastGainDb) / (2 * WINDOW);
  }
}
