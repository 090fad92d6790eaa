package org.spacetaper.ui.chart;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** Tells drawings on a canvas, which CSS cannot reach, what the theme is. */
public final class Paper {
  private Paper() {}

  /** Whether the background that CSS gave a region is dark. */
  public static ObservableValue<Boolean> isDark(Region region) {
    return region.backgroundProperty().map(Paper::isDark).orElse(false);
  }

  private static boolean isDark(Background background) {
    return background.getFills().stream()
        .anyMatch(fill -> fill.getFill() instanceof Color colour && colour.getBrightness() < 0.5);
  }
}
