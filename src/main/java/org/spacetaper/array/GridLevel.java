package org.spacetaper.array;

import java.util.OptionalInt;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * One beam as the published method reads it: on the grid's angles alone, inside and outside a mask.
 *
 * @param peak the index of the highest angle inside the mask
 * @param lobe the same outside it; absent where the mask covers all angles
 */
public record GridLevel(int peak, OptionalInt lobe) {
  public static GridLevel of(ComplexMatrix fields, int beam, Mask mask) {
    AngleGrid grid = new AngleGrid(fields.columns());
    int before = mask.firstOutside(grid, -1);
    int after = mask.firstOutside(grid, 1);
    double[] re = fields.re(beam);
    double[] im = fields.im(beam);
    int[] highest = {Math.min(before + 1, grid.size() - 1), -1};
    double[] most = {-1, -1};
    for (int i = 0; i < re.length; i++) {
      int region = i > before && i < after ? 0 : 1;
      double power = re[i] * re[i] + im[i] * im[i];
      if (power > most[region]) {
        most[region] = power;
        highest[region] = i;
      }
    }
    return new GridLevel(
        highest[0], highest[1] < 0 ? OptionalInt.empty() : OptionalInt.of(highest[1]));
  }
}
