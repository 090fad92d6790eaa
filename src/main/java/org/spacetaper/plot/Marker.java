package org.spacetaper.plot;

/** A ring round one point, with a label beside it. */
public record Marker(String label, double x, double y, Ink ink) implements Layer {}
