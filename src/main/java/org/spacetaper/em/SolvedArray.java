package org.spacetaper.em;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/** The currents of one layout for every port, and the factorised matrix that its slopes need. */
final class SolvedArray implements CoupledModel.Solution {
  private final CouplingTable table;
  private final Layout layout;
  private final AngleSampling sampling;
  private final DoubleFunction<ComplexMatrix> toField;
  private final int size;
  private final int unknowns;

  /** Positions from the centre, about which the fields are smoothest. */
  private final double[] centred;

  private final ArraySystem system;

  /** One row per function, and one column per port with a unit voltage behind its load. */
  private final ComplexMatrix currents;

  private final PatternSet patterns;
  private final Runnable checkpoint;

  /**
   * The parts of the slopes that no weights change; a large array asks for a few beams at a time.
   */
  private record Adjoint(
      ComplexMatrix solved, List<ComplexMatrix> changes, List<ComplexMatrix> sent) {}

  private @Nullable Adjoint adjoint;

  /**
   * Solves the layout.
   *
   * @param toField the row that turns a spectrum on the grid into the field, moved by a distance
   */
  SolvedArray(
      CouplingTable table,
      Layout layout,
      AngleSampling sampling,
      DoubleFunction<ComplexMatrix> toField,
      Runnable checkpoint) {
    this.table = table;
    this.layout = layout;
    this.sampling = sampling;
    this.toField = toField;
    this.checkpoint = checkpoint;
    size = table.size();
    unknowns = size * layout.count();
    centred = Arrays.stream(layout.positions()).map(x -> x - layout.centre()).toArray();
    system =
        new ArraySystem(
            table, layout.count(), (n, m) -> table.mutual(gap(n, m), false), checkpoint);
    currents = system.portCurrents();
    checkpoint.run();
    patterns =
        new PatternSet(
            layout,
            embeddedFields(),
            true,
            Optional.of(system.scattering(currents)),
            Basis.FULL_WAVE,
            BuiltInSolver.NAME);
  }

  private double gap(int first, int second) {
    return Math.abs(layout.position(first) - layout.position(second))
        - table.radiator().footprint();
  }

  private ComplexMatrix embeddedFields() {
    ComplexMatrix fields =
        sampling.toGrid(Products.of(currents.transposed(), sampling.spectra(centred)));
    for (int port = 0; port < fields.rows(); port++) {
      AngleSampling.multiply(fields, port, toField.apply(-centred[port]));
    }
    return fields;
  }

  @Override
  public PatternSet patterns() {
    return patterns;
  }

  /**
   * With Z I = V and the field R^T I, the slope is {@code dR^T I - A^T dZ I}, where the adjoint A
   * solves Z A = R. One solve per direction thus serves all elements and all beams.
   */
  @Override
  public List<ComplexMatrix> slopes(ComplexMatrix weights) {
    ComplexMatrix beamCurrents = Products.of(currents, weights.transposed());
    Adjoint shared = adjoint();
    ComplexMatrix[] slopes = new ComplexMatrix[weights.rows()];
    Arrays.setAll(slopes, beam -> new ComplexMatrix(layout.count(), sampling.count()));
    Loops.run(
        0,
        layout.count(),
        8.0 * unknowns * weights.rows() * (unknowns + 2.0 * sampling.count()),
        checkpoint,
        element -> {
          ComplexMatrix byBeam =
              exchanged(
                  element,
                  beamCurrents,
                  shared.sent().get(element),
                  shared.changes().get(element),
                  shared.solved());
          for (int beam = 0; beam < slopes.length; beam++) {
            System.arraycopy(byBeam.re(beam), 0, slopes[beam].re(element), 0, sampling.count());
            System.arraycopy(byBeam.im(beam), 0, slopes[beam].im(element), 0, sampling.count());
          }
        });
    ComplexMatrix factors = toField.apply(layout.centre());
    Loops.run(
        0,
        slopes.length,
        4.0 * slopes.length * layout.count() * sampling.count() * factors.columns(),
        checkpoint,
        beam -> {
          slopes[beam] = sampling.toGrid(slopes[beam]);
          for (int element = 0; element < layout.count(); element++) {
            AngleSampling.multiply(slopes[beam], element, factors);
          }
        });
    return List.of(slopes);
  }

  /** As Z is symmetric, the ports' own currents are the adjoint of the reflected waves. */
  @Override
  public List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights) {
    ComplexMatrix beamCurrents = Products.of(currents, weights.transposed());
    List<ComplexMatrix> changes = adjoint().changes();
    double scale = system.reflectionScale();
    ComplexMatrix[] slopes = new ComplexMatrix[weights.rows()];
    Arrays.setAll(slopes, beam -> new ComplexMatrix(layout.count(), layout.count()));
    for (int element = 0; element < layout.count(); element++) {
      checkpoint.run();
      ComplexMatrix sent = Products.of(changes.get(element), currents);
      ComplexMatrix byBeam = exchanged(element, beamCurrents, sent, changes.get(element), currents);
      for (int beam = 0; beam < slopes.length; beam++) {
        for (int port = 0; port < layout.count(); port++) {
          slopes[beam].set(
              element, port, scale * byBeam.re(beam)[port], scale * byBeam.im(beam)[port]);
        }
      }
    }
    return List.of(slopes);
  }

  private synchronized Adjoint adjoint() {
    if (adjoint == null) {
      ComplexMatrix solved = sampling.spectra(centred);
      system.solveInPlace(solved);
      ComplexMatrix[] changes = new ComplexMatrix[layout.count()];
      ComplexMatrix[] sent = new ComplexMatrix[layout.count()];
      Loops.run(
          0,
          sent.length,
          8.0 * unknowns * unknowns * sampling.count(),
          checkpoint,
          element -> {
            changes[element] =
                system.lossOfCoupling(element, other -> table.mutual(gap(element, other), true));
            sent[element] = withPath(element, Products.of(changes[element], solved));
          });
      adjoint = new Adjoint(solved, List.of(changes), List.of(sent));
    }
    return adjoint;
  }

  /** Adds the element's own change of path to what its change of coupling sends. */
  private ComplexMatrix withPath(int element, ComplexMatrix sent) {
    ComplexMatrix spectra = sampling.spectra(centred[element]);
    for (int m = 0; m < size; m++) {
      for (int i = 0; i < sampling.count(); i++) {
        sent.set(
            m, i, sent.get(m, i).plus(spectra.get(m, i).timesJ(Wavelength.K * sampling.sine(i))));
      }
    }
    return sent;
  }

  /** The slopes for moving one element, with one row per beam and one column per adjoint. */
  private ComplexMatrix exchanged(
      int element,
      ComplexMatrix beamCurrents,
      ComplexMatrix sent,
      ComplexMatrix change,
      ComplexMatrix adjoints) {
    int first = element * size;
    ComplexMatrix slopes =
        Products.of(beamCurrents.rowRange(first, first + size).transposed(), sent);
    Products.add(
        slopes,
        Products.of(change, beamCurrents).transposed(),
        adjoints.rowRange(first, first + size));
    return slopes;
  }
}
