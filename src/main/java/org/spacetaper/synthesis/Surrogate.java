package org.spacetaper.synthesis;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarPatterns;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.SampledPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.ComplexMatrix;

/** The built-in model standing in for an external solver. */
final class Surrogate {
  private Surrogate() {}

  /** The model as it is, with its figures marked as predictions. */
  static FieldModel uncorrected(FieldModel model) {
    return state -> model.solve(state).stream().map(Surrogate::asPrediction).toList();
  }

  private static FieldModel.Solved asPrediction(FieldModel.Solved solved) {
    PatternSet own = solved.patterns();
    return new FieldModel.Solved(
        solved.predicted(own.sharedField(), own.gainScaled(), own.scattering()), solved.coupling());
  }

  /**
   * The model times one fitted complex scale, plus each element's residual and that of the S
   * matrix. It gives exactly the external patterns at the state that they belong to.
   *
   * @param model has the same cases as the external patterns
   */
  static FieldModel corrected(FieldModel model, ArrayState anchor, List<PointPatterns> external) {
    List<PointPatterns> own = model.patterns(anchor);
    List<UnaryOperator<FieldModel.Solved>> corrections =
        IntStream.range(0, own.size())
            .mapToObj(c -> correction(own.get(c).patterns(), external.get(c).patterns()))
            .toList();
    return state -> {
      List<FieldModel.Solved> solved = model.solve(state);
      return IntStream.range(0, solved.size())
          .mapToObj(c -> corrections.get(c).apply(solved.get(c)))
          .toList();
    };
  }

  private static UnaryOperator<FieldModel.Solved> correction(PatternSet own, PatternSet external) {
    if (external.plane().isPresent()) {
      return planarCorrection(own, external);
    }
    ComplexMatrix target = external.on(own.grid()).sharedField();
    Scale scale = Scale.fit(own.sharedField(), target);
    ComplexMatrix residual = scale.negated().timesPlus(own.sharedField(), target);
    return solved ->
        new FieldModel.Solved(
            solved.predicted(
                scale.timesPlus(solved.patterns().sharedField(), residual),
                external.gainScaled(),
                external.scattering().map(known -> moved(known, own, solved.patterns()))),
            solved.coupling().map(coupling -> coupling.withFieldsTimes(scale::times)));
  }

  /** The same in a plane, on the directions that the external patterns have. */
  private static UnaryOperator<FieldModel.Solved> planarCorrection(
      PatternSet own, PatternSet external) {
    SampledPatterns.Grid grid = SampledPatterns.of(external.plane().orElseThrow()).grid();
    Function<PatternSet, ComplexMatrix> sampled =
        patterns -> {
          PolarisedField ports = patterns.plane().orElseThrow().ports(grid);
          return ports.alongX().above(ports.alongY());
        };
    ComplexMatrix from = sampled.apply(own);
    ComplexMatrix target = sampled.apply(external);
    Scale scale = Scale.fit(from, target);
    ComplexMatrix residual = scale.negated().timesPlus(from, target);
    return solved -> {
      PatternSet model = solved.patterns();
      ComplexMatrix both = scale.timesPlus(sampled.apply(model), residual);
      PlanarPatterns plane =
          SampledPatterns.of(
              model.layout(),
              grid,
              new PolarisedField(
                  both.rowRange(0, model.count()), both.rowRange(model.count(), both.rows())));
      return new FieldModel.Solved(
          solved
              .result()
              .map(
                  any ->
                      PatternSet.of(
                          plane,
                          model.grid(),
                          external.gainScaled(),
                          external.scattering().map(known -> moved(known, own, model)),
                          Basis.SURROGATE,
                          model.solver())),
          solved.coupling().map(coupling -> coupling.withFieldsTimes(scale::times)));
    };
  }

  /** The external S matrix, changed as the model's changes from one state to another. */
  private static Scattering moved(Scattering external, PatternSet from, PatternSet to) {
    if (from.scattering().isEmpty() || to.scattering().isEmpty()) {
      return external;
    }
    ComplexMatrix change =
        to.scattering().get().sharedMatrix().plus(-1, from.scattering().get().sharedMatrix());
    return new Scattering(external.sharedMatrix().plus(1, change), external.referenceOhm());
  }

  /** A complex factor. */
  private record Scale(double re, double im) {
    /** The factor that brings one matrix closest to another, by least squares. */
    static Scale fit(ComplexMatrix from, ComplexMatrix to) {
      double re = 0;
      double im = 0;
      double power = 0;
      for (int row = 0; row < from.rows(); row++) {
        for (int i = 0; i < from.columns(); i++) {
          double a = from.re(row)[i];
          double b = from.im(row)[i];
          re += a * to.re(row)[i] + b * to.im(row)[i];
          im += a * to.im(row)[i] - b * to.re(row)[i];
          power += a * a + b * b;
        }
      }
      return new Scale(re / power, im / power);
    }

    Scale negated() {
      return new Scale(-re, -im);
    }

    ComplexMatrix times(ComplexMatrix matrix) {
      return timesPlus(matrix, new ComplexMatrix(matrix.rows(), matrix.columns()));
    }

    ComplexMatrix timesPlus(ComplexMatrix matrix, ComplexMatrix offset) {
      ComplexMatrix sum = offset.copy();
      for (int row = 0; row < sum.rows(); row++) {
        for (int i = 0; i < sum.columns(); i++) {
          sum.re(row)[i] += re * matrix.re(row)[i] - im * matrix.im(row)[i];
          sum.im(row)[i] += re * matrix.im(row)[i] + im * matrix.re(row)[i];
        }
      }
      return sum;
    }
  }
}
