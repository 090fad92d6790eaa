package org.spacetaper.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.project.Design;
import org.spacetaper.project.Engine;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.ui.common.Summaries;

/**
 * Finds the figures of subjects in one snapshot of the project, on any thread. It never starts an
 * external program.
 */
record Evaluator(Project project, Engine engine) {
  private static final String WORKING = "Working layout";
  private static final double SAME_LEVEL_DB = 0.005;

  /** Empty where no patterns are known yet. */
  Optional<Shown> evaluate(Showable subject, RunControl control) {
    if (subject instanceof Showable.OfRun of) {
      return Optional.of(
          of.index().isPresent()
              ? replay(of.run(), of.index().getAsInt(), control)
              : result(of.run()));
    }
    if (subject instanceof Showable.Given given) {
      return Optional.of(
          new Shown(
              given.name(),
              given.evaluation(),
              given.design(),
              List.of(),
              OptionalInt.empty(),
              Standing.of(given.design(), project.design()),
              List.of()));
    }
    if (subject instanceof Showable.Saved saved) {
      return preview(saved.layout().name(), saved.layout().placement(), control);
    }
    return preview(
        WORKING, project.trimmed().orElseGet(() -> Placement.of(engine.workingLayout())), control);
  }

  /** The array of a subject, as far as it is known without reading any file. */
  Geometry geometry(Showable subject) {
    if (subject instanceof Showable.OfRun of) {
      Run run = of.run();
      return of.index().isPresent()
          ? geometry(
              name(run.name(), run.history().get(of.index().getAsInt())),
              run.inputs(),
              run.history().get(of.index().getAsInt()).layout())
          : geometry(run.name(), run.inputs(), run.best().layout());
    }
    if (subject instanceof Showable.Given given) {
      return geometry(given.name(), given.design(), given.evaluation().layout());
    }
    if (subject instanceof Showable.Saved saved) {
      return geometry(saved.layout().name(), project.design(), saved.layout().placement().layout());
    }
    return geometry(WORKING, project.design(), project.working().layout());
  }

  Geometry geometry(String name, Design design, Layout layout) {
    Design present = project.design();
    boolean fits =
        design.frequencyHz() == present.frequencyHz()
            && design.element().equals(present.element())
            && layout.count() == present.array().count()
            && present.array().violations(layout).isEmpty();
    return new Geometry(name, fits ? present : design, layout, fits);
  }

  static String name(String run, Iteration iteration) {
    return run + ", Step " + iteration.step() + ", iteration " + iteration.iteration();
  }

  private Shown result(Run run) {
    return new Shown(
        run.name(),
        run.best(),
        run.inputs(),
        run.history(),
        OptionalInt.empty(),
        Standing.of(run, project.design()),
        run.warnings());
  }

  /** A run keeps only its result's patterns; those of other iterations are computed again. */
  private Shown replay(Run run, int index, RunControl control) {
    Iteration iteration = run.history().get(index);
    Engine own = engine.with(run.inputs());
    PatternSet patterns = run.best().patterns();
    boolean isResult =
        iteration.layout().equals(run.best().layout()) && iteration.basis() == run.best().basis();
    if (!isResult && !(own.isExternal() && run.inputs().element() instanceof Element.Imported)) {
      PatternSource source = own.quickSource(control).orElseThrow();
      patterns =
          iteration.basis() == Basis.MEAN_PATTERN
              ? source.patterns(run.history().get(0).layout(), control).mean()
              : source.patterns(iteration.layout(), control);
    }
    Evaluation evaluation =
        Evaluation.of(iteration.layout(), patterns, run.inputs().beams(), iteration.trim());
    double recordedDb = iteration.sll().by(run.inputs().beams().reference());
    List<String> warnings = new ArrayList<>(own.warnings(evaluation));
    if (Math.abs(evaluation.sllDb() - recordedDb) > SAME_LEVEL_DB) {
      warnings.add(
          0,
          "The run recorded "
              + Summaries.level(recordedDb, iteration.basis())
              + " here, with patterns that it has not kept. The charts are "
              + BasisNotes.basis(evaluation)
              + ".");
    }
    return new Shown(
        name(run.name(), iteration),
        evaluation,
        run.inputs(),
        run.history(),
        OptionalInt.of(index),
        Standing.of(run, project.design()),
        warnings);
  }

  private Optional<Shown> preview(String name, Placement placement, RunControl control) {
    Optional<Evaluation> simulated = simulated(placement);
    Stream<String> caution =
        Stream.of(
                "This is a preview: the project's solver ("
                    + project.design().solver().label()
                    + ") has not simulated this layout. Run ▸ Simulate working layout does.")
            .filter(text -> engine.isExternal() && simulated.isEmpty());
    return simulated
        .or(() -> engine.preview(placement, control))
        .or(() -> compatibleResults().findFirst().map(known -> with(placement, known)))
        .map(
            evaluation ->
                new Shown(
                    name,
                    evaluation,
                    project.design(),
                    List.of(),
                    OptionalInt.empty(),
                    Standing.CURRENT,
                    Stream.concat(caution, engine.warnings(evaluation).stream()).toList()));
  }

  /** The external solver's own figures, where a run has simulated this very layout. */
  private Optional<Evaluation> simulated(Placement placement) {
    return compatibleResults()
        .filter(known -> known.layout().equals(placement.layout()) && known.basis().isVerified())
        .findFirst()
        .map(known -> with(placement, known));
  }

  /** The external results that hold for the present design, the newest first. */
  private Stream<Evaluation> compatibleResults() {
    Conditions present = Conditions.of(project.design());
    return project.runs().stream()
        .filter(run -> engine.isExternal() && Conditions.of(run.inputs()).equals(present))
        .sorted(Comparator.comparing(Run::started).reversed())
        .map(Run::best);
  }

  private Evaluation with(Placement placement, Evaluation known) {
    project.design().requireFit(placement.layout());
    return Evaluation.of(
        placement.layout(), known.patterns(), known.beams(), placement.trimFor(known.beams()));
  }
}
