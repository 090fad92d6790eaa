package org.spacetaper.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.formats.folder.Finding;
import org.spacetaper.formats.folder.ImportedPatterns;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.simulators.ExternalSolvers;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.Method;
import org.spacetaper.synthesis.SearchModels;
import org.spacetaper.synthesis.Sources;

/** The sources of patterns that a design has, and what its solver has to say about them. */
final class Solvers {
  private final Design design;
  private final JobContext context;
  private final KnownPatterns known;

  Solvers(Design design, Path projectFolder, Path workFolder) {
    this(design, projectFolder, workFolder, new KnownPatterns());
  }

  private Solvers(Design design, Path projectFolder, Path workFolder, KnownPatterns known) {
    this.design = design;
    this.known = known;
    context =
        new JobContext(
            design.element(), design.frequencyHz(), design.beams(), projectFolder, workFolder);
  }

  /** Those of a changed design, with the known patterns that still apply. */
  Solvers with(Design other) {
    return new Solvers(
        other,
        context.projectFolder(),
        context.workFolder(),
        Conditions.of(design).equals(Conditions.of(other)) ? known : new KnownPatterns());
  }

  JobContext jobContext() {
    return context;
  }

  boolean isExternal() {
    return !isBuiltIn() && !(design.solver() instanceof SolverSetup.PatternFolder);
  }

  void check() {
    if (isExternal()) {
      ExternalSolvers.check(design.solver(), context);
    } else if (isBuiltIn()) {
      BuiltInSolver.check(design.element(), design.frequencyHz(), design.array().count());
    }
  }

  /** What a layout takes in the built-in model, where that is the solver or its surrogate. */
  double solutionBytes() {
    return isBuiltIn() || hasSurrogate()
        ? BuiltInSolver.solutionBytes(design.element(), design.array().count())
        : 0;
  }

  Optional<ImportedPatterns> imported() {
    return known.imported(design, context.projectFolder());
  }

  Optional<CoupledModel> builtInModel(RunControl control) {
    if (design.element() instanceof Element.Imported) {
      return Optional.empty();
    }
    BuiltInSolver.check(design.element(), design.frequencyHz(), design.array().count());
    return Optional.of(
        BuiltInSolver.model(
            design.element(), design.frequencyHz(), design.beams().grid(), control));
  }

  /** See {@link Engine#quickSource(Optional, RunControl)}. */
  Optional<PatternSource> quick(Optional<PatternSet> stored, RunControl control) {
    return imported()
        .map(files -> fixed(files.patterns()))
        .or(() -> isExternal() ? standIn(control, refusal -> {}) : builtInModel(control))
        .or(() -> stored.or(known::lastSimulated).map(Solvers::fixed));
  }

  /** The design's own solver. */
  PatternSource own(RunControl control) {
    if (!isExternal()) {
      return quick(Optional.empty(), control).orElseThrow();
    }
    PatternSource solver = ExternalSolvers.source(design.solver(), context);
    return (layout, running) -> known.remember(solver.patterns(layout, running));
  }

  SearchModels forSearch(RunControl control) {
    return new SearchModels(
        sources(control),
        Optional.of(this::model),
        Benchmark.fits(design.element(), design.frequencyHz()));
  }

  /** See {@link ModelFamily}. */
  private CoupledModel model(
      Optional<Element> tuned, double ratio, AngleGrid grid, RunControl control) {
    return BuiltInSolver.model(
        tuned.orElse(design.element()).scaled(ratio), design.frequencyHz() * ratio, grid, control);
  }

  private Sources sources(RunControl control) {
    if (isExternal()) {
      return Sources.external(own(control), hasSurrogate() ? surrogate(control) : Optional.empty());
    }
    return imported()
        .map(files -> Sources.fixed(files.patterns()))
        .orElseGet(() -> Sources.builtIn(builtInModel(control).orElseThrow()));
  }

  List<String> warnings(Layout layout) {
    return isBuiltIn()
        ? BuiltInSolver.warnings(design.element(), design.frequencyHz(), layout)
        : imported().map(ImportedPatterns::warnings).orElse(List.of());
  }

  List<String> notes() {
    return isBuiltIn()
        ? BuiltInSolver.notes(design.element())
        : imported().stream()
            .flatMap(files -> files.findings().stream())
            .map(Finding::describe)
            .toList();
  }

  private boolean isBuiltIn() {
    return design.solver() instanceof SolverSetup.BuiltIn;
  }

  private boolean hasSurrogate() {
    return isExternal() && design.method().type() == Method.Scheme.COUPLED;
  }

  private Optional<CoupledModel> surrogate(RunControl control) {
    String without = "The search goes without the built-in model between external runs: ";
    return standIn(control, refusal -> control.reporter().warn(without + refusal));
  }

  /** An external solver may take elements and arrays that the built-in model refuses. */
  private Optional<CoupledModel> standIn(RunControl control, Consumer<String> onRefusal) {
    try {
      return builtInModel(control);
    } catch (InputException e) {
      onRefusal.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  static PatternSource fixed(PatternSet patterns) {
    return (layout, control) -> patterns;
  }
}
