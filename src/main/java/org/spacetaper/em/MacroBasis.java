package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.PrincipalComponents;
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

  /** In a plane, neighbours are tried at so many offsets along each half side. */
  private static final int STEPS = 4;

  /** The weight, in energy, of the responses to responses, where those are summarised first. */
  private static final double SECOND_BOUNCE = 0.2;

  private final Radiator radiator;
  private final List<double[]> basis = new ArrayList<>();

  /** A current of unit energy, and how much energy the responses have in it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Shape(double energy, double[] current) {}

  private MacroBasis(Radiator radiator) {
    this.radiator = radiator;
  }

  /** One row per macro function, holding its share of each of the radiator's functions. */
  static double[][] of(
      Radiator radiator, List<Radiator.Wave> waves, IsolatedElement isolated, RunControl control) {
    List<ComplexMatrix> couplings = onEitherSide(waves, control);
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

  private static List<ComplexMatrix> onEitherSide(List<Radiator.Wave> waves, RunControl control) {
    List<ComplexMatrix> couplings = new ArrayList<>();
    for (double gap : GAPS) {
      control.checkpoint();
      // The envelope differs from the coupling by a phase, which changes no span.
      ComplexMatrix coupling = waves.get(0).envelope().apply(gap);
      couplings.add(coupling);
      couplings.add(coupling.transposed());
    }
    return couplings;
  }

  /** The same for a column in a line of columns. */
  static double[][] ofColumn(
      ColumnRadiator column,
      List<Radiator.Wave> waves,
      IsolatedElement isolated,
      RunControl control) {
    return new MacroBasis(column)
        .byKind(
            onEitherSide(waves, control),
            isolated,
            column.kinds(),
            column.macroFunctions(),
            control);
  }

  /**
   * The same for neighbours on every side. Each function is even or odd in the element's mirror, so
   * the reduced array keeps that symmetry, and half of the neighbours are enough to try.
   */
  static double[][] inPlane(
      PlanarRadiator radiator,
      IsolatedElement isolated,
      PlanarRadiator.Resolution resolution,
      RunControl control) {
    List<ComplexMatrix> couplings = new ArrayList<>();
    double width = radiator.outline().xWl();
    double length = radiator.outline().yWl();
    double widest = Math.max(width, length);
    double narrowest = resolution.triedGap();
    for (double gap : new double[] {narrowest, Math.sqrt(narrowest * widest), widest}) {
      PlanarRadiator.Envelope envelope = radiator.planarWaves().get(0).beyond().apply(gap);
      for (double[] offset : offsets(width, length, gap)) {
        control.checkpoint();
        ComplexMatrix coupling = envelope.at(offset[0], offset[1]);
        couplings.add(coupling);
        couplings.add(coupling.transposed());
      }
    }
    List<UnaryOperator<double[]>> kinds = new ArrayList<>();
    for (boolean odd : new boolean[] {false, true}) {
      kinds.add(current -> part(radiator, current, odd, true));
      kinds.add(current -> part(radiator, current, odd, false));
    }
    return new MacroBasis(radiator)
        .byKind(couplings, isolated, kinds, resolution.functions(), control);
  }

  private static double[] part(
      PlanarRadiator radiator, double[] current, boolean odd, boolean loop) {
    double[] part = radiator.loopPart(current);
    for (int m = 0; m < part.length; m++) {
      part[m] = radiator.isOdd(m) != odd ? 0 : loop ? part[m] : current[m] - part[m];
    }
    return part;
  }

  /**
   * Takes the principal components of each kind of part of the responses by themselves. With many
   * functions that matters: one that mixed inductive with capacitive currents could resonate where
   * the element does not.
   *
   * @param kinds each takes a part of a current, and those parts add up to it
   */
  private double[][] byKind(
      List<ComplexMatrix> couplings,
      IsolatedElement isolated,
      List<UnaryOperator<double[]>> kinds,
      int functions,
      RunControl control) {
    ComplexMatrix driven = isolated.driven();
    List<double[]> responses = new ArrayList<>(parts(isolated.respond(fields(couplings, driven))));
    control.checkpoint();
    List<Shape> strongest = shapes(responses, kinds, Math.max(8, functions / 4));
    ComplexMatrix sources = new ComplexMatrix(strongest.size(), driven.rows());
    for (int i = 0; i < strongest.size(); i++) {
      Shape shape = strongest.get(i);
      Arrays.setAll(sources.re(i), m -> shape.current[m] * Math.sqrt(SECOND_BOUNCE * shape.energy));
    }
    responses.addAll(parts(isolated.respond(fields(couplings, sources.transposed()))));
    control.checkpoint();
    double energy = addComponents(parts(driven), 0);
    for (Shape shape : shapes(responses, kinds, functions)) {
      if (basis.size() < functions && shape.energy > NEGLIGIBLE * energy) {
        addIfNew(shape.current);
      }
    }
    return basis.toArray(double[][]::new);
  }

  /** Adds what the basis cannot yet express of a current of unit energy, unless that is little. */
  private void addIfNew(double[] current) {
    double[] rest = withoutBasis(new double[][] {current})[0];
    double energy = Arrays.stream(radiator.energyCoordinates(rest)).map(c -> c * c).sum();
    if (energy > 1e-4) {
      basis.add(Arrays.stream(rest).map(share -> share / Math.sqrt(energy)).toArray());
    }
  }

  /** A quarter of the way round an outline, from one face over the corner to the next. */
  private static List<double[]> offsets(double width, double length, double gap) {
    List<double[]> offsets = new ArrayList<>();
    offsets.add(new double[] {width + gap, length + gap});
    for (int step = 0; step < STEPS; step++) {
      offsets.add(new double[] {width + gap, length * step / STEPS});
      offsets.add(new double[] {width * step / STEPS, length + gap});
    }
    return offsets;
  }

  /** The strongest principal components, of any kind, that the basis cannot yet express. */
  private List<Shape> shapes(
      List<double[]> currents, List<UnaryOperator<double[]>> kinds, int most) {
    double[][] rest = withoutBasis(currents.toArray(double[][]::new));
    List<Shape> shapes = new ArrayList<>();
    for (UnaryOperator<double[]> kind : kinds) {
      double[][] parts = withoutBasis(Arrays.stream(rest).map(kind).toArray(double[][]::new));
      int ofKind = Math.min(most, 2 * most / kinds.size() + 1);
      for (PrincipalComponents.Component found :
          PrincipalComponents.of(coordinates(parts), ofKind)) {
        shapes.add(new Shape(found.energy(), Products.of(new double[][] {found.mix()}, parts)[0]));
      }
    }
    shapes.sort(Comparator.comparingDouble(shape -> -shape.energy));
    return shapes.subList(0, Math.min(most, shapes.size()));
  }

  /** The field of each source through each coupling, side by side. */
  private static ComplexMatrix fields(List<ComplexMatrix> couplings, ComplexMatrix sources) {
    int count = sources.columns();
    ComplexMatrix fields = new ComplexMatrix(sources.rows(), couplings.size() * count);
    for (int c = 0; c < couplings.size(); c++) {
      ComplexMatrix coupling = couplings.get(c);
      fields.paste(Products.of(coupling, sources.rowRange(0, coupling.rows())), 0, c * count);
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
