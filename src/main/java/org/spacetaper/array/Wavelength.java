package org.spacetaper.array;

/** Free-space wavelength and wavenumber. */
public final class Wavelength {
  /** Metres per second. */
  public static final double SPEED_OF_LIGHT = 299_792_458.0;

  /** The wavenumber where lengths are in wavelengths. */
  public static final double K = 2 * Math.PI;

  /** Impedance of free space in ohms. */
  public static final double ETA = 376.730313668;

  private Wavelength() {}

  public static double millimetres(double frequencyHz) {
    return SPEED_OF_LIGHT / frequencyHz * 1e3;
  }
}
