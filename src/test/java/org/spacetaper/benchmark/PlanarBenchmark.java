package org.spacetaper.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spacetaper.array.Layout;
import org.spacetaper.project.Design;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.PlanarCase;

/**
 * One start for 64 cosine elements in a plane, against a study in NumPy and SciPy. Both layouts get
 * the same exact evaluation. Times are the CPU time of the whole process during the search, so ours
 * includes Java's compilers, from cold.
 */
public final class PlanarBenchmark {
  private static final Path SHARED = Path.of("..", "shared");
  private static final Path STUDY = SHARED.resolve("studies/planar_ideal.py");
  private static final Path PROJECT = SHARED.resolve("projects/planar-cosine-64.json");
  private static final int SEED = 1;

  /** Prints the seconds, all x, all y, and the libraries. */
  private static final String DRIVER =
      """
      import os, runpy, sys, time, numpy
      study = runpy.run_path(sys.argv[1])
      began = time.process_time()
      p = study['search'](int(sys.argv[2]), float(sys.argv[3]), float(sys.argv[4]), int(sys.argv[5]), 1)
      print(time.process_time() - began)
      print(*p[0])
      print(*p[1])
      maps = open('/proc/self/maps').read() if os.path.exists('/proc/self/maps') else ''
      kernel = os.environ.get('OPENBLAS_CORETYPE')
      print('NumPy', numpy.__version__, 'with' if 'openblas' in maps else 'without', 'OpenBLAS' + (' held to ' + kernel if kernel else ''))
      """;

  private record Reached(Layout layout, double seconds) {}

  private PlanarBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (!Files.exists(PROJECT) || !Files.exists(STUDY)) {
      System.out.println("Skipped: " + PROJECT + " or " + STUDY + " is not there");
      return;
    }
    Design design = ProjectFile.read(PROJECT).design();
    PlanarCase planar =
        new PlanarCase(design.array(), design.beams(), design.element(), design.frequencyHz());
    List<Reached> ours = new ArrayList<>();
    double began = cpuSeconds();
    Layout last = planar.place(SEED, found -> ours.add(new Reached(found, cpuSeconds() - began)));
    print("Planar start, ours to its end", planar, new Reached(last, cpuSeconds() - began));

    Optional<String> python = python();
    if (python.isEmpty()) {
      System.out.println("Skipped the study: no python3 has NumPy and SciPy");
      return;
    }
    List<String> lines = study(python.get(), design);
    Reached theirs =
        new Reached(
            Layout.planar(numbers(lines.get(1)), numbers(lines.get(2))), numbers(lines.get(0))[0]);
    double level = print("Planar start, the study on one core, " + lines.get(3), planar, theirs);
    Reached matched =
        ours.stream()
            .filter(each -> planar.evaluate(each.layout()).sllDb() <= level)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Our start ended above the study's"));
    print("Planar start, ours to the study's level", planar, matched);
    System.out.println(
        "Planar start, times sooner than the study (goal 5): "
            + Numbers.fixed(theirs.seconds() / matched.seconds(), 1));
  }

  private static double print(String title, PlanarCase planar, Reached reached) {
    double level = planar.evaluate(reached.layout()).sllDb();
    System.out.println(
        title
            + ": "
            + Numbers.fixed(level, 2)
            + " dB, "
            + Numbers.fixed(reached.seconds(), 2)
            + " s");
    return level;
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  /** The user's own Python if it has SciPy, or else Debian's. */
  private static Optional<String> python() throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      try {
        ProcessBuilder probe = new ProcessBuilder(python, "-c", "import scipy.optimize");
        if (probe.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0) {
          return Optional.of(python);
        }
      } catch (IOException absent) {
        System.out.println("There is no " + python);
      }
    }
    return Optional.empty();
  }

  private static List<String> study(String python, Design design)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                python,
                "-c",
                DRIVER,
                STUDY.toString(),
                String.valueOf(design.array().count()),
                String.valueOf(design.beams().radiusUv().orElseThrow()),
                String.valueOf(design.array().maxLengthWl().orElseThrow()),
                String.valueOf(SEED))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The study failed");
    }
    return output.lines().toList();
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
