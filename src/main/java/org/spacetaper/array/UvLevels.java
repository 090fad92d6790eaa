package org.spacetaper.array;

/** Levels in dB on a grid of directions. Immutable. */
public final class UvLevels {
  private final UvGrid grid;
  private final float[] levelsDb;

  /** Takes over the levels. */
  UvLevels(UvGrid grid, float[] levelsDb) {
    this.grid = grid;
    this.levelsDb = levelsDb;
  }

  public UvGrid grid() {
    return grid;
  }

  /** Not a number beyond the horizon, and where a direction is left out. */
  public double levelDb(int index) {
    return levelsDb[index];
  }

  /**
   * The level between samples, from the magnitudes of those round it that have one. Not a number if
   * none has.
   */
  public double levelDb(Uv at) {
    double alongU = (at.u() + 1) / 2 * (grid.sizeU() - 1);
    double alongV = (at.v() + 1) / 2 * (grid.sizeV() - 1);
    int column = Math.max(0, Math.min(grid.sizeU() - 2, (int) alongU));
    int row = Math.max(0, Math.min(grid.sizeV() - 2, (int) alongV));
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = column + corner % 2;
      int j = row + corner / 2;
      double level = levelsDb[j * grid.sizeU() + i];
      if (!Double.isNaN(level)) {
        double weight = 1e-9 + (1 - Math.abs(alongU - i)) * (1 - Math.abs(alongV - j));
        sum += weight * Math.exp(level * Math.log(10) / 20);
        weights += weight;
      }
    }
    return 20 * Math.log10(sum / weights);
  }
}
