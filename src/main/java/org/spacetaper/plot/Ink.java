package org.spacetaper.plot;

import java.util.List;

/** A colour, as 0xRRGGBB, for light and for dark paper. The sets are safe for the colour-blind. */
public record Ink(int onLight, int onDark) {
  public static final Ink PAPER = new Ink(0xffffff, 0x0d1117);
  public static final Ink TEXT = new Ink(0x24292f, 0xe6edf3);
  public static final Ink MUTED = new Ink(0x656d76, 0x8b949e);
  public static final Ink GRID = new Ink(0xe1e5e9, 0x262c34);
  public static final Ink ALERT = new Ink(0xc43d00, 0xff8552);

  /** After the set of Okabe and Ito, with more contrast against the paper. */
  private static final List<Ink> DISTINCT =
      List.of(
          new Ink(0x0072b2, 0x4aa3e8),
          new Ink(0xd99000, 0xf0b030),
          new Ink(0x009e73, 0x2fc79b),
          new Ink(0xcc79a7, 0xe392c0),
          new Ink(0x56b4e9, 0xa6dcfa),
          new Ink(0xd55e00, 0xf07a30),
          new Ink(0x5d3a9b, 0xa48be0));

  /** Stops of the viridis scale. */
  private static final int[] RAMP = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  /** One of seven distinct colours, which then repeat. */
  public static Ink series(int index) {
    return DISTINCT.get(index % DISTINCT.size());
  }

  /** A distinct colour while they last, or else a step along a ramp that shows the order. */
  public static Ink series(int index, int count) {
    if (count <= DISTINCT.size()) {
      return series(index);
    }
    double share = index / (count - 1.0);
    return new Ink(ramp(0.85 * share), ramp(0.3 + 0.7 * share));
  }

  /** The colour of a heat map at a share from 0 to 1. */
  static int ramp(double share) {
    double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int stop = Math.min((int) place, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (RAMP[stop] >> shift) & 0xff;
      int to = (RAMP[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
    }
    return rgb;
  }
}
