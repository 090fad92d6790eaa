package org.spacetaper.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** A function on the range from 0 to 1 that may turn sharply near 0, with a series per octave. */
public final class GradedSeries {
  private static final int MOST_PIECES = 40;
  private static final int SHORT = 17;

  /** From the top octave down; the last reaches to 0. */
  private final List<ChebyshevSeries> pieces;

  private GradedSeries(List<ChebyshevSeries> pieces) {
    this.pieces = pieces;
  }

  /** Splits off octaves until a short series holds for the rest. */
  public static GradedSeries fit(DoubleFunction<double[]> function, double tolerance) {
    List<ChebyshevSeries> pieces = new ArrayList<>();
    for (double end = 1; ; end /= 2) {
      ChebyshevSeries rest = ChebyshevSeries.fit(function, 0, end, tolerance);
      if (rest.terms() <= SHORT || pieces.size() + 1 == MOST_PIECES) {
        pieces.add(rest);
        return new GradedSeries(pieces);
      }
      pieces.add(ChebyshevSeries.fit(function, end / 2, end, tolerance));
    }
  }

  public double[] value(double x) {
    return pieces.get(Math.max(0, Math.min(pieces.size() - 1, -1 - Math.getExponent(x)))).value(x);
  }

  public void pack(DoubleStream.Builder out) {
    out.add(pieces.size());
    pieces.forEach(piece -> piece.pack(out));
  }

  /** Reads a function with so many components. */
  public static GradedSeries unpack(Packed in, int components) {
    List<ChebyshevSeries> pieces = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      pieces.add(ChebyshevSeries.unpack(in, components));
    }
    return new GradedSeries(pieces);
  }
}
