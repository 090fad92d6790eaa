package org.spacetaper.array;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Evenly spaced direction cosines from -1 to 1, both included, with u running fastest. The corners
 * lie beyond the horizon, where every field is 0.
 */
public record UvGrid(int sizeU, int sizeV) implements Directions {
  public UvGrid {
    if (sizeU < 2 || sizeV < 2) {
      throw new IllegalArgumentException("A grid needs two directions along each axis");
    }
  }

  @Override
  public int size() {
    return sizeU * sizeV;
  }

  @Override
  public double u(int index) {
    return (2.0 * (index % sizeU) - (sizeU - 1)) / (sizeU - 1);
  }

  @Override
  public double v(int index) {
    int row = index / sizeU;
    return (2.0 * row - (sizeV - 1)) / (sizeV - 1);
  }

  public Uv direction(int index) {
    return new Uv(u(index), v(index));
  }

  /** The index of the sample nearest to a direction whose cosines are at most 1. */
  public int nearest(Uv at) {
    return (int)
        (Math.round((at.u() + 1) / 2 * (sizeU - 1))
            + sizeU * Math.round((at.v() + 1) / 2 * (sizeV - 1)));
  }

  /** The directions that share one v. */
  Directions row(int row) {
    double[] v = new double[sizeU];
    Arrays.fill(v, v(row * sizeU));
    return new DirectionList(IntStream.range(0, sizeU).mapToDouble(this::u).toArray(), v);
  }

  /** The direction with u = 0 for each v. */
  Directions alongV() {
    return new DirectionList(
        new double[sizeV], IntStream.range(0, sizeV).mapToDouble(row -> v(row * sizeU)).toArray());
  }
}
