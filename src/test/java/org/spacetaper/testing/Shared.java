package org.spacetaper.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds public sample files in the optional folder {@code shared} beside the checkout. */
public final class Shared {
  private Shared() {}

  /** The file or folder; the calling test is skipped, visibly, where it is absent. */
  public static Path require(String relative) {
    Path path = Path.of("..", "shared").resolve(relative).toAbsolutePath().normalize();
    Assumptions.assumeTrue(Files.exists(path), () -> "../shared/" + relative + " is not there");
    return path;
  }
}
