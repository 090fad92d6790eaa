package org.spacetaper.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;

/** Files that belong together, and are written all or not at all. */
public final class FileSet {
  private final Map<Path, AtomicFiles.Content> contents = new LinkedHashMap<>();

  /** Adds a UTF-8 text. */
  public FileSet add(Path file, String text) {
    return add(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  FileSet add(Path file, AtomicFiles.Content content) {
    contents.put(file, content);
    return this;
  }

  public List<Path> paths() {
    return List.copyOf(contents.keySet());
  }

  /** Those of the files that are there already; the user must be asked before they are replaced. */
  public static List<Path> existing(List<Path> files) {
    return files.stream().filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).toList();
  }

  /**
   * Creates or replaces every file. All are written in full before the first takes its place, and a
   * failure puts back what was there.
   *
   * @throws InputException if one cannot be written
   */
  public void write() {
    if (contents.size() == 1) {
      contents.forEach(AtomicFiles::write);
      return;
    }
    for (Path file : existing(paths())) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file + " is a folder or a device, not a file. Choose another place.");
      }
    }
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      contents.forEach(
          (file, content) -> {
            Path draft = beside(file, ".part");
            drafts.put(file, draft);
            AtomicFiles.write(draft, content);
          });
      swapIn(drafts);
    } catch (IOException | InputException e) {
      String reason =
          (e instanceof IOException ? e : e.getCause()) instanceof IOException io
              ? AtomicFiles.reason(io)
              : e.getMessage();
      throw new InputException(
          paths().get(0)
              + " and the files with it cannot be written: "
              + reason
              + ". Choose another place, or correct that and try again.",
          e);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  private static void swapIn(Map<Path, Path> drafts) throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    List<Path> replaced = new ArrayList<>();
    try {
      for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
        Path file = entry.getKey();
        if (Files.exists(file)) {
          Path old = beside(file, ".old");
          done.push(Move.perform(file, old));
          replaced.add(old);
        }
        done.push(Move.perform(entry.getValue(), file));
      }
    } catch (IOException e) {
      for (Move move : done) {
        Move.perform(move.to(), move.from());
      }
      throw e;
    }
    replaced.forEach(old -> old.toFile().delete());
  }

  private static Path beside(Path file, String ending) {
    return file.resolveSibling("." + UUID.randomUUID() + ending);
  }

  private record Move(Path from, Path to) {
    static Move perform(Path from, Path to) throws IOException {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      return new Move(from, to);
    }
  }
}
