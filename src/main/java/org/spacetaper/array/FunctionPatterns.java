package org.spacetaper.array;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.ChebyshevSurface;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.GradedSeries;
import org.spacetaper.numeric.Packed;

/**
 * The far fields of the few current functions of one element, as tables that need no solver. The
 * transform of a current is smooth in u and v; what the ground or the slab makes of it depends on
 * the elevation alone, and may turn sharply at the horizon.
 */
public final class FunctionPatterns {
  private static final ChebyshevSurface.Range COSINES = new ChebyshevSurface.Range(-1, 1);
  private static final int PARTS = 6;

  private final ChebyshevSurface transforms;
  private final GradedSeries responses;
  private volatile @Nullable OnGrid latest;

  private record OnGrid(UvGrid grid, PolarisedField fields) {}

  /**
   * What turns a transform into a far field at one elevation.
   *
   * @param radial E-theta for the horizontal current toward the direction
   * @param across E-phi for the horizontal current across it
   * @param vertical E-theta for the vertical current, over the sine of theta
   */
  public record Response(Complex radial, Complex across, Complex vertical) {
    public Response times(double factor) {
      return new Response(radial.times(factor), across.times(factor), vertical.times(factor));
    }

    private double[] flat() {
      return new double[] {
        radial.re(), radial.im(), across.re(), across.im(), vertical.re(), vertical.im()
      };
    }
  }

  private FunctionPatterns(ChebyshevSurface transforms, GradedSeries responses) {
    this.transforms = transforms;
    this.responses = responses;
  }

  /**
   * Tabulates an element, to about eight digits.
   *
   * @param transforms at (u, v), the real parts for all functions' currents along x, then those
   *     along y and along z, and then all imaginary parts likewise
   * @param response for the cosine of theta
   */
  public static FunctionPatterns of(
      ChebyshevSurface.Function transforms, DoubleFunction<Response> response) {
    return new FunctionPatterns(
        ChebyshevSurface.fit(transforms, COSINES, COSINES, 1e-7),
        GradedSeries.fit(cosine -> response.apply(cosine).flat(), 1e-7));
  }

  public int size() {
    return transforms.components() / PARTS;
  }

  /** One row per function. Nobody changes the result. */
  public PolarisedField at(Directions directions) {
    return directions instanceof GridSamples kept ? kept.patterns(this) : computed(directions);
  }

  PolarisedField computed(Directions directions) {
    PolarisedField fields = new PolarisedField(size(), directions.size());
    for (int i = 0; i < directions.size(); i++) {
      if (directions.isVisible(i)) {
        fill(fields, i, directions.u(i), directions.v(i));
      }
    }
    return fields;
  }

  /** The same for a grid, which a search asks for at every step. Nobody changes the result. */
  PolarisedField on(UvGrid grid) {
    OnGrid known = latest;
    if (known == null || !known.grid.equals(grid)) {
      known = new OnGrid(grid, at(grid));
      latest = known;
    }
    return known.fields;
  }

  private void fill(PolarisedField fields, int column, double u, double v) {
    double sine = Math.sqrt(u * u + v * v);
    Complex bearing = sine == 0 ? Complex.ONE : new Complex(u / sine, v / sine);
    double[] response = responses.value(Math.sqrt(Math.max(0, 1 - sine * sine)));
    Complex radial = new Complex(response[0], response[1]);
    Complex across = new Complex(response[2], response[3]);
    Complex vertical = new Complex(sine * response[4], sine * response[5]);
    double[] flat = transforms.value(u, v);
    int size = size();
    for (int m = 0; m < size; m++) {
      Complex x = new Complex(flat[m], flat[3 * size + m]);
      Complex y = new Complex(flat[size + m], flat[4 * size + m]);
      Complex z = new Complex(flat[2 * size + m], flat[5 * size + m]);
      fields.setSpherical(
          m,
          column,
          bearing,
          radial.times(x.times(bearing.re()).plus(y.times(bearing.im()))).plus(vertical.times(z)),
          across.times(y.times(bearing.re()).minus(x.times(bearing.im()))));
    }
  }

  void pack(DoubleStream.Builder out) {
    transforms.pack(out);
    responses.pack(out);
  }

  static FunctionPatterns unpack(Packed in) {
    ChebyshevSurface transforms = ChebyshevSurface.unpack(in);
    Packed.require(transforms.components() % PARTS == 0);
    return new FunctionPatterns(transforms, GradedSeries.unpack(in, PARTS));
  }
}
