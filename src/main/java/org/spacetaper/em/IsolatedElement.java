package org.spacetaper.em;

import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.SymmetricSystem;
import org.spacetaper.support.RunControl;

/** One element by itself at full resolution, with its port terminated. */
final class IsolatedElement {
  private final double[] port;
  private final double load;
  private final ComplexMatrix loaded;
  private final SymmetricSystem system;

  IsolatedElement(Radiator radiator, RunControl control) {
    port = radiator.port();
    load = radiator.portOhm() / Wavelength.ETA;
    loaded = radiator.own();
    for (int m = 0; m < port.length; m++) {
      for (int n = 0; n < port.length; n++) {
        loaded.re(m)[n] += load * port[m] * port[n];
      }
    }
    system =
        new SymmetricSystem(
            port.length,
            lower -> {
              for (int m = 0; m < port.length; m++) {
                System.arraycopy(loaded.re(m), 0, lower.re(m), 0, m + 1);
                System.arraycopy(loaded.im(m), 0, lower.im(m), 0, m + 1);
              }
            },
            control::checkpoint);
  }

  /** The reactions among the functions, with the port's load. */
  ComplexMatrix loaded() {
    return loaded;
  }

  /** The currents for incident fields, one per column, that may leave out the last functions. */
  ComplexMatrix respond(ComplexMatrix fields) {
    ComplexMatrix currents = new ComplexMatrix(port.length, fields.columns());
    for (int m = 0; m < fields.rows(); m++) {
      System.arraycopy(fields.re(m), 0, currents.re(m), 0, fields.columns());
      System.arraycopy(fields.im(m), 0, currents.im(m), 0, fields.columns());
    }
    system.solveInPlace(currents);
    return currents;
  }

  /** The current, as one column, for a unit voltage behind the load. */
  ComplexMatrix driven() {
    ComplexMatrix source = new ComplexMatrix(port.length, 1);
    for (int m = 0; m < port.length; m++) {
      source.set(m, 0, port[m], 0);
    }
    return respond(source);
  }

  /** The input impedance in ohms. */
  Complex impedanceOhm() {
    return Products.of(new double[][] {port}, driven())
        .get(0, 0)
        .inverse()
        .plus(-load)
        .times(Wavelength.ETA);
  }
}
