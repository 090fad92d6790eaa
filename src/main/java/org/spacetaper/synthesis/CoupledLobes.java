package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Readings;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvGrid;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.PowerNorm;
import org.spacetaper.support.RunControl;

/**
 * The smooth side lobe level of coupled elements with geometric phases. It reads only the samples
 * that were high at its last survey. For one thread at a time.
 */
final class CoupledLobes {
  /** One model, and the frequency that it stands for. */
  record Case(PlanarModel model, OperatingPoint point) {
    Case draft() {
      return new Case(model.draft(), point);
    }

    /** The exact figures of a layout in design wavelengths. */
    Evaluation evaluate(Layout layout, Beams beams, RunControl control) {
      ArrayState state = point.state(ArrayState.of(layout), beams);
      PatternSet patterns = model.solve(state.layout(), control).cut(AngleGrid.withStep(10));
      return Evaluation.of(state, patterns, point.beams(beams));
    }
  }

  /** A layout, in design wavelengths, with the beams of each case. */
  record Solved(Layout layout, List<PlanarBeams> cases) {}

  /** Samples are watched down to a share of the norm of e to the minus this. */
  private static final double DEPTH = 6;

  /** And further, by as much as they may rise before the next survey. */
  private static final double DRIFT_DB = 0.8;

  /** The dips around the main lobes move slowly, and are costly to find. */
  private static final int SURVEYS_PER_RIM = 3;

  private final List<Case> cases;
  private final Beams beams;
  private final WidestBeams widths;

  /** These have an entry for each beam of each case in turn. */
  private final List<MainLobeRim> rims = new ArrayList<>();

  private final List<WatchedBeam.Samples> samples = new ArrayList<>();

  /** The entry whose peak each is measured against. */
  private final int[] references;

  private int surveys;

  /** The width limits are those of the cases at the design frequency. */
  CoupledLobes(List<Case> cases, Beams beams, WidestBeams widths, int elements) {
    this.cases = cases;
    this.beams = beams;
    this.widths = widths;
    for (Case each : cases) {
      Beams there = each.point().beams(beams);
      IntStream.range(0, beams.count())
          .forEach(beam -> rims.add(MainLobeRim.of(there.maskUv(beam, elements))));
    }
    references = new int[rims.size()];
  }

  /** How far elements may move, as a root mean square, before a lobe could rise unwatched. */
  static double reachWl(int p) {
    return 0.008 + 0.16 / p;
  }

  Solved solve(Layout layout, RunControl control) {
    List<PlanarBeams> solved = new ArrayList<>();
    for (Case each : cases) {
      ArrayState state = each.point().state(ArrayState.of(layout), beams);
      solved.add(
          each.model()
              .solve(state.layout(), control)
              .beams(BeamFormer.weights(state.layout(), each.point().beams(beams), state.trim())));
    }
    return new Solved(layout, solved);
  }

  /** Looks over the whole half space, and chooses the samples for a norm. */
  void survey(Solved at, int p, double samplesPerLobe) {
    boolean follow = surveys++ % SURVEYS_PER_RIM == 0;
    List<WatchedBeam> all = new ArrayList<>();
    for (int k = 0; k < cases.size(); k++) {
      Layout layout = cases.get(k).point().layout(at.layout());
      UvGrid grid =
          new UvGrid(size(layout.length(), samplesPerLobe), size(layout.width(), samplesPerLobe));
      PolarisedField onGrid = at.cases().get(k).on(grid);
      int first = all.size();
      for (int beam = 0; beam < beams.count(); beam++) {
        all.add(
            new WatchedBeam(
                at.cases().get(k), beam, layout, rims.get(first + beam), follow, grid, onGrid));
      }
      int strongest =
          IntStream.range(first, all.size())
              .boxed()
              .max(Comparator.comparingDouble(entry -> all.get(entry).peakPower()))
              .orElseThrow();
      for (int entry = first; entry < all.size(); entry++) {
        references[entry] = beams.reference() == Beams.Reference.OWN ? entry : strongest;
      }
    }
    double level =
        IntStream.range(0, all.size())
            .mapToDouble(entry -> all.get(entry).highest() / all.get(references[entry]).peakPower())
            .reduce(1e-30, Math::max);
    double floor = level * Math.exp(-DEPTH / p - DRIFT_DB / PowerNorm.DB);
    samples.clear();
    for (int entry = 0; entry < all.size(); entry++) {
      rims.set(entry, all.get(entry).rim());
      samples.add(
          all.get(entry).above(floor * all.get(references[entry]).peakPower(), widths(entry)));
    }
  }

  /** Rounded, so that the grid stays the same while the extent changes a little. */
  private static int size(double extentWl, double samplesPerLobe) {
    return 1
        + 2 * (int) Math.ceil(samplesPerLobe * Math.max(1.5, Math.ceil(2 * extentWl - 0.2) / 2));
  }

  private List<WidestBeams.Width> widths(int entry) {
    return cases.get(entry / beams.count()).point().ratio() == 1
        ? widths.all().stream().filter(width -> width.beam() == entry % beams.count()).toList()
        : List.of();
  }

  /** One beam's field at its samples, and the derivatives of the measure by their powers. */
  private final class Reading {
    final WatchedBeam.Samples where;
    final PolarisedField field;
    final double[] byPower;

    Reading(Solved at, int entry) {
      where = samples.get(entry);
      field = at.cases().get(entry / beams.count()).at(entry % beams.count(), where.directions());
      byPower = new double[where.directions().size()];
    }

    double peakPower() {
      return Math.max(field.power(0, where.lobes()), 1e-100);
    }

    double widthPenalty(double price) {
      for (int i = where.lobes() + 1; i < byPower.length; i++) {
        byPower[i] = field.power(0, i);
      }
      return WidestBeams.Penalty.replacing(byPower, where.lobes() + 1, price).db();
    }
  }

  /** The p-norm plus the penalty on widths, in dB; adds its derivatives by the coordinates. */
  double at(Solved at, int p, double widthPrice, double[] gradient) {
    List<Reading> readings =
        IntStream.range(0, samples.size()).mapToObj(entry -> new Reading(at, entry)).toList();
    double[] levels = new double[samples.stream().mapToInt(WatchedBeam.Samples::lobes).sum()];
    for (int entry = 0, next = 0; entry < readings.size(); entry++) {
      Reading reading = readings.get(entry);
      double reference = readings.get(references[entry]).peakPower();
      for (int i = 0; i < reading.where.lobes(); i++) {
        levels[next++] = reading.field.power(0, i) / reference;
      }
    }
    double db = PowerNorm.replacing(levels, p).db();
    for (int entry = 0, next = 0; entry < readings.size(); entry++) {
      Reading reading = readings.get(entry);
      Reading reference = readings.get(references[entry]);
      double peak = reference.peakPower();
      for (int i = 0; i < reading.where.lobes(); i++) {
        reading.byPower[i] = levels[next++] / peak;
        reference.byPower[reference.where.lobes()] -=
            reading.byPower[i] * reading.field.power(0, i) / peak;
      }
      db += reading.widthPenalty(widthPrice);
    }
    for (int k = 0; k < cases.size(); k++) {
      List<Readings> byBeam =
          readings.subList(k * beams.count(), (k + 1) * beams.count()).stream()
              .map(each -> Readings.powers(each.where.directions(), each.field, each.byPower))
              .toList();
      add(at.cases().get(k).gradient(byBeam), cases.get(k).point(), gradient);
    }
    return db;
  }

  /** Turns slopes at fixed weights into those with the steering phases following the positions. */
  private void add(PlanarBeams.Gradient slopes, OperatingPoint point, double[] gradient) {
    int count = gradient.length / 2;
    Arrays.setAll(
        gradient, k -> gradient[k] + point.ratio() * slopes.byPosition().re(k / count)[k % count]);
    for (int beam = 0; beam < beams.count(); beam++) {
      Uv scan = beams.direction(beam);
      for (int n = 0; n < count; n++) {
        double rate = Wavelength.K * point.phaseFactor() * slopes.byPort().im(beam)[n];
        gradient[n] += rate * scan.u();
        gradient[count + n] += rate * scan.v();
      }
    }
  }
}
