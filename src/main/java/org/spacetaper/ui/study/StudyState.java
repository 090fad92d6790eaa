package org.spacetaper.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.spacetaper.array.Evaluation;
import org.spacetaper.project.Design;
import org.spacetaper.project.Engine;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.project.Standing;
import org.spacetaper.project.Study;
import org.spacetaper.project.Sweep;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.synthesis.SynthesisListener;
import org.spacetaper.ui.common.BackgroundTask;
import org.spacetaper.ui.common.PulseQueue;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Showable;

/** A page's latest study. Each finished run goes into the project at once. */
final class StudyState {

  private final Session session;
  private final ObservableList<Study.Result> results = FXCollections.observableArrayList();
  private final ObservableList<Iteration> live = FXCollections.observableArrayList();
  private Optional<Design> base = Optional.empty();

  StudyState(Session session) {
    this.session = session;
    session.document().projectProperty().subscribe((before, after) -> follow(after));
    session
        .document()
        .onOpened(
            () -> {
              base = Optional.empty();
              results.clear();
            });
  }

  /** Keeps up with runs that were renamed, or whose paths Save As has rewritten. */
  private void follow(Project project) {
    List<Study.Result> present =
        results.stream()
            .map(
                result ->
                    result.run().flatMap(run -> new Showable.OfRun(run).in(project)).orElse(null)
                            instanceof Showable.OfRun now
                        ? result.with(now.run())
                        : result)
            .toList();
    if (!present.equals(List.copyOf(results))) {
      results.setAll(present);
    }
  }

  ObservableList<Study.Result> results() {
    return results;
  }

  /** The runs of the cases that have given one. */
  List<Run> runs() {
    return results.stream().flatMap(result -> result.run().stream()).toList();
  }

  /** The iterations so far of the case in progress. */
  ObservableList<Iteration> live() {
    return live;
  }

  /** The design that the latest study varied, or the present one before the first. */
  Design base() {
    return base.orElseGet(session::design);
  }

  /** Whether the design is now neither the study's base nor one of its cases. */
  boolean isOutdated() {
    return Standing.of(base(), session.design()) == Standing.OUTDATED
        && runs().stream().allMatch(run -> run.isOutdated(session.design()));
  }

  /** Checks all cases, then runs them. {@code onStart} is called unless the user declines. */
  void start(
      String title,
      Supplier<List<Sweep.Case>> plan,
      Function<Sweep.Case, String> naming,
      Runnable onStart) {
    if (!session.runner().maySearch(session.design())) {
      return;
    }
    // Planned only now, as saving may have rewritten the design's paths.
    List<Sweep.Case> cases = plan.get();
    if (!cases.stream().allMatch(given -> session.confirmTrust(given.design().solver()))) {
      return;
    }
    Study study = new Study(session.engine(), cases);
    List<String> names = cases.stream().map(naming).toList();
    List<Run> stored = session.project().runs();
    base = Optional.of(session.design());
    results.clear();
    onStart.run();
    session
        .runner()
        .perform(
            title,
            (control, progress) -> {
              List<Study.Result> all = study.run(control, new Host(names, stored, progress));
              Study.requireSuccess(all);
              return all;
            },
            all -> {});
  }

  /** Hands what the study's thread finds to the FX thread. */
  private final class Host implements Study.Host {
    private final List<String> names;
    private final List<Run> stored;
    private final BackgroundTask.Progress progress;

    Host(List<String> names, List<Run> stored, BackgroundTask.Progress progress) {
      this.names = names;
      this.stored = stored;
      this.progress = progress;
    }

    @Override
    public List<Run> stored(int index) {
      return stored;
    }

    @Override
    public Run compute(int index, Engine engine, Function<SynthesisListener, Run> search) {
      PulseQueue<Iteration> steps = new PulseQueue<>(live::addAll);
      SynthesisListener listener =
          new SynthesisListener() {
            @Override
            public void iterated(Iteration iteration, Evaluation evaluation) {
              steps.post(iteration);
            }

            @Override
            public void progressed(double fraction) {
              progress.update((index + fraction) / names.size());
            }
          };
      try {
        return search.apply(listener).withName(names.get(index));
      } finally {
        Platform.runLater(
            () -> {
              steps.flush();
              live.clear();
            });
      }
    }

    @Override
    public void ended(int index, Study.Result result) {
      Platform.runLater(
          () ->
              results.add(
                  result.reused()
                      ? result
                      : result
                          .run()
                          .map(session.runner()::store)
                          .map(result::with)
                          .orElse(result)));
    }
  }
}
