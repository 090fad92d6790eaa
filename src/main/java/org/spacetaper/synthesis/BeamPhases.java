package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Spec;
import org.spacetaper.numeric.Loops;
import org.spacetaper.support.RunControl;

/**
 * Finds the phases of beams for a finished array. Phases do not change the patterns, so each beam
 * is a problem of its own, and needs no solver.
 */
public final class BeamPhases {
  private static final StoppingRule POLISH = new StoppingRule(150, 0.005);

  private final Search search;
  private final ArrayState state;
  private final List<PointPatterns> patterns;

  private BeamPhases(Search search, ArrayState state, List<PointPatterns> patterns) {
    this.search = search;
    this.state = state;
    this.patterns = patterns;
  }

  /**
   * The finished array, steered to any angles. Each beam is trimmed if the method trims, and put on
   * shifter states if the specification has bits, within all limits and over the whole band. A beam
   * that the array already has keeps its phases, unless they are to be trimmed {@code anew}.
   *
   * @param benchmark sets the beam widths, where the beams have no half width
   */
  public static Evaluation steer(
      Problem problem,
      Evaluation finished,
      Optional<Evaluation> benchmark,
      List<Double> scanDeg,
      boolean anew,
      RunControl control) {
    Beams beams = problem.beams().withScans(scanDeg);
    Search search = Search.of(problem, control);
    if (beams.isAutomatic()) {
      Evaluation regular =
          benchmark.orElseGet(
              () ->
                  Evaluation.of(
                      Benchmark.layout(finished.layout().count()),
                      finished.patterns().mean(),
                      problem.beams()));
      search = search.with(search.objective().withBenchmark(regular));
    }
    List<PointPatterns> band = finished.band(problem.frequencyHz());
    AngleGrid grid =
        problem.isExact()
            ? FieldSampling.fineEnough(beams.grid(), finished.layout().length())
            : beams.grid();
    BeamPhases phases =
        new BeamPhases(
            search,
            finished.state(),
            band.stream().map(each -> each.map(all -> all.on(grid))).toList());
    boolean plain =
        !problem.method().phaseTrim() && phases.shifter().isEmpty() && finished.trim().isNone();
    AtomicInteger done = new AtomicInteger();
    Function<Double, Candidate> reported =
        scan -> {
          Candidate beam = phases.steer(scan, anew);
          control.reporter().status("Beam " + done.incrementAndGet() + " of " + scanDeg.size());
          return beam;
        };
    PhaseTrim trim = plain ? PhaseTrim.NONE : table(Loops.map(scanDeg, reported));
    return Evaluation.of(finished.state().with(trim), band, beams, problem.spec());
  }

  /** A search's result with its phases on the shifter's states. */
  static ArrayState onStates(Search search, Candidate result) {
    BeamPhases phases = new BeamPhases(search, result.state(), result.patterns());
    return result
        .state()
        .with(table(Loops.map(result.beams().scanDeg(), scan -> phases.steer(scan, false))));
  }

  private static PhaseTrim table(List<Candidate> beams) {
    double[][] rows = new double[beams.size()][beams.get(0).layout().count()];
    for (int beam = 0; beam < rows.length; beam++) {
      PhaseTrim own = beams.get(beam).state().trim();
      Arrays.setAll(rows[beam], port -> own.radians(0, port));
    }
    return new PhaseTrim(rows);
  }

  private Optional<PhaseShifter> shifter() {
    return search.problem().spec().flatMap(Spec::shifter);
  }

  private Candidate steer(double scanDeg, boolean anew) {
    Search one = search.with(search.objective().forBeam(scanDeg));
    int known = search.problem().beams().scanDeg().indexOf(scanDeg);
    Candidate beam = one.candidate(withPhasesOf(known), patterns);
    boolean keeps = known >= 0 && !anew && (!state.trim().isNone() || shifter().isEmpty());
    if (search.method().phaseTrim() && !keeps) {
      beam = trimmed(one, scanDeg);
    }
    Candidate continuous = beam;
    return shifter()
        .filter(
            shifter ->
                !(keeps
                    && shifter.realises(
                        state.layout(), continuous.beams(), continuous.state().trim())))
        .map(
            shifter ->
                new ShifterSearch(one.with(one.objective().withoutRoom()), continuous, shifter)
                    .best())
        .orElse(continuous);
  }

  /**
   * Descends from geometric phases and from the trim of the array's nearest beam on either side.
   */
  private Candidate trimmed(Search one, double scanDeg) {
    List<Double> scans = search.problem().beams().scanDeg();
    Stream<Integer> neighbours =
        Stream.of(
                scans.stream().filter(scan -> scan <= scanDeg).max(Double::compare),
                scans.stream().filter(scan -> scan >= scanDeg).min(Double::compare))
            .flatMap(Optional::stream)
            .map(scans::indexOf);
    return Stream.concat(Stream.of(-1), neighbours)
        .map(this::withPhasesOf)
        .distinct()
        .map(
            start -> {
              TrustRegionDescent descent =
                  new TrustRegionDescent(one, one.blocks(true), FieldModel.frozen(patterns), start);
              descent.run(POLISH, candidate -> {});
              return descent.best();
            })
        .reduce((held, other) -> other.isLowerThan(held) ? other : held)
        .orElseThrow();
  }

  /** The state with the trim of one of its beams alone, or with none for a negative index. */
  private ArrayState withPhasesOf(int beam) {
    return state.with(
        beam < 0 || state.trim().isNone()
            ? PhaseTrim.NONE
            : new PhaseTrim(new double[][] {state.trim().table()[beam]}));
  }
}
