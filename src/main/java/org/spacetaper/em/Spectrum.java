package org.spacetaper.em;

import org.spacetaper.numeric.Complex;

/** A pair of rotationally symmetric kernels on the slab, as functions of the plane wave. */
interface Spectrum {
  /** Both kernels for the wave with this vertical wavenumber in the air. */
  Complex[] at(Complex kz);

  /** The radius of the source; 0 for a point. Detail far finer than this does not matter. */
  double radius();

  /** The kernels between two currents on the patch, and between their divergences. */
  static Spectrum ofSurface(Slab slab) {
    return new Spectrum() {
      @Override
      public Complex[] at(Complex kz) {
        Complex te = slab.te(kz);
        Complex tm = slab.reducedTm(kz).times(slab.innerSquared(kz));
        return new Complex[] {te, tm.minus(te).over(Slab.horizontalSquared(kz))};
      }

      @Override
      public double radius() {
        return 0;
      }
    };
  }
}
