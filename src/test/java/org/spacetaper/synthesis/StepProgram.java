package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.DenseProgram;
import org.spacetaper.support.RunControl;

/** One published cone step, for our solver and written out straight from the paper's formulas. */
public final class StepProgram {
  private final Search search;
  private final PatternSet patterns;
  private final ArraySpec array;
  private final Layout layout;
  private final double boundWl;

  /** The step from the array's starting layout. */
  public StepProgram(ArraySpec array, Beams beams, PatternSet patterns, double boundWl) {
    search = Search.of(Settings.twoStep().bound(boundWl).on(array, beams), new RunControl());
    this.patterns = patterns;
    this.array = array;
    this.layout = array.start();
    this.boundWl = boundWl;
  }

  /** Our solver's rho: from the patterns to the new layout, with no hints from an earlier step. */
  public double rho() {
    return step().rho();
  }

  /** Where a step leads, and the level that the linearised fields have there. */
  record Result(Layout layout, double rho) {}

  Result step() {
    Candidate at =
        search.candidate(
            search.start(), List.of(new PointPatterns(OperatingPoint.design(1), patterns)));
    ConeSubproblem program = ConeSubproblem.published(at, search);
    ConeSolution step = program.solve(List.of());
    return new Result(program.reached(step).layout(), step.rho() * at.level());
  }

  public DenseProgram dense() {
    List<DenseProgram.Row> limits = new ArrayList<>();
    List<DenseProgram.Row> equalities = new ArrayList<>();
    int last = layout.count() - 1;
    for (int n = 0; n <= last; n++) {
      limits.add(row(n, 1, n, 0, boundWl));
      limits.add(row(n, -1, n, 0, boundWl));
      if (n < last) {
        limits.add(row(n, 1, n + 1, -1, layout.gap(n) - array.minSpacingWl()));
      }
      if (n < last && array.maxSpacingWl().isPresent()) {
        limits.add(row(n, -1, n + 1, 1, array.maxSpacingWl().getAsDouble() - layout.gap(n)));
      }
      if (array.isPinned(n)) {
        equalities.add(row(n, 1, n, 0, 0));
      }
      if (array.symmetric() && n <= last - n) {
        equalities.add(row(n, 1, last - n, 1, 0));
      }
    }
    array.maxLengthWl().ifPresent(most -> limits.add(row(0, -1, last, 1, most - layout.length())));
    return new DenseProgram(Collections.nCopies(layout.count(), 0.0), limits, equalities, cones());
  }

  private List<DenseProgram.Cone> cones() {
    Beams beams = search.objective().beams();
    List<BeamFigures> figures = Evaluation.of(layout, patterns, beams).figures();
    double strongest = figures.stream().mapToDouble(BeamFigures::peak).max().orElseThrow();
    double[] sines = patterns.grid().sines();
    List<DenseProgram.Cone> cones = new ArrayList<>();
    for (int beam = 0; beam < beams.count(); beam++) {
      double peak = beams.reference() == Beams.Reference.OWN ? figures.get(beam).peak() : strongest;
      for (int i = 0; i < sines.length; i++) {
        if (beams.isSideLobe(beam, patterns.grid().angleDeg(i))) {
          cones.add(cone(i, Wavelength.K * (sines[i] - beams.sine(beam)), peak));
        }
      }
    }
    return cones;
  }

  private DenseProgram.Cone cone(int angle, double detuning, double peak) {
    double[] re = new double[layout.count()];
    double[] im = new double[layout.count()];
    for (int n = 0; n < re.length; n++) {
      double cos = Math.cos(detuning * layout.position(n)) / peak;
      double sin = Math.sin(detuning * layout.position(n)) / peak;
      re[n] = patterns.sharedField().re(n)[angle] * cos - patterns.sharedField().im(n)[angle] * sin;
      im[n] = patterns.sharedField().re(n)[angle] * sin + patterns.sharedField().im(n)[angle] * cos;
    }
    return new DenseProgram.Cone(
        DenseProgram.Row.of(
            Arrays.stream(im).map(v -> -detuning * v).toArray(), Arrays.stream(re).sum()),
        DenseProgram.Row.of(
            Arrays.stream(re).map(v -> detuning * v).toArray(), Arrays.stream(im).sum()));
  }

  private DenseProgram.Row row(
      int first, double ofFirst, int second, double ofSecond, double bound) {
    double[] factors = new double[layout.count()];
    factors[first] += ofFirst;
    factors[second] += ofSecond;
    return DenseProgram.Row.of(factors, bound);
  }
}
