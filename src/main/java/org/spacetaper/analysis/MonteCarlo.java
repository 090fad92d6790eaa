package org.spacetaper.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.DrivenBeams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;

/**
 * Draws arrays with random errors and measures each. One trial is one built array: its errors are
 * the same for all beams, and it is steered for the positions that it should have had.
 */
public final class MonteCarlo {
  /** Trials run in parallel within a batch and are summed in order, whatever the core count. */
  private static final int BATCH = 64;

  private final Subject subject;
  private final PatternSource source;
  private final Tolerances tolerances;
  private final RunControl control;
  private final Evaluation nominal;
  private final int shownBeam;
  private final ComplexMatrix commanded;

  private MonteCarlo(
      Subject subject, PatternSource source, Tolerances tolerances, RunControl control) {
    this.subject = subject;
    this.source = source;
    this.tolerances = tolerances;
    this.control = control;
    Layout layout = subject.layout();
    nominal =
        Evaluation.of(layout, source.patterns(layout, control), subject.beams(), subject.trim());
    shownBeam = nominal.peakSideLobeBeam();
    commanded =
        BeamFormer.weights(layout, subject.beams(), subject.withBits(tolerances.bits()).trim());
  }

  /**
   * Runs all trials on all cores.
   *
   * @param source asked from several threads for the patterns of every displaced layout
   * @param progress is told the share that is done
   */
  public static Spread run(
      Subject subject,
      PatternSource source,
      Tolerances tolerances,
      RunControl control,
      DoubleConsumer progress) {
    return new MonteCarlo(subject, source, tolerances, control).runAll(progress);
  }

  private Spread runAll(DoubleConsumer progress) {
    List<Optional<Spread.Trial>> levels = new ArrayList<>();
    double[] power = new double[nominal.patterns().grid().size()];
    Basis basis = nominal.basis();
    int working = 0;
    for (int from = 0; from < tolerances.trials(); from += BATCH) {
      int to = Math.min(from + BATCH, tolerances.trials());
      for (Optional<Trial> drawn :
          IntStream.range(from, to).parallel().mapToObj(this::trial).toList()) {
        levels.add(drawn.map(Trial::levels));
        if (drawn.isPresent()) {
          drawn.get().addPower(power);
          basis = basis.isVerified() ? drawn.get().basis() : basis;
          working++;
        }
      }
      progress.accept((double) to / tolerances.trials());
    }
    return new Spread(tolerances, nominal, levels, meanLevels(power, working), basis);
  }

  private List<Double> meanLevels(double[] power, int count) {
    double reference =
        subject.beams().reference() == Beams.Reference.OWN
            ? nominal.figures().get(shownBeam).peak()
            : nominal.figures().stream().mapToDouble(BeamFigures::peak).max().orElseThrow();
    return count == 0
        ? List.of()
        : Arrays.stream(power)
            .mapToObj(sum -> Numbers.decibels(Math.sqrt(sum / count) / reference))
            .toList();
  }

  private Optional<Trial> trial(int index) {
    control.checkpoint();
    long seed = tolerances.seed();
    // This generator gives the same numbers on every Java version.
    RandomGenerator random =
        new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, index});
    Optional<Layout> built = displaced(random);
    Optional<ComplexMatrix> weights = driven(random);
    if (built.isEmpty() || weights.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = built.get();
    PatternSet patterns =
        tolerances.positionMm() == 0 ? nominal.patterns() : source.patterns(layout, control);
    DrivenBeams beams = DrivenBeams.of(nominal, layout, patterns, weights.get());
    Spread.Trial levels =
        new Spread.Trial(beams.peakSideLobeDb(), beams.sll().by(subject.beams().reference()));
    return Optional.of(
        new Trial(levels, row(beams.fields(), shownBeam), patterns.basisFor(layout)));
  }

  /** Empty if two neighbours collide. */
  private Optional<Layout> displaced(RandomGenerator random) {
    double sigmaWl = tolerances.positionMm() / Wavelength.millimetres(subject.frequencyHz());
    Footprint footprint = Footprint.of(subject.element(), subject.frequencyHz());
    double[] x = subject.layout().positions();
    for (int n = 0; n < x.length; n++) {
      x[n] += sigmaWl * random.nextGaussian();
    }
    boolean inOrder = IntStream.range(1, x.length).allMatch(n -> x[n] > x[n - 1]);
    return inOrder
        ? Optional.of(Layout.of(x)).filter(built -> footprint.overlapIn(built).isEmpty())
        : Optional.empty();
  }

  /**
   * The incident waves; empty if no port has one. A failed port gets none, while its terminated
   * element stays in the embedded patterns of the others.
   */
  private Optional<ComplexMatrix> driven(RandomGenerator random) {
    ComplexMatrix weights = new ComplexMatrix(commanded.rows(), commanded.columns());
    boolean anyAlive = false;
    for (int port = 0; port < commanded.columns(); port++) {
      double amplitude = Math.pow(10, tolerances.amplitudeDb() * random.nextGaussian() / 20);
      double phase = Math.toRadians(tolerances.phaseDeg()) * random.nextGaussian();
      if (random.nextDouble() >= tolerances.failureProbability()) {
        anyAlive = true;
        double re = amplitude * Math.cos(phase);
        double im = amplitude * Math.sin(phase);
        for (int beam = 0; beam < commanded.rows(); beam++) {
          double wantedRe = commanded.re(beam)[port];
          double wantedIm = commanded.im(beam)[port];
          weights.set(beam, port, wantedRe * re - wantedIm * im, wantedRe * im + wantedIm * re);
        }
      }
    }
    return anyAlive ? Optional.of(weights) : Optional.empty();
  }

  private static ComplexMatrix row(ComplexMatrix fields, int beam) {
    ComplexMatrix row = new ComplexMatrix(1, fields.columns());
    System.arraycopy(fields.re(beam), 0, row.re(0), 0, fields.columns());
    System.arraycopy(fields.im(beam), 0, row.im(0), 0, fields.columns());
    return row;
  }

  /** One working array, with the field of the shown beam as a single row. */
  private record Trial(Spread.Trial levels, ComplexMatrix field, Basis basis) {
    void addPower(double[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += field.re(0)[i] * field.re(0)[i] + field.im(0)[i] * field.im(0)[i];
      }
    }
  }
}
