package org.spacetaper.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Everything that version 1.0.0 released is still there. */
class ReleaseTest {
  private static List<String> released(String list) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/data/release-1.0.0", list));
    assertThat(lines).hasSizeGreaterThan(100);
    return lines;
  }

  @Test
  void everySignatureIsKept() throws IOException {
    List<String> released = released("signatures.txt");
    assertThat(Surface.breaks(released, Surface.signatures(Surface.subjects(released)))).isEmpty();
  }

  @Test
  void everyCommandFlagAndFormatIsKept() throws IOException {
    assertThat(Surface.breaks(released("commands.txt"), Surface.commands())).isEmpty();
  }

  @Test
  void everyProjectKeyIsKept() throws IOException {
    assertThat(Surface.breaks(released("keys.txt"), Surface.keys())).isEmpty();
  }

  @Test
  void theManualNamesExactlyTheReleasedTypes() throws IOException {
    List<String> named = new ArrayList<>();
    Pattern.compile("(?m)^\\| `org\\.spacetaper\\.([a-z.]+)` \\|(.*)")
        .matcher(Files.readString(Path.of("docs/library.md")))
        .results()
        .forEach(
            row ->
                Pattern.compile("`([\\w.]+)`")
                    .matcher(row.group(2))
                    .results()
                    .forEach(
                        type -> named.add(row.group(1) + "." + type.group(1).replace('.', '$'))));
    assertThat(named)
        .containsExactlyInAnyOrderElementsOf(Surface.subjects(released("signatures.txt")));
  }

  /** Two versions of a small library. */
  public static final class Before {
    public record Point(double x) implements Cloneable {
      public static final int LIMIT = 1;

      public List<String> names() {
        return List.of();
      }
    }

    public enum Side {
      LEFT,
      RIGHT
    }

    public interface Listener {
      void heard();
    }

    public interface Source {}

    public static class Base {}
  }

  public static final class After {
    public record Point(double x, double y) {
      public List<Integer> names() {
        return List.of();
      }
    }

    public enum Side {
      LEFT,
      MIDDLE
    }

    public interface Listener {
      void heard();

      void ended();

      default void paused() {}
    }

    public sealed interface Source {}

    record Only() implements Source {}

    public static final class Base {}
  }

  private static List<String> signatures(Class<?> version) {
    return Arrays.stream(version.getClasses())
        .flatMap(Signatures::of)
        .map(line -> line.replaceAll("release.ReleaseTest.(Before|After).", ""))
        .toList();
  }

  @Test
  void eachWayToBreakACallerIsNoticedAndAdditionsAreNot() {
    assertThat(Surface.breaks(signatures(Before.class), signatures(After.class)))
        .containsExactlyInAnyOrder(
            "gone: Point: has new(double)",
            "gone: Point: extends Cloneable",
            "gone: Point: has static int LIMIT",
            "gone: Point: has java.util.List<String> names()",
            "gone: Side: has static Side RIGHT",
            "new: Listener: demands void ended()",
            "gone: Source: is open",
            "gone: Base: is open");
  }

  @Test
  void aTypeThatIsGoneOrHiddenIsNoticed() {
    List<String> released = List.of("array.Vanished: is a class", "release.Signatures: is a class");
    assertThat(Surface.breaks(released, Surface.signatures(Surface.subjects(released)))).hasSize(2);
  }

  @Test
  void aLostOrNewlyRequiredFlagIsNoticed() {
    CommandSpec before =
        CommandSpec.create().name("run").addOption(OptionSpec.builder("--fast").build());
    CommandSpec after =
        CommandSpec.create()
            .name("run")
            .addOption(OptionSpec.builder("--quick").required(true).build());
    assertThat(Surface.breaks(Surface.command(before).toList(), Surface.command(after).toList()))
        .containsExactly("gone: run: takes --fast alone", "new: run: demands --quick");
  }

  @Test
  void aLostOrNewlyRequiredKeyIsNoticed() {
    List<String> released = new ArrayList<>(Surface.keys());
    released.add("project: has array.lost as NUMBER");
    released.remove("project: demands array.count");
    assertThat(Surface.breaks(released, Surface.keys()))
        .containsExactly(
            "gone: project: has array.lost as NUMBER", "new: project: demands array.count");
  }
}
