package org.spacetaper.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text files in the encodings that users' programs save. */
public final class TextFiles {
  private TextFiles() {}

  /** The whole text of a file of at most {@code maxBytes}, without a byte-order mark. */
  public static String read(Path file, long maxBytes) {
    try {
      if (Files.size(file) > maxBytes) {
        throw new InputException(
            file + " is larger than the limit of " + (maxBytes >> 20) + " MB.");
      }
      String text = Files.readString(file);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be read: " + AtomicFiles.reason(e) + ". Check the path.", e);
    }
  }
}
