package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/** The built-in model standing in for an external solver. */
final class Surrogate {
  private final FieldModel model;

  Surrogate(CoupledModel model, RunControl control) {
    this.model = FieldModel.exact(model, control);
  }

  /** The model as it is, with its figures marked as predictions. */
  FieldModel uncorrected() {
    return layout -> {
      FieldModel.Solved solved = model.solve(layout);
      return new FieldModel.Solved(
          predicted(layout, solved.patterns().sharedField(), solved.patterns()), solved.coupling());
    };
  }

  /**
   * The model times one fitted complex scale, plus each element's residual. It gives exactly the
   * external patterns at the layout that they belong to.
   */
  FieldModel correctedBy(Layout anchor, PatternSet external) {
    ComplexMatrix own = model.solve(anchor).patterns().sharedField();
    Scale scale = Scale.fit(own, external.sharedField());
    ComplexMatrix residual = scale.negated().timesPlus(own, external.sharedField());
    return layout -> {
      FieldModel.Solved solved = model.solve(layout);
      return new FieldModel.Solved(
          predicted(
              layout,
              scale.timesPlus(solved.patterns().sharedField(), residual),
              solved.patterns()),
          solved.coupling().map(coupling -> weights -> coupling.slopes(scale.times(weights))));
    };
  }

  private static PatternSet predicted(Layout layout, ComplexMatrix field, PatternSet origin) {
    return new PatternSet(layout, field, false, Optional.empty(), Basis.SURROGATE, origin.solver());
  }

  /** A complex factor. */
  private record Scale(double re, double im) {
    /** The factor that brings one matrix closest to another, by least squares. */
    static Scale fit(ComplexMatrix from, ComplexMatrix to) {
      if (from.rows() != to.rows() || from.columns() != to.columns()) {
        throw new IllegalArgumentException("The surrogate and the solver differ in their grid");
      }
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
