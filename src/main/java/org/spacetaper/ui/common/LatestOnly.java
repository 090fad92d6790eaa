package org.spacetaper.ui.common;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.spacetaper.support.RunControl;

/**
 * Calculates off the FX thread for a view whose input keeps changing. One calculation runs at a
 * time, and of those asked for meanwhile only the newest follows it. Call it on the FX thread.
 */
public final class LatestOnly {
  /** Reused, because starting a thread holds up the FX thread until the new one has run. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("spacetaper-preview-%d").daemon(true).build());

  private @Nullable Runnable waiting;
  private boolean busy;
  private RunControl control = new RunControl();

  /** Cancels earlier work, so that only this work's end is delivered, on the FX thread. */
  public <T> void replace(
      Function<RunControl, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    follow(work, done, failed);
  }

  /** Lets the running work finish and be delivered first, so that a drag shows steady progress. */
  public <T> void follow(
      Function<RunControl, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    waiting = () -> launch(work, done, failed);
    startWaiting();
  }

  /** Drops all work that was asked for. */
  public void cancel() {
    waiting = null;
    control.cancel();
  }

  private void startWaiting() {
    Runnable next = waiting;
    if (!busy && next != null) {
      waiting = null;
      next.run();
    }
  }

  private <T> void launch(
      Function<RunControl, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    RunControl own = new RunControl();
    control = own;
    busy = true;
    THREADS.execute(
        () -> {
          Runnable ending = BackgroundTask.perform(() -> work.apply(own), done, failed);
          Platform.runLater(() -> finish(own, ending));
        });
  }

  private void finish(RunControl own, Runnable ending) {
    busy = false;
    startWaiting();
    if (!own.isCancelled()) {
      ending.run();
    }
  }
}
