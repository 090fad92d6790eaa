package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.PlanarFigures;
import org.spacetaper.array.Uv;
import org.spacetaper.numeric.PowerNorm;

/** The widest half-power widths that the smooth stages allow the beams of a plane. */
record WidestBeams(List<Width> all) {
  static final WidestBeams NONE = new WidestBeams(List.of());

  /**
   * The penalty begins this far below half power, about 0.3 % of the width, so that limits hold.
   */
  private static final double MARGIN_DB = 0.02;

  /** One beam's limit along u, or else along v. */
  record Width(int beam, boolean alongU, double mostDeg) {
    /** Where the flanks must be down to half power; absent if the horizon comes first. */
    Optional<List<Uv>> flanks(Function<List<Uv>, double[]> power, Uv peak, double apertureWl) {
      double half = power.apply(List.of(peak))[0] / 2;
      double step = 0.2 / apertureWl;
      double ahead = first(far -> power.apply(List.of(at(peak, far)))[0] <= half, step);
      double behind = first(far -> power.apply(List.of(at(peak, -far)))[0] <= half, step);
      double share = ahead / (ahead + behind);
      Function<Double, List<Uv>> ends =
          span -> List.of(at(peak, share * span), at(peak, (share - 1) * span));
      double span =
          first(far -> ends.apply(far).get(0).degreesTo(ends.apply(far).get(1)) >= mostDeg, step);
      return Optional.of(ends.apply(span)).filter(both -> span < 2);
    }

    private Uv at(Uv peak, double offset) {
      double across = alongU ? peak.v() : peak.u();
      double horizon = Math.sqrt(Math.max(0, 1 - across * across));
      double along = Math.max(-horizon, Math.min(horizon, (alongU ? peak.u() : peak.v()) + offset));
      return alongU ? new Uv(along, across) : new Uv(across, along);
    }

    /** The least distance at which a test holds, or else 2. */
    private static double first(DoublePredicate holds, double step) {
      double beyond = step;
      while (beyond < 2 && !holds.test(beyond)) {
        beyond += step;
      }
      for (double half = step / 2; half > step / 2000 && beyond < 2; half /= 2) {
        beyond -= holds.test(beyond - half) ? half : 0;
      }
      return Math.min(2, beyond);
    }
  }

  /** The beams' largest broadening times each width that the benchmark has. */
  static WidestBeams of(Evaluation benchmark) {
    List<Width> all = new ArrayList<>();
    double broadening = benchmark.beams().maxBroadening();
    for (int index = 0; index < benchmark.beams().count(); index++) {
      int beam = index;
      PlanarFigures figures = benchmark.figures().get(beam).plane().orElseThrow();
      figures.widthUDeg().ifPresent(width -> all.add(new Width(beam, true, broadening * width)));
      figures.widthVDeg().ifPresent(width -> all.add(new Width(beam, false, broadening * width)));
    }
    return new WidestBeams(all);
  }

  /** How far the worst flanks are above half power, taking them as parabolas in dB; 0 if none. */
  double excessDb(Evaluation evaluation) {
    double worst = 1;
    for (Width width : all) {
      PlanarFigures figures = evaluation.figures().get(width.beam()).plane().orElseThrow();
      double degrees = (width.alongU() ? figures.widthUDeg() : figures.widthVDeg()).orElse(180);
      worst = Math.max(worst, degrees / width.mostDeg());
    }
    return PowerNorm.DB * Math.log(2) * (worst * worst - 1);
  }

  /**
   * The penalty on beams that are too wide.
   *
   * @param excessDb how far the worst beam's flanks are above half power; 0 if none is
   */
  record Penalty(double db, double excessDb) {
    /**
     * Measures the limits' powers from an index on, and replaces each by the derivative by it. Each
     * limit has three: at its beam's peak, and on both {@link Width#flanks}.
     */
    static Penalty replacing(double[] powers, int first, double price) {
      double sum = 0;
      double worst = 0;
      for (int i = first; i < powers.length; i += 3) {
        double excess =
            PowerNorm.DB * Math.log(2 * Math.sqrt(powers[i + 1] * powers[i + 2]) / powers[i]);
        double over = excess > -MARGIN_DB ? excess + MARGIN_DB : 0;
        worst = excess > worst ? excess : worst;
        sum += price * over * over;
        for (int k = 0; k < 3; k++) {
          powers[i + k] =
              over == 0 ? 0 : (k == 0 ? -2 : 1) * price * over * PowerNorm.DB / powers[i + k];
        }
      }
      return new Penalty(sum, worst);
    }
  }
}
