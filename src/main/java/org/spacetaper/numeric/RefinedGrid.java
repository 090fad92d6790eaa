package org.spacetaper.numeric;

import java.util.Arrays;

/**
 * Interpolates a band-limited function of two variables from a coarse grid to a finer one and to
 * single points, and carries derivatives back. Sampled at {@link #OVERSAMPLING} times its Nyquist
 * rate, each wave in it is good to about 3e-4. For one thread at a time.
 */
public final class RefinedGrid {
  public static final double OVERSAMPLING = 2.5;

  /** So many coarse samples lie beyond the fine grid on each side. */
  public static final int MARGIN = 4;

  private static final int TAPS = 2 * MARGIN;

  /** The shape of the Kaiser window on the sinc. */
  private static final double BETA = 7.5;

  private final int factor;
  private final double[][] phases;
  private final double[][] coarse;

  /** Coarse rows of fine columns. */
  private final double[][] wide;

  private final double[][] fine;

  /** For each fine row, its weights by coarse row. */
  private final double[][] blends;

  /** A place between the samples, with its weights. */
  public static final class Point {
    private final int row;
    private final int column;
    private final double[] byRow;
    private final double[] byColumn;

    /** In coarse steps from the first fine sample. */
    public Point(double row, double column) {
      this.row = (int) row + 1;
      this.column = (int) column + 1;
      byRow = weights(row - (int) row);
      byColumn = weights(column - (int) column);
    }
  }

  /** A grid that spans so many coarse steps, each of which is divided by the factor. */
  public RefinedGrid(int rowSteps, int columnSteps, int factor) {
    this.factor = factor;
    phases = new double[factor][];
    Arrays.setAll(phases, phase -> weights((double) phase / factor));
    coarse = new double[rowSteps + 1 + TAPS][columnSteps + 1 + TAPS];
    fine = new double[rowSteps * factor + 1][columnSteps * factor + 1];
    wide = new double[coarse.length][fine[0].length];
    blends = new double[fine.length][coarse.length];
    for (int row = 0; row < fine.length; row++) {
      System.arraycopy(phases[row % factor], 0, blends[row], row / factor + 1, TAPS);
    }
  }

  private static double[] weights(double fraction) {
    double[] weights = new double[TAPS];
    double scale = Math.sin(Math.PI * Math.min(fraction, 1 - fraction)) / Math.PI / besselI0(BETA);
    for (int tap = 0; tap < TAPS; tap++) {
      double offset = fraction + (MARGIN - 1 - tap);
      double window = besselI0(BETA * Math.sqrt(1 - offset * offset / (MARGIN * MARGIN)));
      weights[tap] = offset == 0 ? 1 : ((MARGIN - tap) % 2 == 0 ? -1 : 1) * scale * window / offset;
    }
    return weights;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-9 * sum; k++) {
      term *= x * x / (4 * k * k);
      sum += term;
    }
    return sum;
  }

  /** The coarse samples, margins included, for the caller to write. */
  public double[][] coarse() {
    return coarse;
  }

  /** The fine samples for the present coarse ones, until the next call. */
  public double[][] refined() {
    for (int row = 0; row < coarse.length; row++) {
      widen(coarse[row], wide[row]);
    }
    for (int row = 0; row < fine.length; row++) {
      int first = row / factor + 1;
      if (row % factor == 0) {
        System.arraycopy(wide[first + MARGIN - 1], 0, fine[row], 0, fine[row].length);
      } else {
        Arrays.fill(fine[row], 0);
        RowSums.add(fine[row], blends[row], wide, first, first + TAPS);
      }
    }
    return fine;
  }

  private void widen(double[] from, double[] to) {
    for (int column = 0, at = MARGIN; column < to.length; column += factor, at++) {
      to[column] = from[at];
    }
    for (int phase = 1; phase < factor; phase++) {
      double[] weights = phases[phase];
      for (int column = phase, first = 1; column < to.length; column += factor, first++) {
        to[column] = blend(weights, from, first);
      }
    }
  }

  private static double blend(double[] w, double[] x, int k) {
    return ((w[0] * x[k] + w[1] * x[k + 1]) + (w[2] * x[k + 2] + w[3] * x[k + 3]))
        + ((w[4] * x[k + 4] + w[5] * x[k + 5]) + (w[6] * x[k + 6] + w[7] * x[k + 7]));
  }

  public double at(Point point) {
    double sum = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      sum += point.byRow[tap] * blend(point.byColumn, coarse[point.row + tap], point.column);
    }
    return sum;
  }

  /** Begins to collect derivatives, in place of the coarse samples. */
  public void clear() {
    for (int row = 0; row < coarse.length; row++) {
      Arrays.fill(coarse[row], 0);
      Arrays.fill(wide[row], 0);
    }
  }

  /** Adds a derivative by one fine sample. */
  public void pull(int row, int column, double derivative) {
    int first = row / factor + 1;
    int phase = row - (first - 1) * factor;
    if (phase == 0) {
      wide[first + MARGIN - 1][column] += derivative;
    } else {
      for (int tap = 0; tap < TAPS; tap++) {
        wide[first + tap][column] += phases[phase][tap] * derivative;
      }
    }
  }

  /** Adds a derivative by the value at a point. */
  public void pull(Point point, double derivative) {
    for (int tap = 0; tap < TAPS; tap++) {
      spread(point.byRow[tap] * derivative, point.byColumn, coarse[point.row + tap], point.column);
    }
  }

  /** Ends the collecting, with the derivatives by the coarse samples. */
  public double[][] pulled() {
    for (int row = 0; row < coarse.length; row++) {
      narrow(wide[row], coarse[row]);
    }
    return coarse;
  }

  private void narrow(double[] from, double[] to) {
    for (int column = 0, at = MARGIN; column < from.length; column += factor, at++) {
      to[at] += from[column];
    }
    for (int phase = 1; phase < factor; phase++) {
      for (int column = phase, first = 1; column < from.length; column += factor, first++) {
        if (from[column] != 0) {
          spread(from[column], phases[phase], to, first);
        }
      }
    }
  }

  private static void spread(double amount, double[] weights, double[] to, int first) {
    for (int tap = 0; tap < TAPS; tap++) {
      to[first + tap] += amount * weights[tap];
    }
  }
}
