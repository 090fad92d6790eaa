package org.spacetaper.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spacetaper.array.Evaluation;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.project.Engine;
import org.spacetaper.project.ResultFolder;
import org.spacetaper.project.Run;
import org.spacetaper.project.Sweep;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.Enums;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.SolverException;
import org.spacetaper.synthesis.SynthesisListener;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the cases of a study, each into a numbered folder, and tabulates them. */
final class StudyRunner {
  private static final List<String> FIGURES =
      List.of(
          "sllDb",
          "sllOwnDb",
          "sllStrongestDb",
          "lengthWl",
          "verified",
          "benchmarkSllDb",
          "iterations",
          "fullWaveRuns",
          "seconds",
          "stop",
          "warnings");

  private final RunOptions options;
  private final String projectName;
  private final List<Sweep.Case> cases;
  private final List<String> keys;
  private final CsvText csv;
  private final TextTable table = new TextTable();

  StudyRunner(RunOptions options, String projectName, List<Sweep.Case> cases) {
    this.options = options;
    this.projectName = projectName;
    this.cases = cases;
    keys = List.copyOf(cases.get(0).values().keySet());
    csv = new CsvText(Stream.of(keys, FIGURES, List.of("folder")).flatMap(List::stream).toList());
    table.row(
        "Case", "SLL (dB)", "Benchmark (dB)", "Length (wl)", "Verified", "Warnings", "Seconds");
  }

  /** A case whose solver fails is recorded, the others still run, and then the study fails. */
  void run(CommandSpec command, String tableName) {
    List<Engine> engines = cases.stream().map(each -> options.engine(each.design())).toList();
    engines.forEach(Engine::checkSearch);
    Path tableFile = options.out().path().resolve(tableName);
    List<String> failures = new ArrayList<>();
    try (Terminal terminal = new Terminal(command)) {
      for (int n = 0; n < cases.size(); n++) {
        terminal.control().checkpoint();
        Sweep.Case each = cases.get(n);
        terminal.say("Run " + (n + 1) + " of " + cases.size() + ": " + each.label());
        runCase(each, engines.get(n), String.format(Locale.ROOT, "run_%03d", n + 1), terminal)
            .ifPresent(failure -> failures.add(each.label() + ": " + failure));
        AtomicFiles.write(tableFile, csv.toString());
      }
    }
    command.commandLine().getOut().println(table + "Written to " + tableFile);
    command.commandLine().getOut().flush();
    if (!failures.isEmpty()) {
      throw new SolverException(
          failures.size()
              + " of "
              + cases.size()
              + " runs failed. The first was "
              + failures.get(0));
    }
  }

  private Optional<String> runCase(
      Sweep.Case each, Engine engine, String folder, Terminal terminal) {
    List<Object> row = new ArrayList<>();
    each.values()
        .values()
        .forEach(
            text ->
                row.add(
                    Numbers.parse(text).isPresent() ? Numbers.parse(text).getAsDouble() : text));
    Optional<String> failure;
    try {
      Run run =
          result(each, engine, new ResultFolder(options.out().path().resolve(folder)), terminal);
      row.addAll(figures(run));
      table.row(
          each.label(),
          Numbers.fixed(run.best().sllDb(), 2),
          run.benchmark().map(b -> Numbers.fixed(b.sllDb(), 2)).orElse("-"),
          Numbers.fixed(run.best().layout().length(), 3),
          run.best().basis().isVerified() ? "yes" : "no",
          Integer.toString(run.warnings().size()),
          Numbers.fixed(run.seconds(), 1));
      failure = run.outcome().failure();
    } catch (SolverException e) {
      row.addAll(Collections.nCopies(FIGURES.size() - 2, ""));
      row.addAll(List.of("failed", ""));
      table.row(each.label(), "failed", "-", "-", "-", "-", "-");
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    row.add(folder);
    csv.row(row);
    return failure;
  }

  /** A case that an earlier attempt at the study has finished is not run again. */
  private Run result(Sweep.Case each, Engine engine, ResultFolder folder, Terminal terminal) {
    Optional<Run> finished = folder.finishedSearch(each.design());
    if (finished.isPresent()) {
      terminal.say("Its result is already in " + folder.path() + ".");
      finished.get().warnings().forEach(terminal::warn);
      return finished.get();
    }
    SynthesisListener progress = terminal.listener(each.design().beams().reference());
    return options.compute(
        engine,
        projectName,
        folder,
        terminal,
        () -> engine.optimize(each.label(), terminal.control(), progress));
  }

  private static List<Object> figures(Run run) {
    Evaluation best = run.best();
    return List.of(
        best.sllDb(),
        best.sll().ownDb(),
        best.sll().strongestDb(),
        best.layout().length(),
        best.basis().isVerified(),
        run.benchmark().map(Evaluation::sllDb).orElse(Double.NaN),
        run.history().stream().filter(iteration -> iteration.iteration() > 0).count(),
        run.outcome().fullWaveRuns(),
        run.seconds(),
        Enums.spelling(run.outcome().reason()),
        run.warnings().size());
  }
}
