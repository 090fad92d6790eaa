package org.spacetaper.jobs.simulators;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.formats.folder.ImportOptions;
import org.spacetaper.formats.folder.PatternFolder;
import org.spacetaper.formats.folder.Polarisation;
import org.spacetaper.formats.model.OpenEmsModel;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.Programs;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.running.Job;
import org.spacetaper.jobs.running.JobBatch;
import org.spacetaper.jobs.running.JobFolder;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** Patches on their finite board by openEMS and nf2ff, one job per port. */
final class OpenEmsSimulator implements Simulator {
  /** About 20 GB for each job. */
  static final long MAX_CELLS = 200_000_000;

  private static final String MODEL = "model.xml";
  private static final String TRANSFORM = "nf2ff.xml";
  private static final String KEY = "solver.program";

  /** Above this {@link PortSignal#ringing}, a driven port has not rung down. */
  private static final double RINGING = 0.03;

  private record Driven(PortResult result, double ringing) {}

  private final SolverSetup.OpenEms setup;
  private final JobContext context;
  private final Element.Patch patch;
  private final Path solver;
  private final Path transformer;

  OpenEmsSimulator(SolverSetup.OpenEms setup, JobContext context) {
    if (!(context.element() instanceof Element.Patch element)) {
      throw InputException.atKey(
          "solver.type",
          "the openEMS set-up models patches only. Set element.type to patch, or choose another solver.");
    }
    this.setup = setup;
    this.context = context;
    patch = element;
    String remedy = "Install openEMS, which comes with nf2ff, or give its path here.";
    solver =
        Programs.locate(setup.program().orElse("openEMS"), context.projectFolder(), KEY, remedy);
    transformer = Programs.locate(transformerOf(setup), context.projectFolder(), KEY, remedy);
  }

  /** The nf2ff beside the chosen openEMS. */
  static String transformerOf(SolverSetup.OpenEms setup) {
    return setup.program().orElse("").replaceFirst("[^/\\\\]*$", "nf2ff");
  }

  @Override
  public int defaultParallel() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public PatternSet simulate(Layout layout, boolean mayMirror, JobBatch batch) {
    Layout centred = layout.centred();
    OpenEmsModel model =
        new OpenEmsModel(patch, centred, context.frequencyHz(), setup.mesh(), setup.boxMarginWl());
    if (model.cellCount() > MAX_CELLS) {
      throw InputException.atKey(
          "solver.mesh",
          "the model would have "
              + model.cellCount() / 1_000_000
              + " million cells, and the limit is "
              + MAX_CELLS / 1_000_000
              + ". Choose a coarser mesh or a smaller solver.boxMarginWl.");
    }
    batch
        .control()
        .reporter()
        .log(
            "openEMS: "
                + model.cellCount()
                + " cells of up to "
                + Numbers.significant(model.cellMm(), 3)
                + " mm on the board");
    if (patch.probeRadiusMm() > model.cellMm()) {
      batch
          .warnings()
          .accept(
              "openEMS feeds each patch along one mesh line, which is much thinner than element.probeRadiusMm. Its match will differ from the real probe's.");
    }
    // An E-plane patch's feed is off centre along the array, so the array never mirrors itself.
    List<Integer> ports =
        Mirror.portsToDrive(layout, mayMirror && patch.plane() == Element.Plane.H);
    int atOnce = Math.min(ports.size(), setup.run().parallel().orElse(defaultParallel()));
    int threads = setup.run().slurm().isPresent() ? 1 : Math.max(1, defaultParallel() / atOnce);
    List<Driven> driven =
        batch.run(
            ports.stream()
                .map(port -> job(model, centred, port, threads, batch.folder()))
                .toList());
    if (driven.stream().anyMatch(port -> port.ringing() > RINGING)) {
      batch
          .warnings()
          .accept(
              "The ports were still ringing when openEMS stopped, so its patterns and S matrix are less exact than the mesh allows.");
    }
    return PortResult.join(
        layout, driven.stream().map(Driven::result).toList(), patch.portOhm(), setup.label());
  }

  private Job<Driven> job(
      OpenEmsModel model, Layout layout, int port, int threads, Path jobsFolder) {
    List<Job.Input> inputs =
        List.of(
            Job.Input.text(MODEL, model.simulation(port)),
            Job.Input.text(TRANSFORM, model.farField(context.beams().grid())));
    return new Job<>(
        "openEMS, port " + (port + 1),
        JobFolder.keyed(jobsFolder, "openems", inputs, setup.program().stream().toList()),
        inputs,
        List.of(
            List.of(solver.toString(), MODEL, "--numThreads=" + threads),
            List.of(transformer.toString(), TRANSFORM)),
        folder -> read(folder, layout, port),
        OpenEmsModel.nearFieldFiles(),
        "If memory ran out, choose a coarser solver.mesh or fewer jobs at once.");
  }

  private Driven read(Path folder, Layout layout, int driven) {
    double frequencyHz = context.frequencyHz();
    double twiceRootOhm = 2 * Math.sqrt(patch.portOhm());
    List<Complex> outgoing = new ArrayList<>();
    Complex incident = Complex.ZERO;
    double ringing = 0;
    for (int port = 0; port < layout.count(); port++) {
      PortSignal voltage =
          PortSignal.read(folder.resolve(OpenEmsModel.voltageFile(port)), frequencyHz);
      Complex drop =
          PortSignal.read(folder.resolve(OpenEmsModel.currentFile(port)), frequencyHz)
              .spectrum()
              .multiply(patch.portOhm());
      outgoing.add(voltage.spectrum().subtract(drop).divide(twiceRootOhm));
      if (port == driven) {
        incident = voltage.spectrum().add(drop).divide(twiceRootOhm);
        ringing = voltage.ringing(voltage.spectrum().add(drop).abs() / 2);
      }
    }
    if (incident.abs() == 0) {
      throw new InputException("port " + (driven + 1) + " was not excited.");
    }
    Polarisation coPolar =
        patch.plane() == Element.Plane.H ? Polarisation.ACROSS : Polarisation.IN_PLANE;
    ComplexMatrix volts =
        PatternFolder.read(
                List.of(folder.resolve(OpenEmsModel.FAR_FIELD_FILE)),
                ImportOptions.ofOwnModel(coPolar),
                frequencyHz,
                context.beams(),
                Layout.of(layout.position(driven)))
            .patterns()
            .sharedField();
    return new Driven(PortResult.ofVolts(volts, 0, incident, outgoing), ringing);
  }
}
