package org.spacetaper.jobs.running;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** Lets one run at a time work in a folder. The system frees the lock when its process dies. */
public final class FolderLock {
  // Closing any channel to a file drops the whole process's lock on it, so threads queue here.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private FolderLock() {}

  /** Creates the folder, waits until no other run uses it, and does the work. */
  public static <T> T holding(Path folder, RunControl control, Supplier<T> work) {
    try {
      Path file =
          (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
              .toRealPath()
              .resolve(".lock");
      while (!HELD.add(file)) {
        await(folder, control);
      }
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        while (!acquire(channel, folder, control)) {
          await(folder, control);
        }
        return work.get();
      } finally {
        HELD.remove(file);
      }
    } catch (IOException e) {
      throw new InputException(
          folder + " cannot be written: " + AtomicFiles.reason(e) + ". Choose another folder.", e);
    }
  }

  private static boolean acquire(FileChannel channel, Path folder, RunControl control) {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      control
          .reporter()
          .warn(
              "The file system of "
                  + folder
                  + " has no locks. Do not start a second run in this folder.");
      return true;
    }
  }

  private static void await(Path folder, RunControl control) {
    control.reporter().status("Waiting for another run that uses " + folder);
    Waiting.sleep(200, control);
  }
}
