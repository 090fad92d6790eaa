package org.spacetaper.ui.files;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.apache.commons.lang3.EnumUtils;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.TextFiles;

/**
 * The user's preferences and recent files. Each access goes to the file, so that windows do not
 * undo each other's changes. A damaged or unwritable file costs only the preferences.
 */
public final class Settings {
  private static final int RECENT_FILES = 10;
  private static final long MAX_BYTES = 1 << 20;

  private final Path file;

  public Settings(Path home) {
    file = home.resolve("workbench.properties");
  }

  /** Gives a property its remembered value, and remembers its changes. */
  public <E extends Enum<E>> void remember(String name, ObjectProperty<E> property) {
    E fallback = property.get();
    property.set(
        EnumUtils.getEnum(fallback.getDeclaringClass(), read().getProperty(name), fallback));
    property.subscribe((before, after) -> update(all -> all.setProperty(name, after.name())));
  }

  /** The projects that were last opened or saved, the newest first. */
  public List<Path> recent() {
    try {
      return read().getProperty("recent", "").lines().map(Path::of).toList();
    } catch (InvalidPathException damaged) {
      return List.of();
    }
  }

  void addRecent(Path project) {
    String lines =
        Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recent().stream())
            .distinct()
            .limit(RECENT_FILES)
            .map(Path::toString)
            .collect(Collectors.joining("\n"));
    update(all -> all.setProperty("recent", lines));
  }

  private Properties read() {
    Properties all = new Properties();
    try {
      all.load(new StringReader(TextFiles.read(file, MAX_BYTES)));
      return all;
    } catch (IOException | InputException | IllegalArgumentException absentOrDamaged) {
      return new Properties();
    }
  }

  private void update(Consumer<Properties> change) {
    Properties all = read();
    change.accept(all);
    try {
      AtomicFiles.write(file, out -> all.store(out, "Spacetaper"));
    } catch (InputException failure) {
      Logger.getLogger(Settings.class.getName()).log(Level.WARNING, failure.getMessage());
    }
  }
}
