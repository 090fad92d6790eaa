package org.spacetaper.numeric.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/** A seeded program with a feasible point, in our solver's form and written out. */
final class RandomProgram implements Residuals {
  final ConeProgram program;
  final DenseProgram dense;
  private final Random random;
  private final int curves;
  private final int samples;

  RandomProgram(long seed, int shared, int curves, int blockSize, int samples) {
    random = new Random(seed);
    this.curves = curves;
    this.samples = samples;
    program = new ConeProgram(shared, curves, blockSize);
    dense = new DenseProgram(new ArrayList<>(), new ArrayList<>(), List.of(), new ArrayList<>());
    double[] inside = random.doubles(program.unknowns(), -0.3, 0.3).toArray();
    for (int k = 0; k < inside.length; k++) {
      addUnknown(k, inside[k] - random.nextDouble(0.05, 1), inside[k] + random.nextDouble(0.05, 1));
    }
    for (int curve = 0; curve < curves; curve++) {
      double[] factors = gaussians(1);
      DenseProgram.Row row = row(curve, factors, 0);
      limit(curve, factors, row.times(inside) + random.nextDouble(0.01, 0.3));
      for (int i = 0; i < samples; i++) {
        dense
            .cones()
            .add(
                new DenseProgram.Cone(
                    row(curve, gaussians(0.3), 0.4 * random.nextGaussian()),
                    row(curve, gaussians(0.3), 0.4 * random.nextGaussian())));
      }
    }
  }

  void limit(int curve, double[] factors, double bound) {
    program.limit(curve, factors, bound);
    dense.limits().add(row(curve, factors, bound));
  }

  ConeSolution solve(Accuracy accuracy) {
    return ConeSolver.solve(program, this, List.of(), accuracy, new RunControl());
  }

  @Override
  public ComplexMatrix atOrigin() {
    ComplexMatrix values = new ComplexMatrix(curves, samples);
    for (int k = 0; k < dense.cones().size(); k++) {
      DenseProgram.Cone cone = dense.cones().get(k);
      values.set(k / samples, k % samples, cone.re().bound(), cone.im().bound());
    }
    return values;
  }

  @Override
  public ComplexMatrix at(double[] x) {
    ComplexMatrix values = atOrigin();
    for (int k = 0; k < dense.cones().size(); k++) {
      values.re(k / samples)[k % samples] += dense.cones().get(k).re().times(x);
      values.im(k / samples)[k % samples] += dense.cones().get(k).im().times(x);
    }
    return values;
  }

  @Override
  public void gradient(Sample sample, double[] re, double[] im) {
    DenseProgram.Cone cone = dense.cones().get(sample.curve() * samples + sample.index());
    Arrays.setAll(re, k -> cone.re().factors().get(program.unknown(sample.curve(), k)));
    Arrays.setAll(im, k -> cone.im().factors().get(program.unknown(sample.curve(), k)));
  }

  private void addUnknown(int unknown, double least, double most) {
    double cost = 0.05 * random.nextGaussian();
    program.addCost(unknown, cost);
    dense.cost().add(cost);
    program.bound(unknown, least, most);
    double[] unit = new double[program.unknowns()];
    unit[unknown] = 1;
    dense.limits().add(DenseProgram.Row.of(unit, most));
    unit[unknown] = -1;
    dense.limits().add(DenseProgram.Row.of(unit, -least));
  }

  private double[] gaussians(double size) {
    return DoubleStream.generate(() -> size * random.nextGaussian())
        .limit(program.localSize())
        .toArray();
  }

  private DenseProgram.Row row(int curve, double[] local, double bound) {
    double[] all = new double[program.unknowns()];
    for (int k = 0; k < local.length; k++) {
      all[program.unknown(curve, k)] = local[k];
    }
    return DenseProgram.Row.of(all, bound);
  }
}
