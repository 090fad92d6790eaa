package org.spacetaper.array;

/**
 * The finite board under a line of patches, in millimetres and centred on y = 0. It is one
 * wavelength wide and ends half a wavelength beyond the outer centres, or further where the patches
 * would otherwise come within a tenth of a wavelength of its edge.
 */
public record Board(double minXMm, double maxXMm, double halfWidthMm) {
  public static Board under(Element.Patch patch, Layout layout, double frequencyHz) {
    double wavelength = Wavelength.millimetres(frequencyHz);
    double overhang = Math.max(wavelength / 2, patch.sizeXMm() / 2 + wavelength / 10);
    return new Board(
        layout.position(0) * wavelength - overhang,
        layout.position(layout.count() - 1) * wavelength + overhang,
        Math.max(wavelength / 2, patch.sizeYMm() / 2 + wavelength / 10));
  }
}
