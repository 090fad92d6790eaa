package org.spacetaper.project;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a layout's figures depend on besides its positions and phases. Under equal conditions,
 * patterns and benchmarks serve both designs.
 */
public final class Conditions {
  private final Map<String, String> texts;

  private Conditions(Map<String, String> texts) {
    this.texts = texts;
  }

  public static Conditions of(Design design) {
    return new Conditions(Effect.SOLVER.andStronger(design));
  }

  /** Whether the designs differ at most in their solver, their limits and their search. */
  public static boolean sameButForSolver(Design one, Design other) {
    return Effect.FIGURES.between(one, other).isEmpty();
  }

  /** Whether a layout of one design is the same antenna in the other, whatever beams it forms. */
  public static boolean sameAntenna(Design one, Design other) {
    return Effect.ANTENNA.between(one, other).isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conditions that && texts.equals(that.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }
}
