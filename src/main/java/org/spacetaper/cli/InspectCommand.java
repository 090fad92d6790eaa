package org.spacetaper.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.formats.farfield.ColumnMapping;
import org.spacetaper.formats.inspect.Inspection;
import org.spacetaper.project.MappingFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints JSON about a solver's file. */
@Command(
    name = "inspect",
    description = "Prints JSON about a far-field file, an HFSS index or a Touchstone file.")
final class InspectCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The file. Its format is told by its content.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "THETA,PHI",
      description = "Adds eTheta and ePhi in this direction, in degrees.")
  private @Nullable String at;

  @Option(
      names = "--block",
      paramLabel = "K",
      description = "Which of the file's patterns, counted from 0. Default: 0.")
  private int block;

  @Option(
      names = "--mapping",
      paramLabel = "MAPPING",
      description = "A column mapping for a table: its file, or the name it was saved under.")
  private @Nullable String mapping;

  @Override
  public void run() {
    Optional<Inspection.At> direction = Optional.ofNullable(at).map(InspectCommand::direction);
    Optional<ColumnMapping> columns =
        Optional.ofNullable(mapping).map(InspectCommand::mappingFile).map(MappingFiles::read);
    PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
    out.println(Inspection.of(file, columns, block, direction).toPrettyString());
    out.flush();
  }

  private static Path mappingFile(String name) {
    return !Files.exists(Path.of(name)) && MappingFiles.savedNames().contains(name)
        ? MappingFiles.saved(name)
        : Path.of(name);
  }

  private static Inspection.At direction(String text) {
    List<OptionalDouble> angles = Stream.of(text.split(",", -1)).map(Numbers::parse).toList();
    if (angles.size() != 2
        || angles.stream().anyMatch(angle -> !(Math.abs(angle.orElse(Double.NaN)) <= 360))) {
      throw InputException.atKey(
          "--at",
          "\""
              + text
              + "\" is not two angles from -360 to 360 degrees. Give theta and phi with a comma between them, as in --at 30,45.");
    }
    return new Inspection.At(angles.get(0).getAsDouble(), angles.get(1).getAsDouble());
  }
}
