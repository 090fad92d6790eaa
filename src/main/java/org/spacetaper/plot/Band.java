package org.spacetaper.plot;

/** A shaded region. An infinite bound reaches the plot's edge. */
public record Band(String legend, double fromX, double toX, double fromY, double toY, Ink ink)
    implements Layer {}
