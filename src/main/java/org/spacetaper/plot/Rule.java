package org.spacetaper.plot;

/** A dashed line across the plot, such as a limit. An axis that fits the data includes it. */
public record Rule(String legend, boolean horizontal, double value, Ink ink) implements Layer {
  public static Rule atY(String legend, double y, Ink ink) {
    return new Rule(legend, true, y, ink);
  }

  public static Rule atX(String legend, double x, Ink ink) {
    return new Rule(legend, false, x, ink);
  }
}
