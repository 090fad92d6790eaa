package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;

/**
 * One beam's level and limits as its ports turn by whole steps, quick enough for millions of moves.
 * Each figure is a row: its value, plus each port's share turned by that port's angle. That is
 * exact for a field, and good to first order for the rest.
 */
final class PhaseModel {
  /** What a unit of excess costs, in nepers of level. */
  private static final double PRICE = 20;

  /** A row is left out unless turning every port by so many steps at random could make it count. */
  private static final double USUAL_TURN = 3;

  /** A figure; a limit that is no magnitude has only a real part. */
  private static final class Row {
    final boolean isLevel;
    final boolean isMagnitude;
    final double[] shareRe;
    final double[] shareIm;
    double re;
    double im;

    /** The derivatives by a port's phase are j times its share. */
    Row(boolean isLevel, Complex value, FieldGradient gradient) {
      this.isLevel = isLevel;
      isMagnitude = true;
      shareRe = gradient.im().byPhase();
      shareIm = Arrays.stream(gradient.re().byPhase()).map(slope -> -slope).toArray();
      re = value.re();
      im = value.im();
    }

    Row(double excess, Gradient gradient, double curvature) {
      isLevel = false;
      isMagnitude = false;
      shareIm = Arrays.stream(gradient.byPhase()).map(slope -> -slope).toArray();
      shareRe = new double[shareIm.length];
      Arrays.fill(shareRe, -curvature);
      re = excess;
    }

    /** The level, or the excess of a limit. */
    double measure(double real, double imaginary) {
      return isMagnitude
          ? Math.sqrt(real * real + imaginary * imaginary) - (isLevel ? 0 : 1)
          : real;
    }

    double steepness() {
      return Math.sqrt(
          IntStream.range(0, shareRe.length)
              .mapToDouble(n -> shareRe[n] * shareRe[n] + shareIm[n] * shareIm[n])
              .sum());
    }
  }

  private final Row[] rows;
  private final Complex step;

  /** The turn of each port so far. */
  private final Complex[] turned;

  private double cost;

  /** Models a candidate of one beam, whose ports turn in steps of so many radians. */
  PhaseModel(Candidate at, double stepRad) {
    Linearisation slopes = Linearisation.frozen(at);
    List<Row> all = new ArrayList<>();
    slopes.cases().forEach(inCase -> addLevels(all, inCase));
    for (Compliance requirement : at.compliance(true)) {
      for (Limit limit : requirement.limits()) {
        all.add(
            limit instanceof Limit.OnMagnitude disc
                ? new Row(false, disc.value(at), disc.valueGradient(slopes))
                : new Row(
                    limit.excess(at),
                    limit.gradient(slopes),
                    limit.phaseCurvature(at.layout().count())));
      }
    }
    ToDoubleFunction<Row> headroom =
        row ->
            ((row.isLevel ? 0.9 * at.level() : 0) - row.measure(row.re, row.im))
                / (stepRad * row.steepness() + 1e-12);
    rows =
        all.stream()
            .filter(row -> headroom.applyAsDouble(row) < USUAL_TURN)
            .sorted(Comparator.comparingDouble(headroom))
            .toArray(Row[]::new);
    step = Complex.phase(stepRad);
    turned = new Complex[at.layout().count()];
    Arrays.fill(turned, Complex.ONE);
    turnIfBelow(0, 0, 0, 0, Double.POSITIVE_INFINITY);
  }

  private static void addLevels(List<Row> all, FieldJacobian slopes) {
    slopes
        .telling(0)
        .forEach(
            sample -> {
              Complex value = slopes.value(0, sample);
              all.add(
                  new Row(
                      true,
                      value.times(1 / slopes.beams().peak(0)),
                      slopes.overPeak(0, value, slopes.gradient(0, sample), 1)));
            });
  }

  /** The level in nepers, plus the price of the largest excess. */
  double cost() {
    return cost;
  }

  /** Turns two ports by -1, 0 or 1 steps each, unless the cost would then exceed a ceiling. */
  boolean turnIfBelow(int one, int byOne, int other, int byOther, double ceiling) {
    Complex first = after(one, byOne).minus(turned[one]);
    Complex second = after(other, byOther).minus(turned[other]);
    double highest = Math.exp(ceiling);
    double level = Double.MIN_NORMAL;
    double excess = 0;
    for (int r = 0; r < rows.length; r++) {
      Row row = rows[r];
      double measure =
          row.measure(
              real(row, one, first, other, second), imaginary(row, one, first, other, second));
      if (row.isLevel) {
        level = Math.max(level, measure);
      } else if (measure > excess) {
        excess = measure;
        highest = Math.exp(ceiling - PRICE * excess);
      }
      if (level > highest) {
        // The row that refuses one move is likely to refuse the next.
        rows[r] = rows[r / 2];
        rows[r / 2] = row;
        return false;
      }
    }
    for (Row row : rows) {
      row.im = imaginary(row, one, first, other, second);
      row.re = real(row, one, first, other, second);
    }
    turned[one] = after(one, byOne);
    turned[other] = after(other, byOther);
    cost = Math.log(level) + PRICE * excess;
    return true;
  }

  private Complex after(int port, int steps) {
    return steps == 0 ? turned[port] : turned[port].times(steps > 0 ? step : step.conjugate());
  }

  private static double real(Row row, int one, Complex first, int other, Complex second) {
    return row.re
        + row.shareRe[one] * first.re()
        - row.shareIm[one] * first.im()
        + row.shareRe[other] * second.re()
        - row.shareIm[other] * second.im();
  }

  private static double imaginary(Row row, int one, Complex first, int other, Complex second) {
    return row.im
        + row.shareRe[one] * first.im()
        + row.shareIm[one] * first.re()
        + row.shareRe[other] * second.im()
        + row.shareIm[other] * second.re();
  }
}
