package org.spacetaper.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.formats.inspect.Inspection;
import org.spacetaper.formats.layout.LayoutFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.testing.ChildJvm;

/** Input past the limits, read by a child JVM with a small heap. */
class OversizedInputTest {
  @TempDir Path folder;

  /** Reads each file of the working folder, and prints why it is refused. */
  public static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      for (String name : arguments) {
        try {
          System.out.println(
              name.startsWith("layout")
                  ? LayoutFiles.read(Path.of(name), 28e9)
                  : Inspection.of(Path.of(name), Optional.empty(), 0, Optional.empty())
                      .get("format"));
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void isRefusedUnderASmallHeap() throws IOException, InterruptedException {
    sparse("huge.ffd", "0 180 3\n", 3L << 30);
    sparse("layout-huge.csv", "x_wl\n", 1L << 30);
    write("grid.ffd", "0 180 30000\n0 360 30000\n1 0 0 0\n", 0, n -> "");
    write("blocks.ffd", "0 180 3\n0 360 3\nFrequencies 2000000000\n", 0, n -> "");
    write(
        "grid.ffs", "3.0\nFarfield\n1\n0 0 0\n0 0 1\n1 0 0\n1\n1\n1\n1e9\n3601 1801\n", 0, n -> "");
    write(
        "grid.ffe",
        "#Frequency: 1e9\n#No. of Theta Samples: 2000000000\n#No. of Phi Samples: 9\n1 2\n",
        0,
        n -> "");
    write("grid.cut", "text\n0 1 2000000000 0 1 1 2\n1 0 0 0\n", 0, n -> "");
    write("line.csv", "angle_deg,re,im\n", 1 << 20, n -> "1,");
    write("rows.csv", "theta_deg,phi_deg,re,im\n", 1_300_000, n -> "5,5,1,0\n");
    write("ports.csv", "port,angle_deg,re,im\n", 20_000, n -> n + ",5,1,0\n");
    write(
        "diagonal.csv",
        "theta_deg,phi_deg,re,im\n",
        30_000,
        n -> n / 100.0 + "," + n / 100.0 + ",1,0\n");
    write("ports.s99999p", "# GHz S RI R 50\n1 0 0\n", 0, n -> "");
    write("index.json", "{\"element_pattern\": {}, \"a\": [", 2_000_000, n -> "[],");
    write("index.txt", "Source Name File Name\n", 1_000_000, n -> "a b\n");
    write("layout-rows.csv", "x_wl\n", 100_000, n -> n + "\n");
    List<String> names = List.of(Objects.requireNonNull(folder.toFile().list()));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                ChildJvm.java(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Child.class.getName()));
    command.addAll(names);
    String output = Outside.run(folder, command.toArray(String[]::new));
    assertThat(names)
        .allSatisfy(
            name ->
                assertThat(output.lines().filter(line -> line.startsWith(name)))
                    .as(output)
                    .singleElement()
                    .asString()
                    .contains("limit"));
  }

  private void sparse(String name, String start, long length) throws IOException {
    try (RandomAccessFile file =
        new RandomAccessFile(Files.writeString(folder.resolve(name), start).toFile(), "rw")) {
      file.setLength(length);
    }
  }

  private void write(String name, String start, int count, IntFunction<String> piece)
      throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(start);
      for (int n = 0; n < count; n++) {
        out.write(piece.apply(n));
      }
    }
  }
}
