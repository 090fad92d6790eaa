package org.spacetaper.formats.farfield;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.support.Numbers;

/** Gathers the samples of one pattern in any order, and checks that they fill a grid. */
final class GridBuilder {
  private static final int STRIDE = 1 + SampleGrid.PARTS;
  private static final double KEYS_PER_DEG = 1e4;
  private static final double LARGEST_ANGLE_DEG = 720;

  /** What a line of samples costs beyond them, counted in directions. */
  private static final int LINE_OVERHEAD = 8;

  /** The samples that share their second angle. */
  private static final class Line {
    private final double secondDeg;
    private double[] data = new double[2 * STRIDE];
    private int count;

    Line(double secondDeg) {
      this.secondDeg = secondDeg;
    }
  }

  private final Coordinates coordinates;
  private final SampleBudget budget;
  private final Map<Long, Line> lines = new HashMap<>();
  private final Map<Long, Double> firstAngles = new HashMap<>();

  GridBuilder(Coordinates coordinates, SampleBudget budget) {
    this.coordinates = coordinates;
    this.budget = budget;
  }

  /** A builder for theta and phi, with the whole budget to itself. */
  static GridBuilder spherical(Lines file) {
    return new GridBuilder(Coordinates.THETA_PHI, new SampleBudget(file::error));
  }

  /** Refuses a grid by its announced size, before it is read. */
  GridBuilder expecting(long firstCount, long secondCount) {
    budget.requireRoom(firstCount, secondCount);
    return this;
  }

  void add(double firstDeg, double secondDeg, FieldPair field) {
    add(
        firstDeg,
        secondDeg,
        new double[] {
          field.first().getReal(),
          field.first().getImaginary(),
          field.second().getReal(),
          field.second().getImaginary()
        },
        0);
  }

  /** Takes the real and imaginary parts of both components from an offset in a row. */
  void add(double firstDeg, double secondDeg, double[] row, int offset) {
    if (!(Math.abs(firstDeg) <= LARGEST_ANGLE_DEG && Math.abs(secondDeg) <= LARGEST_ANGLE_DEG)) {
      throw budget.error("an angle is beyond two turns. Check the angles and their unit.");
    }
    Line line = lines.get(key(secondDeg));
    if (line == null) {
      budget.spend(LINE_OVERHEAD);
      line = new Line(secondDeg + 0.0);
      lines.put(key(secondDeg), line);
    }
    if (firstAngles.putIfAbsent(key(firstDeg), firstDeg + 0.0) == null) {
      budget.spend(2);
    }
    budget.spend(1);
    budget.requireRoom(firstAngles.size(), lines.size());
    if (line.data.length == STRIDE * line.count) {
      line.data = Arrays.copyOf(line.data, STRIDE * (line.count + line.count / 2));
    }
    int at = STRIDE * line.count++;
    line.data[at] = firstDeg;
    for (int part = 0; part < SampleGrid.PARTS; part++) {
      if (!(Math.abs(row[offset + part]) < Decimals.LARGEST)) {
        throw budget.error(
            "a field value is not finite. Check the solver's run, and the unit of the values.");
      }
      line.data[at + 1 + part] = row[offset + part];
    }
  }

  /** The pattern, in the first of the given kinds of components that its values bear out. */
  Sphere build(Components... candidates) {
    double[] firstDeg =
        firstAngles.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    long[] keys = Arrays.stream(firstDeg).mapToLong(GridBuilder::key).toArray();
    List<Line> sorted =
        lines.values().stream().sorted(Comparator.comparingDouble(line -> line.secondDeg)).toList();
    double[][] values =
        sorted.stream().map(line -> arrange(line, firstDeg, keys)).toArray(double[][]::new);
    SampleGrid grid =
        new SampleGrid(
            firstDeg, sorted.stream().mapToDouble(line -> line.secondDeg).toArray(), values);
    List<Sphere> spheres =
        Arrays.stream(candidates)
            .map(components -> new Sphere(grid, coordinates, components))
            .toList();
    return spheres.stream()
        .filter(sphere -> sphere.caution().isEmpty())
        .findFirst()
        .orElse(spheres.get(0));
  }

  private double[] arrange(Line line, double[] firstDeg, long[] keys) {
    int parts = SampleGrid.PARTS;
    double[] values = new double[parts * keys.length];
    Arrays.fill(values, Double.NaN);
    for (int from = 1; from < STRIDE * line.count; from += STRIDE) {
      int index = Arrays.binarySearch(keys, key(line.data[from - 1]));
      int to = parts * index;
      if (!Double.isNaN(values[to])
          && !Arrays.equals(values, to, to + parts, line.data, from, from + parts)) {
        throw budget.error(
            place(firstDeg[index], line)
                + " is listed twice with different values. Export one pattern to a file, or add a column for the frequency or port.");
      }
      System.arraycopy(line.data, from, values, to, parts);
    }
    line.data = new double[0];
    for (int index = 0; index < keys.length; index++) {
      // A polar cut lists each pole on only one of its two meridians.
      if (Double.isNaN(values[parts * index])
          && !Sphere.isPole(coordinates.polarDeg(firstDeg[index]))) {
        throw budget.error(
            "the pattern is truncated or damaged: its grid has no value at "
                + place(firstDeg[index], line)
                + ". Export or copy it again.");
      }
    }
    return values;
  }

  private String place(double firstDeg, Line line) {
    return coordinates == Coordinates.CUT
        ? "the angle " + Numbers.brief(firstDeg)
        : coordinates.firstName()
            + " "
            + Numbers.brief(firstDeg)
            + ", "
            + coordinates.secondName()
            + " "
            + Numbers.brief(line.secondDeg);
  }

  private static long key(double angleDeg) {
    return Math.round(angleDeg * KEYS_PER_DEG);
  }
}
