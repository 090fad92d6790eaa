package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Layout;

/** Draws starting layouts that keep the limits. */
final class StartingLayouts {
  private final Search search;
  private final ArraySpec array;
  private final SplittableRandom random;

  StartingLayouts(Search search, SplittableRandom random) {
    this.search = search;
    array = search.array();
    this.random = random;
  }

  /** A density taper: gaps that grow toward the ends, about as long as the half width asks for. */
  Layout taper() {
    double growth = random.nextDouble(0.3, 1.4);
    double power = random.nextDouble(1.5, 4);
    double roughness = random.nextDouble(0, 0.2);
    double[] gaps = new double[array.count() - 1];
    for (int n = 0; n < gaps.length; n++) {
      double outward = Math.abs(2 * (n + 0.5) / gaps.length - 1);
      gaps[n] =
          (1 + growth * Math.pow(outward, power)) * Math.exp(roughness * random.nextGaussian());
    }
    return laidOut(gaps, naturalLength() * random.nextDouble(0.88, 1.12));
  }

  /** A good layout, shaken just enough to leave its local optimum. */
  Layout near(Layout parent) {
    double[] gaps = new double[array.count() - 1];
    Arrays.setAll(gaps, parent::gap);
    double spread = random.nextDouble(0.1, 0.35);
    double share = Math.min(1, random.nextDouble(4, 16) / gaps.length);
    for (int n = 0; n < gaps.length; n++) {
      if (random.nextDouble() < share) {
        gaps[n] *= Math.exp(spread * random.nextGaussian());
        if (array.symmetric()) {
          gaps[gaps.length - 1 - n] = gaps[n];
        }
      }
    }
    return laidOut(gaps, parent.length() * (1 + 0.2 / array.count() * random.nextGaussian()));
  }

  /** A rank among so many, the first ones more often. */
  int rank(int count) {
    return (int) (count * Math.pow(random.nextDouble(), 2));
  }

  /**
   * The length whose main lobes just fit the half width, short of raising grating lobes. Without a
   * half width, any from that whose beams are just narrow enough.
   */
  private double naturalLength() {
    Beams beams = search.objective().beams();
    double scan =
        Math.toRadians(beams.scanDeg().stream().mapToDouble(Math::abs).max().orElseThrow());
    int gaps = array.count() - 1;
    double longest = 0.85 * gaps / (1 + Math.sin(scan));
    double length;
    if (beams.isAutomatic()) {
      double shortest = 1.1 * Benchmark.SPACING_WL * array.count() / beams.maxBroadening();
      length = shortest + random.nextDouble() * Math.max(0, longest - shortest);
    } else {
      double halfWidth = Math.toRadians(beams.halfWidthDeg());
      double width =
          scan + halfWidth < Math.PI / 2
              ? Math.sin(scan + halfWidth) - Math.sin(scan)
              : Math.sin(scan) - Math.sin(scan - halfWidth);
      length = Math.min(1.05 / width, longest);
    }
    return Math.max(length, 1.15 * gaps * array.minSpacingWl());
  }

  /** Scales the gaps, each within its limits, until they fill the length. */
  private Layout laidOut(double[] gaps, double wantedLength) {
    double length = Math.min(wantedLength, array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL));
    if (search.objective().exact() && array.pinned().size() > 1) {
      length = Math.min(lengthForPins(gaps), array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL));
    }
    double low = 0;
    double high = length / Arrays.stream(gaps).min().orElseThrow();
    for (int halving = 0; halving < 50; halving++) {
      double middle = (low + high) / 2;
      if (positions(gaps, middle)[gaps.length] > length) {
        high = middle;
      } else {
        low = middle;
      }
    }
    double[] positions = positions(gaps, low);
    Layout start = array.start();
    double shift =
        array.symmetric() || array.pinned().isEmpty()
            ? start.centre() - positions[gaps.length] / 2
            : array.pinned().stream()
                .mapToDouble(pin -> start.position(pin - 1) - positions[pin - 1])
                .average()
                .orElseThrow();
    return ((FeasibleLayouts) search.feasible())
        .fit(Arrays.stream(positions).map(x -> x + shift).toArray());
  }

  /** The length at which these gaps bring the outermost pins about to their places. */
  private double lengthForPins(double[] gaps) {
    int first = array.pinned().get(0) - 1;
    int last = array.pinned().get(array.pinned().size() - 1) - 1;
    return (array.start().position(last) - array.start().position(first))
        * Arrays.stream(gaps).sum()
        / Arrays.stream(gaps, first, last).sum();
  }

  private double[] positions(double[] gaps, double scale) {
    double widest = array.maxSpacingWl().orElse(Double.POSITIVE_INFINITY);
    double[] positions = new double[gaps.length + 1];
    for (int n = 0; n < gaps.length; n++) {
      positions[n + 1] =
          positions[n] + Math.max(array.minSpacingWl(), Math.min(widest, scale * gaps[n]));
    }
    return positions;
  }
}
