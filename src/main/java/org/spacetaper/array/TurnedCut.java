package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Stencil;

/** The beams of a line whose patterns are known in the x-z plane alone, as if v did not matter. */
final class TurnedCut implements PlanarFields {
  private final ComplexMatrix fields;

  TurnedCut(Layout line, PatternSet patterns, ComplexMatrix weights) {
    AngleGrid grid = FieldSampling.fineEnough(patterns.grid(), line.length());
    fields = BeamFormer.fields(weights, BeamFormer.placed(line.centred(), patterns.on(grid)));
  }

  @Override
  public PolarisedField on(UvGrid grid) {
    return of(0, fields.rows(), grid);
  }

  @Override
  public PolarisedField at(int beam, Directions directions) {
    return of(beam, 1, directions);
  }

  private PolarisedField of(int first, int beams, Directions directions) {
    PolarisedField field = new PolarisedField(beams, directions.size());
    for (int i = 0; i < directions.size(); i++) {
      if (directions.isVisible(i)) {
        double share = Math.asin(Math.max(-1, Math.min(1, directions.u(i)))) / Math.PI + 0.5;
        Stencil stencil = Stencil.at(share * (fields.columns() - 1), fields.columns());
        for (int row = 0; row < beams; row++) {
          field
              .alongY()
              .set(
                  row,
                  i,
                  stencil.apply(fields.re(first + row)),
                  stencil.apply(fields.im(first + row)));
        }
      }
    }
    return field;
  }
}
