package org.spacetaper.jobs.simulators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.array.Wavelength;
import org.spacetaper.jobs.Request;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * What driving one port gave.
 *
 * @param field its embedded pattern on the angle grid
 * @param outgoing the wave that leaves each port for a unit incident wave: one column of S
 */
record PortResult(List<Complex> field, List<Complex> outgoing) {
  /** A peak field in volts, times this and over the incident wave, is the root of realised gain. */
  private static final double GAIN_PER_VOLT = Math.sqrt(4 * Math.PI / Wavelength.ETA);

  /** One row of a field in volts that a peak wave of {@code incident} root watts caused. */
  static PortResult ofVolts(
      ComplexMatrix volts, int row, Complex incident, List<Complex> outgoing) {
    Complex scale = new Complex(GAIN_PER_VOLT).divide(incident);
    List<Complex> field =
        IntStream.range(0, volts.columns())
            .mapToObj(
                angle -> new Complex(volts.re(row)[angle], volts.im(row)[angle]).multiply(scale))
            .toList();
    return new PortResult(field, outgoing.stream().map(wave -> wave.divide(incident)).toList());
  }

  /** Joins the results of the first ports; the rest are their mirror images. */
  static List<PointPatterns> join(
      Request request, List<List<PortResult>> byPortAndPoint, double portOhm, String solver) {
    List<PointPatterns> band = new ArrayList<>();
    for (OperatingPoint point : request.points()) {
      int index = band.size();
      List<PortResult> ports = byPortAndPoint.stream().map(port -> port.get(index)).toList();
      band.add(
          new PointPatterns(point, join(point.layout(request.layout()), ports, portOhm, solver)));
    }
    return List.copyOf(band);
  }

  private static PatternSet join(
      Layout layout, List<PortResult> ports, double portOhm, String solver) {
    ComplexMatrix field =
        Mirror.complete(matrix(ports.stream().map(PortResult::field).toList()), layout.count());
    ComplexMatrix columns =
        Mirror.complete(matrix(ports.stream().map(PortResult::outgoing).toList()), layout.count());
    ComplexMatrix s = new ComplexMatrix(layout.count(), layout.count());
    for (int driven = 0; driven < layout.count(); driven++) {
      for (int port = 0; port < layout.count(); port++) {
        s.set(port, driven, columns.re(driven)[port], columns.im(driven)[port]);
      }
    }
    return new PatternSet(
        layout, field, true, Optional.of(new Scattering(s, portOhm)), Basis.FULL_WAVE, solver);
  }

  private static ComplexMatrix matrix(List<List<Complex>> rows) {
    ComplexMatrix matrix = new ComplexMatrix(rows.size(), rows.get(0).size());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        Complex value = rows.get(row).get(column);
        matrix.set(row, column, value.getReal(), value.getImaginary());
      }
    }
    return matrix;
  }
}
