package org.spacetaper.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.em.Nec2c;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

/**
 * The built-in solvers: the cold coupling table, warm solves and slopes, and the ratio to nec2c.
 */
public final class SolverBenchmark {
  private static final AngleGrid GRID = Fixtures.BEAMS.grid();

  private SolverBenchmark() {}

  public static void main(String[] args) throws Exception {
    long began = System.nanoTime();
    CoupledModel patches = model(Fixtures.PATCH, GRID);
    // The table fits its octaves when a layout first needs them.
    patches.solve(irregular(16, 0));
    print("Patch coupling table, first use (goal 2000)", (System.nanoTime() - began) / 1e6);
    print("16 patch patterns (goal 20)", medianMs(600, seed -> patches.solve(irregular(16, seed))));
    print(
        "16 patch patterns and the slopes of 7 beams",
        medianMs(400, seed -> slopes(patches, irregular(16, seed))));

    CoupledModel dipoles = model(Fixtures.DIPOLE, GRID);
    double ours = medianMs(2000, seed -> dipoles.solve(irregular(16, seed)));
    double theirs = nec2cMs();
    print("16 dipole patterns", ours);
    print("16 dipole patterns, nec2c in one run with 21 segments each", theirs);
    System.out.println(
        "16 dipole patterns, times faster than nec2c (goal 100): "
            + Numbers.fixed(theirs / ours, 0));

    CoupledModel fine = model(Fixtures.PATCH, new AngleGrid(3601));
    print(
        "160 patch patterns on 3601 angles and the slopes of 7 beams",
        medianMs(4, seed -> slopes(fine, irregular(160, seed))));
  }

  private static CoupledModel model(Element element, AngleGrid grid) {
    return BuiltInSolver.model(element, Fixtures.FREQUENCY_HZ, grid, new RunControl());
  }

  private static Layout irregular(int count, int seed) {
    double[] x = new Random(seed).doubles(count, 0.35, 0.7).toArray();
    Arrays.parallelPrefix(x, Double::sum);
    return Layout.of(x);
  }

  private static void slopes(CoupledModel model, Layout layout) {
    model.solve(layout).slopes(BeamFormer.weights(layout, Fixtures.BEAMS, PhaseTrim.NONE));
  }

  private static double nec2cMs() throws IOException {
    Path folder = Files.createTempDirectory("nec2c");
    try {
      Nec2c.writeDeck(Fixtures.DIPOLE, irregular(16, 0), folder);
      return medianMs(6, seed -> Nec2c.run(folder));
    } finally {
      Files.deleteIfExists(folder.resolve("array.nec"));
      Files.deleteIfExists(folder.resolve("array.out"));
      Files.delete(folder);
    }
  }

  /** The median of the later half of the runs; the earlier half warms up. */
  private static double medianMs(int runs, IntConsumer work) {
    double[] millis = new double[runs];
    for (int run = 0; run < runs; run++) {
      long began = System.nanoTime();
      work.accept(run);
      millis[run] = (System.nanoTime() - began) / 1e6;
    }
    Arrays.sort(millis, runs / 2, runs);
    return millis[3 * runs / 4];
  }

  private static void print(String label, double millis) {
    System.out.println(label + ": " + Numbers.significant(millis, 3) + " ms");
  }
}
