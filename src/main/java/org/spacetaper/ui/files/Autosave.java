package org.spacetaper.ui.files;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.util.Duration;
import org.spacetaper.project.Project;
import org.spacetaper.support.InputException;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.session.Document;
import org.spacetaper.ui.session.Session;

/** Keeps a copy of unsaved work in the user's folder, and offers the copies that crashes left. */
public final class Autosave implements AutoCloseable {
  private static final Duration DELAY = Duration.seconds(1);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT);
  private static final ButtonType RECOVER = new ButtonType("Recover", ButtonData.OK_DONE);
  private static final ButtonType DISCARD = new ButtonType("Discard", ButtonData.NO);

  private final Session session;
  private final Document document;
  private final Path root;
  private final PauseTransition delay = new PauseTransition(DELAY);
  private final AtomicBoolean failureShown = new AtomicBoolean();

  /** The end of the chain of disk operations, which gives the slot that is then in use. */
  private CompletableFuture<Optional<RecoverySlot>> slot =
      CompletableFuture.completedFuture(Optional.empty());

  private boolean closed;

  public Autosave(Session session, Path home) {
    this.session = session;
    document = session.document();
    root = home.resolve("recovery");
    delay.setOnFinished(event -> write());
    document.projectProperty().subscribe((before, after) -> delay.play());
    document
        .dirtyProperty()
        .subscribe(
            (was, dirty) -> {
              if (dirty) {
                delay.play();
              } else {
                discard();
              }
            });
    document.onOpened(this::discard);
  }

  /** Asks about each copy that no living window owns, until one is recovered. */
  public void offerRecovery() {
    for (Path folder : RecoverySlot.filled(root)) {
      Optional<RecoverySlot> left = RecoverySlot.claim(folder);
      if (left.isPresent() && offer(left.get(), RecoverySlot.written(folder))) {
        return;
      }
    }
  }

  /** Ends autosaving. A copy that has not been discarded is offered at the next start. */
  @Override
  public void close() {
    closed = true;
    delay.stop();
    slot.join().ifPresent(RecoverySlot::close);
  }

  private boolean offer(RecoverySlot left, Instant written) {
    RecoverySlot.Content content;
    try {
      content = left.read(Path.of("").toAbsolutePath());
    } catch (InputException damaged) {
      settle(
          left,
          Dialogs.choose(
              session.window(),
              "Unsaved work was found, but cannot be read",
              Dialogs.describe(damaged),
              DISCARD));
      return false;
    }
    boolean savedSince =
        content
            .file()
            .filter(file -> file.toFile().lastModified() > written.toEpochMilli())
            .isPresent();
    Optional<ButtonType> answer =
        Dialogs.choose(
            session.window(),
            "Recover “" + content.project().name() + "”?",
            "Spacetaper ended with unsaved changes to "
                + content.file().map(Path::toString).orElse("this project")
                + ", last kept on "
                + TIME.format(written.atZone(ZoneId.systemDefault()))
                + (savedSince ? ". The file has been saved since then" : "")
                + ". Cancel keeps the changes for the next start.",
            RECOVER,
            DISCARD);
    if (!answer.equals(Optional.of(RECOVER))) {
      settle(left, answer);
      return false;
    }
    document.restore(content.project(), content.file());
    // The slot goes on as this window's own, so the work is on disk throughout.
    slot = slot.thenApply(none -> Optional.of(left));
    return true;
  }

  private static void settle(RecoverySlot left, Optional<ButtonType> answer) {
    if (answer.isPresent()) {
      left.discard();
    } else {
      left.close();
    }
  }

  private void write() {
    if (closed || !document.dirtyProperty().get()) {
      return;
    }
    Project project = document.project();
    Optional<Path> file = document.fileProperty().get();
    Path folder = document.folder();
    slot =
        slot.thenApplyAsync(
            present -> {
              Optional<RecoverySlot> used = present;
              try {
                used = Optional.of(present.orElseGet(() -> RecoverySlot.create(root)));
                used.get().write(project, file, folder);
              } catch (RuntimeException failure) {
                if (!failureShown.getAndSet(true)) {
                  Platform.runLater(() -> session.showError("Autosave does not work", failure));
                }
              }
              return used;
            },
            Autosave::onOwnThread);
  }

  /** Removes this window's copy, as the user has saved the work or given it up. */
  public void discard() {
    slot =
        slot.thenApplyAsync(
            present -> {
              present.ifPresent(RecoverySlot::discard);
              return Optional.empty();
            },
            Autosave::onOwnThread);
  }

  /** The common pool may be taken up by a search. */
  private static void onOwnThread(Runnable work) {
    new Thread(work, "spacetaper-autosave").start();
  }
}
