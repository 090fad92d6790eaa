package org.spacetaper.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;

/** The look of all windows. Views take their colours from AtlantaFX's {@code -color-*} names. */
public enum Theme {
  LIGHT,
  DARK;

  /** Restyles every window, open or yet to come. */
  public void apply() {
    Application.setUserAgentStylesheet(
        this == DARK
            ? new PrimerDark().getUserAgentStylesheet()
            : new PrimerLight().getUserAgentStylesheet());
  }

  /**
   * Adds the workbench's own rules to a scene, among them the style classes {@code hint}, {@code
   * fault}, {@code heading}, {@code badge} and {@code monospace}.
   */
  public static void dress(Scene scene) {
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(Theme.class.getResource("workbench.css")).toExternalForm());
  }
}
