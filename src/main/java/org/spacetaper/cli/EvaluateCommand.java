package org.spacetaper.cli;

import org.spacetaper.project.Engine;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "evaluate", description = "Analyses one layout without moving it.")
final class EvaluateCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RunOptions options = new RunOptions();
  @Mixin private LayoutOption layout = new LayoutOption();

  @Option(
      names = "--retrim",
      description =
          "Finds every beam's phases again, on this solver's patterns and within the specification. Jobs that are finished in the output folder are not run again.")
  private boolean retrim;

  @Override
  public void run() {
    Project project = options.load();
    Engine engine = options.engine(project.design());
    if (retrim) {
      engine.requireFreePhases();
    }
    try (Terminal terminal = new Terminal(spec)) {
      Placement placement = layout.resolve(project, engine, terminal).placement();
      Run run =
          options.compute(
              engine,
              project.name(),
              options.out(),
              terminal,
              () ->
                  retrim
                      ? engine.retrim("Evaluation, trimmed again", placement, terminal.control())
                      : engine.analyse("Evaluation", placement, terminal.control()));
      options.conclude(spec.commandLine().getOut(), project.name(), run);
    }
  }
}
