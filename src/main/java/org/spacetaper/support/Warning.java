package org.spacetaper.support;

import java.util.Map;

/**
 * Something that the user should know before trusting a result. Code tells warnings apart by their
 * topic, never by their wording.
 *
 * @param remedy project keys and the typed values that remove the cause; empty where no edit does
 */
public record Warning(Topic topic, String text, Map<String, String> remedy) {
  /** What a warning is about. */
  public enum Topic {
    /** The angle grid is too coarse for the array's lobes. */
    COARSE_GRID,
    /** The result's mask level and its peak side lobe differ. */
    MASK,
    /** The same for the benchmark. */
    BENCHMARK_MASK,
    /** A beam is wider than the benchmark's allows. */
    BROADENING,
    SQUINT,
    MISMATCH,
    /** A beam has clearly less gain than the benchmark's. */
    GAIN_LOSS,
    UNUSED_TRIM,
    /** The layout breaks a limit on its gaps, length or symmetry. */
    LAYOUT,
    /** A limit of the specification is missed, or could not be checked. */
    SPECIFICATION,
    /** The solver or the imported files deserve less trust here. */
    SOLVER,
    OTHER
  }

  public Warning {
    remedy = Map.copyOf(remedy);
  }

  /** A warning that no edit of the project removes by itself. */
  public Warning(Topic topic, String text) {
    this(topic, text, Map.of());
  }
}
