package org.spacetaper.ui.common;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.stage.Window;

/**
 * With some Linux window managers, JavaFX 21 lets a new window fall back to GTK's default of 200 by
 * 200 pixels, at a moment that varies (see JDK-8316423). This gives the window its size again.
 */
public final class CollapseGuard {
  private static final double COLLAPSED_WIDTH = 230;

  /** A tiling window manager may insist on a narrow window. */
  private static final int MAX_ATTEMPTS = 8;

  private CollapseGuard() {}

  /** Call it before the window is shown. */
  public static void install(Window window, Runnable resize) {
    AtomicInteger attempts = new AtomicInteger();
    window
        .widthProperty()
        .subscribe(
            (before, width) -> {
              if (width.doubleValue() < COLLAPSED_WIDTH
                  && attempts.incrementAndGet() <= MAX_ATTEMPTS) {
                Platform.runLater(resize);
              }
            });
  }
}
