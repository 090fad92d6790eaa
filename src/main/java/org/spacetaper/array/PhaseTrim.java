package org.spacetaper.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each beam and port, the phase in radians that is added to the geometric steering phase. */
public final class PhaseTrim {
  /** Purely geometric phases, for any count of beams and ports. */
  public static final PhaseTrim NONE = new PhaseTrim(new double[0][]);

  private final double[][] radians;

  /** Copies a table with one row per beam and one column per port. */
  public PhaseTrim(double[][] radians) {
    this.radians = copy(radians);
  }

  public boolean isNone() {
    return radians.length == 0;
  }

  public double radians(int beam, int port) {
    return isNone() ? 0 : radians[beam][port];
  }

  /** A copy of the table; it has no rows for {@link #NONE}. */
  public double[][] table() {
    return copy(radians);
  }

  /** Whether this trim can serve so many beams and ports. */
  public boolean fits(int beams, int ports) {
    return isNone()
        || (radians.length == beams && Arrays.stream(radians).allMatch(row -> row.length == ports));
  }

  private static double[][] copy(double[][] table) {
    return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseTrim that && Arrays.deepEquals(radians, that.radians);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(radians);
  }
}
