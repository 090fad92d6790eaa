package org.spacetaper.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spacetaper.array.Evaluation;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.Acceptance;
import org.spacetaper.synthesis.Comparison;
import org.spacetaper.synthesis.NecLoop;
import org.spacetaper.synthesis.Outcome;
import org.spacetaper.synthesis.Settings;

/** The levels that the schemes reach: the tables of docs/method.md. */
public final class SchemeBenchmark {
  private static final int SEEDS = 3;

  private SchemeBenchmark() {}

  public static void main(String[] args) throws IOException {
    compareSchemes();
    runAcceptanceProjects();
    runWithNec2c();
  }

  private static void runWithNec2c() throws IOException {
    NecLoop loop =
        NecLoop.runIn(
            Files.createTempDirectory(Files.createDirectories(Path.of("target")), "nec-loop")
                .toAbsolutePath());
    for (Outcome outcome : List.of(loop.published(), loop.corrected())) {
      System.out.println(
          "16 dipoles in nec2c, "
              + (outcome.equals(loop.published()) ? "two-step" : "coupled")
              + ": "
              + decibels(outcome.best().sllDb())
              + " from "
              + outcome.fullWaveRuns()
              + " runs");
    }
  }

  private static void compareSchemes() {
    for (Comparison problem : Comparison.all()) {
      System.out.println(
          problem.name()
              + ": two-step "
              + decibels(problem.sllDb(Settings.twoStep()))
              + ", coupled with 1 start "
              + decibels(problem.sllDb(Settings.coupled(1)))
              + ", with 8 starts "
              + decibels(problem.sllDb(Settings.coupled(8))));
    }
  }

  private static void runAcceptanceProjects() {
    for (Acceptance project : Acceptance.values()) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        long began = System.nanoTime();
        Evaluation best = project.run(seed, Integer.MAX_VALUE).best();
        System.out.println(
            project
                + ", seed "
                + seed
                + " (goal "
                + decibels(project.goalDb())
                + "): "
                + decibels(best.sllDb())
                + ", "
                + Numbers.fixed(best.layout().length(), 3)
                + " wavelengths long, in "
                + Numbers.fixed((System.nanoTime() - began) / 1e9, 1)
                + " s");
      }
    }
  }

  private static String decibels(double level) {
    return Numbers.fixed(level, 2) + " dB";
  }
}
