package org.spacetaper.benchmark;

import java.util.Locale;
import java.util.OptionalDouble;
import org.spacetaper.array.Evaluation;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.Comparison;
import org.spacetaper.synthesis.Settings;

/** The search without a half width, against the best of ten hand-picked half widths. */
public final class AutomaticBenchmark {
  private static final int HALF_WIDTHS = 10;

  private AutomaticBenchmark() {}

  public static void main(String[] arguments) {
    for (Comparison problem : Comparison.all()) {
      Evaluation automatic = problem.automatic(Settings.coupled(8));
      OptionalDouble picked = problem.bestHandPickedDb(Settings.coupled(8), HALF_WIDTHS);
      System.out.printf(
          Locale.ROOT,
          "%-50s %7.2f dB at %.3f times the width; hand-picked %s%n",
          problem.name(),
          automatic.peakSideLobeDb(),
          problem.broadening(automatic),
          picked.isPresent()
              ? Numbers.fixed(picked.getAsDouble(), 2) + " dB"
              : "never keeps the width");
    }
  }
}
