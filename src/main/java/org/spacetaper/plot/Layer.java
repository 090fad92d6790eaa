package org.spacetaper.plot;

/** Something drawn in a plot. Later layers lie on top. */
public sealed interface Layer
    permits Series, Band, Span, Rule, Marker, HeatMap, DirectionMap, PatternSolid {
  /** The text in the legend; empty for none. */
  default String legend() {
    return "";
  }
}
