package org.spacetaper.plot;

import java.util.Optional;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvGrid;
import org.spacetaper.array.UvLevels;
import org.spacetaper.support.Numbers;

/** Levels as colours on the disc of visible directions, with u along x and v along y. */
public final class DirectionMap implements Layer {
  /** Stands out against both the colours of a map and the paper. */
  static final Ink OVERLAY = new Ink(0xff4fa3, 0xff6fb5);

  private static final int FEWEST_PIXELS = 241;
  private static final int SHADES = 80;
  private static final int LEFT_OUT = 0xff9aa0a6;
  private static final int HORIZON_POINTS = 121;

  private final UvLevels levels;
  private final PlotAxis scale;
  private final Range colours;
  private final String absence;
  private final int[][] pixels;

  /**
   * Colours the levels.
   *
   * @param scale its range spans the colours
   * @param absence the read-out of a visible direction that has no level
   */
  public DirectionMap(UvLevels levels, PlotAxis scale, String absence) {
    this.levels = levels;
    this.scale = scale;
    this.absence = absence;
    colours = scale.range().orElseThrow();
    UvGrid fine =
        new UvGrid(
            Math.max(FEWEST_PIXELS, levels.grid().sizeU()),
            Math.max(FEWEST_PIXELS, levels.grid().sizeV()));
    pixels = new int[fine.sizeV()][fine.sizeU()];
    for (int i = 0; i < fine.size(); i++) {
      pixels[fine.sizeV() - 1 - i / fine.sizeU()][i % fine.sizeU()] = colour(fine.direction(i));
    }
  }

  /** The colours reach a little beyond the horizon, which is then cut out smoothly. */
  private int colour(Uv at) {
    if (at.u() * at.u() + at.v() * at.v() > 1.04) {
      return LEFT_OUT;
    }
    double level = levels.levelDb(at.visible());
    return Double.isNaN(level)
        ? LEFT_OUT
        : 0xff000000 | Ink.ramp(Math.rint(colours.share(level) * SHADES) / SHADES);
  }

  public UvLevels levels() {
    return levels;
  }

  public PlotAxis scale() {
    return scale;
  }

  DirectionMap over(Range other) {
    return other.equals(colours)
        ? this
        : new DirectionMap(levels, scale.between(other.min(), other.max()), absence);
  }

  /** The sample nearest to a direction; absent beyond the horizon. */
  Optional<Reading> reading(Uv near) {
    if (!near.isVisible()) {
      return Optional.empty();
    }
    int index = levels.grid().nearest(near);
    Uv at = levels.grid().direction(index);
    double level = levels.levelDb(index);
    String text =
        (Double.isNaN(level) ? absence : scale.describe(level))
            + " at u "
            + Numbers.fixed(at.u(), 3)
            + ", v "
            + Numbers.fixed(at.v(), 3)
            + "\nθ "
            + Numbers.fixed(at.thetaDeg(), 1)
            + "°, φ "
            + Numbers.fixed(at.phiDeg(), 1)
            + "°; azimuth "
            + Numbers.fixed(at.azimuthDeg(), 1)
            + "°, elevation "
            + Numbers.fixed(at.elevationDeg(), 1)
            + "°";
    return Optional.of(new Reading("", index, at.u(), at.v(), BasisNotes.minus(text)))
        .filter(any -> at.isVisible());
  }

  void paint(Frame frame, Surface surface) {
    double u = 1 + 1.0 / (pixels[0].length - 1);
    double v = 1 + 1.0 / (pixels.length - 1);
    double left = frame.pixelX(-u, 0);
    double top = frame.pixelY(0, v);
    surface.picture(
        pixels, new Box(left, top, frame.pixelX(u, 0) - left, frame.pixelY(0, -v) - top));
    double[] x = new double[HORIZON_POINTS + 5];
    double[] y = new double[x.length];
    // Round the horizon one way, then round a square outside it the other way.
    for (int i = 0; i < x.length; i++) {
      int corner = i - HORIZON_POINTS;
      double angle = corner < 0 ? 2 * Math.PI * i / (HORIZON_POINTS - 1) : -Math.PI / 2 * corner;
      double radius = corner < 0 ? 1 : 1.6;
      x[i] = frame.pixelX(radius * Math.cos(angle + Math.PI / 4), 0);
      y[i] = frame.pixelY(0, radius * Math.sin(angle + Math.PI / 4));
    }
    surface.polygon(x, y, Ink.PAPER, 1);
    surface.line(x, y, HORIZON_POINTS, Pen.of(Ink.MUTED).thin());
  }
}
