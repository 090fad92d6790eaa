package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.FunctionPatterns;
import org.spacetaper.array.Layout;
import org.spacetaper.em.PlanarRadiator.PlanarWave;
import org.spacetaper.numeric.ChebyshevSurface;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;

/**
 * Extends a {@link CouplingTable} to any offset in the plane and any direction. Reciprocity and the
 * element's mirror give three quadrants from the first, whose cells are fitted when a layout first
 * needs them. Safe to share.
 */
final class PlaneTable {
  private static final double TOLERANCE = 1e-4;

  /** Narrower gaps, in wavelengths, couple as this one does. */
  private static final double LEAST_GAP = 0x1p-20;

  /** About what fitting one cell costs. */
  private static final double OPERATIONS_PER_CELL = 1e9;

  private final PlanarRadiator radiator;
  private final Footprint outline;
  private final CouplingTable functions;
  private final List<PlanarWave> waves;
  private final FunctionPatterns patterns;
  private final Map<OffsetCell, Fitted> cells = new ConcurrentHashMap<>();

  /** For each entry of a block, the factor by which the mirror changes it. */
  private final double[] mirrorSigns;

  private record Tabulated(Complex wavenumber, ChebyshevSurface envelope) {}

  /** The table in the given functions, one per row, each of which is even or odd. */
  PlaneTable(PlanarRadiator radiator, ComplexMatrix loaded, double[][] basis) {
    this.radiator = radiator;
    outline = radiator.outline();
    functions = new CouplingTable(radiator, List.of(), loaded, basis);
    waves = radiator.planarWaves();
    double scale = functions.gainScale();
    patterns =
        FunctionPatterns.of(
            (u, v) -> CouplingTable.flat(functions.combine(radiator.transforms(u, v))),
            cosine -> radiator.response(cosine).times(scale));
    int size = basis.length;
    int[] signs = Arrays.stream(basis).mapToInt(function -> isOdd(function) ? -1 : 1).toArray();
    mirrorSigns = new double[size * size];
    Arrays.setAll(mirrorSigns, entry -> signs[entry / size] * signs[entry % size]);
  }

  private boolean isOdd(double[] function) {
    double balance = 0;
    for (int m = 0; m < function.length; m++) {
      balance += (radiator.isOdd(m) ? 1 : -1) * function[m] * function[m];
    }
    return balance > 0;
  }

  PlanarRadiator radiator() {
    return radiator;
  }

  /** What concerns one element alone. */
  CouplingTable functions() {
    return functions;
  }

  /** The gain-scaled field of each function, for currents due to a unit voltage behind a load. */
  FunctionPatterns patterns() {
    return patterns;
  }

  List<PlanarWave> waves() {
    return waves;
  }

  /** One wave's envelope at an offset, computed without the table. */
  ComplexMatrix envelope(PlanarWave wave, double dx, double dy) {
    return functions.reduce(wave.beyond().apply(outline.gap(dx, dy)).at(dx, dy));
  }

  /** Fits the cells that a layout needs, where that can be paused and stopped. */
  void prepare(Layout layout, Runnable checkpoint) {
    Set<Fitted> missing = new LinkedHashSet<>();
    for (int n = 1; n < layout.count(); n++) {
      for (int m = 0; m < n; m++) {
        Fitted cell =
            cell(
                folded(layout.position(n) - layout.position(m), outline.xWl()),
                folded(layout.positionY(n) - layout.positionY(m), outline.yWl()));
        if (cell.parts == null) {
          missing.add(cell);
        }
      }
    }
    List<Fitted> work = List.copyOf(missing);
    Loops.run(
        0, work.size(), OPERATIONS_PER_CELL * work.size(), checkpoint, i -> work.get(i).parts());
  }

  private static double folded(double offset, double size) {
    double distance = Math.abs(offset);
    return distance > size ? Math.max(distance, size + LEAST_GAP) : distance;
  }

  private Fitted cell(double x, double y) {
    return cells.computeIfAbsent(OffsetCell.around(outline, x, y), Fitted::new);
  }

  /**
   * The reactions with a source at the origin: all real parts and then all imaginary parts, in rows
   * that test the element at (dx, dy).
   */
  double[] mutual(double dx, double dy) {
    double x = folded(dx, outline.xWl());
    double y = folded(dy, outline.yWl());
    double[] sum = new double[2 * mirrorSigns.length];
    for (Tabulated part : cell(x, y).parts()) {
      Complex factor = part.wavenumber.timesJ(-Math.sqrt(x * x + y * y)).exp();
      CouplingTable.add(sum, factor, part.envelope.value(x, y));
    }
    return unfolded(sum, dx, dy);
  }

  /** The exact derivatives of {@link #mutual}, in dx and in dy. */
  double[][] slopes(double dx, double dy) {
    double x = folded(dx, outline.xWl());
    double y = folded(dy, outline.yWl());
    double distance = Math.sqrt(x * x + y * y);
    double[] inX = new double[2 * mirrorSigns.length];
    double[] inY = new double[inX.length];
    for (Tabulated part : cell(x, y).parts()) {
      Complex factor = part.wavenumber.timesJ(-distance).exp();
      Complex outward = factor.times(part.wavenumber.timesJ(-1 / distance));
      double[] value = part.envelope.value(x, y);
      CouplingTable.add(inX, factor.times(dx < 0 ? -1 : 1), part.envelope.slopeX(x, y));
      CouplingTable.add(inY, factor.times(dy < 0 ? -1 : 1), part.envelope.slopeY(x, y));
      CouplingTable.add(inX, outward.times(dx), value);
      CouplingTable.add(inY, outward.times(dy), value);
    }
    return new double[][] {unfolded(inX, dx, dy), unfolded(inY, dx, dy)};
  }

  /** A block of the first quadrant, for an offset in any. */
  private double[] unfolded(double[] block, double dx, double dy) {
    boolean transposed = (radiator.mirrorsX() ? dy : dx) < 0;
    boolean mirrored = (dx < 0) != (dy < 0);
    if (!transposed && !mirrored) {
      return block;
    }
    int size = functions.size();
    double[] turned = new double[block.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int from = transposed ? j * size + i : i * size + j;
        double sign = mirrored ? mirrorSigns[from] : 1;
        turned[i * size + j] = sign * block[from];
        turned[(size + i) * size + j] = sign * block[size * size + from];
      }
    }
    return turned;
  }

  /** A cell's series, which one thread fits while others that need them wait. */
  private final class Fitted {
    private final OffsetCell cell;
    private volatile @Nullable List<Tabulated> parts;

    Fitted(OffsetCell cell) {
      this.cell = cell;
    }

    List<Tabulated> parts() {
      List<Tabulated> known = parts;
      return known != null ? known : fit();
    }

    private synchronized List<Tabulated> fit() {
      List<Tabulated> fitted = parts;
      if (fitted == null) {
        fitted = new ArrayList<>();
        for (PlanarWave wave : waves) {
          if (wave.covers(cell.gap())) {
            PlanarRadiator.Envelope envelope = wave.beyond().apply(cell.gap());
            fitted.add(
                new Tabulated(
                    wave.wavenumber(),
                    ChebyshevSurface.fit(
                        (x, y) -> CouplingTable.flat(functions.reduce(envelope.at(x, y))),
                        cell.inX(),
                        cell.inY(),
                        TOLERANCE)));
          }
        }
        parts = fitted;
      }
      return fitted;
    }
  }
}
