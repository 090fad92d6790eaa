package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/**
 * Remembers the finished starts of one coupled search, so that the same search, run again after an
 * interruption, skips them. Calls may come from any thread, but one at a time.
 */
public interface StartStore {
  /** Remembers nothing. */
  StartStore NONE =
      new StartStore() {
        @Override
        public Optional<Finished> recall(int start) {
          return Optional.empty();
        }

        @Override
        public void remember(int start, Finished finished) {}
      };

  /**
   * Where a start ended. A store must give back the very same numbers.
   *
   * @param fullWaveRuns how many layouts it solved on the way
   * @param ending how its best descent ended: converged, out of budget, or failed
   */
  record Finished(Layout layout, PhaseTrim trim, int fullWaveRuns, StopReason ending) {
    /** A start that converged. */
    public Finished(Layout layout, PhaseTrim trim, int fullWaveRuns) {
      this(layout, trim, fullWaveRuns, StopReason.CONVERGED);
    }
  }

  /** What was remembered under this number, which counts from 0. */
  Optional<Finished> recall(int start);

  void remember(int start, Finished finished);
}
