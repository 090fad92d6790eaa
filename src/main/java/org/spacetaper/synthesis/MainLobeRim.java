package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvMask;

/**
 * Where a beam's samples begin to count: at its mask, or at the first dip where that comes sooner,
 * since a side lobe within the mask counts too. Immutable.
 */
final class MainLobeRim {
  private static final int RAYS = 32;
  private static final int SAMPLES_PER_LOBE = 10;

  /** A dip that has filled in may open again, so the rim only creeps outward from it. */
  private static final double CREEP = 1.05;

  private final UvMask mask;

  /** For each bearing, how far out the rim is; 1 on the mask. */
  private final double[] shares;

  private MainLobeRim(UvMask mask, double[] shares) {
    this.mask = mask;
    this.shares = shares;
  }

  static MainLobeRim of(UvMask mask) {
    double[] shares = new double[RAYS];
    Arrays.fill(shares, 1);
    return new MainLobeRim(mask, shares);
  }

  /** The rim for a beam's present power. */
  MainLobeRim following(Function<List<Uv>, double[]> power, double lengthWl, double widthWl) {
    int steps = 2 + (int) (SAMPLES_PER_LOBE * lobes(lengthWl, widthWl));
    List<Uv> rays = new ArrayList<>();
    for (int ray = 0; ray < RAYS; ray++) {
      for (int step = 0; step <= steps; step++) {
        rays.add(at(2 * Math.PI * ray / RAYS, (double) step / steps));
      }
    }
    double[] powers = power.apply(rays);
    double[] next = new double[RAYS];
    for (int ray = 0; ray < RAYS; ray++) {
      next[ray] = Math.min(1, CREEP * shares[ray]);
      for (int step = 1, first = ray * (steps + 1); step < steps; step++) {
        double here = powers[first + step];
        if (here < powers[first] / 2 && here < powers[first + step + 1]) {
          next[ray] = (double) step / steps;
          break;
        }
      }
    }
    return new MainLobeRim(mask, next);
  }

  /** The mask's radius in widths of a side lobe. */
  private double lobes(double lengthWl, double widthWl) {
    return Math.max(mask.radiusU() * lengthWl, mask.radiusV() * widthWl);
  }

  Uv centre() {
    return mask.centre();
  }

  boolean encloses(Uv direction) {
    double u = (direction.u() - mask.centre().u()) / mask.radiusU();
    double v = (direction.v() - mask.centre().v()) / mask.radiusV();
    return u * u + v * v < 1 && Math.sqrt(u * u + v * v) < share(Math.atan2(v, u) + 2 * Math.PI);
  }

  /** Points all around, from +u toward +v; an even count. They may lie beyond the horizon. */
  List<Uv> points(double perLobe, double lengthWl, double widthWl) {
    int count = 8 + 2 * (int) (Math.PI * perLobe * lobes(lengthWl, widthWl));
    return IntStream.range(0, count)
        .mapToObj(k -> at(2 * Math.PI * k / count, share(2 * Math.PI * k / count)))
        .toList();
  }

  private double share(double radians) {
    double place = radians / (2 * Math.PI) * RAYS;
    int ray = (int) place;
    return shares[ray % RAYS] + (place - ray) * (shares[(ray + 1) % RAYS] - shares[ray % RAYS]);
  }

  private Uv at(double radians, double share) {
    return mask.centre()
        .plus(
            share * mask.radiusU() * Math.cos(radians), share * mask.radiusV() * Math.sin(radians));
  }
}
