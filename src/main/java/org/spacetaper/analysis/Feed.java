package org.spacetaper.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.spacetaper.array.MixedPatterns;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * What one array's feed multiplies each port's incident wave by, for all beams and frequencies. A
 * failed port gets no wave, while its terminated element stays in the embedded patterns of the
 * others.
 */
final class Feed {
  private final Complex[] factors;

  Feed(Complex[] factors) {
    this.factors = factors.clone();
  }

  /** Empty if every port has failed. */
  static Optional<Feed> draw(int ports, Tolerances tolerances, RandomGenerator random) {
    Complex[] factors = new Complex[ports];
    boolean anyAlive = false;
    for (int port = 0; port < ports; port++) {
      double amplitude = Math.pow(10, tolerances.amplitudeDb() * random.nextGaussian() / 20);
      double phase = Math.toRadians(tolerances.phaseDeg()) * random.nextGaussian();
      boolean alive = random.nextDouble() >= tolerances.failureProbability();
      factors[port] =
          alive
              ? new Complex(amplitude * Math.cos(phase), amplitude * Math.sin(phase))
              : new Complex(0, 0);
      anyAlive |= alive;
    }
    return anyAlive ? Optional.of(new Feed(factors)) : Optional.empty();
  }

  /** The incident waves, for commanded ones with a row per beam. */
  ComplexMatrix drive(ComplexMatrix commanded) {
    ComplexMatrix waves = new ComplexMatrix(commanded.rows(), commanded.columns());
    for (int beam = 0; beam < waves.rows(); beam++) {
      for (int port = 0; port < factors.length; port++) {
        multiply(waves, commanded, beam, port, factors[port].re(), factors[port].im());
      }
    }
    return waves;
  }

  /**
   * The patterns as seen through this feed, so that commanded waves give the true beams. Gain is
   * against the power that is really incident, and a reflection against its port's own wave; a
   * failed port has none.
   */
  PatternSet behind(PatternSet patterns) {
    double rms =
        Math.sqrt(
            Arrays.stream(factors)
                .mapToDouble(factor -> Math.pow(factor.abs(), 2))
                .average()
                .orElseThrow());
    ComplexMatrix shares = new ComplexMatrix(1, factors.length);
    ComplexMatrix field = new ComplexMatrix(factors.length, patterns.grid().size());
    for (int port = 0; port < factors.length; port++) {
      shares.set(0, port, factors[port].times(1 / rms));
      for (int angle = 0; angle < field.columns(); angle++) {
        multiply(
            field,
            patterns.sharedField(),
            port,
            angle,
            factors[port].re() / rms,
            factors[port].im() / rms);
      }
    }
    return new PatternSet(
        patterns.layout(),
        field,
        patterns.gainScaled(),
        patterns.scattering().map(this::behind),
        patterns.basis(),
        patterns.solver(),
        patterns.tuned(),
        patterns.plane().map(plane -> new MixedPatterns(plane, shares)));
  }

  private Scattering behind(Scattering scattering) {
    ComplexMatrix seen = drive(scattering.sharedMatrix());
    for (int port = 0; port < factors.length; port++) {
      double power = Math.pow(factors[port].abs(), 2);
      double scale = power == 0 ? 0 : 1 / power;
      for (int other = 0; other < factors.length; other++) {
        multiply(seen, seen, port, other, scale * factors[port].re(), -scale * factors[port].im());
      }
    }
    return new Scattering(seen, scattering.referenceOhm());
  }

  private static void multiply(
      ComplexMatrix to, ComplexMatrix from, int row, int column, double re, double im) {
    double oldRe = from.re(row)[column];
    double oldIm = from.im(row)[column];
    to.set(row, column, oldRe * re - oldIm * im, oldRe * im + oldIm * re);
  }
}
