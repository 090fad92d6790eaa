package org.spacetaper.array;

/**
 * The total fields {@code sum_m w_m f_m(u, v) exp(j k (u x_m + v y_m))} of some beams' port weights
 * w, over the half space. Safe to share among threads.
 */
public interface PlanarFields {
  /** All beams on a grid, with one row per beam. */
  PolarisedField on(UvGrid grid);

  /** One beam, as one row, in any directions up to and on the horizon. */
  PolarisedField at(int beam, Directions directions);
}
