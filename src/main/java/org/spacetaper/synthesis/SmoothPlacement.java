package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.UvMask;
import org.spacetaper.numeric.Lbfgs;
import org.spacetaper.support.RunControl;

/**
 * Places identical elements in a plane. It lowers a p-norm of the side lobes by L-BFGS, with p and
 * the price on broken limits raised step by step, and hops to other valleys by shaking. Immutable;
 * a search runs on its caller's thread.
 */
final class SmoothPlacement {
  /**
   * One descent.
   *
   * @param fineness of the grid, against the coarse one
   * @param price in dB for each squared wavelength by which a limit is broken
   */
  private record Stage(int p, int fineness, double price, int evaluations) {}

  /** At these prices elements still pass each other. */
  private static final List<Stage> LOOSE =
      List.of(new Stage(2, 1, 1, 100), new Stage(4, 1, 3, 150));

  private static final List<Stage> ROUGH =
      List.of(new Stage(8, 2, 10, 150), new Stage(16, 2, 50, 150));
  private static final List<Stage> FINE =
      List.of(
          new Stage(32, 3, 200, 200),
          new Stage(96, 4, 1000, 250),
          new Stage(300, 6, 5000, 300),
          new Stage(1000, 8, 30_000, 150));

  /** A hop shakes the best rough layout, and lets it settle by these. */
  private static final List<Stage> HOP =
      List.of(new Stage(4, 1, 3, 80), new Stage(8, 2, 10, 60), new Stage(16, 2, 50, 100));

  private static final int MOST_HOPS = 40;
  private static final int HOPS_PER_ROUND = 10;

  /** The hops times the elements times the area in square wavelengths stay below this. */
  private static final double HOPPING_WORK = 1e5;

  /** A stage ends when ten steps gain less than this over p. */
  private static final double SETTLED_DB = 0.02;

  private static final double SHAKE_WL = 0.15;
  private static final double LONGEST_STEP_WL = 0.3;
  private static final int MEMORY = 12;

  /** The layout may grow by this factor in one stage. */
  private static final double GROWTH = 1.25;

  /** The fineness at which layouts are compared; it misses a peak by about 0.02 dB. */
  private static final int JUDGING = 7;

  private final FeasiblePlane plane;
  private final SharedLobes.Goal goal;

  /**
   * A search for these beams.
   *
   * @param band the design frequency first; the others, or only the ends of the band, may follow
   * @param widths the limits at the design frequency
   */
  SmoothPlacement(
      FeasiblePlane plane,
      Beams beams,
      ElementPower element,
      List<OperatingPoint> band,
      WidestBeams widths) {
    this.plane = plane;
    goal = new SharedLobes.Goal(beams, element, List.copyOf(band), widths);
  }

  /**
   * Searches from the anchor, scaled to suit the main lobe and shaken.
   *
   * @param progress gets each allowed layout that is the best so far
   */
  Placed fromShakenGrid(SplittableRandom random, RunControl control, Consumer<Placed> progress) {
    Run run = new Run(plane.variables(scaledAnchor()), control, progress);
    run.at = shaken(run.at, SHAKE_WL, random);
    LOOSE.forEach(run::descend);
    return run.finish(random);
  }

  /** The same from an allowed layout, which is the result if nothing better is found. */
  Placed from(
      Layout start, SplittableRandom random, RunControl control, Consumer<Placed> progress) {
    Run run = new Run(plane.variables(FeasiblePlane.coordinates(start)), control, progress);
    run.offer(start);
    // A regular grid is a saddle, which no gradient leaves.
    run.at = shaken(run.at, SHAKE_WL / 10, random);
    return run.finish(random);
  }

  private double[] scaledAnchor() {
    Layout anchor = plane.anchor();
    PairLimits limits = plane.limits();
    UvMask mask = goal.mask(anchor.count());
    double loose = 1.1 * Math.max(limits.pitchX(), limits.pitchY()) / anchor.leastDistance();
    double inX = scale(anchor.length(), loose, mask.radiusU(), limits.lengthWl());
    double inY = scale(anchor.width(), loose, mask.radiusV(), limits.widthWl());
    double centre = anchor.centre();
    double centreY = anchor.centreY();
    double[] at = FeasiblePlane.coordinates(anchor);
    Arrays.setAll(
        at,
        k ->
            k < anchor.count()
                ? centre + inX * (at[k] - centre)
                : centreY + inY * (at[k] - centreY));
    return at;
  }

  /** Leaves the elements room, and brings the first null near to the mask, within the limit. */
  private static double scale(double extentWl, double loose, double radius, double mostWl) {
    return extentWl == 0
        ? 1
        : Math.min(mostWl, Math.max(loose * extentWl, 0.9 / radius)) / extentWl;
  }

  static double[] shaken(double[] variables, double byWl, SplittableRandom random) {
    return Arrays.stream(variables).map(at -> at + byWl * random.nextGaussian()).toArray();
  }

  /** One search, and where it stands. */
  private final class Run {
    private final RunControl control;
    private final Consumer<Placed> progress;
    private double[] at;
    private MainLobeRim rim = MainLobeRim.of(goal.mask(plane.anchor().count()));
    private Optional<Placed> best = Optional.empty();

    Run(double[] start, RunControl control, Consumer<Placed> progress) {
      at = start;
      this.control = control;
      this.progress = progress;
    }

    /** A stage with its samples laid out for the present layout. */
    private final class Descent {
      private final Stage stage;
      private final PairLimits limits;
      private final SharedLobes lobes;

      Descent(Stage stage) {
        this.stage = stage;
        Layout near = FeasiblePlane.layout(plane.coordinates(at));
        limits = plane.limits().within(GROWTH * near.length() + 0.5, GROWTH * near.width() + 0.5);
        lobes = lobes(near, rim, limits.lengthWl(), limits.widthWl(), stage.fineness());
        rim = lobes.rim();
      }

      Lbfgs.Result from(double[] start) {
        return new Lbfgs(MEMORY, LONGEST_STEP_WL)
            .minimise(this::cost, start, stage.evaluations(), SETTLED_DB / stage.p());
      }

      private double cost(double[] variables, double[] gradient) {
        control.checkpoint();
        double[] coordinates = plane.coordinates(variables);
        double[] slopes = new double[coordinates.length];
        double db = lobes.at(coordinates, stage.p(), stage.p(), slopes);
        plane.reduce(slopes, 1, gradient, 0);
        return db + plane.penalty(limits, variables, stage.price(), gradient);
      }
    }

    private SharedLobes lobes(
        Layout near, MainLobeRim from, double lengthWl, double widthWl, int fineness) {
      return new SharedLobes(
          goal, near, from, Math.max(1, lengthWl), Math.max(1, widthWl), fineness);
    }

    void descend(Stage stage) {
      at = new Descent(stage).from(at).x();
    }

    /** Refines the layout, and then each better one that a round of hops finds. */
    Placed finish(SplittableRandom random) {
      ROUGH.forEach(this::descend);
      List<Descent> hop = HOP.stream().map(Descent::new).toList();
      Lbfgs.Result rough = hop.get(hop.size() - 1).from(at);
      refine(rough.x());
      Layout layout = best.orElseThrow().layout();
      double work = layout.count() * Math.max(1, layout.length()) * Math.max(1, layout.width());
      for (int left = (int) Math.min(MOST_HOPS, HOPPING_WORK / work);
          left > 0;
          left -= HOPS_PER_ROUND) {
        double before = rough.value();
        for (int k = 0; k < Math.min(left, HOPS_PER_ROUND); k++) {
          Lbfgs.Result trial = hop.get(0).from(shaken(rough.x(), SHAKE_WL, random));
          for (Descent descent : hop.subList(1, hop.size())) {
            trial = descent.from(trial.x());
          }
          rough = trial.value() < rough.value() ? trial : rough;
        }
        if (rough.value() < before) {
          refine(rough.x());
        }
      }
      return best.orElseThrow();
    }

    private void refine(double[] rough) {
      at = rough;
      for (Stage stage : FINE) {
        descend(stage);
        offer(plane.fit(plane.coordinates(at), plane.anchor()));
      }
    }

    void offer(Layout allowed) {
      MainLobeRim fresh = MainLobeRim.of(goal.mask(allowed.count()));
      Placed placed =
          lobes(allowed, fresh, allowed.length(), allowed.width(), JUDGING).measure(allowed);
      if (best.isEmpty() || placed.isBetterThan(best.get())) {
        best = Optional.of(placed);
        progress.accept(placed);
      }
    }
  }
}
