package org.spacetaper.ui.common;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.spacetaper.support.Reporter;
import org.spacetaper.support.RunControl;

/**
 * Does one long piece of work at a time off the FX thread, and shows its progress, status, warnings
 * and log as observable values. {@link TaskBar} displays it.
 */
public final class BackgroundTask {
  private static final int LOG_LINES = 5000;
  private static final long EXIT_GRACE_MILLIS = 10_000;
  private static final Map<Thread, RunControl> ACTIVE = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(BackgroundTask::stopAll));
  }

  /** The work. It gives the control to what it calls, and may report its progress. */
  @FunctionalInterface
  public interface Work<T> {
    T run(RunControl control, Progress progress);
  }

  /** Takes the share of the work that is done, from 0 to 1, on any thread. */
  @FunctionalInterface
  public interface Progress {
    void update(double fraction);
  }

  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final ObservableList<String> warnings = FXCollections.observableArrayList();
  private final ObservableList<String> log = FXCollections.observableArrayList();
  private final PulseQueue<Double> fractions = new PulseQueue<>(batch -> progress.set(last(batch)));
  private final PulseQueue<String> statuses = new PulseQueue<>(batch -> status.set(last(batch)));
  private final PulseQueue<String> newWarnings = new PulseQueue<>(this::addWarnings);
  private final PulseQueue<String> newLines = new PulseQueue<>(this::addLines);
  private RunControl control = new RunControl();

  /**
   * Starts the work. Both receivers run on the FX thread, once {@link #runningProperty} is false
   * again. Work that ends with a {@link CancellationException} calls neither.
   *
   * @throws IllegalStateException while other work is running
   */
  public <T> void start(Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    if (running.get()) {
      throw new IllegalStateException("The task is still running");
    }
    RunControl own = new RunControl(new Relay());
    control = own;
    progress.set(-1);
    status.set("");
    warnings.clear();
    log.clear();
    running.set(true);
    Thread thread =
        new Thread(
            () -> {
              Runnable ending = perform(() -> work.run(own, fractions::post), done, failed);
              ACTIVE.remove(Thread.currentThread());
              Platform.runLater(() -> finish(ending));
            },
            "spacetaper-task");
    thread.setDaemon(true);
    ACTIVE.put(thread, own);
    thread.start();
  }

  /** Asks the work to stop at its next checkpoint. */
  public void cancel() {
    control.cancel();
  }

  /** The control of the latest work, which can also pause it. */
  public RunControl control() {
    return control;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** From 0 to 1, or negative while it is unknown. */
  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  /** The warnings of the latest work, each once. */
  public ObservableList<String> warnings() {
    return warnings;
  }

  /** The last lines that the latest work's external programs wrote. */
  public ObservableList<String> log() {
    return log;
  }

  /** Does work on this thread, and returns the call that hands its end to the right receiver. */
  static <T> Runnable perform(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    try {
      T result = work.get();
      return () -> done.accept(result);
    } catch (CancellationException stopped) {
      return () -> {};
    } catch (RuntimeException | Error failure) {
      return () -> failed.accept(failure);
    }
  }

  /** Lets work end its solver processes when the program is told to exit, as by Ctrl-C. */
  private static void stopAll() {
    ACTIVE.values().forEach(RunControl::cancel);
    try {
      for (Thread worker : ACTIVE.keySet()) {
        worker.join(EXIT_GRACE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void finish(Runnable ending) {
    List.of(fractions, statuses, newWarnings, newLines).forEach(PulseQueue::flush);
    running.set(false);
    ending.run();
  }

  private void addWarnings(List<String> batch) {
    warnings.addAll(batch.stream().distinct().filter(text -> !warnings.contains(text)).toList());
  }

  private void addLines(List<String> batch) {
    log.addAll(batch);
    if (log.size() > LOG_LINES) {
      log.remove(0, log.size() - LOG_LINES);
    }
  }

  private static <T> T last(List<T> batch) {
    return batch.get(batch.size() - 1);
  }

  private final class Relay implements Reporter {
    @Override
    public void status(String text) {
      statuses.post(text);
    }

    @Override
    public void warn(String text) {
      newWarnings.post(text);
    }

    @Override
    public void log(String line) {
      newLines.post(line);
    }
  }
}
