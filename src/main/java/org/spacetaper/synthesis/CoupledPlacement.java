package org.spacetaper.synthesis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.CoupledDescent.End;
import org.spacetaper.synthesis.CoupledDescent.Stage;

/**
 * Places coupled elements in a plane, from a good layout. It raises p and hops between valleys on
 * the models' drafts, and the full models judge and polish what that finds. Immutable; its work is
 * bounded by counts of solved layouts.
 */
final class CoupledPlacement {
  private static final List<Stage> ROUGH =
      List.of(new Stage(4, 2.5, 3, 60), new Stage(8, 3.5, 15, 40), new Stage(16, 4.5, 80, 60));
  private static final List<Stage> FINE =
      List.of(new Stage(40, 7, 600, 80), new Stage(120, 10, 4000, 60));
  private static final List<Stage> POLISH =
      List.of(new Stage(120, 10, 4000, 100), new Stage(400, 14, 16_000, 80));

  private static final double SHAKE_WL = 0.12;
  private static final int HOPS_PER_ROUND = 8;

  private final FeasiblePlane plane;
  private final Beams beams;
  private final List<CoupledLobes.Case> cases;
  private final WidestBeams widths;

  /**
   * How much a search does.
   *
   * @param drafting the share of their solves that the descents on the drafts get
   * @param polishing the same for the full models
   */
  record Effort(int hops, double drafting, double polishing) {
    /** Less for more elements and cases, as each solve costs more; few elements need few hops. */
    static Effort suiting(int elements, int cases) {
      double cost = cases * Math.pow(elements / 64.0, 2);
      int hops = (int) Math.min(elements / 4.0, 16 / (cost * Math.max(1, elements / 64.0)));
      return new Effort(hops, Math.min(1, 12 / cost), Math.min(1, 1.5 / cost));
    }
  }

  /**
   * A search for the worst of all cases.
   *
   * @param widths the limits at the design frequency
   */
  CoupledPlacement(
      FeasiblePlane plane, Beams beams, List<CoupledLobes.Case> cases, WidestBeams widths) {
    this.plane = plane;
    this.beams = beams;
    this.cases = List.copyOf(cases);
    this.widths = widths;
  }

  /**
   * Searches from an allowed layout, which is the result if nothing better is found.
   *
   * @param progress gets the start, and then each allowed layout that is the best so far, all with
   *     the full models' exact figures
   */
  Placed from(
      Layout start, SplittableRandom random, RunControl control, Consumer<Placed> progress) {
    return from(start, Effort.suiting(start.count(), cases.size()), random, control, progress);
  }

  Placed from(
      Layout start,
      Effort effort,
      SplittableRandom random,
      RunControl control,
      Consumer<Placed> progress) {
    Judge judge = new Judge(start, control, progress);
    CoupledDescent draft =
        descent(cases.stream().map(CoupledLobes.Case::draft).toList(), start, control);
    List<Stage> rough = shortened(ROUGH, effort.drafting());
    List<Stage> fine = shortened(FINE, effort.drafting());
    End lowest = draft.through(rough, variables(start));
    judge.offer(draft.through(fine, lowest.variables()));
    for (int left = effort.hops(); left > 0; left -= HOPS_PER_ROUND) {
      double before = lowest.db();
      for (int hop = 0; hop < Math.min(left, HOPS_PER_ROUND); hop++) {
        End trial =
            draft.through(rough, SmoothPlacement.shaken(lowest.variables(), SHAKE_WL, random));
        lowest = trial.db() < lowest.db() ? trial : lowest;
      }
      if (lowest.db() < before) {
        judge.offer(draft.through(fine, lowest.variables()));
      }
    }
    Layout found = judge.best.layout();
    judge.offer(
        descent(cases, found, control)
            .through(shortened(POLISH, effort.polishing()), variables(found)));
    return judge.best;
  }

  private CoupledDescent descent(List<CoupledLobes.Case> models, Layout start, RunControl control) {
    CoupledLobes lobes = new CoupledLobes(models, beams, widths, start.count());
    return new CoupledDescent(plane, lobes, start, control);
  }

  private double[] variables(Layout layout) {
    return plane.variables(FeasiblePlane.coordinates(layout));
  }

  private static List<Stage> shortened(List<Stage> stages, double share) {
    return stages.stream().map(stage -> stage.shortened(share)).toList();
  }

  /** Keeps the best allowed layout by the full models. */
  private final class Judge {
    private final RunControl control;
    private final Consumer<Placed> progress;
    private Placed best;

    Judge(Layout start, RunControl control, Consumer<Placed> progress) {
      this.control = control;
      this.progress = progress;
      best = measure(start);
      progress.accept(best);
    }

    private Placed measure(Layout layout) {
      double level = Double.NEGATIVE_INFINITY;
      double tooWide = 0;
      for (CoupledLobes.Case each : cases) {
        Evaluation evaluation = each.evaluate(layout, beams, control);
        level = Math.max(level, evaluation.sllDb());
        tooWide = Math.max(tooWide, each.point().ratio() == 1 ? widths.excessDb(evaluation) : 0);
      }
      return new Placed(layout, level, tooWide);
    }

    void offer(End end) {
      Layout allowed = plane.fit(plane.coordinates(end.variables()), best.layout());
      Placed placed = measure(allowed);
      if (placed.isBetterThan(best)) {
        best = placed;
        progress.accept(placed);
      }
    }
  }
}
