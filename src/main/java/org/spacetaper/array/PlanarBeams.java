package org.spacetaper.array;

import java.util.List;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * Beams that also know their exact derivatives by every position, at fixed port weights. Weights
 * that steer follow the positions: add {@code j dphase} times each port's part for that.
 */
public interface PlanarBeams extends PlanarFields {
  /**
   * For each beam, the slopes of its readings. With coupling, a beam costs one solve per reading,
   * but at most two per element.
   */
  List<Slopes> slopes(List<Readings> byBeam);

  /** The slopes of the sum of all readings of all beams, for one solve per beam. */
  Gradient gradient(List<Readings> byBeam);

  /**
   * For each beam, the slopes of the reflected waves {@code S w}, with one column per port; none
   * where S is taken to stay the same.
   */
  default List<Slopes> reflectionSlopes() {
    return List.of();
  }

  /**
   * Matrices with one row per element and one column per reading.
   *
   * @param byPort each port's part of the reading, its weight included
   */
  record Slopes(ComplexMatrix byX, ComplexMatrix byY, ComplexMatrix byPort) {}

  /**
   * Matrices with one column per element.
   *
   * @param byPosition the slopes in x, and in a second row those in y
   * @param byPort for each beam, each port's part of the sum, its weight included
   */
  record Gradient(ComplexMatrix byPosition, ComplexMatrix byPort) {}
}
