package org.spacetaper.plot;

/** A horizontal bar with a tick at each end, which marks a range of x. */
public record Span(String legend, double fromX, double toX, double y, Ink ink) implements Layer {}
