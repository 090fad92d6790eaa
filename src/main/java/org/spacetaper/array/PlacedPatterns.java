package org.spacetaper.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/** The beams of patterns that stay the same as their elements move. */
final class PlacedPatterns implements PlanarBeams {
  private final PlanarPatterns patterns;
  private final Layout positions;
  private final ComplexMatrix weights;
  private final Optional<PlanarFields> shortcut;

  /** The shortcut, if any, gives the same fields sooner than the sum over the ports. */
  PlacedPatterns(
      PlanarPatterns patterns,
      Layout positions,
      ComplexMatrix weights,
      Optional<PlanarFields> shortcut) {
    requireFit(patterns, positions, weights);
    this.patterns = patterns;
    this.positions = positions;
    this.weights = weights.copy();
    this.shortcut = shortcut;
  }

  static void requireFit(PlanarPatterns patterns, Layout positions, ComplexMatrix weights) {
    if (positions.count() != patterns.layout().count() || weights.columns() != positions.count()) {
      throw new IllegalArgumentException("The patterns belong to another count of elements");
    }
  }

  @Override
  public PolarisedField on(UvGrid grid) {
    if (shortcut.isPresent()) {
      return shortcut.get().on(grid);
    }
    ComplexMatrix inX = PathPhases.alongU(positions, grid);
    ComplexMatrix inY = PathPhases.of(positions, grid.alongV()).transposed();
    PolarisedField fields = new PolarisedField(weights.rows(), grid.size());
    Loops.run(
        0,
        grid.sizeV(),
        1e3 * grid.size() * positions.count(),
        row -> {
          PolarisedField part = sum(weights.timesRow(inY, row), grid.row(row), inX);
          fields.alongX().paste(part.alongX(), 0, row * grid.sizeU());
          fields.alongY().paste(part.alongY(), 0, row * grid.sizeU());
        });
    return fields;
  }

  @Override
  public PolarisedField at(int beam, Directions directions) {
    return shortcut.isPresent()
        ? shortcut.get().at(beam, directions)
        : sum(weights.rowRange(beam, beam + 1), directions, PathPhases.of(positions, directions));
  }

  private PolarisedField sum(ComplexMatrix shares, Directions directions, ComplexMatrix phases) {
    PolarisedField ports = patterns.ports(directions);
    return new PolarisedField(
        Products.of(shares, ports.alongX().timesEntries(phases)),
        Products.of(shares, ports.alongY().timesEntries(phases)));
  }

  private ComplexMatrix byPort(int beam, Readings readings) {
    Directions directions = readings.directions();
    return readings
        .of(patterns.ports(directions))
        .timesEntries(PathPhases.of(positions, directions))
        .rowsTimes(weights, beam);
  }

  @Override
  public List<Slopes> slopes(List<Readings> byBeam) {
    return IntStream.range(0, weights.rows())
        .mapToObj(
            beam -> {
              Directions directions = byBeam.get(beam).directions();
              ComplexMatrix parts = byPort(beam, byBeam.get(beam));
              return new Slopes(
                  PathPhases.slopes(parts, directions, true),
                  PathPhases.slopes(parts, directions, false),
                  parts);
            })
        .toList();
  }

  @Override
  public Gradient gradient(List<Readings> byBeam) {
    ComplexMatrix byPosition = new ComplexMatrix(2, positions.count());
    ComplexMatrix byPort = new ComplexMatrix(weights.rows(), positions.count());
    for (int beam = 0; beam < weights.rows(); beam++) {
      ComplexMatrix parts = byPort(beam, byBeam.get(beam));
      PathPhases.addGradient(byPosition, parts, byBeam.get(beam).directions());
      for (int port = 0; port < parts.rows(); port++) {
        byPort.set(beam, port, parts.rowSum(port));
      }
    }
    return new Gradient(byPosition, byPort);
  }
}
