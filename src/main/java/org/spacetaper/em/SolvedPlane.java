package org.spacetaper.em;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CurrentPatterns;
import org.spacetaper.array.FunctionPatterns;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.PlanarPatterns;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.numeric.ComplexMatrix;

/** One layout in the plane, factorised. The currents of single ports wait until they are needed. */
final class SolvedPlane implements PlanarModel.Solution {
  private final PlaneTable table;
  private final Layout layout;
  private final Runnable checkpoint;
  private final ArraySystem system;
  private volatile @Nullable ComplexMatrix portCurrents;

  SolvedPlane(PlaneTable table, Layout layout, Runnable checkpoint) {
    this.table = table;
    this.layout = layout;
    this.checkpoint = checkpoint;
    table.prepare(layout, checkpoint);
    system =
        new ArraySystem(
            table.functions(),
            layout.count(),
            (n, m) -> table.mutual(dx(n, m), dy(n, m)),
            checkpoint);
  }

  private double dx(int tested, int source) {
    return layout.position(tested) - layout.position(source);
  }

  private double dy(int tested, int source) {
    return layout.positionY(tested) - layout.positionY(source);
  }

  /** The slopes of a block of Z by the x and by the y of the tested element, which comes later. */
  double[][] slopes(int tested, int source) {
    return table.slopes(dx(tested, source), dy(tested, source));
  }

  Layout layout() {
    return layout;
  }

  ArraySystem system() {
    return system;
  }

  FunctionPatterns functions() {
    return table.patterns();
  }

  /** Threads that meet here compute the same, which is better than waiting for a paused one. */
  ComplexMatrix portCurrents() {
    ComplexMatrix known = portCurrents;
    if (known == null) {
      known = system.portCurrents();
      portCurrents = known;
    }
    return known;
  }

  @Override
  public PlanarPatterns patterns() {
    return new CurrentPatterns(layout, functions(), Optional.of(portCurrents()));
  }

  @Override
  public PatternSet cut(AngleGrid grid) {
    PolarisedField ports = patterns().ports(grid);
    return new PatternSet(
        layout,
        table.radiator().isPolarisedAlongX() ? ports.alongX() : ports.alongY(),
        true,
        Optional.of(system.scattering(portCurrents())),
        Basis.FULL_WAVE,
        BuiltInSolver.NAME,
        Optional.empty(),
        Optional.of(patterns()));
  }

  @Override
  public PlanarBeams beams(ComplexMatrix weights) {
    if (weights.columns() != layout.count()) {
      throw new IllegalArgumentException("The weights belong to another count of elements");
    }
    return new CoupledBeams(this, weights.copy(), checkpoint);
  }
}
