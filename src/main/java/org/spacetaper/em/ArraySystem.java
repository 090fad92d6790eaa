package org.spacetaper.em;

import java.util.function.IntFunction;
import org.spacetaper.array.Scattering;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.SymmetricSystem;

/** The factorised reactions Z among all functions of all elements, and their ports. */
final class ArraySystem {
  private final CouplingTable table;
  private final int count;
  private final int size;
  private final SymmetricSystem system;

  /** The reactions of two elements, laid out as {@link CouplingTable#mutual} does. */
  @FunctionalInterface
  interface Blocks {
    /** For a tested element that comes later than the source. */
    double[] between(int tested, int source);
  }

  ArraySystem(CouplingTable table, int count, Blocks blocks, Runnable checkpoint) {
    this.table = table;
    this.count = count;
    size = table.size();
    double unknowns = unknowns();
    system =
        new SymmetricSystem(
            unknowns(),
            lower ->
                Loops.run(
                    0, count, 50 * unknowns * unknowns, checkpoint, n -> fill(lower, n, blocks)),
            checkpoint);
  }

  int unknowns() {
    return size * count;
  }

  private void fill(ComplexMatrix lower, int element, Blocks blocks) {
    int row = element * size;
    for (int other = 0; other < element; other++) {
      double[] block = blocks.between(element, other);
      for (int i = 0; i < size; i++) {
        System.arraycopy(block, i * size, lower.re(row + i), other * size, size);
        System.arraycopy(block, (size + i) * size, lower.im(row + i), other * size, size);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        lower.set(row + i, row + j, table.own(i, j));
      }
    }
  }

  /** Replaces each column of incident fields by its currents. */
  void solveInPlace(ComplexMatrix sides) {
    system.solveInPlace(sides);
  }

  /** One row per function, and one column per port with a unit voltage behind its load. */
  ComplexMatrix portCurrents() {
    ComplexMatrix unit = new ComplexMatrix(count, count);
    for (int port = 0; port < count; port++) {
      unit.set(port, port, 1, 0);
    }
    return currents(unit);
  }

  /** One column of currents for each row of voltages behind the loads. */
  ComplexMatrix currents(ComplexMatrix voltages) {
    ComplexMatrix currents = new ComplexMatrix(unknowns(), voltages.rows());
    for (int row = 0; row < currents.rows(); row++) {
      for (int column = 0; column < currents.columns(); column++) {
        currents.set(row, column, voltages.get(column, row / size).times(table.port(row % size)));
      }
    }
    system.solveInPlace(currents);
    return currents;
  }

  /** The factor that turns the current through a port into the wave that it sends back. */
  double reflectionScale() {
    return -2 * table.radiator().portOhm() / Wavelength.ETA;
  }

  /** A multiple of the current through each port, with one row per port. */
  ComplexMatrix throughPorts(ComplexMatrix currents, double scale) {
    ComplexMatrix through = new ComplexMatrix(count, currents.columns());
    for (int row = 0; row < currents.rows(); row++) {
      double weight = scale * table.port(row % size);
      for (int column = 0; column < currents.columns(); column++) {
        through.re(row / size)[column] += weight * currents.re(row)[column];
        through.im(row / size)[column] += weight * currents.im(row)[column];
      }
    }
    return through;
  }

  Scattering scattering(ComplexMatrix portCurrents) {
    ComplexMatrix matrix = throughPorts(portCurrents, reflectionScale());
    for (int port = 0; port < count; port++) {
      matrix.re(port)[port] += 1;
    }
    return new Scattering(matrix, table.radiator().portOhm());
  }

  /**
   * Minus the derivative of an element's rows of Z by its position.
   *
   * @param slopes for each other element, the slope of their block by the position of the later one
   */
  ComplexMatrix lossOfCoupling(int element, IntFunction<double[]> slopes) {
    ComplexMatrix rows = new ComplexMatrix(size, unknowns());
    for (int other = 0; other < count; other++) {
      if (other != element) {
        boolean behind = other < element;
        double[] block = slopes.apply(other);
        double sign = behind ? -1 : 1;
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            int index = behind ? i * size + j : j * size + i;
            rows.set(i, other * size + j, sign * block[index], sign * block[size * size + index]);
          }
        }
      }
    }
    return rows;
  }
}
