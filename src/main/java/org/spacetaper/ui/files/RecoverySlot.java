package org.spacetaper.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.spacetaper.project.Project;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.TextFiles;

/**
 * A folder that holds one window's unsaved work. Its owner locks it, and the system frees the lock
 * when that process dies: a slot that can be claimed was left by a crash.
 */
final class RecoverySlot implements AutoCloseable {
  /** Closing any channel of a file drops the whole process's lock, so ours are never probed. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;

  /**
   * Unsaved work, and the file that it belongs in. Without a file its paths are as from the slot.
   */
  record Content(Project project, Optional<Path> file) {}

  private RecoverySlot(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** A new, empty slot. */
  static RecoverySlot create(Path root) {
    Path folder = root.resolve(UUID.randomUUID().toString());
    try {
      Files.createDirectories(folder);
      return lock(folder).orElseThrow(() -> new IOException("it is locked"));
    } catch (IOException e) {
      throw new InputException(
          folder
              + " cannot be written: "
              + AtomicFiles.reason(e)
              + ". Correct that, or save often.",
          e);
    }
  }

  /** The slots that hold work, the newest first, whether or not their windows still live. */
  static List<Path> filled(Path root) {
    try (Stream<Path> folders = Files.list(root)) {
      return folders
          .filter(folder -> Files.exists(project(folder)))
          .sorted(Comparator.comparing(RecoverySlot::written).reversed())
          .toList();
    } catch (IOException noneYet) {
      return List.of();
    }
  }

  /** The slot, unless a living window has it. */
  static Optional<RecoverySlot> claim(Path folder) {
    try {
      return lock(folder);
    } catch (IOException goneMeanwhile) {
      return Optional.empty();
    }
  }

  static Instant written(Path folder) {
    return Instant.ofEpochMilli(project(folder).toFile().lastModified());
  }

  void write(Project project, Optional<Path> file, Path projectFolder) {
    // The project comes last, as its presence marks the slot as filled.
    AtomicFiles.write(folder.resolve("origin.txt"), file.map(Path::toString).orElse(""));
    ProjectFile.write(
        project(folder), file.isPresent() ? project : project.relocated(projectFolder, folder));
  }

  /** The work; paths of a project without a file lead from {@code untitledFolder}. */
  Content read(Path untitledFolder) {
    Project project = ProjectFile.read(project(folder));
    String origin = TextFiles.read(folder.resolve("origin.txt"), 1 << 20);
    return origin.isBlank()
        ? new Content(project.relocated(folder, untitledFolder), Optional.empty())
        : new Content(project, Optional.of(Path.of(origin)));
  }

  /** Deletes the work and the slot. */
  void discard() {
    FileUtils.deleteQuietly(project(folder).toFile());
    close();
    FileUtils.deleteQuietly(folder.toFile());
  }

  /** Leaves the work for a later start. */
  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(folder);
    }
  }

  private static Path project(Path folder) {
    return folder.resolve("project.json");
  }

  private static Optional<RecoverySlot> lock(Path folder) throws IOException {
    if (HELD.contains(folder)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    HELD.add(folder);
    return Optional.of(new RecoverySlot(folder, channel));
  }
}
