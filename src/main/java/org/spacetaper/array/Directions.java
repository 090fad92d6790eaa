package org.spacetaper.array;

/** The directions that a pattern's columns stand for, by their direction cosines. */
public interface Directions {
  int size();

  /** A direction's cosine along x. */
  double u(int index);

  /** A direction's cosine along y. */
  double v(int index);
}
