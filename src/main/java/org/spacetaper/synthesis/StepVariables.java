package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import org.spacetaper.array.ArrayState;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * The unknowns of one cone step: blocks of variables, and a slack for each requirement. Where beams
 * have variables of their own, they have their own slacks too.
 */
final class StepVariables {
  private final List<VariableBlock> blocks;
  private final Candidate at;
  private final int sharedQuantities;
  private final int slacks;
  private final double radius;
  private final boolean perBeam;

  /** The local index at which each block begins, and last that of the slacks. */
  private final int[] first;

  private final int sharedSize;

  /**
   * Lays the unknowns out.
   *
   * @param blocks those that all beams share come first
   * @param sharedQuantities how many of those a gradient has
   */
  StepVariables(
      List<VariableBlock> blocks, Candidate at, int sharedQuantities, int slacks, double radiusWl) {
    this.blocks = blocks;
    this.at = at;
    this.sharedQuantities = sharedQuantities;
    this.slacks = slacks;
    radius = radiusWl;
    perBeam = blocks.stream().anyMatch(VariableBlock::isPerBeam);
    first = new int[blocks.size() + 1];
    Arrays.setAll(first, b -> b == 0 ? 0 : first[b - 1] + blocks.get(b - 1).size());
    sharedSize =
        blocks.stream().filter(block -> !block.isPerBeam()).mapToInt(VariableBlock::size).sum()
            + (perBeam ? 0 : slacks);
  }

  double radius() {
    return radius;
  }

  ConeProgram newProgram() {
    ConeProgram program = new ConeProgram(sharedSize, at.beamCount(), localSize() - sharedSize);
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).constrain(program, first[b], at.state(), radius);
    }
    return program;
  }

  /** The local index of a requirement's slack. */
  int slack(int requirement) {
    return first[blocks.size()] + requirement;
  }

  /** A multiple of a beam's gradient as a local vector. */
  double[] local(Gradient gradient, double factor) {
    double[] local = new double[localSize()];
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).reduce(gradient, factor * radius, local, first[b]);
    }
    return local;
  }

  Increment step(double[] x) {
    double[] shared = new double[sharedQuantities];
    double[][] phases = new double[perBeam ? at.beamCount() : 0][at.layout().count()];
    for (int b = 0; b < blocks.size(); b++) {
      VariableBlock block = blocks.get(b);
      if (block.isPerBeam()) {
        for (int beam = 0; beam < phases.length; beam++) {
          block.expand(x, first[b] + beam * (localSize() - sharedSize), radius, phases[beam]);
        }
      } else {
        block.expand(x, first[b], radius, shared);
      }
    }
    return new Increment(shared, phases);
  }

  /** The state that the unknowns lead to. */
  ArrayState reached(double[] x) {
    Increment step = step(x);
    ArrayState state = at.state();
    for (VariableBlock block : blocks) {
      state = block.apply(state, step);
    }
    return state;
  }

  private int localSize() {
    return slack(slacks);
  }
}
