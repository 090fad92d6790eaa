package org.spacetaper.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.spacetaper.support.InputException;

/**
 * The ways in which a text file gets hurt. None turns a digit into another, which no reader could
 * notice.
 */
public enum Damage {
  TRUNCATED,
  LINES_SWAPPED,
  LINE_DROPPED,
  LINE_DOUBLED,
  CHARACTER_REPLACED;

  private static final String JUNK = "x?\0\u00e9*";

  public String applyTo(String text, long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(text.lines().toList());
    // Half of the damage goes to the top, where the structure is.
    int line = random.nextInt(random.nextBoolean() ? Math.min(24, lines.size()) : lines.size());
    switch (this) {
      case TRUNCATED -> {
        return text.substring(
            0,
            random.nextInt(3) == 0
                ? text.length() - 1 - random.nextInt(14)
                : random.nextInt(text.length()));
      }
      case LINES_SWAPPED -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case LINE_DROPPED -> lines.remove(line);
      case LINE_DOUBLED -> lines.add(line, lines.get(line));
      case CHARACTER_REPLACED -> {
        StringBuilder changed = new StringBuilder(lines.get(line) + " ");
        changed.setCharAt(
            random.nextInt(changed.length()), JUNK.charAt(random.nextInt(JUNK.length())));
        lines.set(line, changed.toString());
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /**
   * Reads a file of this name and content. Empty if it is refused, which must be by name; any other
   * failure is passed on.
   */
  public static <T> Optional<T> read(String name, byte[] content, Function<Path, T> reader)
      throws IOException {
    Path folder = Files.createTempDirectory("damaged");
    Path file = Files.write(folder.resolve(name), content);
    try {
      return Optional.of(reader.apply(file));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(name);
      return Optional.empty();
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  public <T> Optional<T> read(String name, String text, long seed, Function<Path, T> reader)
      throws IOException {
    return read(name, applyTo(text, seed).getBytes(StandardCharsets.UTF_8), reader);
  }
}
