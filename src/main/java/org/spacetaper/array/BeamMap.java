package org.spacetaper.array;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;

/**
 * The lobe finder in a plane: one beam's total field over the visible half space. It finds lobes on
 * a coarse (u, v) grid and along the horizon, and polishes them on the exact field.
 *
 * <p>As for a {@link BeamCut}, the main lobe is the hill that the beam's direction stands on, and
 * every other local maximum is a side lobe.
 */
public final class BeamMap {
  /** A field magnitude and its direction. */
  public record Spot(Uv at, double magnitude) {}

  /** A place to polish from: about how high its lobe is, and how high at most. */
  private record Hint(Uv at, double estimate, double bound) {}

  private static final double SAMPLES_PER_LOBE = 4;

  /** So many beams are on the grid at a time, which bounds the memory. */
  private static final int BEAMS_AT_ONCE = 16;

  /**
   * How far a top may lie above its estimate: among four samples, beside the horizon, and on the
   * ring.
   */
  private static final double[] ALLOWANCE = {1.08, 1.6, 3};

  /** A ring just above the horizon shows the lobes that only reach in from beyond it. */
  private static final double RING = Math.sin(Math.toRadians(85));

  /** Tops closer than this share of a lobe's width are one. */
  private static final double SAME_LOBE = 0.15;

  private final PlanarFields fields;
  private final int row;
  private final UvGrid grid;
  private final float[] magnitude;
  private final PeakPolisher polisher;
  private final int top;
  private final Spot peak;
  private final List<Hint> hints;

  /** The grid that shows every lobe of a layout. */
  public static UvGrid gridFor(Layout layout) {
    return new UvGrid(sizeFor(layout.length()), sizeFor(layout.width()));
  }

  private static int sizeFor(double extentWl) {
    return 1 + 4 * (int) Math.ceil(SAMPLES_PER_LOBE * (Math.max(1, extentWl) + 1) / 2);
  }

  /** The maps of all beams, for one row of weights each. */
  public static List<BeamMap> of(
      PlanarPatterns patterns, Layout layout, ComplexMatrix weights, Beams beams) {
    UvGrid grid = gridFor(layout);
    List<BeamMap> maps = new ArrayList<>();
    for (int first = 0; first < beams.count(); first += BEAMS_AT_ONCE) {
      int from = first;
      int to = Math.min(beams.count(), first + BEAMS_AT_ONCE);
      PlanarFields fields = patterns.beams(layout, weights.rowRange(from, to));
      PolarisedField sampled = fields.on(grid);
      maps.addAll(
          Loops.map(
              IntStream.range(from, to).boxed().toList(),
              beam -> new BeamMap(fields, beam - from, grid, sampled, beams.direction(beam))));
    }
    return maps;
  }

  private BeamMap(PlanarFields fields, int row, UvGrid grid, PolarisedField sampled, Uv scan) {
    this.fields = fields;
    this.row = row;
    this.grid = grid;
    magnitude = new float[grid.size()];
    for (int i = 0; i < magnitude.length; i++) {
      magnitude[i] = grid.isVisible(i) ? (float) Math.sqrt(sampled.power(row, i)) : -1;
    }
    polisher = new PeakPolisher(this::power, 1 / Math.min(lobeU(), lobeV()));
    top = climb(grid.nearest(scan));
    peak = highest(polisher.polish(List.of(scan, grid.direction(top))).stream()).orElseThrow();
    hints =
        Stream.concat(gridHints(), ringHints())
            .sorted(Comparator.comparingDouble(hint -> -hint.bound()))
            .toList();
  }

  /** Both components, as one row. */
  public PolarisedField field(List<Uv> directions) {
    return fields.at(row, Uv.all(directions));
  }

  public double[] magnitudes(List<Uv> directions) {
    return Arrays.stream(power(directions)).map(Math::sqrt).toArray();
  }

  private double[] power(List<Uv> directions) {
    if (directions.isEmpty()) {
      return new double[0];
    }
    PolarisedField field = field(directions);
    return IntStream.range(0, directions.size()).mapToDouble(i -> field.power(0, i)).toArray();
  }

  /** The top of the main lobe. */
  public Spot peak() {
    return peak;
  }

  /** About how wide a side lobe is in u. */
  public double lobeU() {
    return 2 * SAMPLES_PER_LOBE / (grid.sizeU() - 1);
  }

  /** The same in v. */
  public double lobeV() {
    return 2 * SAMPLES_PER_LOBE / (grid.sizeV() - 1);
  }

  /** How many side lobes would fit between two directions. */
  public double lobesBetween(Uv one, Uv other) {
    return Math.hypot((one.u() - other.u()) / lobeU(), (one.v() - other.v()) / lobeV());
  }

  public Optional<Spot> highestSideLobe() {
    return highest(sideLobes(1, at -> true).stream());
  }

  /** The side lobes in a region. Those below a share of its highest may be left out. */
  public List<Spot> sideLobes(double share, Predicate<Uv> region) {
    List<Hint> near =
        hints.stream()
            .filter(
                hint ->
                    Stream.of(-0.5, 0.0, 0.5)
                        .anyMatch(shift -> region.test(hint.at().plus(shift * lobeU(), 0))))
            .toList();
    List<Spot> lobes = new ArrayList<>();
    double highest = 0;
    for (int next = 0; next < near.size() && near.get(next).bound() >= share * highest; ) {
      double floor = share * Math.max(highest, near.get(next).estimate());
      int first = next++;
      while (next < near.size() && near.get(next).bound() >= floor) {
        next++;
      }
      for (Spot spot : polisher.polish(near.subList(first, next).stream().map(Hint::at).toList())) {
        if (region.test(spot.at())
            && !isMainLobe(spot)
            && lobes.stream().noneMatch(known -> isSame(known, spot))) {
          lobes.add(spot);
          highest = Math.max(highest, spot.magnitude());
        }
      }
    }
    return lobes;
  }

  private boolean isSame(Spot known, Spot found) {
    return lobesBetween(known.at(), found.at()) < SAME_LOBE
        && found.magnitude() < 1.0001 * known.magnitude();
  }

  /** The highest field on and beyond the rim of a mask, or of this side lobe. */
  public Optional<Spot> highestOutside(UvMask mask, Optional<Spot> sideLobe) {
    Stream<Spot> strayPeak = Stream.of(peak).filter(spot -> mask.distance(spot.at()) > 1);
    return highest(
        Stream.of(sideLobe.stream(), rimSummits(mask).stream(), strayPeak).flatMap(spots -> spots));
  }

  /** The maxima along the visible part of a mask's rim. */
  public List<Spot> rimSummits(UvMask mask) {
    int count =
        16
            + (int)
                (2
                    * Math.PI
                    * SAMPLES_PER_LOBE
                    * Math.max(mask.radiusU() / lobeU(), mask.radiusV() / lobeV()));
    return summitsAlong(index -> mask.rim(2 * Math.PI * index / count), count, Uv::isVisible);
  }

  /** Where the field can be highest between two values of u, outside the main lobe. */
  public List<Spot> summits(double fromU, double toU, double share) {
    BitSet mainLobe = mainLobe();
    List<Spot> summits = new ArrayList<>(sideLobes(share, at -> at.u() >= fromU && at.u() <= toU));
    for (double u : new double[] {fromU, toU}) {
      // Past the horizon the sine turns back, so the path is closed.
      double reach = Math.sqrt(Math.max(0, 1 - u * u));
      int count = 4 * grid.sizeV();
      summitsAlong(
              index -> new Uv(u, reach * Math.sin(2 * Math.PI * index / count)),
              count,
              at -> !mainLobe.get(grid.nearest(at)))
          .stream()
          .filter(spot -> summits.stream().noneMatch(known -> isSame(known, spot)))
          .forEach(summits::add);
    }
    return summits;
  }

  /** The grid's samples that are not below a floor. */
  public List<Spot> samplesAbove(double floor) {
    return IntStream.range(0, magnitude.length)
        .filter(i -> magnitude[i] >= floor)
        .mapToObj(i -> new Spot(grid.direction(i), magnitude[i]))
        .toList();
  }

  /** Tells the directions in the main lobe, out to about its first null. */
  public Predicate<Uv> mainLobeRegion() {
    BitSet mainLobe = mainLobe();
    return at -> mainLobe.get(grid.nearest(at));
  }

  /**
   * Where the field first falls to half power from the peak along u or v; absent if not before the
   * horizon.
   */
  public Optional<Uv> halfPower(int alongU, int alongV) {
    double level = BeamCut.HALF_POWER * peak.magnitude();
    double across = alongU == 0 ? peak.at().u() : peak.at().v();
    double horizon =
        Math.sqrt(Math.max(0, 1 - across * across))
            - alongU * peak.at().u()
            - alongV * peak.at().v();
    DoubleFunction<Uv> path =
        distance -> peak.at().plus(alongU * distance, alongV * distance).visible();
    DoubleUnaryOperator above = distance -> magnitudes(List.of(path.apply(distance)))[0] - level;
    double step = (alongU == 0 ? lobeV() : lobeU()) / 3;
    for (int k = 0; k * step < horizon && level > 0; k++) {
      double outer = Math.min(horizon, (k + 1) * step);
      if (above.applyAsDouble(outer) <= 0) {
        return Optional.of(
            path.apply(new BrentSolver(1e-7).solve(100, above::applyAsDouble, k * step, outer)));
      }
    }
    return Optional.empty();
  }

  /** The half-power width along u or v. */
  public OptionalDouble widthDeg(int alongU, int alongV) {
    return halfPower(alongU, alongV)
        .flatMap(one -> halfPower(-alongU, -alongV).map(one::degreesTo))
        .stream()
        .mapToDouble(Double::doubleValue)
        .findAny();
  }

  private static Optional<Spot> highest(Stream<Spot> spots) {
    return spots.max(Comparator.comparingDouble(Spot::magnitude));
  }

  /** The maxima along a closed path of so many samples, among the directions that count. */
  private List<Spot> summitsAlong(DoubleFunction<Uv> path, int count, Predicate<Uv> counts) {
    List<Uv> points = IntStream.range(0, count).mapToObj(path::apply).toList();
    double[] values = magnitudes(points);
    Arrays.setAll(values, i -> counts.test(points.get(i)) ? values[i] : -1);
    List<Uv> tops = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double before = values[(i + count - 1) % count];
      double after = values[(i + 1) % count];
      if (values[i] > 0 && values[i] >= before && values[i] >= after) {
        double fall = 2 * values[i] - before - after;
        tops.add(
            path.apply(
                before >= 0 && after >= 0 && fall > 0 ? i + (after - before) / (2 * fall) : i));
      }
    }
    double[] heights = magnitudes(tops);
    return IntStream.range(0, tops.size())
        .mapToObj(i -> new Spot(tops.get(i), heights[i]))
        .toList();
  }

  /** A top is the main lobe's if no dip parts them, as on the ridge of a fan beam. */
  private boolean isMainLobe(Spot spot) {
    if (spot.magnitude() < BeamCut.HALF_POWER * peak.magnitude()) {
      return false;
    }
    if (lobesBetween(spot.at(), peak.at()) < 2 * SAME_LOBE) {
      return true;
    }
    int count = 2 + (int) (SAMPLES_PER_LOBE * lobesBetween(spot.at(), peak.at()));
    List<Uv> path =
        IntStream.range(1, count)
            .mapToObj(
                k ->
                    peak.at()
                        .plus(
                            (spot.at().u() - peak.at().u()) * k / count,
                            (spot.at().v() - peak.at().v()) * k / count))
            .toList();
    return Arrays.stream(magnitudes(path))
        .allMatch(value -> value > 0.999 * Math.min(spot.magnitude(), peak.magnitude()));
  }

  /** The samples that are reached downhill from the peak, and their neighbours. */
  private BitSet mainLobe() {
    BitSet reached = new BitSet();
    BitSet near = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      int from = open.pop();
      for (int to : neighbours(from)) {
        near.set(to);
        // Only outward, or it would follow the valleys between the side lobes.
        if (!reached.get(to)
            && magnitude[to] >= 0
            && magnitude[to] <= magnitude[from]
            && isOutward(from, to)) {
          reached.set(to);
          open.push(to);
        }
      }
    }
    near.set(top);
    return near;
  }

  /** Whether the straight way from one sample to the peak leads through the other. */
  private boolean isOutward(int from, int to) {
    int du = top % grid.sizeU() - to % grid.sizeU();
    int dv = top / grid.sizeU() - to / grid.sizeU();
    double steps = Math.max(1, Math.max(Math.abs(du), Math.abs(dv)));
    return to + Math.round(du / steps) + grid.sizeU() * Math.round(dv / steps) == from;
  }

  private Stream<Hint> gridHints() {
    return IntStream.range(0, magnitude.length)
        .filter(i -> i != top && magnitude[i] > 0 && isTop(i))
        .mapToObj(this::hint);
  }

  private boolean isTop(int i) {
    int column = i % grid.sizeU();
    if ((column > 0 && magnitude[i - 1] >= magnitude[i])
        || (column < grid.sizeU() - 1 && magnitude[i + 1] > magnitude[i])) {
      return false;
    }
    // The four nearest alone, so that a lobe on a slanting ridge is not overlooked.
    return sample(i - grid.sizeU()) < magnitude[i] && sample(i + grid.sizeU()) <= magnitude[i];
  }

  private float sample(int i) {
    return i >= 0 && i < magnitude.length ? magnitude[i] : -1;
  }

  /** The vertex of the parabolas through a sample and its neighbours. */
  private Hint hint(int i) {
    double estimate = magnitude[i];
    double[] shift = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      int stride = axis == 0 ? 1 : grid.sizeU();
      double before = sample(i - stride);
      double after = sample(i + stride);
      if (before < 0 || after < 0) {
        return new Hint(grid.direction(i), magnitude[i], ALLOWANCE[1] * magnitude[i]);
      }
      shift[axis] = (after - before) / (2 * (2 * magnitude[i] - before - after));
      estimate += shift[axis] * (after - before) / 4;
    }
    Uv at =
        grid.direction(i)
            .plus(shift[0] * lobeU() / SAMPLES_PER_LOBE, shift[1] * lobeV() / SAMPLES_PER_LOBE)
            .visible();
    return new Hint(at, estimate, ALLOWANCE[0] * estimate);
  }

  private Stream<Hint> ringHints() {
    int count = 3 * Math.max(grid.sizeU(), grid.sizeV());
    UvMask ring = new UvMask(new Uv(0, 0), RING, RING);
    return summitsAlong(index -> ring.rim(2 * Math.PI * index / count), count, at -> true).stream()
        .map(spot -> new Hint(spot.at(), spot.magnitude(), ALLOWANCE[2] * spot.magnitude()));
  }

  private int climb(int from) {
    int best = from;
    for (int other : neighbours(from)) {
      best = magnitude[other] > 1.000001 * magnitude[best] && magnitude[other] >= 0 ? other : best;
    }
    return best == from ? from : climb(best);
  }

  private int[] neighbours(int i) {
    int column = i % grid.sizeU();
    return IntStream.range(0, 9)
        .filter(k -> k != 4 && column + k % 3 - 1 >= 0 && column + k % 3 - 1 < grid.sizeU())
        .map(k -> i + k % 3 - 1 + (k / 3 - 1) * grid.sizeU())
        .filter(other -> other >= 0 && other < magnitude.length)
        .toArray();
  }
}
