package org.spacetaper.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.support.InputException;

class FileSetTest {
  @TempDir Path folder;

  @Test
  void replacesAllFilesAndLeavesNothingElse() throws IOException {
    Files.writeString(folder.resolve("a"), "old");

    new FileSet().add(folder.resolve("a"), "new").add(folder.resolve("b"), "second").write();

    assertThat(folder.resolve("a")).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aFullDiskLeavesTheOldFiles() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    FileSet files =
        new FileSet()
            .add(folder.resolve("a"), "new")
            .add(
                folder.resolve("b"),
                out -> {
                  out.write(1);
                  throw new IOException("No space left on device");
                });

    assertUntouched(files, "No space left");
  }

  @Test
  void aFileThatCannotTakeItsPlaceBringsBackThoseBeforeIt() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    FileSet files =
        new FileSet()
            .add(folder.resolve("a"), "new")
            .add(folder.resolve("b"), "second")
            .add(folder.resolve("c".repeat(300)), "third");

    assertUntouched(files, "cannot be written");
  }

  private void assertUntouched(FileSet files, String message) {
    assertThatThrownBy(files::write)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("a")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }
}
