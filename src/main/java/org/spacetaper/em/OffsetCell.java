package org.spacetaper.em;

import org.spacetaper.array.Footprint;
import org.spacetaper.numeric.ChebyshevSurface.Range;

/**
 * A rectangle of offsets between two elements, in the first quadrant, over which their coupling is
 * smooth. Cells shrink toward where the outlines touch, and along that border toward where edges
 * line up, as the coupling is singular there.
 *
 * @param gap the least gap between the outlines within the cell, a power of two
 */
record OffsetCell(double gap, Range inX, Range inY) {
  /** The cell around an offset at which the outlines are clear of each other. */
  static OffsetCell around(Footprint outline, double dx, double dy) {
    double gap = Math.scalb(1.0, Math.getExponent(outline.gap(dx, dy)));
    return dx - outline.xWl() >= gap
        ? new OffsetCell(gap, outward(outline.xWl(), gap), sideways(outline.yWl(), gap, dy))
        : new OffsetCell(gap, sideways(outline.xWl(), gap, dx), outward(outline.yWl(), gap));
  }

  private static Range outward(double size, double gap) {
    return new Range(size + gap, size + 2 * gap);
  }

  private static Range sideways(double size, double gap, double offset) {
    if (offset >= size + gap) {
      return outward(size, gap);
    }
    if (size <= gap) {
      return new Range(0, size + gap);
    }
    if (offset >= size) {
      return new Range(size, size + gap);
    }
    double fromEnd = Math.min(offset, size - offset);
    double far = size / 2;
    while (far > gap && fromEnd < far / 2) {
      far /= 2;
    }
    double near = far > gap ? far / 2 : 0;
    return offset <= size / 2 ? new Range(near, far) : new Range(size - far, size - near);
  }
}
