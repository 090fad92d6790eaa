package org.spacetaper.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a program that the project did not write. */
public final class Outside {
  private Outside() {}

  /** All that the program prints; it must succeed. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    return run(folder, 0, command);
  }

  /** All that the program prints; it must end with this status. */
  public static String run(Path folder, int status, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, ".", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(process.exitValue()).as(output).isEqualTo(status);
    return output;
  }
}
