package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.DirectionList;
import org.spacetaper.array.Directions;
import org.spacetaper.array.GridSamples;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PeakPolisher;
import org.spacetaper.array.PlanarFields;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvGrid;

/** One coupled beam, surveyed over the half space, to choose the samples that a descent watches. */
final class WatchedBeam {
  /** A grid in (u, v) is too coarse where an element's pattern turns down to the horizon. */
  private static final double[] RINGS_DEG = {79, 85, 90};

  /** The top of a lobe is watched down to this share of the other samples' floor. */
  private static final double TOPS = 0.6;

  private final PlanarFields fields;
  private final int beam;
  private final UvGrid grid;
  private final double apertureWl;
  private final Uv peak;
  private final double peakPower;
  private final MainLobeRim rim;

  /** The powers on the grid; 0 where they do not count. */
  private final double[] sampled;

  private final List<Uv> edges = new ArrayList<>();
  private final double[] onEdges;

  /** The fields on the grid have a row for each beam. The rim follows the beam, or else stays. */
  WatchedBeam(
      PlanarFields fields,
      int beam,
      Layout layout,
      MainLobeRim before,
      boolean follow,
      UvGrid grid,
      PolarisedField onGrid) {
    this.fields = fields;
    this.beam = beam;
    this.grid = grid;
    apertureWl = 1 + Math.max(layout.length(), layout.width());
    peak = new PeakPolisher(this::power, apertureWl).polish(List.of(before.centre())).get(0).at();
    peakPower = Math.max(power(List.of(peak))[0], 1e-100);
    rim = follow ? before.following(this::power, layout.length(), layout.width()) : before;
    sampled = new double[grid.size()];
    Arrays.setAll(
        sampled, i -> rim.encloses(new Uv(grid.u(i), grid.v(i))) ? 0 : onGrid.power(beam, i));
    int around = 2 * Math.max(grid.sizeU(), grid.sizeV());
    edges.addAll(rim.points(around / 3.0 / apertureWl, apertureWl, apertureWl));
    for (double theta : RINGS_DEG) {
      Directions ring =
          DirectionList.ring(
              theta, IntStream.range(0, around).mapToDouble(k -> 360.0 * k / around).toArray());
      IntStream.range(0, around)
          .mapToObj(k -> new Uv(ring.u(k), ring.v(k)))
          .filter(at -> !rim.encloses(at))
          .forEach(edges::add);
    }
    onEdges = power(edges);
  }

  private double[] power(List<Uv> directions) {
    PolarisedField field = fields.at(beam, Uv.all(directions));
    return IntStream.range(0, directions.size()).mapToDouble(i -> field.power(0, i)).toArray();
  }

  MainLobeRim rim() {
    return rim;
  }

  double peakPower() {
    return peakPower;
  }

  /** The highest sample that counts. */
  double highest() {
    return Math.max(Arrays.stream(onEdges).max().orElse(0), Arrays.stream(sampled).max().orElse(0));
  }

  private boolean isTop(int i) {
    return sampled[i] > 0
        && sampled[i] >= Math.max(sample(i - 1), sample(i + 1))
        && sampled[i] >= Math.max(sample(i - grid.sizeU()), sample(i + grid.sizeU()));
  }

  private double sample(int i) {
    return i >= 0 && i < sampled.length ? sampled[i] : 0;
  }

  /**
   * The side lobe samples above a floor, then the peak, and then three for each width limit.
   *
   * @param lobes how many of the directions are side lobe samples
   */
  record Samples(Directions directions, int lobes) {}

  Samples above(double floor, List<WidestBeams.Width> widths) {
    int[] indices =
        IntStream.range(0, sampled.length)
            .filter(i -> sampled[i] > floor || (sampled[i] > TOPS * floor && isTop(i)))
            .toArray();
    List<Uv> others = new ArrayList<>();
    for (int k = 0; k < onEdges.length; k++) {
      boolean top =
          k > 0 && k + 1 < onEdges.length && onEdges[k] >= Math.max(onEdges[k - 1], onEdges[k + 1]);
      if (onEdges[k] > (top ? TOPS : 1) * floor) {
        others.add(edges.get(k));
      }
    }
    int lobes = indices.length + others.size();
    others.add(peak);
    for (WidestBeams.Width width : widths) {
      width
          .flanks(this::power, peak, apertureWl)
          .ifPresent(flanks -> others.addAll(List.of(peak, flanks.get(0), flanks.get(1))));
    }
    return new Samples(new GridSamples(grid, indices, others), lobes);
  }
}
