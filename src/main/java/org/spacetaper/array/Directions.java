package org.spacetaper.array;

/** The directions that a pattern's columns stand for, by their direction cosines. */
public interface Directions {
  int size();

  /** A direction's cosine along x. */
  double u(int index);

  /** A direction's cosine along y. */
  double v(int index);

  /** Whether a direction lies above the horizon, or on it within rounding. */
  default boolean isVisible(int index) {
    return u(index) * u(index) + v(index) * v(index) <= 1 + 1e-12;
  }
}
