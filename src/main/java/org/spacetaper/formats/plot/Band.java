package org.spacetaper.formats.plot;

/** A shaded region. An infinite bound reaches the plot's edge. */
public record Band(String legend, double fromX, double toX, double fromY, double toY, Ink ink)
    implements Layer {
  /** A region of the plot's whole height. */
  public static Band ofX(String legend, double fromX, double toX, Ink ink) {
    return new Band(legend, fromX, toX, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, ink);
  }

  /** A region of the plot's whole width. */
  public static Band ofY(String legend, double fromY, double toY, Ink ink) {
    return new Band(legend, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, fromY, toY, ink);
  }
}
