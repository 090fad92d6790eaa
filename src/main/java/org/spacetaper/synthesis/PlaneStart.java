package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarModel;

/**
 * A start for a planar array. Smooth norms lead, first on identical elements and then on coupled
 * ones; cone steps follow where they are cheap, or where only they know the limits.
 */
final class PlaneStart extends Start {
  /** Up to this many elements, cone steps always follow. */
  private static final int SMALL = 36;

  private static final StoppingRule POLISH = new StoppingRule(60, 0.02);

  private final Optional<ModelFamily> family;
  private final FeasiblePlane plane;
  private final WidestBeams widths;
  private final SplittableRandom random;

  PlaneStart(
      Search search,
      FieldModel model,
      Optional<ModelFamily> family,
      int number,
      SearchObserver observer) {
    super(search, model, observer);
    this.family = family;
    plane = (FeasiblePlane) search.feasible();
    widths =
        search
            .objective()
            .widths()
            .map(limits -> WidestBeams.of(limits.benchmark()))
            .orElse(WidestBeams.NONE);
    random = randomOf(search, number);
  }

  @Override
  boolean isQuick() {
    return false;
  }

  /** A regular grid holds no knowledge, and its neighbourhood no good optimum. */
  @Override
  void fromUsersLayout() {
    Candidate given = search.solve(search.start(), model);
    visit(given);
    progress();
    place(given, search.array().positionsWl().map(any -> given.layout()));
  }

  @Override
  void afresh() {
    place(search.solve(search.start(), model), Optional.empty());
  }

  @Override
  void fromOneOf(List<Layout> good) {
    Layout parent = good.get(random.nextInt(good.size()));
    place(search.solve(untrimmed(parent), model), Optional.of(parent));
  }

  /**
   * All stages.
   *
   * @param sample gives the pattern that stands for all elements
   * @param from absent for a shaken grid
   */
  private void place(Candidate sample, Optional<Layout> from) {
    if (isOnTarget()) {
      return;
    }
    PatternSet patterns = sample.design().patterns();
    SmoothPlacement smooth =
        new SmoothPlacement(
            plane,
            search.objective().beams(),
            ElementPower.meanOf(patterns.plane().orElseThrow()),
            search.objective().cases(),
            widths);
    if (from.isPresent()) {
      smooth.from(from.get(), random, search.control(), this::judge);
    } else {
      smooth.fromShakenGrid(random, search.control(), this::judge);
    }
    boolean identical = patterns.basis() == Basis.IDEAL_ELEMENT;
    if (!identical && family.isPresent() && !isOnTarget()) {
      new CoupledPlacement(plane, search.objective().beams(), cases(family.get()), widths)
          .from(leader().layout(), random, search.control(), this::judge);
    }
    boolean trims = search.method().phaseTrim();
    int count = search.array().count();
    boolean onlyCones =
        trims || hasSpec() || leader().miss() > 0 || (!identical && family.isEmpty());
    if (count <= (onlyCones ? Workload.MAX_CONE_STEPS_IN_PLANE : SMALL)) {
      polish(leader().state(), trims, POLISH);
    }
  }

  /** The cases' models; that of the design frequency counts the layouts. */
  private List<CoupledLobes.Case> cases(ModelFamily models) {
    return search.objective().cases().stream()
        .map(
            point -> {
              PlanarModel there = models.planarModel(Optional.empty(), point.ratio());
              return new CoupledLobes.Case(
                  point.ratio() == 1 ? model.counting(there) : there, point);
            })
        .toList();
  }

  private void judge(Placed placed) {
    visit(search.solve(untrimmed(placed.layout()), model));
    progress();
  }
}
