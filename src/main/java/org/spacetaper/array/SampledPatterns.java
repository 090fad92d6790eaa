package org.spacetaper.array;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Packed;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.Stencil;

/**
 * Patterns known on a regular grid of theta and phi, and read between its directions by
 * polynomials: around each ring, and along the great circle through broadside.
 */
public final class SampledPatterns implements PlanarPatterns {
  static final int KIND = 2;

  /** A ring has no ends, so its stencil is that in the middle of a row of twice this length. */
  private static final int MIDDLE = 16;

  private final Layout layout;
  private final Grid grid;

  /** One row per direction: all ports' components along x, and then all those along y. */
  private final ComplexMatrix samples;

  /**
   * Theta from 0 to 90 degrees, both included, and phi from 0 up to but without 360, with phi
   * running fastest.
   */
  public record Grid(int thetas, int phis) implements Directions {
    public Grid {
      if (thetas < 2 || phis < 4) {
        throw new IllegalArgumentException("A grid needs two values of theta and four of phi");
      }
    }

    @Override
    public int size() {
      return Math.multiplyExact(thetas, phis);
    }

    public double thetaDeg(int index) {
      int ring = index / phis;
      return 90.0 * ring / (thetas - 1);
    }

    public double phiDeg(int index) {
      return 360.0 * (index % phis) / phis;
    }

    @Override
    public double u(int index) {
      return Math.sin(Math.toRadians(thetaDeg(index))) * Math.cos(Math.toRadians(phiDeg(index)));
    }

    @Override
    public double v(int index) {
      return Math.sin(Math.toRadians(thetaDeg(index))) * Math.sin(Math.toRadians(phiDeg(index)));
    }
  }

  private SampledPatterns(Layout layout, Grid grid, ComplexMatrix samples) {
    if (samples.rows() != (long) grid.thetas * grid.phis
        || samples.columns() != 2 * layout.count()
        || !samples.isFinite()) {
      throw new IllegalArgumentException("The samples are not finite, or fit no such grid");
    }
    this.layout = layout;
    this.grid = grid;
    this.samples = samples;
  }

  /** From fields with one row per port and one column per direction of the grid. */
  public static SampledPatterns of(Layout layout, Grid grid, PolarisedField ports) {
    int count = ports.alongX().rows();
    ComplexMatrix samples = new ComplexMatrix(ports.alongX().columns(), 2 * count);
    samples.paste(ports.alongX().transposed(), 0, 0);
    samples.paste(ports.alongY().transposed(), 0, count);
    return new SampledPatterns(layout, grid, samples);
  }

  /** Other patterns on a grid of 3 by 5 degrees, unless they are sampled already. */
  public static SampledPatterns of(PlanarPatterns patterns) {
    return patterns instanceof SampledPatterns sampled ? sampled : of(patterns, new Grid(31, 72));
  }

  /** Samples other patterns. */
  public static SampledPatterns of(PlanarPatterns patterns, Grid grid) {
    return of(patterns.layout(), grid, patterns.ports(grid));
  }

  @Override
  public Layout layout() {
    return layout;
  }

  public Grid grid() {
    return grid;
  }

  /** Gives every element the complex mean of all patterns. */
  public SampledPatterns mean() {
    int count = layout.count();
    ComplexMatrix mean = new ComplexMatrix(samples.rows(), samples.columns());
    for (int row = 0; row < samples.rows(); row++) {
      for (int first = 0; first < 2 * count; first += count) {
        Complex sum = Complex.ZERO;
        for (int port = 0; port < count; port++) {
          sum = sum.plus(samples.get(row, first + port));
        }
        Arrays.fill(mean.re(row), first, first + count, sum.re() / count);
        Arrays.fill(mean.im(row), first, first + count, sum.im() / count);
      }
    }
    return new SampledPatterns(layout, grid, mean);
  }

  @Override
  public PolarisedField ports(Directions directions) {
    int count = layout.count();
    if (directions.equals(grid)) {
      return new PolarisedField(
          samples.columnRange(0, count).transposed(),
          samples.columnRange(count, 2 * count).transposed());
    }
    PolarisedField fields = new PolarisedField(count, directions.size());
    for (int i = 0; i < directions.size(); i++) {
      if (directions.isVisible(i)) {
        ComplexMatrix values = read(directions.u(i), directions.v(i));
        for (int port = 0; port < count; port++) {
          fields.alongX().set(port, i, values.get(0, port));
          fields.alongY().set(port, i, values.get(0, count + port));
        }
      }
    }
    return fields;
  }

  private ComplexMatrix read(double u, double v) {
    int last = grid.thetas - 1;
    double theta = Math.asin(Math.min(1, Math.sqrt(u * u + v * v))) / (Math.PI / 2) * last;
    double phi = Math.atan2(v, u) / (2 * Math.PI) * grid.phis;
    Stencil outward = Stencil.at(last + theta, 2 * last + 1);
    double[] sides = {phi, phi + grid.phis / 2.0};
    Stencil[] around = {aroundRing(sides[0]), aroundRing(sides[1])};
    int most = outward.size() * Math.max(around[0].size(), around[1].size());
    int[] rows = new int[most];
    double[] weights = new double[most];
    int next = 0;
    for (int k = 0; k < outward.size(); k++) {
      int ring = outward.first() + k - last;
      int side = ring < 0 ? 1 : 0;
      int first = (int) Math.floor(sides[side]) + around[side].first() - MIDDLE;
      for (int j = 0; j < around[side].size(); j++, next++) {
        rows[next] = Math.abs(ring) * grid.phis + Math.floorMod(first + j, grid.phis);
        weights[next] = outward.weight(k) * around[side].weight(j);
      }
    }
    return Products.of(new double[][] {weights}, samples.rowsAt(rows));
  }

  private static Stencil aroundRing(double index) {
    return Stencil.at(MIDDLE + index - Math.floor(index), 2 * MIDDLE);
  }

  @Override
  public PlanarBeams beams(Layout positions, ComplexMatrix weights) {
    return new PlacedPatterns(this, positions, weights, Optional.empty());
  }

  @Override
  public double[] packed() {
    DoubleStream.Builder out = DoubleStream.builder().add(KIND).add(grid.thetas).add(grid.phis);
    Packed.write(out, samples);
    return out.build().toArray();
  }

  static SampledPatterns unpack(Layout layout, Packed in) {
    return new SampledPatterns(layout, new Grid(in.count(), in.count()), in.matrix());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampledPatterns that
        && layout.equals(that.layout)
        && grid.equals(that.grid)
        && samples.equals(that.samples);
  }

  @Override
  public int hashCode() {
    return layout.hashCode();
  }
}
