package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/**
 * The derivatives of a candidate's beam fields: those of fixed patterns, computed on demand, plus
 * the stored part that coupling adds.
 *
 * <p>Where that part would not fit the memory budget, it is kept only at each beam's highest
 * angles. The others rarely decide a step, and every step is checked on the true patterns.
 */
final class Slopes {
  /** Complex numbers that are kept, at 16 bytes each. */
  static final int BUDGET = 8_000_000;

  /** One beam's coupling part: a row per element, and a column for each of the sorted angles. */
  private static final class Kept {
    final int[] angles;
    final ComplexMatrix slopes;

    Kept(int[] angles, ComplexMatrix slopes) {
      this.angles = angles;
      this.slopes = slopes;
    }
  }

  private final BeamFields beams;
  private final double[] sines;
  private final List<Kept> coupled = new ArrayList<>();

  /** The slopes of fixed patterns. */
  Slopes(BeamFields beams) {
    this.beams = beams;
    sines = beams.grid().sines();
  }

  /** The exact slopes, from a few beams at a time. */
  static Slopes coupled(BeamFields beams, Coupling coupling, int budget, RunControl control) {
    Slopes slopes = new Slopes(beams);
    int chunk = Math.max(1, budget / (beams.ports() * beams.grid().size()));
    int columns = Math.max(1, budget / (beams.ports() * beams.count()));
    for (int first = 0; first < beams.count(); first += chunk) {
      control.checkpoint();
      ComplexMatrix weights =
          new ComplexMatrix(Math.min(chunk, beams.count() - first), beams.ports());
      for (int row = 0; row < weights.rows(); row++) {
        System.arraycopy(beams.weights().re(first + row), 0, weights.re(row), 0, beams.ports());
        System.arraycopy(beams.weights().im(first + row), 0, weights.im(row), 0, beams.ports());
      }
      for (ComplexMatrix all : coupling.slopes(weights)) {
        slopes.coupled.add(slopes.keep(slopes.coupled.size(), all, columns));
      }
    }
    return slopes;
  }

  private Kept keep(int beam, ComplexMatrix all, int columns) {
    if (columns >= all.columns()) {
      return new Kept(IntStream.range(0, all.columns()).toArray(), all);
    }
    int[] angles =
        IntStream.range(0, all.columns())
            .boxed()
            .sorted(Comparator.comparingDouble(angle -> -beams.magnitude(beam, angle)))
            .limit(columns)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    ComplexMatrix kept = new ComplexMatrix(all.rows(), columns);
    for (int n = 0; n < all.rows(); n++) {
      for (int column = 0; column < columns; column++) {
        kept.set(n, column, all.re(n)[angles[column]], all.im(n)[angles[column]]);
      }
    }
    return new Kept(angles, kept);
  }

  FieldGradient field(int beam, int angle) {
    FieldGradient gradient = beams.gradient(beam, angle);
    int column = coupled.isEmpty() ? -1 : Arrays.binarySearch(coupled.get(beam).angles, angle);
    if (column >= 0) {
      ComplexMatrix slopes = coupled.get(beam).slopes;
      for (int n = 0; n < slopes.rows(); n++) {
        gradient.re().add(n, slopes.re(n)[column], 0);
        gradient.im().add(n, slopes.im(n)[column], 0);
      }
    }
    return gradient;
  }

  Gradient magnitude(int beam, int angle) {
    return beams.ofMagnitude(beam, angle, field(beam, angle));
  }

  /** The first-order change of all fields by a move. */
  ComplexMatrix change(Move move) {
    ComplexMatrix change = beams.change(move, sines);
    for (int beam = 0; beam < coupled.size(); beam++) {
      Kept kept = coupled.get(beam);
      ComplexMatrix sum = new ComplexMatrix(1, kept.angles.length);
      for (int n = 0; n < beams.ports(); n++) {
        addMultiple(sum.re(0), move.shift(n), kept.slopes.re(n));
        addMultiple(sum.im(0), move.shift(n), kept.slopes.im(n));
      }
      for (int column = 0; column < sum.columns(); column++) {
        change.re(beam)[kept.angles[column]] += sum.re(0)[column];
        change.im(beam)[kept.angles[column]] += sum.im(0)[column];
      }
    }
    return change;
  }

  private static void addMultiple(double[] sum, double factor, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
