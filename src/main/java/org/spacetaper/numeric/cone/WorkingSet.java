package org.spacetaper.numeric.cone;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spacetaper.numeric.ComplexMatrix;

/** The residuals that the interior-point method sees, in the order in which they joined. */
final class WorkingSet {
  private final ConeProgram program;
  private final Residuals residuals;
  private final Map<Residuals.Sample, Disc> discs = new LinkedHashMap<>();

  WorkingSet(ConeProgram program, Residuals residuals) {
    this.program = program;
    this.residuals = residuals;
  }

  void add(Residuals.Sample sample) {
    discs.computeIfAbsent(sample, this::disc);
  }

  /**
   * Adds the highest new peaks above the floor. An optimum rests on at most one residual more than
   * there are unknowns, so a small multiple of that is enough for one round.
   */
  void addPeaks(Magnitudes magnitudes, double floor) {
    magnitudes.peaks(floor).stream()
        .filter(sample -> !discs.containsKey(sample))
        .limit(2L * program.unknowns() + 16)
        .forEachOrdered(this::add);
  }

  List<Disc> discs() {
    return List.copyOf(discs.values());
  }

  double largest(Magnitudes magnitudes) {
    return discs.keySet().stream().mapToDouble(magnitudes::of).max().orElse(0);
  }

  List<Residuals.Sample> above(Magnitudes magnitudes, double floor) {
    return discs.keySet().stream().filter(sample -> magnitudes.of(sample) >= floor).toList();
  }

  private Disc disc(Residuals.Sample sample) {
    double[] re = new double[program.localSize()];
    double[] im = new double[program.localSize()];
    residuals.gradient(sample, re, im);
    ComplexMatrix origin = residuals.atOrigin();
    return new Disc(
        program.block(sample.curve()),
        origin.re(sample.curve())[sample.index()],
        origin.im(sample.curve())[sample.index()],
        re,
        im);
  }
}
