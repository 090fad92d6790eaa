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
import org.spacetaper.project.Sweep;
import org.spacetaper.support.SolverException;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.synthesis.SynthesisListener;
import org.spacetaper.ui.common.BackgroundTask;
import org.spacetaper.ui.common.PulseQueue;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Showable;

/** A series of runs that is done case by case. Each finished run goes into the project at once. */
final class Study {
  /** A case, and the run that it gave. */
  record Result(Sweep.Case given, Run run) {
    Result in(Project project) {
      return new Showable.OfRun(run).in(project).orElse(null) instanceof Showable.OfRun now
          ? new Result(given, now.run())
          : this;
    }
  }

  private record Step(int index, Iteration iteration) {}

  private final Session session;
  private final ObservableList<Result> results = FXCollections.observableArrayList();
  private final ObservableList<Iteration> live = FXCollections.observableArrayList();
  private Optional<Design> base = Optional.empty();

  Study(Session session) {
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
    List<Result> present = results.stream().map(result -> result.in(project)).toList();
    if (!present.equals(List.copyOf(results))) {
      results.setAll(present);
    }
  }

  ObservableList<Result> results() {
    return results;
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
    return !base().equals(session.design())
        && results.stream().allMatch(result -> result.run().isOutdated(session.design()));
  }

  /** Checks all cases, then runs them. {@code onStart} is called unless the user declines. */
  void start(
      String title,
      Supplier<List<Sweep.Case>> plan,
      Function<Sweep.Case, String> naming,
      Runnable onStart) {
    if (!session.runner().mayStart(session.design())) {
      return;
    }
    // Planned only now, as saving may have rewritten the design's paths.
    List<Sweep.Case> cases = plan.get();
    if (!cases.stream().allMatch(given -> session.confirmTrust(given.design().solver()))) {
      return;
    }
    Engine engine = session.engine();
    cases.forEach(given -> engine.with(given.design()).check());
    List<String> names = cases.stream().map(naming).toList();
    base = Optional.of(session.design());
    results.clear();
    onStart.run();
    PulseQueue<Step> steps =
        new PulseQueue<>(
            batch ->
                live.addAll(
                    batch.stream()
                        .filter(step -> step.index() == results.size())
                        .map(Step::iteration)
                        .toList()));
    session
        .runner()
        .perform(
            title,
            (control, progress) -> {
              try {
                for (int index = 0; index < cases.size(); index++) {
                  control.checkpoint();
                  Run run =
                      engine
                          .with(cases.get(index).design())
                          .optimize(
                              names.get(index),
                              control,
                              listener(index, cases.size(), steps, progress));
                  keep(new Result(cases.get(index), run));
                }
                return cases;
              } finally {
                Platform.runLater(
                    () -> {
                      steps.flush();
                      live.clear();
                    });
              }
            },
            all -> {});
  }

  private void keep(Result result) {
    Platform.runLater(
        () -> {
          live.clear();
          results.add(new Result(result.given(), session.runner().store(result.run())));
        });
    result
        .run()
        .outcome()
        .failure()
        .ifPresent(
            message -> {
              throw new SolverException(message);
            });
  }

  private static SynthesisListener listener(
      int index, int count, PulseQueue<Step> steps, BackgroundTask.Progress progress) {
    return new SynthesisListener() {
      @Override
      public void iterated(Iteration iteration, Evaluation evaluation) {
        steps.post(new Step(index, iteration));
      }

      @Override
      public void progressed(double fraction) {
        progress.update((index + fraction) / count);
      }
    };
  }
}
