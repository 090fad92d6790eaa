package org.spacetaper.em;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;

/**
 * An infinite grounded dielectric slab, as seen by currents on its top face. A plane wave is named
 * by kz, its vertical wavenumber in the air, because all responses are single-valued in kz.
 *
 * @param height in wavelengths
 * @param permittivity relative, with a negative imaginary part for loss
 */
record Slab(double height, Complex permittivity) {
  private static final double K = Wavelength.K;
  private static final int LOSS_STEPS = 8;

  /** The kz of the wave with this horizontal wavenumber that leaves or decays upward. */
  static Complex vertical(Complex horizontal) {
    return horizontal.plus(-K).sqrt().times(horizontal.plus(K).sqrt()).timesJ(-1);
  }

  static Complex horizontalSquared(Complex kz) {
    return kz.squared().times(-1).plus(K * K);
  }

  /** The wavenumber in the dielectric. */
  Complex wavenumber() {
    return permittivity.sqrt().times(K);
  }

  /** The square of the vertical wavenumber in the dielectric. */
  Complex innerSquared(Complex kz) {
    return permittivity.plus(-1).times(K * K).plus(kz.squared());
  }

  /** The impedance that a transverse-electric current sheet sees. */
  Complex te(Complex kz) {
    return kz.plus(stub(kz).timesJ(-1)).inverse().times(K);
  }

  /** The transverse-magnetic impedance over {@link #innerSquared}, with which it vanishes. */
  Complex reducedTm(Complex kz) {
    return innerSquared(kz)
        .over(kz)
        .plus(permittivity.times(stub(kz)).timesJ(-1))
        .times(K)
        .inverse();
  }

  /** {@code w cot(w h)} for the vertical wavenumber w in the dielectric. */
  private Complex stub(Complex kz) {
    Complex squared = innerSquared(kz).times(height * height);
    if (squared.abs() < 1e-4) {
      return squared
          .times(-1.0 / 3)
          .minus(squared.squared().times(1.0 / 45))
          .plus(1)
          .times(1 / height);
    }
    Complex root = squared.sqrt();
    Complex angle = root.im() > 0 ? root.times(-1) : root;
    Complex echo = angle.timesJ(-2).exp();
    return angle.times(echo.plus(1)).over(echo.plus(-1)).timesJ(-1 / height);
  }

  /**
   * The phase across the slab of a wave that grazes it. A new surface wave starts at each pi / 2.
   */
  double phaseThickness() {
    return K * height * Math.sqrt(permittivity.re() - 1);
  }

  /**
   * The kz of each surface wave, lowest mode first. A mode near its cut-off is listed even if it
   * grows upward.
   */
  List<Complex> surfaceWaves() {
    List<Complex> poles = new ArrayList<>();
    for (int mode = 0; mode * Math.PI / 2 < phaseThickness() + 0.15; mode++) {
      Complex kz = new Complex(0, -losslessDecay(mode) / height);
      for (int step = 1; step <= LOSS_STEPS; step++) {
        Complex lossier = new Complex(permittivity.re(), permittivity.im() * step / LOSS_STEPS);
        kz = new Slab(height, lossier).polish(mode, kz);
      }
      if (kz.abs() > 1e-9) {
        poles.add(kz);
      }
    }
    return poles;
  }

  /** The decay in the air over one slab height, by bisection; 0 below the cut-off. */
  private double losslessDecay(int mode) {
    double radius = phaseThickness();
    double contrast = mode % 2 == 0 ? permittivity.re() : 1;
    double low = 0;
    double high = radius;
    for (int halving = 0; halving < 50; halving++) {
      double decay = (low + high) / 2;
      double across = Math.sqrt(radius * radius - decay * decay);
      if (across > mode * Math.PI / 2 + Math.atan2(contrast * decay, across)) {
        low = decay;
      } else {
        high = decay;
      }
    }
    return low;
  }

  private Complex polish(int mode, Complex guess) {
    double step = 1e-6 * K;
    Complex kz = guess;
    for (int iteration = 0; iteration < 6; iteration++) {
      Complex slope =
          resonance(mode, kz.plus(step)).minus(resonance(mode, kz.plus(-step))).times(0.5 / step);
      kz = kz.minus(resonance(mode, kz).over(slope));
    }
    return kz;
  }

  /** Zero at the surface waves of this mode's polarisation. */
  private Complex resonance(int mode, Complex kz) {
    return mode % 2 == 0
        ? innerSquared(kz).over(stub(kz)).plus(permittivity.times(kz).timesJ(-1))
        : kz.plus(stub(kz).timesJ(-1));
  }
}
