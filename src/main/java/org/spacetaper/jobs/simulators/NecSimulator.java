package org.spacetaper.jobs.simulators;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.formats.folder.ImportOptions;
import org.spacetaper.formats.folder.PatternFolder;
import org.spacetaper.formats.folder.Polarisation;
import org.spacetaper.formats.model.NecDeck;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.Programs;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.running.Job;
import org.spacetaper.jobs.running.JobBatch;
import org.spacetaper.jobs.running.JobFolder;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;

/**
 * Dipoles by nec2c. On this computer one job drives all ports, which fills and factors the matrix
 * only once; a cluster gets one job per port.
 */
final class NecSimulator implements Simulator {
  /** NEC-2 holds a dense complex matrix of this order: 2.3 GB. */
  static final int MAX_SEGMENTS = 12_000;

  private static final String DECK = "array.nec";
  private static final String OUTPUT = "array.out";
  private static final List<String> ARGUMENTS = List.of("-i" + DECK, "-o" + OUTPUT);

  private final SolverSetup.Nec2 setup;
  private final JobContext context;
  private final Element.Dipole dipole;
  private final Path program;

  NecSimulator(SolverSetup.Nec2 setup, JobContext context) {
    if (!(context.element() instanceof Element.Dipole wire)) {
      throw InputException.atKey(
          "solver.type",
          "NEC-2 models wires only. Set element.type to dipole, or choose another solver.");
    }
    this.setup = setup;
    this.context = context;
    dipole = wire;
    program =
        Programs.locate(
            setup.program().orElse("nec2c"),
            context.projectFolder(),
            "solver.program",
            "Install nec2c, or give its path here.");
  }

  @Override
  public int defaultParallel() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public PatternSet simulate(Layout layout, boolean mayMirror, JobBatch batch) {
    if (layout.count() * setup.segments() > MAX_SEGMENTS) {
      throw InputException.atKey(
          "solver.segments",
          layout.count()
              + " dipoles would have more than "
              + MAX_SEGMENTS
              + " segments. Use fewer.");
    }
    if (dipole.lengthWl() / setup.segments() < 2 * dipole.radiusWl()) {
      batch
          .warnings()
          .accept(
              "NEC-2's segments are shorter than the wire is thick, where its thin-wire kernel fails. Lower solver.segments.");
    }
    NecDeck deck = new NecDeck(dipole, layout.centred(), context.frequencyHz(), setup.segments());
    List<Integer> ports = Mirror.portsToDrive(layout, mayMirror);
    List<List<Integer>> groups =
        setup.run().slurm().isPresent() ? ports.stream().map(List::of).toList() : List.of(ports);
    List<PortResult> results =
        batch.run(groups.stream().map(group -> job(deck, group, batch.folder())).toList()).stream()
            .flatMap(List::stream)
            .toList();
    return PortResult.join(layout, results, dipole.portOhm(), setup.label());
  }

  private Job<List<PortResult>> job(NecDeck deck, List<Integer> ports, Path jobsFolder) {
    List<Job.Input> inputs =
        List.of(Job.Input.text(DECK, deck.text(ports, context.beams().grid())));
    return new Job<>(
        ports.size() == 1 ? "NEC-2, port " + (ports.get(0) + 1) : "NEC-2",
        JobFolder.keyed(jobsFolder, "nec2", inputs, setup.program().stream().toList()),
        inputs,
        List.of(Stream.concat(Stream.of(program.toString()), ARGUMENTS.stream()).toList()),
        folder -> read(folder.resolve(OUTPUT), deck, ports),
        List.of(),
        "nec2c gives its reasons at the end of " + OUTPUT + " in the job's folder.");
  }

  private List<PortResult> read(Path output, NecDeck deck, List<Integer> ports) {
    List<List<Complex>> currents = NecCurrents.read(output, deck, ports.size());
    ComplexMatrix volts =
        PatternFolder.read(
                List.of(output),
                ImportOptions.ofOwnModel(Polarisation.ACROSS),
                context.frequencyHz(),
                context.beams(),
                Mirror.positionsOf(deck.layout(), ports))
            .patterns()
            .sharedField();
    double rootOhm = Math.sqrt(dipole.portOhm());
    // 1 V behind the port impedance.
    Complex incident = new Complex(0.5 / rootOhm);
    List<PortResult> results = new ArrayList<>();
    for (int n = 0; n < ports.size(); n++) {
      List<Complex> outgoing =
          new ArrayList<>(
              currents.get(n).stream().map(current -> current.multiply(-rootOhm)).toList());
      outgoing.set(ports.get(n), outgoing.get(ports.get(n)).add(incident));
      results.add(PortResult.ofVolts(volts, n, incident, outgoing));
    }
    return results;
  }
}
