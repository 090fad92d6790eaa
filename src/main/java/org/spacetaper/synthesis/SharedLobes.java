package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.spacetaper.array.BeamMap;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PeakPolisher;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvMask;
import org.spacetaper.numeric.PowerNorm;
import org.spacetaper.numeric.RefinedGrid;

/**
 * The smooth side lobe level of identical elements, near one layout. All beams at all frequencies
 * share one array factor, and each offset in it counts with the largest element power that any of
 * them lends it. For one thread at a time.
 */
final class SharedLobes {
  /** What is to be measured; the design frequency is first in the band. */
  record Goal(Beams beams, ElementPower element, List<OperatingPoint> band, WidestBeams widths) {
    /** The main-lobe region of the array factor, which is smallest at the lowest frequency. */
    UvMask mask(int elements) {
      double ratio = band.stream().mapToDouble(OperatingPoint::ratio).min().orElseThrow();
      UvMask mask = beams.maskUv(0, elements);
      return new UvMask(new Uv(0, 0), ratio * mask.radiusU(), ratio * mask.radiusV());
    }
  }

  /** One beam at one frequency, and the power that its side lobes are measured against. */
  private record View(Uv scan, double ratio, Uv peak, double reference) {
    Uv offset(Uv direction) {
      return new Uv(ratio * (direction.u() - scan.u()), ratio * (direction.v() - scan.v()));
    }
  }

  private final Goal goal;
  private final double lengthWl;
  private final double widthWl;
  private final MainLobeRim rim;
  private final List<View> views = new ArrayList<>();
  private final ArrayFactor factor;
  private final double[] weights;
  private final double[] powers;

  /** The samples of the width limits come last. */
  private final int firstOfWidths;

  /**
   * Lays the samples out for a layout, and for others up to an extent.
   *
   * @param fineness the samples' spacing is the coarse grid's over this
   */
  SharedLobes(
      Goal goal, Layout near, MainLobeRim before, double lengthWl, double widthWl, int fineness) {
    this.goal = goal;
    this.lengthWl = lengthWl;
    this.widthWl = widthWl;
    rim =
        before.following(
            all ->
                all.stream().mapToDouble(at -> ArrayFactor.power(near, at.u(), at.v())).toArray(),
            near.length(),
            near.width());
    goal.band().forEach(point -> addViews(point, near));
    factor = new ArrayFactor(near.count(), lengthWl, widthWl, reach(), fineness);
    List<Uv> offsets = edges(fineness * RefinedGrid.OVERSAMPLING);
    firstOfWidths = factor.gridSize() + offsets.size();
    List<Double> widthWeights = addWidths(near, offsets);
    factor.alsoAt(offsets);
    weights = new double[factor.gridSize() + offsets.size()];
    powers = new double[weights.length];
    for (int i = 0; i < factor.gridSize(); i++) {
      Uv offset = factor.offset(i);
      weights[i] = rim.encloses(offset) ? 0 : weight(offset);
    }
    for (int i = factor.gridSize(); i < weights.length; i++) {
      weights[i] =
          i < firstOfWidths
              ? weight(offsets.get(i - factor.gridSize()))
              : widthWeights.get(i - firstOfWidths);
    }
  }

  MainLobeRim rim() {
    return rim;
  }

  private Function<List<Uv>, double[]> power(Layout layout, Uv scan, double ratio) {
    return directions ->
        directions.stream()
            .mapToDouble(
                at ->
                    goal.element().at(at.u(), at.v())
                        * ArrayFactor.power(
                            layout, ratio * (at.u() - scan.u()), ratio * (at.v() - scan.v())))
            .toArray();
  }

  /**
   * The element pulls each peak toward its own, which lifts it above the scan direction's power.
   */
  private void addViews(OperatingPoint point, Layout near) {
    List<Uv> scans = point.beams(goal.beams()).directions();
    List<BeamMap.Spot> peaks =
        scans.stream()
            .map(
                scan ->
                    new PeakPolisher(power(near, scan, point.ratio()), Math.max(lengthWl, widthWl))
                        .polish(List.of(scan))
                        .get(0))
            .toList();
    double strongest = peaks.stream().mapToDouble(BeamMap.Spot::magnitude).max().orElseThrow();
    for (int beam = 0; beam < scans.size(); beam++) {
      BeamMap.Spot peak = peaks.get(beam);
      double field = goal.beams().reference() == Beams.Reference.OWN ? peak.magnitude() : strongest;
      views.add(
          new View(scans.get(beam), point.ratio(), peak.at(), Math.max(field * field, 1e-100)));
    }
  }

  private Uv reach() {
    double u = 0;
    double v = 0;
    for (View view : views) {
      u = Math.max(u, view.ratio() * (1 + Math.abs(view.scan().u())));
      v = Math.max(v, view.ratio() * (1 + Math.abs(view.scan().v())));
    }
    return new Uv(u + 1e-6, v + 1e-6);
  }

  private double weight(Uv offset) {
    double most = 0;
    for (View view : views) {
      double du = offset.u() / view.ratio();
      double dv = offset.v() / view.ratio();
      double u = view.scan().u();
      double v = view.scan().v();
      double power = Math.max(goal.element().at(u + du, v + dv), goal.element().at(u - du, v - dv));
      most = Math.max(most, power / view.reference());
    }
    return most;
  }

  /** Where the weights jump, so that a grid would miss the highest: the rim and the horizons. */
  private List<Uv> edges(double perLobe) {
    List<Uv> around = rim.points(perLobe, lengthWl, widthWl);
    List<Uv> edges = new ArrayList<>(around.subList(0, around.size() / 2));
    edges.removeIf(offset -> weight(offset) == 0);
    List<Uv> horizon =
        MainLobeRim.of(new UvMask(new Uv(0, 0), 1, 1)).points(perLobe, lengthWl, widthWl);
    for (View view : views) {
      for (Uv direction : horizon) {
        double own = goal.element().at(direction.u(), direction.v()) / view.reference();
        Uv offset = view.offset(direction);
        if (own > 0.03 && !rim.encloses(offset) && own > 0.999 * weight(offset)) {
          edges.add(offset);
        }
      }
    }
    return edges;
  }

  /** Adds the offsets that the width limits read, and returns their weights. */
  private List<Double> addWidths(Layout near, List<Uv> offsets) {
    List<Double> added = new ArrayList<>();
    for (WidestBeams.Width width : goal.widths().all()) {
      View view = views.get(width.beam());
      width
          .flanks(power(near, view.scan(), view.ratio()), view.peak(), Math.max(lengthWl, widthWl))
          .ifPresent(
              flanks -> {
                for (Uv at : List.of(view.peak(), flanks.get(0), flanks.get(1))) {
                  offsets.add(view.offset(at));
                  added.add(goal.element().at(at.u(), at.v()));
                }
              });
    }
    return added;
  }

  /** The p-norm plus the penalty on widths, in dB; adds its derivatives by the coordinates. */
  double at(double[] coordinates, int p, double widthPrice, double[] gradient) {
    factor.powers(coordinates, weights, powers);
    double[] ofWidths = takeWidths();
    double db =
        PowerNorm.replacing(powers, p).db()
            + WidestBeams.Penalty.replacing(ofWidths, 0, widthPrice).db();
    System.arraycopy(ofWidths, 0, powers, firstOfWidths, ofWidths.length);
    factor.addGradient(powers, weights, gradient);
    return db;
  }

  Placed measure(Layout layout) {
    factor.powers(FeasiblePlane.coordinates(layout), weights, powers);
    double tooWide = WidestBeams.Penalty.replacing(takeWidths(), 0, 0).excessDb();
    return new Placed(layout, PowerNorm.replacing(powers, 2).largestDb(), tooWide);
  }

  private double[] takeWidths() {
    double[] ofWidths = Arrays.copyOfRange(powers, firstOfWidths, powers.length);
    Arrays.fill(powers, firstOfWidths, powers.length, 0);
    return ofWidths;
  }
}
