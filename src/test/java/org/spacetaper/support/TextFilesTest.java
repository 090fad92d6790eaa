package org.spacetaper.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String TEXT = "{\"name\": \"Réseau à 30°\"}\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEveryEncoding(String charset, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a"), (mark ? "\uFEFF" : "") + TEXT, Charset.forName(charset));
    assertThat(TextFiles.read(file, 1000)).isEqualTo(TEXT);
    StringWriter streamed = new StringWriter();
    try (var reader = TextFiles.open(file, 1000)) {
      reader.transferTo(streamed);
    }
    assertThat(streamed).hasToString(TEXT);
  }

  @Test
  void refusesWhatIsNoTextFile() throws IOException {
    Path workbook =
        Files.write(
            folder.resolve("a.xlsx"),
            new byte[] {'P', 'K', 3, 4, 20, 0, 6, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 0, 9});
    assertThatThrownBy(() -> TextFiles.read(workbook, 1000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a text file");
    assertThatThrownBy(() -> TextFiles.read(workbook, 10))
        .hasMessageContaining("limit of 10 bytes");
    assertThatThrownBy(() -> TextFiles.read(folder, 1000)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("none"), 1000))
        .hasMessageContaining("no such file");
  }
}
