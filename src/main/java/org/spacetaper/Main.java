package org.spacetaper;

import org.spacetaper.cli.Commands;

/** Starts a command, or the workbench where none is given. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // A lambda, not a method reference, so that commands never load JavaFX.
    System.exit(
        Commands.run(
            arguments,
            project -> {
              throw new UnsupportedOperationException("The workbench is not built yet");
            }));
  }
}
