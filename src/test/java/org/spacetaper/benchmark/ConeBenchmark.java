package org.spacetaper.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.cone.Cvxopt;
import org.spacetaper.numeric.cone.DenseProgram;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.Cases;
import org.spacetaper.synthesis.Settings;
import org.spacetaper.synthesis.StepProgram;
import org.spacetaper.testing.Fixtures;

/** One cone step of the published case, against CVXOPT on the same program. */
public final class ConeBenchmark {
  private static final int WARM_UP = 3000;
  private static final int REPEATS = 1000;

  private ConeBenchmark() {}

  public static void main(String[] args) throws Exception {
    Beams beams = Cases.strongest(Fixtures.BEAMS);
    ArraySpec array = ArraySpec.regular(16, 0.35, 0.35);
    Layout first =
        Cases.run(Settings.twoStep().on(array, beams), Fixtures.PATCH).history().stream()
            .filter(entry -> entry.step() == 2)
            .findFirst()
            .orElseThrow()
            .layout();
    StepProgram step =
        new StepProgram(
            array.withStart(first),
            beams,
            Cases.model(Fixtures.PATCH, beams).solve(first).patterns(),
            0.02);

    double[] seconds = new double[WARM_UP + REPEATS];
    double rho = 0;
    for (int k = 0; k < seconds.length; k++) {
      long began = System.nanoTime();
      rho = step.rho();
      seconds[k] = (System.nanoTime() - began) / 1e9;
    }
    double ours = median(Arrays.stream(seconds).skip(WARM_UP));
    DenseProgram dense = step.dense();
    List<Cvxopt.Answer> answers = Cvxopt.solve(Collections.nCopies(5, dense));
    double theirs = median(answers.stream().mapToDouble(Cvxopt.Answer::seconds));
    if (Math.abs(answers.get(0).objective() - rho) > 1e-5) {
      throw new IllegalStateException("Our rho is " + rho + ", but CVXOPT gave " + answers.get(0));
    }
    System.out.println(
        "Cone step, "
            + dense.cones().size()
            + " cones, warm: "
            + Numbers.fixed(1e3 * ours, 2)
            + " ms");
    System.out.println(
        "Cone step, CVXOPT on the same program: " + Numbers.fixed(1e3 * theirs, 0) + " ms");
    System.out.println(
        "Cone step, times faster than CVXOPT (goal 100): " + Numbers.fixed(theirs / ours, 0));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
