package org.spacetaper.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spacetaper.array.BandSource;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.Iteration;

/**
 * The best figures of a layout that can be had without starting an external program.
 *
 * @param standIn whether other patterns stand in for those that were asked for
 */
public record Preview(Evaluation evaluation, boolean standIn) {
  private static final double SAME_LEVEL_DB = 0.005;

  /**
   * By the design's external solver where one of the runs has simulated this very layout under the
   * same conditions, or else by {@link Engine#quickBand}.
   */
  public static Optional<Preview> of(
      Engine engine, Placement placement, List<Run> runs, RunControl control) {
    Design design = engine.design().withElement(placement.tuned());
    design.requireFit(placement.layout());
    List<Run> external = engine.isExternal() ? newestFirst(runs, design) : List.of();
    Optional<BandSource> simulated =
        external.stream()
            .filter(
                run ->
                    run.best().layout().equals(placement.layout())
                        && run.best().basis().isVerified())
            .findFirst()
            .map(engine::storedIn);
    return simulated
        .or(() -> engine.quickBand(external.stream().findFirst(), control))
        .map(source -> engine.evaluate(placement, source, control))
        .map(evaluation -> new Preview(evaluation, engine.isExternal() && simulated.isEmpty()));
  }

  /**
   * An entry of a run's history. A run keeps only its result's patterns, so those of other entries
   * are computed again; they are a stand-in where they do not give the recorded level.
   */
  public static Preview replay(Engine engine, Run run, Iteration iteration, RunControl control) {
    Engine own = engine.with(run.inputs());
    BandSource source = own.storedIn(run);
    if (!iteration.state().with(PhaseTrim.NONE).equals(run.best().state().with(PhaseTrim.NONE))
        || iteration.basis() != run.best().basis()) {
      BandSource quick = own.quickBand(Optional.of(run), control).orElseThrow();
      source =
          iteration.basis() == Basis.MEAN_PATTERN
              ? (state, wanted, running) ->
                  quick
                      .patterns(state.with(run.history().get(0).layout()), wanted, running)
                      .stream()
                      .map(each -> each.map(PatternSet::mean))
                      .toList()
              : quick;
    }
    Beams beams = run.inputs().beams();
    Evaluation evaluation = own.evaluate(iteration.state(), source, control);
    double recordedDb = iteration.sll().by(beams.reference());
    return new Preview(evaluation, Math.abs(evaluation.sllDb() - recordedDb) > SAME_LEVEL_DB);
  }

  private static List<Run> newestFirst(List<Run> runs, Design design) {
    Conditions present = Conditions.of(design);
    return runs.stream()
        .filter(run -> Conditions.of(run.resultDesign()).equals(present))
        .sorted(Comparator.comparing(Run::started).reversed())
        .toList();
  }
}
