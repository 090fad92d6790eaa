package org.spacetaper.array;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The finite board under patches, in millimetres. On every side it ends half a wavelength beyond
 * the outer centres, or further where the patches would otherwise come within a tenth of a
 * wavelength of its edge.
 */
public record Board(double minXMm, double maxXMm, double halfWidthMm, double centreYMm) {
  /** A board that is centred on y = 0. */
  public Board(double minXMm, double maxXMm, double halfWidthMm) {
    this(minXMm, maxXMm, halfWidthMm, 0);
  }

  /** The board under patches at these centres; for columns, give {@link Column#radiators}. */
  public static Board under(Element.Patch patch, Layout layout, double frequencyHz) {
    double wavelength = Wavelength.millimetres(frequencyHz);
    double overhang = Math.max(wavelength / 2, patch.sizeXMm() / 2 + wavelength / 10);
    DoubleSummaryStatistics x = Arrays.stream(layout.positions()).summaryStatistics();
    return new Board(
        x.getMin() * wavelength - overhang,
        x.getMax() * wavelength + overhang,
        layout.width() / 2 * wavelength
            + Math.max(wavelength / 2, patch.sizeYMm() / 2 + wavelength / 10),
        layout.centreY() * wavelength);
  }

  public double minYMm() {
    return centreYMm - halfWidthMm;
  }

  public double maxYMm() {
    return centreYMm + halfWidthMm;
  }
}
