package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spacetaper.array.CurrentFields;
import org.spacetaper.array.Directions;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PathPhases;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Readings;
import org.spacetaper.array.UvGrid;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/**
 * The beams of a solved plane. With Z I = V and a reading R^T I, a slope is {@code dR^T I - R^T
 * Z^-1 dZ I}: the change of path, and that of coupling.
 */
final class CoupledBeams implements PlanarBeams {
  /**
   * Beams are taken in groups whose {@link #disturbances} have about so many entries. Larger groups
   * read the table less often, and give the same bits.
   */
  private static final double ENTRIES_PER_GROUP =
      Math.max(2.5e6, Math.min(2e7, Runtime.getRuntime().maxMemory() / 400.0));

  /** So many right-hand sides are solved together: enough for long loops, and few for the cache. */
  private static final int PANEL = 512;

  private final SolvedPlane plane;
  private final Layout layout;
  private final ArraySystem system;
  private final ComplexMatrix weights;
  private final Runnable checkpoint;
  private final int count;
  private final int size;

  /** One row per function and one column per beam. */
  private final ComplexMatrix currents;

  private final CurrentFields fields;

  CoupledBeams(SolvedPlane plane, ComplexMatrix weights, Runnable checkpoint) {
    this.plane = plane;
    this.weights = weights;
    this.checkpoint = checkpoint;
    layout = plane.layout();
    system = plane.system();
    count = layout.count();
    size = plane.functions().size();
    currents = system.currents(weights);
    fields = new CurrentFields(layout, plane.functions(), currents);
  }

  @Override
  public PolarisedField on(UvGrid grid) {
    checkpoint.run();
    return fields.on(grid);
  }

  @Override
  public PolarisedField at(int beam, Directions directions) {
    return fields.at(beam, directions);
  }

  /** R in its two factors, each with one column per reading. */
  private final class Receiver {
    final Directions directions;
    final ComplexMatrix byFunction;
    final ComplexMatrix byElement;

    Receiver(Readings readings) {
      directions = readings.directions();
      byFunction = readings.of(plane.functions().at(directions));
      byElement = PathPhases.of(layout, directions);
    }

    ComplexMatrix whole() {
      ComplexMatrix whole = new ComplexMatrix(system.unknowns(), directions.size());
      for (int row = 0; row < whole.rows(); row++) {
        whole.addProducts(row, byFunction, row % size, byElement, row / size);
      }
      return whole;
    }

    /** What each element's own currents add to each reading. */
    ComplexMatrix parts(int beam) {
      ComplexMatrix amplitudes = new ComplexMatrix(count, size);
      for (int row = 0; row < currents.rows(); row++) {
        amplitudes.set(row / size, row % size, currents.get(row, beam));
      }
      return Products.of(amplitudes, byFunction).timesEntries(byElement);
    }
  }

  @Override
  public List<Slopes> slopes(List<Readings> byBeam) {
    ComplexMatrix byPort = plane.portCurrents().transposed();
    Slopes[] slopes = new Slopes[weights.rows()];
    int widest = Math.max(2 * count, byBeam.stream().mapToInt(Readings::size).max().orElse(0));
    for (int[] group : groups(widest)) {
      int first = group[0];
      List<ComplexMatrix> changes = disturbances(first, group[1]);
      List<Receiver> receivers =
          byBeam.subList(first, group[1]).stream().map(Receiver::new).toList();
      List<ComplexMatrix> wholes = receivers.stream().map(Receiver::whole).toList();
      // Z is symmetric, so its inverse can go to whichever side is narrower.
      List<ComplexMatrix> sides = new ArrayList<>();
      for (int i = 0; i < changes.size(); i++) {
        sides.add(
            wholes.get(i).columns() > 2 * count ? changes.get(i).transposed() : wholes.get(i));
      }
      List<ComplexMatrix> solved = solved(sides);
      Loops.run(
          0,
          changes.size(),
          24.0 * changes.size() * count * system.unknowns() * widest,
          checkpoint,
          i -> {
            Receiver receiver = receivers.get(i);
            ComplexMatrix whole = wholes.get(i);
            ComplexMatrix parts = receiver.parts(first + i);
            ComplexMatrix both = new ComplexMatrix(2 * count, whole.columns());
            both.paste(PathPhases.slopes(parts, receiver.directions, true), 0, 0);
            both.paste(PathPhases.slopes(parts, receiver.directions, false), count, 0);
            if (whole.columns() > 2 * count) {
              Products.add(both, solved.get(i).transposed(), whole);
            } else {
              Products.add(both, changes.get(i), solved.get(i));
            }
            slopes[first + i] =
                split(both, Products.of(byPort, whole).rowsTimes(weights, first + i));
          });
    }
    return List.of(slopes);
  }

  /** As Z is symmetric, the ports' own currents are the adjoint of the reflected waves. */
  @Override
  public List<Slopes> reflectionSlopes() {
    ComplexMatrix adjoint = plane.portCurrents().copy();
    ComplexMatrix byPort = system.scattering(adjoint).sharedMatrix().transposed();
    for (int row = 0; row < adjoint.rows(); row++) {
      for (int port = 0; port < count; port++) {
        adjoint.set(row, port, adjoint.get(row, port).times(system.reflectionScale()));
      }
    }
    Slopes[] slopes = new Slopes[weights.rows()];
    for (int[] group : groups(2 * count)) {
      List<ComplexMatrix> changes = disturbances(group[0], group[1]);
      Loops.run(
          group[0],
          group[1],
          16.0 * changes.size() * count * count * system.unknowns(),
          checkpoint,
          beam ->
              slopes[beam] =
                  split(
                      Products.of(changes.get(beam - group[0]), adjoint),
                      byPort.rowsTimes(weights, beam)));
    }
    return List.of(slopes);
  }

  private Slopes split(ComplexMatrix both, ComplexMatrix byPort) {
    return new Slopes(both.rowRange(0, count), both.rowRange(count, 2 * count), byPort);
  }

  /** The first beam of each group and that after its last, for matrices of this width per beam. */
  private List<int[]> groups(int width) {
    int beams = (int) Math.max(2, ENTRIES_PER_GROUP / ((double) width * system.unknowns()));
    List<int[]> groups = new ArrayList<>();
    for (int first = 0; first < weights.rows(); first += beams) {
      groups.add(new int[] {first, Math.min(weights.rows(), first + beams)});
    }
    return groups;
  }

  /** For each beam of a range, {@code -dZ I}, with a row for each x and then for each y. */
  private List<ComplexMatrix> disturbances(int from, int to) {
    ComplexMatrix driven = currents.columnRange(from, to);
    ComplexMatrix[] changes = new ComplexMatrix[to - from];
    Arrays.setAll(changes, beam -> new ComplexMatrix(2 * count, system.unknowns()));
    Loops.run(
        0,
        count,
        (400.0 + 32 * changes.length) * system.unknowns() * system.unknowns(),
        checkpoint,
        element -> disturb(element, driven, changes));
    return List.of(changes);
  }

  private void disturb(int element, ComplexMatrix driven, ComplexMatrix[] changes) {
    double[][][] blocks = new double[count][][];
    for (int other = 0; other < count; other++) {
      if (other != element) {
        blocks[other] = plane.slopes(Math.max(element, other), Math.min(element, other));
      }
    }
    int first = element * size;
    ComplexMatrix own = driven.rowRange(first, first + size).transposed();
    for (int axis : new int[] {0, 1}) {
      ComplexMatrix loss = system.lossOfCoupling(element, other -> blocks[other][axis]);
      ComplexMatrix sent = Products.of(own, loss);
      sent.paste(Products.of(loss, driven).transposed(), 0, first);
      for (int beam = 0; beam < changes.length; beam++) {
        changes[beam].paste(sent.rowRange(beam, beam + 1), axis * count + element, 0);
      }
    }
  }

  /** Solves matrices of any widths, in panels side by side. */
  private List<ComplexMatrix> solved(List<ComplexMatrix> sides) {
    List<ComplexMatrix> solved = new ArrayList<>();
    for (int first = 0; first < sides.size(); first = solved.size()) {
      int end = first + 1;
      int width = sides.get(first).columns();
      while (end < sides.size() && width + sides.get(end).columns() <= PANEL) {
        width += sides.get(end++).columns();
      }
      ComplexMatrix panel = new ComplexMatrix(system.unknowns(), width);
      for (int i = first, column = 0; i < end; column += sides.get(i++).columns()) {
        panel.paste(sides.get(i), 0, column);
      }
      system.solveInPlace(panel);
      for (int i = first, column = 0; i < end; column += sides.get(i++).columns()) {
        solved.add(panel.columnRange(column, column + sides.get(i).columns()));
      }
    }
    return solved;
  }

  @Override
  public Gradient gradient(List<Readings> byBeam) {
    int beams = weights.rows();
    ComplexMatrix byPosition = new ComplexMatrix(2, count);
    ComplexMatrix adjoint = new ComplexMatrix(system.unknowns(), beams);
    for (int beam = 0; beam < beams; beam++) {
      Receiver receiver = new Receiver(byBeam.get(beam));
      PathPhases.addGradient(byPosition, receiver.parts(beam), receiver.directions);
      if (receiver.directions.size() > 0) {
        ComplexMatrix sums = Products.of(receiver.byFunction, receiver.byElement.transposed());
        for (int row = 0; row < adjoint.rows(); row++) {
          adjoint.set(row, beam, sums.get(row % size, row / size));
        }
      }
    }
    system.solveInPlace(adjoint);
    ComplexMatrix left = new ComplexMatrix(system.unknowns(), 2 * beams);
    left.paste(adjoint, 0, 0);
    left.paste(currents, 0, beams);
    ComplexMatrix right = new ComplexMatrix(2 * beams, system.unknowns());
    right.paste(currents.transposed(), 0, 0);
    right.paste(adjoint.transposed(), beams, 0);
    Complex[][][] pulls = new Complex[count][][];
    Loops.run(
        1,
        count,
        (200.0 + 16 * beams) * system.unknowns() * system.unknowns(),
        checkpoint,
        element -> pulls[element] = pulls(element, left, right));
    for (int element = 1; element < count; element++) {
      for (int axis = 0; axis < 2; axis++) {
        for (int other = 0; other < element; other++) {
          Complex pull = pulls[element][axis][other];
          byPosition.set(axis, element, byPosition.get(axis, element).minus(pull));
          byPosition.set(axis, other, byPosition.get(axis, other).plus(pull));
        }
      }
    }
    return new Gradient(
        byPosition, system.throughPorts(adjoint, 1).transposed().timesEntries(weights));
  }

  /**
   * For each axis and each earlier element, {@code A^T dZ I} over all beams, as the offset from it
   * to this element grows.
   *
   * @param left A and I side by side
   * @param right the transposes of I and A, one above the other
   */
  private Complex[][] pulls(int element, ComplexMatrix left, ComplexMatrix right) {
    int first = element * size;
    ComplexMatrix shares = new ComplexMatrix(size, first);
    Products.add(shares, left.rowRange(first, first + size), right);
    Complex[][] pulls = new Complex[2][element];
    for (int other = 0; other < element; other++) {
      double[][] blocks = plane.slopes(element, other);
      for (int axis = 0; axis < 2; axis++) {
        double[] block = blocks[axis];
        double re = 0;
        double im = 0;
        for (int i = 0; i < size; i++) {
          double[] shareRe = shares.re(i);
          double[] shareIm = shares.im(i);
          for (int j = 0; j < size; j++) {
            double blockRe = block[i * size + j];
            double blockIm = block[(size + i) * size + j];
            re += blockRe * shareRe[other * size + j] - blockIm * shareIm[other * size + j];
            im += blockRe * shareIm[other * size + j] + blockIm * shareRe[other * size + j];
          }
        }
        pulls[axis][other] = new Complex(re, im);
      }
    }
    return pulls;
  }
}
