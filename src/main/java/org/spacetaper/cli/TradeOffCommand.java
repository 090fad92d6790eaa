package org.spacetaper.cli;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.project.Project;
import org.spacetaper.project.Sweep;
import org.spacetaper.project.TradeOff;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "trade-off",
    description = "Finds the best side lobe level for each array length, or for each scan range.")
final class TradeOffCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RunOptions options = new RunOptions();

  @ArgGroup(multiplicity = "1")
  private Against against = new Against();

  static final class Against {
    @Option(
        names = "--lengths",
        split = ",",
        paramLabel = "WL",
        description = "The largest lengths to try, in wavelengths.")
    private List<Double> lengths = new ArrayList<>();

    @Option(
        names = "--sides",
        split = ",",
        paramLabel = "WL",
        description =
            "For a planar array: the largest lengths to try, each as its largest width too.")
    private List<Double> sides = new ArrayList<>();

    @Option(
        names = "--scan-ranges",
        split = ",",
        paramLabel = "DEG",
        description = "The largest scan angles to try, to either side of broadside.")
    private List<Double> ranges = new ArrayList<>();
  }

  @Override
  public void run() {
    Project project = options.load();
    List<Sweep.Case> cases =
        !against.sides.isEmpty()
            ? TradeOff.SIDE.cases(project.design(), against.sides)
            : against.lengths.isEmpty()
                ? TradeOff.SCAN_RANGE.cases(project.design(), against.ranges)
                : TradeOff.LENGTH.cases(project.design(), against.lengths);
    StudyOutput.run(spec, options, project, cases, "trade-off.csv");
  }
}
