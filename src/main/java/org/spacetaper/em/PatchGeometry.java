package org.spacetaper.em;

import org.spacetaper.array.Element;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;

/** A patch in wavelengths, centred on the origin, with x along the array. */
record PatchGeometry(double halfX, double halfY, double feedX, double feedY, Probe probe) {
  static PatchGeometry of(Element.Patch patch, double frequencyHz) {
    double wavelength = Wavelength.millimetres(frequencyHz);
    Slab slab =
        new Slab(
            patch.substrateHeightMm() / wavelength,
            new Complex(1, -patch.lossTangent()).times(patch.permittivity()));
    double toEdge = Math.min(patch.widthMm() / 2, patch.lengthMm() / 2 - patch.feedOffsetMm());
    return new PatchGeometry(
        patch.sizeXMm() / 2 / wavelength,
        patch.sizeYMm() / 2 / wavelength,
        patch.feedXMm() / wavelength,
        patch.feedYMm() / wavelength,
        new Probe(slab, patch.probeRadiusMm() / wavelength, 0.9 * toEdge / wavelength));
  }

  Slab slab() {
    return probe.slab();
  }

  double longerHalf() {
    return Math.max(halfX, halfY);
  }

  /** The phase, in radians, of a wave in the dielectric over half the longer side. */
  double electricalHalf() {
    return slab().wavenumber().re() * longerHalf();
  }

  /**
   * The polynomial order that resolves the standing wave, the feed's disc and the edge's fringe.
   */
  int order() {
    double forWave = 6 + 2 * electricalHalf();
    double forFeed = 3.5 * longerHalf() / probe.discRadius();
    double forFringe = 3 * Math.sqrt(longerHalf() / slab().height());
    return (int)
        Math.min(24, Math.ceil(Math.max(10, Math.max(forWave, Math.max(forFeed, forFringe)))));
  }
}
