package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;
import org.spacetaper.support.RunControl;

/**
 * Finds a few currents that span what an element carries in an array: the driven current, and the
 * principal components of its responses to a neighbour, and of the responses to those. They are
 * real, so the reduced array stays exactly reciprocal and passive.
 */
final class MacroBasis {

  /** Gaps in wavelengths at which a neighbour is tried, on either side. */
  private static final double[] GAPS = {0.01, 0.04, 0.15, 0.5};

  /** Components with less than this share of the driven current's energy are dropped. */
  private static final double NEGLIGIBLE = 1e-8;

  private final Radiator radiator;
  private final List<double[]> basis = new ArrayList<>();

  private MacroBasis(Radiator radiator) {
    this.radiator = radiator;
  }

  /** One row per macro function, holding its share of each of the radiator's functions. */
  static double[][] of(
      Radiator radiator, List<Radiator.Wave> waves, IsolatedElement isolated, RunControl control) {
    List<ComplexMatrix> couplings = new ArrayList<>();
    for (double gap : GAPS) {
      control.checkpoint();
      // The envelope differs from the coupling by a phase, which changes no span.
      ComplexMatrix coupling = waves.get(0).envelope().apply(gap);
      couplings.add(coupling);
      couplings.add(coupling.transposed());
    }
    ComplexMatrix driven = isolated.driven();
    List<double[]> responses = new ArrayList<>();
    ComplexMatrix sources = driven;
    for (int bounce = 0; bounce < 2; bounce++) {
      control.checkpoint();
      sources = isolated.respond(fields(couplings, sources));
      responses.addAll(parts(sources));
    }
    MacroBasis macro = new MacroBasis(radiator);
    double energy = macro.addComponents(parts(driven), 0);
    macro.addComponents(responses, NEGLIGIBLE * energy);
    return macro.basis.toArray(double[][]::new);
  }

  /** The field of each source through each coupling, side by side. */
  private static ComplexMatrix fields(List<ComplexMatrix> couplings, ComplexMatrix sources) {
    int coupled = couplings.get(0).rows();
    int count = sources.columns();
    ComplexMatrix fields = new ComplexMatrix(coupled, couplings.size() * count);
    for (int c = 0; c < couplings.size(); c++) {
      ComplexMatrix field = Products.of(couplings.get(c), sources.rowRange(0, coupled));
      for (int m = 0; m < coupled; m++) {
        System.arraycopy(field.re(m), 0, fields.re(m), c * count, count);
        System.arraycopy(field.im(m), 0, fields.im(m), c * count, count);
      }
    }
    return fields;
  }

  /** The real and the imaginary part of each column. */
  private static List<double[]> parts(ComplexMatrix currents) {
    ComplexMatrix rows = currents.transposed();
    return Stream.of(rows.realRows(), rows.imaginaryRows()).flatMap(Arrays::stream).toList();
  }

  /**
   * Adds the principal components of what the basis cannot yet express, scaled to unit energy.
   *
   * @return the energy of the strongest
   */
  private double addComponents(List<double[]> currents, double leastEnergy) {
    double[][] rest = withoutBasis(currents.toArray(double[][]::new));
    double[][] coordinates = coordinates(rest);
    EigenDecomposition principal =
        new EigenDecomposition(
            new Array2DRowRealMatrix(
                Products.of(coordinates, Products.transposed(coordinates)), false));
    double strongest = principal.getRealEigenvalue(0);
    for (int i = 0; i < rest.length && basis.size() < radiator.macroFunctions(); i++) {
      double energy = principal.getRealEigenvalue(i);
      if (energy > Math.max(leastEnergy, 1e-12 * strongest)) {
        double[] mix = principal.getEigenvector(i).mapDivide(Math.sqrt(energy)).toArray();
        basis.add(Products.of(new double[][] {mix}, rest)[0]);
      }
    }
    return strongest;
  }

  private double[][] withoutBasis(double[][] currents) {
    if (basis.isEmpty()) {
      return currents;
    }
    double[][] known = basis.toArray(double[][]::new);
    double[][] shares = Products.of(coordinates(currents), Products.transposed(coordinates(known)));
    double[][] rest = Products.of(shares, known);
    for (int i = 0; i < rest.length; i++) {
      for (int m = 0; m < rest[i].length; m++) {
        rest[i][m] = currents[i][m] - rest[i][m];
      }
    }
    return rest;
  }

  private double[][] coordinates(double[][] currents) {
    return Arrays.stream(currents).map(radiator::energyCoordinates).toArray(double[][]::new);
  }
}
