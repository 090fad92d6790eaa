package org.spacetaper.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/**
 * Carries events from any thread to the FX thread, in order and in at most eight batches a second.
 */
public final class PulseQueue<T> {
  /**
   * All queues deliver as such a slot of time begins, and so share one frame. Drawing at every
   * pulse would take a core from the search, and keep the FX thread waiting for the renderer.
   */
  private static final long SLOT_NANOS = 125_000_000;

  private final Queue<T> events = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final Consumer<List<T>> receiver;
  private final AnimationTimer nextPulse =
      new AnimationTimer() {
        private long waitingIn = Long.MIN_VALUE;

        @Override
        public void handle(long now) {
          long slot = Math.floorDiv(now, SLOT_NANOS);
          if (waitingIn == Long.MIN_VALUE) {
            waitingIn = slot;
          }
          if (slot == waitingIn) {
            return;
          }
          waitingIn = Long.MIN_VALUE;
          stop();
          scheduled.set(false);
          flush();
        }
      };

  /** The receiver never gets an empty batch. It runs within a pulse, so it must not wait. */
  public PulseQueue(Consumer<List<T>> receiver) {
    this.receiver = receiver;
  }

  public void post(T event) {
    events.add(event);
    if (!scheduled.getAndSet(true)) {
      Platform.runLater(nextPulse::start);
    }
  }

  /** Delivers what is waiting at once. Call it on the FX thread. */
  public void flush() {
    List<T> batch = new ArrayList<>();
    for (T event = events.poll(); event != null; event = events.poll()) {
      batch.add(event);
    }
    if (!batch.isEmpty()) {
      receiver.accept(batch);
    }
  }
}
