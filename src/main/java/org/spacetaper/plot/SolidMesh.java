package org.spacetaper.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvGrid;
import org.spacetaper.array.UvLevels;

/**
 * The triangles of a pattern's surface, with a corner at each sample. It shades them into pixels
 * itself, with a depth buffer, as JavaFX has no 3D without a graphics card.
 */
final class SolidMesh {
  private static final int[] SHADES =
      IntStream.range(0, 256).map(i -> Ink.ramp(i / 255.0)).toArray();
  private static final double AMBIENT = 0.55;

  private final Vector3D[] corners;
  private final Vector3D[] normals;
  private final int[] triangles;

  SolidMesh(UvLevels levels, Range range) {
    UvGrid grid = levels.grid();
    corners = new Vector3D[grid.size()];
    for (int i = 0; i < corners.length; i++) {
      Uv at = grid.direction(i).visible();
      double share = range.share(levels.levelDb(at));
      corners[i] = new Vector3D(at.u(), at.v(), at.w()).scalarMultiply(share > 0 ? share : 0);
    }
    int row = grid.sizeU();
    triangles =
        IntStream.range(0, grid.size() - row)
            .filter(i -> i % row < row - 1)
            .mapToObj(i -> new int[] {i, i + 1, i + row + 1, i + row})
            .filter(cell -> Arrays.stream(cell).anyMatch(grid::isVisible))
            .filter(cell -> Arrays.stream(cell).anyMatch(i -> corners[i].getNormSq() > 0))
            .flatMapToInt(c -> IntStream.of(c[0], c[1], c[2], c[0], c[2], c[3]))
            .toArray();
    normals = new Vector3D[corners.length];
    Arrays.fill(normals, Vector3D.ZERO);
    for (int t = 0; t < triangles.length; t += 3) {
      Vector3D first = corners[triangles[t]];
      Vector3D normal =
          corners[triangles[t + 1]]
              .subtract(first)
              .crossProduct(corners[triangles[t + 2]].subtract(first));
      for (int k = t; k < t + 3; k++) {
        normals[triangles[k]] = normals[triangles[k]].add(normal);
      }
    }
    Arrays.setAll(normals, i -> normals[i].getNorm() > 0 ? normals[i].normalize() : normals[i]);
  }

  /** Rows of 0xAARRGGBB pixels, clear where there is no surface. */
  int[][] picture(Camera camera, int width, int height) {
    Exposure exposure = new Exposure(camera, width, height);
    for (int t = 0; t < triangles.length; t += 3) {
      exposure.fill(triangles[t], triangles[t + 1], triangles[t + 2]);
    }
    return exposure.pixels;
  }

  private final class Exposure {
    private final double[] x = new double[corners.length];
    private final double[] y = new double[corners.length];
    private final double[] near = new double[corners.length];
    private final double[] shade = new double[corners.length];
    private final double[] light = new double[corners.length];
    private final int[][] pixels;
    private final float[][] nearest;
    private double from;
    private double to;

    Exposure(Camera camera, int width, int height) {
      pixels = new int[height][width];
      nearest = new float[height][width];
      for (int i = 0; i < corners.length; i++) {
        Vector3D at = corners[i];
        x[i] = camera.x(at.getX(), at.getY()) - 0.5;
        y[i] = camera.y(at.getX(), at.getY(), at.getZ()) - 0.5;
        near[i] = camera.near(at.getX(), at.getY(), at.getZ());
        shade[i] = Math.min(1, at.getNorm()) * (SHADES.length - 1);
        Vector3D n = normals[i];
        // The lamp stands above the viewer's left shoulder, and lights both faces.
        double facing =
            0.87 * camera.near(n.getX(), n.getY(), n.getZ())
                + 0.35
                    * (camera.up(n.getX(), n.getY(), n.getZ()) - camera.right(n.getX(), n.getY()));
        light[i] = 255 * (AMBIENT + (1 - AMBIENT) * Math.min(1, Math.abs(facing)));
      }
    }

    /** Widens a row's stretch to where an edge crosses it. */
    private void cross(int one, int other, int row) {
      if ((y[one] <= row) != (y[other] <= row)) {
        double at = x[one] + (x[other] - x[one]) * (row - y[one]) / (y[other] - y[one]);
        from = at < from ? at : from;
        to = at > to ? at : to;
      }
    }

    void fill(int a, int b, int c) {
      int top = Math.max(0, (int) Math.ceil(Math.min(y[a], Math.min(y[b], y[c]))));
      int bottom = Math.min(pixels.length - 1, (int) Math.max(y[a], Math.max(y[b], y[c])));
      double perArea = 1 / ((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]));
      for (int row = top; row <= bottom; row++) {
        // Most triangles are long and thin, so each row takes only its own stretch.
        from = Double.POSITIVE_INFINITY;
        to = Double.NEGATIVE_INFINITY;
        cross(a, b, row);
        cross(b, c, row);
        cross(c, a, row);
        int right = (int) Math.min(pixels[row].length - 1, to);
        for (int column = (int) Math.max(0, Math.ceil(from)); column <= right; column++) {
          double ofB = ((column - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (row - y[a])) * perArea;
          double ofC = ((x[b] - x[a]) * (row - y[a]) - (column - x[a]) * (y[b] - y[a])) * perArea;
          double ofA = 1 - ofB - ofC;
          if (ofA >= 0 && ofB >= 0 && ofC >= 0) {
            float here = (float) (ofA * near[a] + ofB * near[b] + ofC * near[c]);
            if (pixels[row][column] == 0 || here > nearest[row][column]) {
              nearest[row][column] = here;
              pixels[row][column] =
                  lit(
                      SHADES[(int) (ofA * shade[a] + ofB * shade[b] + ofC * shade[c])],
                      (int) (ofA * light[a] + ofB * light[b] + ofC * light[c]));
            }
          }
        }
      }
    }
  }

  /** The light is from 0 to 255. */
  private static int lit(int rgb, int light) {
    int redAndBlue = (((rgb & 0xff00ff) * light) >>> 8) & 0xff00ff;
    return 0xff000000 | redAndBlue | ((((rgb & 0xff00) * light) >>> 8) & 0xff00);
  }
}
