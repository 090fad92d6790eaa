package org.spacetaper.project;

import java.util.List;
import java.util.function.Predicate;

/** How a result's inputs relate to the present design. */
public enum Standing {
  CURRENT,
  /** A run of a study that differs in keys that the study varied, and else only in its start. */
  VARIANT,
  OUTDATED;

  public static Standing of(Run run, Design present) {
    List<String> keys = run.changedKeys(present);
    if (keys.isEmpty()) {
      return CURRENT;
    }
    // A study may have to move the start, to keep it inside the limit that it varies.
    Predicate<String> varied = run.varied()::containsKey;
    return keys.stream().anyMatch(varied)
            && keys.stream().allMatch(varied.or(key -> Effect.of(key, present) == Effect.START))
        ? VARIANT
        : OUTDATED;
  }

  /** Of a result that has nothing but its inputs to go by. */
  public static Standing of(Design inputs, Design present) {
    return Effect.START.between(inputs, present).isEmpty() ? CURRENT : OUTDATED;
  }
}
