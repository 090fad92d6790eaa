package org.spacetaper.plot;

/** A result with the name that legends and tables give it. */
public record Named<T>(String name, T value) {}
