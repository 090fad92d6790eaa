package org.spacetaper.jobs;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.support.RunControl;

/** The patterns of any layout from an external program, through the job runner and its cache. */
final class JobSource implements PatternSource {
  private final SolverSetup.Program setup;
  private final Simulator simulator;
  private final Path jobsFolder;
  private final AtomicInteger layouts = new AtomicInteger();

  /** Refuses a set-up that cannot work, or that the user has not agreed to run. */
  JobSource(SolverSetup.Program setup, JobContext context) {
    this.setup = setup;
    simulator = Simulator.of(setup, context);
    jobsFolder = context.workFolder().resolve("jobs");
    Trust.require(setup.asSolver(), context.projectFolder());
  }

  @Override
  public PatternSet patterns(Layout layout, RunControl control) {
    return simulate(layout, true, control);
  }

  /** As {@link #patterns}, but takes no port as the mirror image of another. */
  PatternSet everyPort(Layout layout, RunControl control) {
    return simulate(layout, false, control);
  }

  private PatternSet simulate(Layout layout, boolean mayMirror, RunControl control) {
    control.checkpoint();
    int number = layouts.incrementAndGet();
    if (number == 1 && setup instanceof SolverSetup.Empire) {
      control.reporter().warn(SolverSetup.Empire.UNTESTED);
    }
    String title = setup.asSolver().label() + ", layout " + number;
    return FolderLock.holding(
        jobsFolder,
        control,
        () ->
            simulator.simulate(
                layout,
                mayMirror,
                new JobBatch(jobsFolder, title, launcher(control), setup.run(), control)));
  }

  private Launcher launcher(RunControl control) {
    Execution run = setup.run();
    if (run.slurm().isEmpty()) {
      return new LocalLauncher(run.parallel().orElse(simulator.defaultParallel()));
    }
    OptionalInt limit =
        setup instanceof SolverSetup.Empire
            ? OptionalInt.of(run.parallel().orElse(1))
            : run.parallel();
    return new SlurmLauncher(run.slurm().get(), limit, jobsFolder, control.reporter());
  }
}
