package org.spacetaper.array;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spacetaper.support.InputException;

/** A digital phase shifter whose states are evenly spread over a full turn, from 0 degrees. */
public record PhaseShifter(int bits) {
  public static final int MAX_BITS = 16;

  public PhaseShifter {
    if (bits < 1 || bits > MAX_BITS) {
      throw new InputException(
          "A phase shifter cannot have " + bits + " bits. Use 1 to " + MAX_BITS + ".");
    }
  }

  public double stepDeg() {
    return 360.0 / (1 << bits);
  }

  /** The number, from 0, of the state that is nearest to a phase. */
  public int state(double phaseDeg) {
    return Math.floorMod(Math.round(phaseDeg / stepDeg()), 1 << bits);
  }

  /** The phase of that state, from -180 to 180 degrees. */
  public double nearestDeg(double phaseDeg) {
    return Math.IEEEremainder(state(phaseDeg) * stepDeg(), 360) + 0.0;
  }

  /** The trim that puts every port's whole phase on its nearest state. */
  public PhaseTrim quantise(Layout layout, Beams beams, PhaseTrim trim) {
    double[][] radians = new double[beams.count()][layout.count()];
    for (int beam = 0; beam < beams.count(); beam++) {
      for (int port = 0; port < layout.count(); port++) {
        double wanted = BeamFormer.phaseDeg(layout, beams, trim, beam, port);
        double error = Math.IEEEremainder(state(wanted) * stepDeg() - wanted, 360);
        radians[beam][port] = trim.radians(beam, port) + Math.toRadians(error);
      }
    }
    return new PhaseTrim(radians);
  }

  /** Whether every port's whole phase is on a state already. */
  public boolean realises(Layout layout, Beams beams, PhaseTrim trim) {
    PhaseTrim nearest = quantise(layout, beams, trim);
    return IntStream.range(0, beams.count())
        .allMatch(
            beam ->
                IntStream.range(0, layout.count())
                    .allMatch(
                        port ->
                            Math.abs(nearest.radians(beam, port) - trim.radians(beam, port))
                                < 1e-7));
  }

  /** The trim that shifters of so many bits realise; the trim itself where no bits are given. */
  public static PhaseTrim realised(OptionalInt bits, Layout layout, Beams beams, PhaseTrim trim) {
    return bits.isPresent()
        ? new PhaseShifter(bits.getAsInt()).quantise(layout, beams, trim)
        : trim;
  }
}
