package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.RunControl;

/** A planar array with the built-in solver, for the smooth stages by themselves. */
public final class PlanarCase {
  final Beams beams;
  final Footprint footprint;
  final FeasiblePlane plane;
  final OperatingPoint design;
  private final ModelFamily family;

  public PlanarCase(ArraySpec array, Beams beams, Element element, double frequencyHz) {
    this.beams = beams.of(array);
    footprint = Footprint.of(element, frequencyHz);
    plane = FeasiblePlane.of(array, footprint);
    design = OperatingPoint.design(frequencyHz);
    family = BuiltInSolver.family(element, frequencyHz);
  }

  PlanarModel model(OperatingPoint point) {
    return family.planarModel(Optional.empty(), point.ratio());
  }

  public Evaluation evaluate(Layout layout) {
    return evaluate(layout, design);
  }

  Evaluation evaluate(Layout layout, OperatingPoint point) {
    Layout there = point.layout(layout);
    return Evaluation.of(
        there,
        model(point).solve(there, new RunControl()).cut(AngleGrid.withStep(2)),
        point.beams(beams));
  }

  Evaluation benchmark() {
    return evaluate(Benchmark.layout(plane.anchor().count(), beams));
  }

  WidestBeams widths() {
    return beams.isAutomatic() ? WidestBeams.of(benchmark()) : WidestBeams.NONE;
  }

  ElementPower isolated() {
    Layout one = Layout.planar(new double[1], new double[1]);
    return ElementPower.meanOf(model(design).solve(one, new RunControl()).patterns());
  }

  SmoothPlacement placement(List<OperatingPoint> band) {
    return new SmoothPlacement(plane, beams, isolated(), band, widths());
  }

  /** One start for identical elements, which reports each better layout. */
  public Layout place(long seed, Consumer<Layout> progress) {
    return placement(List.of(design))
        .fromShakenGrid(
            new SplittableRandom(seed),
            new RunControl(),
            placed -> progress.accept(placed.layout()))
        .layout();
  }
}
