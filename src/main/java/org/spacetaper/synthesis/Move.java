package org.spacetaper.synthesis;

import java.util.Arrays;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/** A change of all positions, in wavelengths, and of the phase trim. */
final class Move {
  private final double[] shifts;
  private final PhaseTrim turns;

  Move(double[] shifts, PhaseTrim turns) {
    this.shifts = shifts;
    this.turns = turns;
  }

  double shift(int element) {
    return shifts[element];
  }

  double turn(int beam, int port) {
    return turns.radians(beam, port);
  }

  double[] appliedTo(Layout layout) {
    double[] positions = new double[shifts.length];
    Arrays.setAll(positions, n -> layout.position(n) + shifts[n]);
    return positions;
  }

  PhaseTrim appliedTo(PhaseTrim trim) {
    if (turns.isNone()) {
      return trim;
    }
    double[][] table = turns.table();
    for (int beam = 0; beam < table.length; beam++) {
      for (int port = 0; port < shifts.length; port++) {
        table[beam][port] += trim.radians(beam, port);
      }
    }
    return new PhaseTrim(table);
  }
}
