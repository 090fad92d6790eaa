package org.spacetaper.cli;

import org.spacetaper.project.Engine;
import org.spacetaper.support.InputException;
import picocli.CommandLine.Option;

/** Consent to the command that a project runs. */
final class TrustOption {
  @Option(
      names = "--trust",
      description =
          "Lets the project run its solver's command, or submit jobs to Slurm. This is remembered until the command changes.")
  private boolean trusted;

  /** Returns only if the engine may run its solver. */
  void require(Engine engine) {
    engine
        .pendingTrust()
        .ifPresent(
            command -> {
              if (!trusted) {
                throw new InputException(
                    "This project runs a command on your computer:\n\n"
                        + command.indent(2)
                        + "\nNothing has been run. If you trust it, repeat the command with --trust.");
              }
              engine.grantTrust();
            });
  }
}
