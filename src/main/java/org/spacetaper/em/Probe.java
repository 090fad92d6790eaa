package org.spacetaper.em;

import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Bessel;
import org.spacetaper.numeric.Complex;

/**
 * The feed: a uniform current up a tube from the ground, which goes on radially in the patch and
 * ends as a parabolic heap of charge on a disc.
 *
 * <p>Its two kernels are the reaction with the divergence of a patch current, and that with another
 * feed. Both leave out the scalar potential of the heap, which {@link PatchCurrents} expands in the
 * patch's own charge functions. Those can then cancel the heap exactly, however small the disc is.
 */
record Probe(Slab slab, double pinRadius, double discRadius) implements Spectrum {
  private static final double K = Wavelength.K;

  @Override
  public double radius() {
    return Math.max(pinRadius, discRadius);
  }

  @Override
  public Complex[] at(Complex kz) {
    Complex squared = Slab.horizontalSquared(kz);
    Complex k = squared.sqrt();
    Complex inner = slab.innerSquared(kz);
    Complex pin = pin(k);
    Complex pinTm = pin.times(slab.reducedTm(kz));
    Complex heap = heap(k);
    Complex withPatch = pinTm.minus(heap.times(slab.te(kz)));
    Complex withFeed = pinTm.times(pin.over(inner).minus(heap)).minus(heap.times(withPatch));
    return new Complex[] {withPatch.over(squared), withFeed.over(squared).plus(betweenPlates(kz))};
  }

  /** The reaction of the feed with itself. */
  Complex own(Sommerfeld integrals) {
    Complex rest = integrals.atOrigin(kz -> at(kz)[1].minus(betweenPlates(kz)), radius());
    Complex z = slab.wavenumber().times(pinRadius);
    Complex hankel = Bessel.hankelEnvelope(z).times(z.timesJ(-1).exp());
    return rest.plus(Bessel.j0(z).times(hankel).times(K * slab.height() / 4));
  }

  /**
   * The transform of the horizontal current along x that radiates as the feed does, times {@code
   * permittivity - u^2}, which removes its pole.
   */
  Complex radiating(double u) {
    if (Math.abs(u) < 1e-9) {
      return Complex.ZERO;
    }
    Complex k = Complex.of(K * u);
    Complex divergence =
        pin(k).times(1 / (K * K)).minus(heap(k).times(slab.permittivity().plus(-u * u)));
    return divergence.timesJ(1 / (K * u));
  }

  private Complex pin(Complex k) {
    return Bessel.j0(k.times(pinRadius)).times(slab.permittivity()).times(K * K);
  }

  private Complex heap(Complex k) {
    return Bessel.normalisedJ(2, k.times(discRadius));
  }

  /** The reaction between two tubes if the slab's top were all metal. */
  private Complex betweenPlates(Complex kz) {
    Complex ring = Bessel.j0(Slab.horizontalSquared(kz).sqrt().times(pinRadius));
    return ring.squared().over(slab.innerSquared(kz)).timesJ(-K * slab.height());
  }
}
