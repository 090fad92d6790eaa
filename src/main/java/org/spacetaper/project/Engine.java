package org.spacetaper.project;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.formats.folder.Finding;
import org.spacetaper.formats.folder.ImportedPatterns;
import org.spacetaper.jobs.ExternalSolvers;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.Trust;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.Diagnostics;
import org.spacetaper.synthesis.Method;
import org.spacetaper.synthesis.Outcome;
import org.spacetaper.synthesis.Problem;
import org.spacetaper.synthesis.Sources;
import org.spacetaper.synthesis.StartStore;
import org.spacetaper.synthesis.StopReason;
import org.spacetaper.synthesis.Synthesis;
import org.spacetaper.synthesis.SynthesisListener;

/**
 * Wires a design to its solver: the entry point for the commands, the workbench and other Java
 * programs. Methods block until they are done and may be called from any thread.
 */
public final class Engine {
  /**
   * How far the gaps of an imported array may be from half a wavelength for it to be the benchmark.
   */
  private static final double BENCHMARK_TOLERANCE_WL = 0.002;

  private final Design design;
  private final Path projectFolder;
  private final Path workFolder;
  private final KnownPatterns known;

  /**
   * An engine for a design.
   *
   * @param projectFolder what the design's paths are relative to
   * @param workFolder keeps finished jobs and starts, so that an interrupted run resumes; it is
   *     created when first needed
   */
  public Engine(Design design, Path projectFolder, Path workFolder) {
    this(design, projectFolder, workFolder, new KnownPatterns());
  }

  private Engine(Design design, Path projectFolder, Path workFolder, KnownPatterns known) {
    this.design = design;
    this.projectFolder = projectFolder.toAbsolutePath().normalize();
    this.workFolder = workFolder.toAbsolutePath().normalize();
    this.known = known;
  }

  /**
   * An engine for the design of a project file, with its work folder {@code NAME.work} beside it.
   */
  public static Engine forFile(Design design, Path projectFile) {
    String name = String.valueOf(projectFile.getFileName()).replaceFirst("(?i)\\.json$", "");
    Path folder = ProjectFile.folderOf(projectFile);
    return new Engine(design, folder, folder.resolve(name + ".work"));
  }

  /** An engine for a changed design. It keeps imported and simulated patterns that still apply. */
  public Engine with(Design other) {
    return new Engine(
        other,
        projectFolder,
        workFolder,
        KnownPatterns.serveBoth(design, other) ? known : new KnownPatterns());
  }

  public Design design() {
    return design;
  }

  public JobContext jobContext() {
    return new JobContext(
        design.element(), design.frequencyHz(), design.beams(), projectFolder, workFolder);
  }

  /** Whether {@link #evaluate} and {@link #optimize} wait for a solver outside this program. */
  public boolean isExternal() {
    return !(design.solver() instanceof SolverSetup.BuiltIn
        || design.solver() instanceof SolverSetup.PatternFolder);
  }

  /** The command to show to the user, if the design would run one that is not yet trusted. */
  public Optional<String> pendingTrust() {
    return Trust.pending(design.solver(), projectFolder);
  }

  /** Records the user's consent to {@link #pendingTrust}. */
  public void grantTrust() {
    Trust.grant(design.solver(), projectFolder);
  }

  /** Refuses, without any long work, a design that its solver cannot take. */
  public void check() {
    if (isExternal()) {
      ExternalSolvers.check(design.solver(), jobContext());
    } else if (design.solver() instanceof SolverSetup.BuiltIn) {
      BuiltInSolver.check(design.element(), design.frequencyHz(), design.array().count());
    }
  }

  /** The files of a {@code pattern-folder} solver, read once; empty for other solvers. */
  public Optional<ImportedPatterns> imported() {
    return known.imported(design, projectFolder);
  }

  /**
   * The layout that is meant where none is named: the design's start. A design that gives no
   * positions takes those of its pattern folder.
   */
  public Layout workingLayout() {
    return design.array().positionsWl().isPresent()
        ? design.array().start()
        : imported().map(files -> files.patterns().layout()).orElseGet(design.array()::start);
  }

  /**
   * The built-in model of the element, whatever the design's solver; an imported element has none.
   */
  public Optional<CoupledModel> builtInModel(RunControl control) {
    if (design.element() instanceof Element.Imported) {
      return Optional.empty();
    }
    BuiltInSolver.check(design.element(), design.frequencyHz(), design.array().count());
    return Optional.of(
        BuiltInSolver.model(
            design.element(), design.frequencyHz(), design.beams().grid(), control));
  }

  /**
   * A source that never starts an external program: the pattern folder, or else the built-in model,
   * or else the patterns that the external solver gave last.
   */
  public Optional<PatternSource> quickSource(RunControl control) {
    return imported()
        .map(files -> fixed(files.patterns()))
        .or(() -> builtInModel(control))
        .or(() -> known.lastSimulated().map(Engine::fixed));
  }

  /** Analyses a layout with {@link #quickSource}; the result names its solver and its basis. */
  public Optional<Evaluation> preview(Placement placement, RunControl control) {
    design.requireFit(placement.layout());
    return quickSource(control).map(source -> evaluate(placement, source, control));
  }

  /** Analyses a layout with the design's solver. */
  public Evaluation evaluate(Placement placement, RunControl control) {
    design.requireFit(placement.layout());
    return evaluate(
        placement, isExternal() ? externalSource() : quickSource(control).orElseThrow(), control);
  }

  /**
   * The regular half-wavelength array with its own coupling, by the design's solver. There is none
   * where its elements would overlap, or where a pattern folder holds another array.
   */
  public Optional<Evaluation> benchmark(RunControl control) {
    Layout regular = Benchmark.layout(design.array().count());
    Optional<Layout> layout =
        imported().isPresent()
            ? imported().map(files -> files.patterns().layout()).filter(Engine::isHalfWaveRegular)
            : Optional.of(regular)
                .filter(
                    any ->
                        design.element().footprintWl(design.frequencyHz()) < Benchmark.SPACING_WL);
    return layout
        .map(positions -> evaluate(Placement.of(positions), control))
        .filter(evaluation -> evaluation.basis().isVerified());
  }

  /**
   * Runs the design's method. A run that is cancelled, or whose solver fails, still returns its
   * best layout if it has one. The benchmark is included unless it would take an external solver.
   */
  public Run optimize(String name, RunControl control, SynthesisListener listener) {
    check();
    Instant started = Instant.now();
    double began = control.clockSeconds();
    Sources sources = sources(control);
    Optional<Evaluation> benchmark = isExternal() ? Optional.empty() : benchmark(control);
    StartFolder starts = new StartFolder(workFolder, design, control.reporter());
    Outcome outcome =
        Synthesis.run(
            problem(),
            sources,
            sources instanceof Sources.BuiltIn ? starts : StartStore.NONE,
            control,
            listener);
    if (outcome.reason() != StopReason.CANCELLED) {
      starts.clear();
    }
    return new Run(
        name,
        started,
        design,
        outcome,
        benchmark,
        control.clockSeconds() - began,
        warnings(outcome.best()));
  }

  /** Analyses one layout, and keeps the result in the form of a run without iterations. */
  public Run analyse(String name, Placement placement, RunControl control) {
    check();
    Instant started = Instant.now();
    double began = control.clockSeconds();
    Evaluation evaluation = evaluate(placement, control);
    Optional<Evaluation> benchmark = isExternal() ? Optional.empty() : benchmark(control);
    Outcome outcome =
        new Outcome(
            evaluation,
            List.of(),
            imported().isEmpty() && evaluation.basis() == Basis.FULL_WAVE ? 1 : 0,
            StopReason.NOT_SEARCHED,
            Optional.empty());
    return new Run(
        name,
        started,
        design,
        outcome,
        benchmark,
        control.clockSeconds() - began,
        warnings(evaluation));
  }

  /** What the user should know before trusting these figures. */
  public List<String> warnings(Evaluation evaluation) {
    List<String> warnings = new ArrayList<>(design.array().violations(evaluation.layout()));
    imported().ifPresent(files -> warnings.addAll(files.warnings()));
    if (design.solver() instanceof SolverSetup.BuiltIn) {
      warnings.addAll(
          BuiltInSolver.warnings(design.element(), design.frequencyHz(), evaluation.layout()));
    }
    warnings.addAll(Diagnostics.warnings(evaluation));
    return List.copyOf(warnings);
  }

  /** What the solver assumes, or how imported files were understood; one line each. */
  public List<String> notes() {
    if (design.solver() instanceof SolverSetup.BuiltIn) {
      return BuiltInSolver.notes(design.element());
    }
    return imported().stream()
        .flatMap(files -> files.findings().stream())
        .map(Finding::describe)
        .toList();
  }

  private Problem problem() {
    Layout working = workingLayout();
    ArraySpec array = design.array();
    boolean fromFolder = !working.equals(array.start()) && array.violations(working).isEmpty();
    return new Problem(
        fromFolder ? array.withStart(working) : array, design.beams(), design.method());
  }

  private Sources sources(RunControl control) {
    if (isExternal()) {
      return Sources.external(
          externalSource(),
          design.method().type() == Method.Scheme.COUPLED ? surrogate(control) : Optional.empty());
    }
    return imported()
        .map(files -> Sources.fixed(files.patterns()))
        .orElseGet(() -> Sources.builtIn(builtInModel(control).orElseThrow()));
  }

  private Optional<CoupledModel> surrogate(RunControl control) {
    try {
      return builtInModel(control);
    } catch (InputException e) {
      control
          .reporter()
          .warn(
              "The search goes without the built-in model between external runs: "
                  + e.getMessage());
      return Optional.empty();
    }
  }

  private PatternSource externalSource() {
    PatternSource solver = ExternalSolvers.source(design.solver(), jobContext());
    return (layout, control) -> known.remember(solver.patterns(layout, control));
  }

  private Evaluation evaluate(Placement placement, PatternSource source, RunControl control) {
    return Evaluation.of(
        placement.layout(),
        source.patterns(placement.layout(), control),
        design.beams(),
        placement.trimFor(design.beams()));
  }

  private static PatternSource fixed(PatternSet patterns) {
    return (layout, control) -> patterns;
  }

  private static boolean isHalfWaveRegular(Layout layout) {
    return IntStream.range(0, layout.count() - 1)
        .allMatch(n -> Math.abs(layout.gap(n) - Benchmark.SPACING_WL) <= BENCHMARK_TOLERANCE_WL);
  }
}
