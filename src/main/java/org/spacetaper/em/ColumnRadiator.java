package org.spacetaper.em;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.spacetaper.array.Column;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Wavelength;
import org.spacetaper.em.PlanarRadiator.PlanarWave;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;
import org.spacetaper.support.RunControl;

/**
 * A column as one element of a line, whose functions are the macro functions of its radiators. Each
 * radiator sees a matched load: the port for the wave that all share, and the divider's resistors
 * for the rest.
 */
final class ColumnRadiator implements Radiator {
  private final PlaneTable table;
  private final CouplingTable single;
  private final Column column;
  private final int size;

  private ColumnRadiator(PlaneTable table, Column column) {
    this.table = table;
    this.column = column;
    single = table.functions();
    size = single.size();
  }

  /**
   * The table of a line of such columns. Its own reduction sets the cost of a layout, so the
   * radiators get functions enough for columns that come close.
   */
  static CouplingTable table(PlaneModel plane, Column column, RunControl control) {
    Footprint outline = plane.radiator().outline();
    double close = 0.05 * Math.max(outline.xWl(), outline.yWl());
    double gap = Math.min(outline.gap(0, column.pitchWl()), close);
    ColumnRadiator radiator =
        new ColumnRadiator(plane.table(plane.resolution(gap), control), column);
    IsolatedElement isolated = new IsolatedElement(radiator, control);
    List<Wave> waves = radiator.waves();
    return new CouplingTable(
        radiator,
        waves,
        isolated.loaded(),
        MacroBasis.ofColumn(radiator, waves, isolated, control));
  }

  /** How many macro functions are enough for a column. */
  static int macroFunctions(Column column) {
    return 8 + 4 * column.count();
  }

  /** The inductive and the capacitive part of a current, by each radiator's own reactance. */
  List<UnaryOperator<double[]>> kinds() {
    double[][] reactance = new double[size][size];
    for (int m = 0; m < size; m++) {
      for (int n = 0; n <= m; n++) {
        reactance[m][n] = single.own(m, n).im();
        reactance[n][m] = reactance[m][n];
      }
    }
    EigenDecomposition modes = new EigenDecomposition(new Array2DRowRealMatrix(reactance, false));
    return List.of(projection(modes, true), projection(modes, false));
  }

  private UnaryOperator<double[]> projection(EigenDecomposition modes, boolean inductive) {
    RealMatrix sum = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      if ((modes.getRealEigenvalue(i) > 0) == inductive) {
        sum = sum.add(modes.getEigenvector(i).outerProduct(modes.getEigenvector(i)));
      }
    }
    double[][] projection = sum.getData();
    return current -> {
      double[][] each = new double[column.count()][];
      Arrays.setAll(each, n -> Arrays.copyOfRange(current, n * size, (n + 1) * size));
      return Arrays.stream(Products.of(each, projection)).flatMapToDouble(Arrays::stream).toArray();
    };
  }

  @Override
  public int macroFunctions() {
    return macroFunctions(column);
  }

  @Override
  public double footprint() {
    return table.radiator().footprint();
  }

  @Override
  public double portOhm() {
    return table.radiator().portOhm();
  }

  @Override
  public double[] port() {
    return IntStream.range(0, column.count() * size)
        .mapToDouble(m -> single.port(m % size) / Math.sqrt(column.count()))
        .toArray();
  }

  @Override
  public ComplexMatrix own() {
    ComplexMatrix loaded = new ComplexMatrix(size, size);
    for (int entry = 0; entry < size * size; entry++) {
      loaded.set(entry / size, entry % size, single.own(entry / size, entry % size));
    }
    ComplexMatrix own =
        stacked(
            steps -> {
              if (steps == 0) {
                return loaded;
              }
              double dy = Math.abs(steps) * column.pitchWl();
              ComplexMatrix above = sum(wavesAcross(dy), 0, dy, Complex.ZERO);
              return steps > 0 ? above : above.transposed();
            });
    double[] port = port();
    for (int m = 0; m < port.length; m++) {
      for (int n = 0; n < port.length; n++) {
        own.re(m)[n] -= portOhm() / Wavelength.ETA * port[m] * port[n];
      }
    }
    return own;
  }

  @Override
  public List<Wave> waves() {
    return table.waves().stream()
        .map(
            wave ->
                new Wave(
                    wave.wavenumber(), wave.fromGap(), wave.toGap(), gap -> envelope(wave, gap)))
        .toList();
  }

  private ComplexMatrix envelope(PlanarWave wave, double gap) {
    return stacked(
        steps -> {
          double dy = steps * column.pitchWl();
          List<PlanarWave> parts = wave.fromGap() > 0 ? List.of(wave) : wavesAcross(dy);
          return sum(parts, footprint() + gap, dy, wave.wavenumber().timesJ(gap));
        });
  }

  /** Even in columns that nearly touch, radiators at the two ends may be far apart. */
  private List<PlanarWave> wavesAcross(double dy) {
    double gap = Math.max(0, Math.abs(dy) - table.radiator().outline().yWl());
    return table.waves().stream().filter(wave -> wave.covers(gap)).toList();
  }

  /** The reactions of two radiators through these waves, times the exponential of a number. */
  private ComplexMatrix sum(List<PlanarWave> waves, double dx, double dy, Complex exponent) {
    ComplexMatrix sum = new ComplexMatrix(size, size);
    for (PlanarWave wave : waves) {
      Complex factor = wave.wavenumber().timesJ(-Math.hypot(dx, dy)).plus(exponent).exp();
      ComplexMatrix envelope = table.envelope(wave, dx, dy);
      for (int m = 0; m < size; m++) {
        for (int n = 0; n < size; n++) {
          sum.set(m, n, sum.get(m, n).plus(envelope.get(m, n).times(factor)));
        }
      }
    }
    return sum;
  }

  /** The matrix of blocks that depend on how many steps the tested radiator lies toward +y. */
  private ComplexMatrix stacked(IntFunction<ComplexMatrix> blocks) {
    int count = column.count();
    ComplexMatrix all = new ComplexMatrix(count * size, count * size);
    for (int steps = 1 - count; steps < count; steps++) {
      ComplexMatrix block = blocks.apply(steps);
      for (int source = Math.max(0, -steps); source < Math.min(count, count - steps); source++) {
        all.paste(block, (source + steps) * size, source * size);
      }
    }
    return all;
  }

  /** The radiators' macro functions already have unit energy, and share none. */
  @Override
  public double[] energyCoordinates(double[] current) {
    return current;
  }

  /** In the plane of the line, all radiators of a column have the same path. */
  @Override
  public Complex[] spectrum(double u) {
    ComplexMatrix each = single.spectrum(new double[] {u});
    return IntStream.range(0, column.count() * size)
        .mapToObj(m -> each.get(m % size, 0))
        .toArray(Complex[]::new);
  }

  @Override
  public Complex fieldFactor(double angleRadians) {
    return table.radiator().fieldFactor(angleRadians);
  }
}
