package org.spacetaper.plot;

/** How a line is drawn; the width is in pixels. */
public record Pen(Ink ink, double width, boolean dashed) {
  /** A solid line of the usual width. */
  public static Pen of(Ink ink) {
    return new Pen(ink, 1.5, false);
  }

  public Pen thin() {
    return new Pen(ink, 1, dashed);
  }

  public Pen bold() {
    return new Pen(ink, 2.2, dashed);
  }

  public Pen withDashes() {
    return new Pen(ink, width, true);
  }
}
