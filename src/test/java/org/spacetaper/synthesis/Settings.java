package org.spacetaper.synthesis;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;

/** Builds a {@link Method} from the project file's defaults. */
public final class Settings {
  private final Method.Scheme type;
  private int step2Iterations = 25;
  private OptionalDouble target = OptionalDouble.empty();
  private double boundWl = 0.02;
  private int starts = 8;
  private long seed = 1;
  private OptionalDouble gainLoss = OptionalDouble.empty();
  private OptionalInt runs = OptionalInt.empty();

  private Settings(Method.Scheme type) {
    this.type = type;
  }

  public static Settings of(Method.Scheme type) {
    return new Settings(type);
  }

  public static Settings coupled(int starts) {
    Settings settings = of(Method.Scheme.COUPLED);
    settings.starts = starts;
    return settings;
  }

  public static Settings twoStep() {
    return of(Method.Scheme.TWO_STEP);
  }

  public Settings seed(long value) {
    seed = value;
    return this;
  }

  Settings step2Iterations(int count) {
    step2Iterations = count;
    return this;
  }

  Settings bound(double shiftWl) {
    boundWl = shiftWl;
    return this;
  }

  Settings target(double levelDb) {
    target = OptionalDouble.of(levelDb);
    return this;
  }

  public Settings trim(double maxGainLossDb) {
    gainLoss = OptionalDouble.of(maxGainLossDb);
    return this;
  }

  Settings runs(int most) {
    runs = OptionalInt.of(most);
    return this;
  }

  public Problem on(ArraySpec array, Beams beams) {
    return new Problem(
        array,
        beams,
        new Method(
            type,
            boundWl,
            500,
            step2Iterations,
            target,
            starts,
            seed,
            gainLoss.isPresent(),
            gainLoss.orElse(0.5),
            runs));
  }
}
