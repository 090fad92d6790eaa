package org.spacetaper.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/** The fields of known currents: each function's pattern times its own array factor. */
public final class CurrentFields implements PlanarFields {
  /** The grid's rows are taken so many directions at a time, which suits the inner loops. */
  private static final int STRIP = 400;

  private final Layout layout;
  private final FunctionPatterns functions;

  /** For each beam, one row per function and one column per element. */
  private final ComplexMatrix[] amplitudes;

  /** The currents have one column per beam, and one row per function of each element in turn. */
  public CurrentFields(Layout layout, FunctionPatterns functions, ComplexMatrix currents) {
    this.layout = layout;
    this.functions = functions;
    int size = functions.size();
    amplitudes = new ComplexMatrix[currents.columns()];
    for (int beam = 0; beam < amplitudes.length; beam++) {
      amplitudes[beam] = new ComplexMatrix(size, layout.count());
      for (int row = 0; row < currents.rows(); row++) {
        amplitudes[beam].set(row % size, row / size, currents.get(row, beam));
      }
    }
  }

  @Override
  public PolarisedField on(UvGrid grid) {
    PolarisedField patterns = functions.on(grid);
    ComplexMatrix inX = PathPhases.alongU(layout, grid);
    ComplexMatrix inY = PathPhases.of(layout, grid.alongV());
    int[] visible = IntStream.range(0, grid.size()).filter(grid::isVisible).toArray();
    PolarisedField fields = new PolarisedField(amplitudes.length, grid.size());
    Loops.run(
        0,
        (visible.length + STRIP - 1) / STRIP,
        8.0 * visible.length * layout.count() * functions.size() * amplitudes.length,
        strip -> {
          int[] at =
              Arrays.copyOfRange(
                  visible, strip * STRIP, Math.min(visible.length, (strip + 1) * STRIP));
          ComplexMatrix phases = new ComplexMatrix(layout.count(), at.length);
          for (int i = 0; i < at.length; i++) {
            int ofU = at[i] % grid.sizeU();
            int ofV = at[i] / grid.sizeU();
            for (int n = 0; n < layout.count(); n++) {
              phases.set(n, i, inX.get(n, ofU).times(inY.get(n, ofV)));
            }
          }
          for (int beam = 0; beam < amplitudes.length; beam++) {
            ComplexMatrix factors = Products.of(amplitudes[beam], phases);
            scatter(factors, patterns.alongX(), at, fields.alongX(), beam);
            scatter(factors, patterns.alongY(), at, fields.alongY(), beam);
          }
        });
    return fields;
  }

  private static void scatter(
      ComplexMatrix factors, ComplexMatrix patterns, int[] at, ComplexMatrix fields, int beam) {
    for (int m = 0; m < factors.rows(); m++) {
      for (int i = 0; i < at.length; i++) {
        Complex part = factors.get(m, i).times(patterns.get(m, at[i]));
        fields.re(beam)[at[i]] += part.re();
        fields.im(beam)[at[i]] += part.im();
      }
    }
  }

  @Override
  public PolarisedField at(int beam, Directions directions) {
    PolarisedField patterns = functions.at(directions);
    ComplexMatrix factors = Products.of(amplitudes[beam], PathPhases.of(layout, directions));
    PolarisedField field = new PolarisedField(1, directions.size());
    for (int m = 0; m < factors.rows(); m++) {
      field.alongX().addProducts(0, factors, m, patterns.alongX(), m);
      field.alongY().addProducts(0, factors, m, patterns.alongY(), m);
    }
    return field;
  }
}
