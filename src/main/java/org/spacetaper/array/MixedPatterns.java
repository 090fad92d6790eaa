package org.spacetaper.array;

import java.util.Optional;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;

/**
 * The patterns of an array behind a linear network, such as a feed with errors. Nobody changes the
 * matrices once they are handed over.
 *
 * @param mix one row per new port, with the waves that it sends into the inner ports; or a single
 *     row with a factor for each port, where none reaches another's element
 */
public record MixedPatterns(PlanarPatterns inner, ComplexMatrix mix) implements PlanarPatterns {
  @Override
  public Layout layout() {
    return inner.layout();
  }

  @Override
  public PolarisedField ports(Directions directions) {
    PolarisedField own = inner.ports(directions);
    if (mix.rows() == 1) {
      return new PolarisedField(own.alongX().rowsTimes(mix, 0), own.alongY().rowsTimes(mix, 0));
    }
    ComplexMatrix phases = PathPhases.of(layout(), directions);
    ComplexMatrix back = phases.conjugated();
    return new PolarisedField(
        Products.of(mix, own.alongX().timesEntries(phases)).timesEntries(back),
        Products.of(mix, own.alongY().timesEntries(phases)).timesEntries(back));
  }

  @Override
  public PlanarBeams beams(Layout positions, ComplexMatrix weights) {
    Optional<PlanarFields> shortcut =
        mix.rows() == 1
            ? Optional.of(inner.beams(positions, weights.timesRow(mix, 0)))
            : Optional.of(positions)
                .filter(layout()::equals)
                .map(same -> inner.beams(same, Products.of(weights, mix)));
    return new PlacedPatterns(this, positions, weights, shortcut);
  }

  /** These are stored as their samples. */
  @Override
  public double[] packed() {
    return SampledPatterns.of(this).packed();
  }
}
