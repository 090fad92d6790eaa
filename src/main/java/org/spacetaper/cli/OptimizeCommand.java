package org.spacetaper.cli;

import org.spacetaper.project.Engine;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.synthesis.SynthesisListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "optimize", aliases = "optimise", description = "Runs the project's method.")
final class OptimizeCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RunOptions options = new RunOptions();

  @Override
  public void run() {
    Project project = options.load();
    Engine engine = options.searchEngine(project.design());
    try (Terminal terminal = new Terminal(spec)) {
      SynthesisListener progress = terminal.listener(project.design().beams().reference());
      Run run =
          options.compute(
              engine,
              project.name(),
              options.out(),
              terminal,
              () -> engine.optimize("Run 1", terminal.control(), progress));
      options.conclude(spec.commandLine().getOut(), project.name(), run);
    }
  }
}
