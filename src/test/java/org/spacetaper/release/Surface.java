package org.spacetaper.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spacetaper.cli.Commands;
import org.spacetaper.export.Format;
import org.spacetaper.formats.farfield.FarFieldFormat;
import org.spacetaper.project.keys.Field;
import org.spacetaper.testing.AllKeys;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a build offers, as lines "subject: fact". A later build may add lines, except one that
 * demands something new of a subject that was released.
 */
public final class Surface {
  static final String MARK = ": ";
  static final String DEMANDS = "demands ";

  private Surface() {}

  /** Writes the lists of the jar in the first argument, which is on the class path, to a folder. */
  public static void main(String[] arguments) throws IOException {
    List<Class<?>> roots;
    try (JarFile jar = new JarFile(arguments[0])) {
      roots =
          jar.stream()
              .map(JarEntry::getName)
              .filter(
                  name ->
                      name.matches(
                          "org/spacetaper/((project|array|synthesis)/\\w+|support/(RunControl|Reporter|InputException|SolverException))\\.class"))
              .map(
                  name ->
                      name.replace("org/spacetaper/", "").replace(".class", "").replace('/', '.'))
              .flatMap(name -> load(name).stream())
              .toList();
    }
    Path folder = Path.of(arguments[1]);
    Files.write(
        folder.resolve("signatures.txt"),
        sorted(Signatures.reachedFrom(roots).stream().flatMap(Signatures::of)));
    Files.write(folder.resolve("commands.txt"), commands());
    Files.write(folder.resolve("keys.txt"), keys());
  }

  /** One sentence for each way in which the present lines break the released ones. */
  static List<String> breaks(List<String> released, List<String> present) {
    Set<String> before = new HashSet<>(released);
    Set<String> now = new HashSet<>(present);
    Set<String> subjects = subjects(released);
    return Stream.concat(
            released.stream()
                .filter(line -> !isDemand(line) && !now.contains(line))
                .map("gone: "::concat),
            present.stream()
                .filter(
                    line ->
                        isDemand(line)
                            && subjects.contains(subject(line))
                            && !before.contains(line))
                .map("new: "::concat))
        .toList();
  }

  static Set<String> subjects(List<String> lines) {
    return lines.stream().map(Surface::subject).collect(Collectors.toCollection(TreeSet::new));
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(MARK));
  }

  private static boolean isDemand(String line) {
    return line.contains(MARK + DEMANDS);
  }

  /** The present signatures of those of the named types that a caller can still reach. */
  static List<String> signatures(Set<String> types) {
    return sorted(types.stream().flatMap(name -> load(name).stream()).flatMap(Signatures::of));
  }

  private static Optional<Class<?>> load(String name) {
    try {
      return Optional.<Class<?>>of(
              Class.forName("org.spacetaper." + name, false, Surface.class.getClassLoader()))
          .filter(type -> Signatures.isVisible(type.getModifiers()));
    } catch (ClassNotFoundException gone) {
      return Optional.empty();
    }
  }

  /** The commands with their flags, and the names of the formats. */
  static List<String> commands() {
    return sorted(
        Stream.of(
                command(Commands.commandLine(project -> {}).getCommandSpec()),
                Arrays.stream(Format.values())
                    .map(format -> "export formats" + MARK + format.key()),
                Arrays.stream(FarFieldFormat.values())
                    .map(format -> "far-field formats" + MARK + format.id()))
            .flatMap(lines -> lines));
  }

  static Stream<String> command(CommandSpec command) {
    return Stream.concat(
        Stream.concat(Stream.of("is a command"), command.args().stream().flatMap(Surface::argument))
            .map(fact -> command.qualifiedName() + MARK + fact),
        command.subcommands().values().stream().flatMap(inner -> command(inner.getCommandSpec())));
  }

  private static Stream<String> argument(ArgSpec argument) {
    List<String> facts = new ArrayList<>();
    List<String> names =
        argument instanceof OptionSpec option
            ? List.of(option.names())
            : List.of(
                "argument " + ((CommandLine.Model.PositionalParamSpec) argument).index().min());
    for (String name : names) {
      facts.add("takes " + name + (argument.arity().max() == 0 ? " alone" : " with a value"));
      if (argument.arity().max() > 1) {
        facts.add("takes " + name + " with several values");
      }
      if (argument.type().isEnum()) {
        Arrays.stream(argument.type().getEnumConstants())
            .forEach(value -> facts.add("takes " + name + " " + ((Enum<?>) value).name()));
      }
    }
    // Of the options in an exclusive group, any one will do.
    if (argument.required() && (argument.group() == null || !argument.group().exclusive())) {
      facts.add(DEMANDS + names.get(names.size() - 1));
    }
    return facts.stream();
  }

  /** The project keys, with what they hold and the words that they accept. */
  static List<String> keys() {
    List<String> lines = new ArrayList<>();
    AllKeys.byKind()
        .forEach(
            (kind, fields) -> {
              lines.add(kind + MARK + "is known");
              for (Field field : fields) {
                // A required key of an optional group is asked only of those who use the group.
                String subject =
                    fields.stream()
                            .filter(
                                group ->
                                    group.input() == Field.Input.GROUP
                                        && field.key().startsWith(group.key() + "."))
                            .map(group -> kind + " with " + group.key())
                            .reduce(kind, (outer, inner) -> inner)
                        + MARK;
                lines.add(subject + "has " + field.key() + " as " + field.input());
                field
                    .choices()
                    .forEach(
                        choice -> lines.add(subject + "has " + field.key() + "=" + choice.value()));
                if (!field.optional()) {
                  lines.add(subject + DEMANDS + field.key());
                }
              }
            });
    return sorted(lines.stream());
  }

  private static List<String> sorted(Stream<String> lines) {
    return lines.distinct().sorted().toList();
  }
}
