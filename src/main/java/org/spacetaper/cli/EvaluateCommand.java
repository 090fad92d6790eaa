package org.spacetaper.cli;

import org.spacetaper.project.Engine;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "evaluate", description = "Analyses one layout without moving it.")
final class EvaluateCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RunOptions options = new RunOptions();
  @Mixin private LayoutOption layout = new LayoutOption();

  @Override
  public void run() {
    Project project = options.load();
    Engine engine = options.engine(project.design());
    try (Terminal terminal = new Terminal(spec)) {
      Placement placement = layout.resolve(project, engine, terminal).placement();
      Run run =
          options.compute(
              engine,
              project.name(),
              options.out(),
              terminal,
              () -> engine.analyse("Evaluation", placement, terminal.control()));
      options.conclude(spec.commandLine().getOut(), project.name(), run);
    }
  }
}
