package org.spacetaper.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;
import org.spacetaper.synthesis.SynthesisListener;

/**
 * Searches the cases of a {@link Sweep} or a {@link TradeOff} one after another. It goes on after a
 * case whose solver fails, and does not repeat a case that an earlier attempt has finished.
 */
public final class Study {
  /**
   * How a case ended.
   *
   * @param run absent where the solver failed before there was any layout
   * @param reused whether the run is one of {@link Host#stored}
   */
  public record Result(
      Sweep.Case given, Optional<Run> run, Optional<String> failure, boolean reused) {
    public Result with(Run other) {
      return new Result(given, Optional.of(other), failure, reused);
    }
  }

  /** Shows and keeps the runs. It is called on the study's thread; cases count from 0. */
  public interface Host {
    /** Runs of earlier attempts, among which this case's result may be. */
    default List<Run> stored(int index) {
      return List.of();
    }

    /** Calls the search with a listener, and may add to its run. */
    default Run compute(int index, Engine engine, Function<SynthesisListener, Run> search) {
      return search.apply(SynthesisListener.NONE);
    }

    default void ended(int index, Result result) {}
  }

  private final List<Sweep.Case> cases;
  private final List<Engine> engines;
  private final Set<String> variedKeys = new LinkedHashSet<>();

  /**
   * Refuses, without any long work, a case that its solver cannot take.
   *
   * @param base the engine of the design that the cases were made from
   */
  public Study(Engine base, List<Sweep.Case> cases) {
    this.cases = List.copyOf(cases);
    engines = cases.stream().map(given -> base.with(given.design())).toList();
    engines.forEach(Engine::check);
    for (Sweep.Case given : cases) {
      // A trade-off names its quantity, not its keys, and a new type brings keys of its own.
      given.values().keySet().stream()
          .filter(DesignKeys.texts(given.design())::containsKey)
          .forEach(variedKeys::add);
      variedKeys.addAll(Effect.SEARCH.between(base.design(), given.design()));
    }
  }

  /**
   * The result of every case, in order.
   *
   * @throws CancellationException once the host has been given the case that was stopped
   */
  public List<Result> run(RunControl control, Host host) {
    engines.forEach(Engine::checkSearch);
    List<Result> results = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      control.checkpoint();
      results.add(result(index, control, host));
      host.ended(index, results.get(index));
    }
    control.checkpoint();
    return List.copyOf(results);
  }

  /** Throws a {@link SolverException} that counts the failed cases, if there are any. */
  public static void requireSuccess(List<Result> results) {
    List<String> failures =
        results.stream()
            .flatMap(each -> each.failure().map(why -> each.given().label() + ": " + why).stream())
            .toList();
    if (!failures.isEmpty()) {
      throw new SolverException(
          failures.size()
              + " of "
              + results.size()
              + " runs failed. The first was "
              + failures.get(0));
    }
  }

  private Result result(int index, RunControl control, Host host) {
    Sweep.Case given = cases.get(index);
    Map<String, String> texts = DesignKeys.texts(given.design());
    Map<String, String> varied = new LinkedHashMap<>();
    variedKeys.forEach(key -> varied.put(key, texts.getOrDefault(key, "")));
    Optional<Run> finished =
        host.stored(index).stream()
            .filter(run -> run.varied().equals(varied) && run.isFinishedSearchOf(given.design()))
            .findFirst();
    if (finished.isPresent()) {
      return new Result(given, finished, Optional.empty(), true);
    }
    Engine engine = engines.get(index);
    try {
      Run run =
          host.compute(
              index,
              engine,
              listener -> engine.optimize(given.label(), control, listener).withVaried(varied));
      return new Result(given, Optional.of(run), run.outcome().failure(), false);
    } catch (SolverException e) {
      return new Result(
          given, Optional.empty(), Optional.of(String.valueOf(e.getMessage())), false);
    }
  }
}
