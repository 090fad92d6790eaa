package org.spacetaper.plot;

import org.spacetaper.array.BeamFigures;
import org.spacetaper.support.Numbers;

/** Side lobe and mask levels as they are shown. An array without a side lobe has no such level. */
public final class Levels {
  public static final String PEAK_SIDE_LOBE = "Peak side lobe";
  public static final String MASK_LEVEL = "Mask level";
  private static final String NONE = "none";

  private Levels() {}

  public static boolean exists(double levelDb) {
    return levelDb > BeamFigures.NO_SIDE_LOBE_DB;
  }

  /** Such as "-12.34", or "none". */
  public static String number(double levelDb, int decimals) {
    return exists(levelDb) ? Numbers.fixed(levelDb, decimals) : NONE;
  }

  /** Such as "-12.34 dB", or "none". */
  public static String text(double levelDb) {
    return exists(levelDb) ? Numbers.fixed(levelDb, 2) + " dB" : NONE;
  }

  /** The value for a chart, which leaves a gap where there is none. */
  public static double drawn(double levelDb) {
    return exists(levelDb) ? levelDb : Double.NaN;
  }
}
