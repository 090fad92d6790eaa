package org.spacetaper.support;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Where the program keeps a user's settings, trusted commands and recovery files. */
public final class UserFolders {
  /** The system property that overrides the place; it wins over {@code SPACETAPER_HOME}. */
  public static final String PROPERTY = "spacetaper.home";

  private UserFolders() {}

  /** The folder, by the habit of the operating system. It may not exist yet. */
  public static Path home() {
    String chosen = System.getProperty(PROPERTY, System.getenv("SPACETAPER_HOME"));
    if (chosen != null && !chosen.isBlank()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    Path user = Path.of(System.getProperty("user.home"));
    if (system.startsWith("windows")) {
      return fromEnvironment("APPDATA").orElse(user).resolve("Spacetaper");
    }
    if (system.startsWith("mac")) {
      return user.resolve(Path.of("Library", "Application Support", "Spacetaper"));
    }
    return fromEnvironment("XDG_CONFIG_HOME").orElse(user.resolve(".config")).resolve("spacetaper");
  }

  private static Optional<Path> fromEnvironment(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }
}
