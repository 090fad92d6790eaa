package org.spacetaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.testing.ChildJvm;

class LibraryExampleTest {
  @Test
  void theDocumentedExampleRunsWithoutJavaFx(@TempDir Path folder) throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*(openjfx|fair-acc|controlsfx|atlantafx|ikonli).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path output = folder.resolve("output.txt");
    Process example =
        new ProcessBuilder(
                ChildJvm.java(),
                "-cp",
                classPath,
                "docs/examples/OptimiseArray.java",
                "sample-projects/dipoles.json")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertThat(example.waitFor()).as(Files.readString(output)).isZero();
    Matcher level = Pattern.compile("SLL in dB: (\\S+)").matcher(Files.readString(output));
    assertThat(level.find()).isTrue();
    assertThat(Double.parseDouble(level.group(1))).isLessThan(-15);
  }
}
