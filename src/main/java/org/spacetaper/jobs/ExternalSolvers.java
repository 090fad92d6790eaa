package org.spacetaper.jobs;

import java.nio.file.Files;
import org.spacetaper.array.PatternSource;
import org.spacetaper.support.InputException;

/** Turns a set-up into a source of embedded patterns. */
public final class ExternalSolvers {
  private ExternalSolvers() {}

  /**
   * Refuses a set-up that cannot work, without running or writing anything.
   *
   * @throws InputException naming the key and the remedy
   */
  public static void check(SolverSetup setup, JobContext context) {
    if (setup instanceof SolverSetup.Program program) {
      Simulator.of(program, context);
    } else if (setup instanceof SolverSetup.RoundTrip trip) {
      RoundTripSource.exchangeFolder(trip, context);
    } else if (setup instanceof SolverSetup.PatternFolder folder
        && !Files.exists(folder.resolve(context.projectFolder()))) {
      throw InputException.atKey(
          "solver.path",
          "there is no folder "
              + folder.resolve(context.projectFolder())
              + ". Give its path from the project's folder.");
    }
  }

  /**
   * The source for any set-up but the built-in solver and a pattern folder.
   *
   * @throws InputException if {@link #check} refuses, or {@link Trust#pending} has a command
   */
  public static PatternSource source(SolverSetup setup, JobContext context) {
    if (setup instanceof SolverSetup.Program program) {
      return new JobSource(program, context);
    }
    if (setup instanceof SolverSetup.RoundTrip trip) {
      return new RoundTripSource(trip, context);
    }
    throw InputException.atKey(
        "solver.type",
        "\""
            + setup.label()
            + "\" is no external solver. Choose round-trip, empire, openems, nec2 or command.");
  }
}
