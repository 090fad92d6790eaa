package org.spacetaper.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.project.Design;
import org.spacetaper.project.Engine;
import org.spacetaper.support.UserFolders;

/** Keeps one engine per open file, so that imported and simulated patterns outlast edits. */
final class Engines {
  private final Document document;
  private @Nullable Engine engine;
  private Optional<Path> file = Optional.empty();

  Engines(Document document) {
    this.document = document;
  }

  Engine current() {
    Design design = document.project().design();
    Optional<Path> present = document.fileProperty().get();
    Engine known = engine;
    if (known == null || !present.equals(file)) {
      file = present;
      known =
          present
              .map(path -> Engine.forFile(design, path))
              .orElseGet(
                  () -> new Engine(design, document.folder(), UserFolders.home().resolve("work")));
    }
    engine = known.design().equals(design) ? known : known.with(design);
    return engine;
  }

  /** Makes the next engine read its pattern files anew. */
  void forget() {
    engine = null;
  }
}
