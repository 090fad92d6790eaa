package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.spacetaper.array.Uv;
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
   * The finished array, steered to any beams. Each beam is trimmed if the method trims, and put on
   * shifter states if the specification has bits, within all limits and over the whole band. A beam
   * that the array already has keeps its phases, unless they are to be trimmed {@code anew}.
   *
   * @param benchmark sets the beam widths, where the beams have no half width
   */
  public static Evaluation steer(
      Problem problem,
      Evaluation finished,
      Optional<Evaluation> benchmark,
      Beams beams,
      boolean anew,
      RunControl control) {
    Search search = Search.of(problem, control);
    if (beams.isAutomatic()) {
      Evaluation regular =
          benchmark.orElseGet(
              () ->
                  Evaluation.of(
                      Benchmark.layout(finished.layout().count(), beams),
                      finished.patterns().mean(),
                      problem.beams()));
      search = search.with(search.objective().withBenchmark(regular));
    }
    List<PointPatterns> band = finished.band(problem.frequencyHz());
    AngleGrid grid =
        problem.isExact() && !beams.isPlanar()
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
    Function<Beams, Candidate> reported =
        scan -> {
          Candidate beam = phases.steer(scan, anew);
          control.reporter().status("Beam " + done.incrementAndGet() + " of " + beams.count());
          return beam;
        };
    PhaseTrim trim = plain ? PhaseTrim.NONE : table(Loops.map(each(beams), reported));
    return Evaluation.of(finished.state().with(trim), band, beams, problem.spec());
  }

  /** A search's result with its phases on the shifter's states. */
  static ArrayState onStates(Search search, Candidate result) {
    BeamPhases phases = new BeamPhases(search, result.state(), result.patterns());
    return result
        .state()
        .with(table(Loops.map(each(result.beams()), scan -> phases.steer(scan, false))));
  }

  private static List<Beams> each(Beams beams) {
    return IntStream.range(0, beams.count()).mapToObj(beams::only).toList();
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

  private Candidate steer(Beams scan, boolean anew) {
    Search one = search.with(search.objective().forBeam(scan));
    int known = search.problem().beams().directions().indexOf(scan.direction(0));
    Candidate beam = one.candidate(withPhasesOf(known), patterns);
    boolean keeps = known >= 0 && !anew && (!state.trim().isNone() || shifter().isEmpty());
    if (search.method().phaseTrim() && !keeps) {
      beam = trimmed(one, scan.direction(0));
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

  /** Descends from geometric phases and from the trim of the array's two nearest beams. */
  private Candidate trimmed(Search one, Uv scan) {
    Beams own = search.problem().beams();
    Stream<Integer> neighbours =
        IntStream.range(0, own.count())
            .boxed()
            .sorted(Comparator.comparingDouble(beam -> own.direction(beam).degreesTo(scan)))
            .limit(2);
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
