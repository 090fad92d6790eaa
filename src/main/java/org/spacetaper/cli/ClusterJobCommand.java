package org.spacetaper.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.spacetaper.jobs.running.ClusterQueue;
import org.spacetaper.project.ClusterJob;
import org.spacetaper.support.Reporter;
import org.spacetaper.support.RunControl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** It has no {@link Terminal}: a job that Slurm ends must not leave its best so far as a result. */
@Command(
    name = ClusterQueue.COMMAND,
    description = "Computes one start or case of solver.cluster. Slurm runs this on a node.")
final class ClusterJobCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "The job's folder. Default: the present one.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    ClusterJob.perform(
        folder.toAbsolutePath(),
        new RunControl(
            new Reporter() {
              @Override
              public void status(String text) {
                err.println(text);
                err.flush();
              }
            }));
  }
}
