package org.spacetaper.jobs.simulators;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * In a symmetric line of symmetric elements or columns, the last ports mirror the first. Every port
 * of a plane is simulated.
 */
public final class Mirror {
  private Mirror() {}

  /** The indices of the ports that must be simulated. */
  static List<Integer> portsToDrive(Layout layout, boolean allowed) {
    int count =
        allowed && !layout.isPlanar() && layout.isSymmetric()
            ? (layout.count() + 1) / 2
            : layout.count();
    return IntStream.range(0, count).boxed().toList();
  }

  /** The positions of some ports. */
  static Layout positionsOf(Layout layout, List<Integer> ports) {
    double[] x = ports.stream().mapToDouble(layout::position).toArray();
    return layout.isPlanar()
        ? Layout.planar(x, ports.stream().mapToDouble(layout::positionY).toArray())
        : Layout.of(x);
  }

  /** Adds the rows up to {@code count}: each is the reverse of its counterpart from the top. */
  public static ComplexMatrix complete(ComplexMatrix first, int count) {
    ComplexMatrix all = new ComplexMatrix(count, first.columns());
    for (int row = 0; row < count; row++) {
      boolean given = row < first.rows();
      int from = given ? row : count - 1 - row;
      for (int column = 0; column < first.columns(); column++) {
        int at = given ? column : first.columns() - 1 - column;
        all.set(row, column, first.re(from)[at], first.im(from)[at]);
      }
    }
    return all;
  }
}
