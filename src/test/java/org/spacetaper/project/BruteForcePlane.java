package org.spacetaper.project;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.DirectionList;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Uv;
import org.spacetaper.numeric.Complex;

/** A planar array's levels from plain sums over its ports, on fine rings about broadside. */
final class BruteForcePlane {
  private static final int RINGS = 120;
  private static final int SPOKES = 480;

  /** Between these samples, a lobe of a small array rises by less than this. */
  static final double SAMPLING_DB = 0.06;

  private final Evaluation array;

  /** By beam, ring and spoke. */
  private final double[][][] power;

  BruteForcePlane(Evaluation array) {
    this.array = array;
    power = new double[array.beams().count()][RINGS + 1][SPOKES];
    double[] phis = IntStream.range(0, SPOKES).mapToDouble(k -> 360.0 * k / SPOKES).toArray();
    for (int ring = 0; ring <= RINGS; ring++) {
      DirectionList around = DirectionList.ring(90.0 * ring / RINGS, phis);
      PolarisedField ports = array.patterns().plane().orElseThrow().ports(around);
      for (int beam = 0; beam < power.length; beam++) {
        for (int spoke = 0; spoke < SPOKES; spoke++) {
          power[beam][ring][spoke] = sum(beam, ports, around, spoke);
        }
      }
    }
  }

  private double sum(int beam, PolarisedField ports, DirectionList around, int spoke) {
    Layout layout = array.layout();
    Complex x = new Complex(0, 0);
    Complex y = new Complex(0, 0);
    for (int n = 0; n < layout.count(); n++) {
      double path = around.u(spoke) * layout.position(n) + around.v(spoke) * layout.positionY(n);
      Complex drive =
          Complex.phase(
              2 * Math.PI * path + BeamFormer.phase(layout, array.beams(), array.trim(), beam, n));
      x = x.plus(drive.times(ports.alongX().get(n, spoke)));
      y = y.plus(drive.times(ports.alongY().get(n, spoke)));
    }
    return x.abs() * x.abs() + y.abs() * y.abs();
  }

  /** The highest local maximum of any beam that is further than this from its scan direction. */
  double peakSideLobeDb(double beyondUv) {
    return highestDb(beyondUv, true);
  }

  /** The highest field of any beam at this distance or further. */
  double beyondDb(double radiusUv) {
    return highestDb(radiusUv, false);
  }

  private double highestDb(double beyondUv, boolean lobesOnly) {
    double worst = 0;
    for (int beam = 0; beam < power.length; beam++) {
      Uv scan = array.beams().direction(beam);
      double peak = Arrays.stream(power[beam]).flatMapToDouble(Arrays::stream).max().orElseThrow();
      for (int ring = 0; ring <= RINGS; ring++) {
        double sine = Math.sin(Math.PI / 2 * ring / RINGS);
        for (int spoke = 0; spoke < SPOKES; spoke++) {
          double phi = 2 * Math.PI * spoke / SPOKES;
          double away =
              Math.hypot(sine * Math.cos(phi) - scan.u(), sine * Math.sin(phi) - scan.v());
          if (away >= beyondUv && (!lobesOnly || isTop(power[beam], ring, spoke))) {
            worst = Math.max(worst, power[beam][ring][spoke] / peak);
          }
        }
      }
    }
    return 10 * Math.log10(worst);
  }

  private static boolean isTop(double[][] power, int ring, int spoke) {
    int reach = ring == 0 ? SPOKES / 2 : 1;
    for (int r = Math.max(0, ring - 1); r <= Math.min(RINGS, ring + 1); r++) {
      for (int s = spoke - reach; s <= spoke + reach; s++) {
        if (power[r][Math.floorMod(s, SPOKES)] > power[ring][spoke] * (1 + 1e-9)) {
          return false;
        }
      }
    }
    return true;
  }
}
