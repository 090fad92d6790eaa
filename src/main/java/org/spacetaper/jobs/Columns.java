package org.spacetaper.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spacetaper.array.Column;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;

/** What a project's ports feed: one radiator each, or a column of them through an ideal divider. */
public final class Columns {
  private final Optional<Column> column;

  public Columns(JobContext context) {
    column = context.column().filter(each -> each.count() > 1);
  }

  /** The radiators of one port. */
  public int size() {
    return column.map(Column::count).orElse(1);
  }

  /** All radiators of ports at these positions. */
  public Layout radiators(Layout ports) {
    return column.map(each -> each.radiators(ports)).orElse(ports);
  }

  /** The indices among the {@link #radiators} of those that a port feeds. */
  public List<Integer> fedBy(int port) {
    return IntStream.range(port * size(), (port + 1) * size()).boxed().toList();
  }

  /** The patterns of the ports, from a solver to which every radiator is a port of its own. */
  public List<PointPatterns> combined(
      Request request, Function<Request, List<PointPatterns>> solver) {
    if (column.isEmpty()) {
      return solver.apply(request);
    }
    Layout line = request.layout();
    ComplexMatrix each = new ComplexMatrix(line.count(), line.count());
    IntStream.range(0, line.count()).forEach(port -> each.set(port, port, Complex.ONE));
    ComplexMatrix divider = column.get().divided(each);
    return solver.apply(request.with(radiators(line))).stream()
        .map(at -> at.map(all -> combined(all, divider, at.point().layout(line))))
        .toList();
  }

  /** In the x-z plane a radiator's y adds no phase, so the cuts simply add up. */
  private static PatternSet combined(PatternSet radiators, ComplexMatrix divider, Layout line) {
    return new PatternSet(
        line,
        Products.of(divider, radiators.sharedField()),
        radiators.gainScaled(),
        radiators
            .scattering()
            .map(
                s ->
                    new Scattering(
                        Products.of(Products.of(divider, s.sharedMatrix()), divider.transposed()),
                        s.referenceOhm())),
        radiators.basis(),
        radiators.solver());
  }
}
