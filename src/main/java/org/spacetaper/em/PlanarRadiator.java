package org.spacetaper.em;

import java.util.List;
import java.util.function.DoubleFunction;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.FunctionPatterns;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** An element whose neighbours may lie on any side, and that radiates in any direction. */
interface PlanarRadiator extends Radiator {
  Footprint outline();

  /** From the coarsest, for wide gaps, to that for any gap. */
  List<Resolution> resolutions();

  /** Whether the mirror that leaves the element as it is turns x round; otherwise it turns y. */
  boolean mirrorsX();

  /** Whether the co-polar field lies along x at broadside; otherwise it lies along y. */
  boolean isPolarisedAlongX();

  /** Whether its mirror changes the sign of a function. */
  boolean isOdd(int function);

  /** The part of a current that runs in closed loops, and so leaves no charge. */
  double[] loopPart(double[] current);

  /** The waves that add up to the reactions between two elements, the nearest first. */
  List<PlanarWave> planarWaves();

  /** The transforms of the currents along x, y and z, in three rows, with a column per function. */
  ComplexMatrix transforms(double u, double v);

  /** What turns the {@link #transforms} into the field times the distance. */
  FunctionPatterns.Response response(double cosine);

  /**
   * How many macro functions are enough for neighbours on every side, from a gap on.
   *
   * @param triedGap the narrowest gap at which neighbours are tried to find them
   */
  record Resolution(double leastGap, double triedGap, int functions) {}

  /** Reactions whose rows test an element at (dx, dy) from the source. */
  @FunctionalInterface
  interface Envelope {
    ComplexMatrix at(double dx, double dy);
  }

  /**
   * A part of the coupling, {@code envelope(dx, dy) exp(-j wavenumber distance)}, for gaps in a
   * range as for a {@link Wave}. The gap of two outlines is the larger of those in x and in y.
   *
   * @param beyond for a gap, the envelope that holds at that gap and any wider one
   */
  record PlanarWave(
      Complex wavenumber, double fromGap, double toGap, DoubleFunction<Envelope> beyond) {
    boolean covers(double gap) {
      return gap >= fromGap && gap < toGap;
    }
  }
}
