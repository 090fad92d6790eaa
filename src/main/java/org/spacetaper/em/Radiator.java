package org.spacetaper.em;

import java.util.List;
import java.util.function.DoubleFunction;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * One element, expanded in real current functions for Galerkin's method. Lengths are in
 * wavelengths, and impedances in units of that of free space.
 */
interface Radiator {
  /** The centre distance at which two neighbours touch. */
  double footprint();

  double portOhm();

  /** How many macro functions are enough for this kind of element. */
  int macroFunctions();

  /** The current through the port for each function. */
  double[] port();

  /** The reactions among the functions of one element, without the port's load. */
  ComplexMatrix own();

  /** The waves that add up to the reactions between two elements. */
  List<Wave> waves();

  /** Maps a current to coordinates whose sum of squares is about its stored energy. */
  double[] energyCoordinates(double[] current);

  /**
   * For each function, the part of its far field that is smooth in u, the sine of the angle from
   * broadside: it varies no faster than the transform of a current as wide as the footprint.
   */
  Complex[] spectrum(double u);

  /** What turns the {@link #spectrum} into the co-polar field times the distance. */
  Complex fieldFactor(double angleRadians);

  /**
   * A part of the coupling, {@code envelope(gap) exp(-j wavenumber gap)}, for edge-to-edge gaps in
   * a range whose ends are powers of two. The envelope's rows test the element at the larger x, and
   * its columns are the other's functions. It may leave out the last functions, if too fine to
   * couple.
   */
  record Wave(
      Complex wavenumber, double fromGap, double toGap, DoubleFunction<ComplexMatrix> envelope) {
    boolean covers(double gap) {
      return gap >= fromGap && gap < toGap;
    }

    Complex propagator(double gap) {
      return wavenumber.timesJ(-gap).exp();
    }
  }
}
