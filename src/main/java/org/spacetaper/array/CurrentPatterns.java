package org.spacetaper.array;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Packed;
import org.spacetaper.numeric.Products;

/** Patterns that are exact in every direction, as they keep the currents that radiate them. */
public final class CurrentPatterns implements PlanarPatterns {
  static final int KIND = 1;

  private final Layout layout;
  private final FunctionPatterns functions;
  private final Optional<ComplexMatrix> currents;

  /**
   * Takes over the currents.
   *
   * @param currents one column per port, and one row per function of each element in turn; none if
   *     each port drives only the single function of its own element
   */
  public CurrentPatterns(
      Layout layout, FunctionPatterns functions, Optional<ComplexMatrix> currents) {
    int count = layout.count();
    if (currents.map(ComplexMatrix::rows).orElse(count) != count * functions.size()
        || currents.map(ComplexMatrix::columns).orElse(count) != count) {
      throw new IllegalArgumentException("The currents belong to other elements");
    }
    this.layout = layout;
    this.functions = functions;
    this.currents = currents;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public PolarisedField ports(Directions directions) {
    PolarisedField patterns = functions.at(directions);
    if (currents.isEmpty()) {
      return new PolarisedField(repeated(patterns.alongX()), repeated(patterns.alongY()));
    }
    ComplexMatrix phases = PathPhases.of(layout, directions);
    ComplexMatrix back = phases.conjugated();
    int size = functions.size();
    PolarisedField fields = new PolarisedField(layout.count(), directions.size());
    for (int n = 0; n < layout.count(); n++) {
      ComplexMatrix byPort = currents.get().rowRange(n * size, (n + 1) * size).transposed();
      Products.add(fields.alongX(), byPort, patterns.alongX().timesRow(phases, n));
      Products.add(fields.alongY(), byPort, patterns.alongY().timesRow(phases, n));
    }
    return new PolarisedField(
        fields.alongX().timesEntries(back), fields.alongY().timesEntries(back));
  }

  private ComplexMatrix repeated(ComplexMatrix row) {
    ComplexMatrix rows = new ComplexMatrix(layout.count(), row.columns());
    for (int n = 0; n < layout.count(); n++) {
      rows.paste(row, n, 0);
    }
    return rows;
  }

  /**
   * Coupled patterns at other positions than their own cost as much as {@link #ports}. A search
   * that holds them fixed does better with {@link SampledPatterns#of}.
   */
  @Override
  public PlanarBeams beams(Layout positions, ComplexMatrix weights) {
    PlacedPatterns.requireFit(this, positions, weights);
    if (currents.isPresent() && !positions.equals(layout)) {
      return new PlacedPatterns(this, positions, weights, Optional.empty());
    }
    ComplexMatrix byBeam = weights.transposed();
    ComplexMatrix driven = currents.map(all -> Products.of(all, byBeam)).orElse(byBeam);
    return new PlacedPatterns(
        this, positions, weights, Optional.of(new CurrentFields(positions, functions, driven)));
  }

  @Override
  public double[] packed() {
    DoubleStream.Builder out = DoubleStream.builder().add(KIND);
    functions.pack(out);
    out.add(currents.isPresent() ? 1 : 0);
    currents.ifPresent(matrix -> Packed.write(out, matrix));
    return out.build().toArray();
  }

  static CurrentPatterns unpack(Layout layout, Packed in) {
    FunctionPatterns functions = FunctionPatterns.unpack(in);
    return new CurrentPatterns(
        layout, functions, in.number() == 0 ? Optional.empty() : Optional.of(in.matrix()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurrentPatterns that
        && layout.equals(that.layout)
        && currents.equals(that.currents)
        && (functions.equals(that.functions) || Arrays.equals(packed(), that.packed()));
  }

  @Override
  public int hashCode() {
    return layout.hashCode();
  }
}
