package org.spacetaper.jobs.running;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Follows a log file that another process writes. */
final class LogTail {
  private static final int CHUNK_BYTES = 16_384;
  private static final int END_LINES = 15;
  private static final int LINE_LENGTH = 300;

  private final Path file;
  private long position;

  LogTail(Path file) {
    this.file = file;
  }

  /** The last lines of a log, indented, for an error message. */
  static String end(Path file) {
    List<String> lines = new ArrayList<>();
    new LogTail(file).forward(lines::add, true);
    if (lines.isEmpty()) {
      return "Its log " + file + " is empty.";
    }
    return "The end of "
        + file
        + ":\n  "
        + String.join("\n  ", lines.subList(Math.max(0, lines.size() - END_LINES), lines.size()));
  }

  /**
   * Passes on the lines added since the last call. Of a flood, only the newest are passed on.
   *
   * @param ended whether a last line without its line end is complete
   */
  void forward(Consumer<String> sink, boolean ended) {
    byte[] bytes = unread();
    int length = bytes.length;
    while (!ended && length > 0 && bytes[length - 1] != '\n' && bytes[length - 1] != '\r') {
      length--;
    }
    position += length;
    new String(bytes, 0, length, StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.substring(0, Math.min(line.length(), LINE_LENGTH)))
        .map(
            line ->
                line.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "")
                    .replaceAll("\\p{Cc}", " ")
                    .stripTrailing())
        .forEach(sink);
  }

  private byte[] unread() {
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "r")) {
      long size = log.length();
      position = Math.min(size, Math.max(position, size - CHUNK_BYTES));
      byte[] bytes = new byte[(int) (size - position)];
      log.seek(position);
      log.readFully(bytes);
      return bytes;
    } catch (IOException notThereYet) {
      return new byte[0];
    }
  }
}
