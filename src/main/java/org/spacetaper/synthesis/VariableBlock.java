package org.spacetaper.synthesis;

import org.spacetaper.array.ArrayState;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * Unknowns of one kind in a cone step. Each is scaled so that 1 is the trust radius, which is given
 * in wavelengths.
 */
interface VariableBlock {
  int size();

  /** Whether each beam has these unknowns to itself. */
  default boolean isPerBeam() {
    return false;
  }

  /** Adds this block's bounds and linear limits; its unknowns begin at a local index. */
  default void constrain(ConeProgram program, int first, ArrayState at, double radius) {}

  /** Writes a multiple of the derivatives by these unknowns into a local vector. */
  void reduce(Gradient gradient, double factor, double[] local, int first);

  /** Writes what these unknowns change into the shared quantities, or into their beam's phases. */
  void expand(double[] x, int first, double radius, double[] changes);

  /** The state with this block's part of a step taken. */
  ArrayState apply(ArrayState at, Increment step);
}
