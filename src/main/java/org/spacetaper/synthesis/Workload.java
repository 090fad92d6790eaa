package org.spacetaper.synthesis;

import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * What a problem takes, so that one which cannot be finished is refused before any long work. The
 * memory is estimated from the matrices that are alive at once.
 */
public final class Workload {
  /** The most beams times elements cubed with a phase trim; a step's time grows with that. */
  public static final long MAX_TRIM_SIZE = 50_000_000;

  /** The most elements in a plane for what only cone steps can do. */
  static final int MAX_CONE_STEPS_IN_PLANE = 256;

  /** The share of the heap that long-lived data can fill. */
  private static final double USABLE = 0.75;

  private static final double COMPLEX_BYTES = 16;

  private final Problem problem;
  private final double count;
  private final double beams;
  private final double patternBytes;
  private final double fieldBytes;
  private final double frequencies;

  private Workload(Problem problem) {
    this.problem = problem;
    count = problem.array().count();
    beams = problem.beams().count();
    frequencies = problem.checkPoints().size();
    patternBytes = COMPLEX_BYTES * count * Objective.gridOf(problem).size();
    fieldBytes = COMPLEX_BYTES * beams * Objective.gridOf(problem).size();
  }

  /** Refuses a phase trim, or cone steps in a plane, that are too large to finish. */
  public static void checkTrim(Problem problem) {
    long count = problem.array().count();
    Method method = problem.method();
    if (problem.array().isPlanar()
        && count > MAX_CONE_STEPS_IN_PLANE
        && (method.phaseTrim()
            || method.type() != Method.Scheme.COUPLED
            || problem.spec().isPresent())) {
      throw InputException.atKey(
          "array.count",
          "above "
              + MAX_CONE_STEPS_IN_PLANE
              + " elements, a plane takes only the coupled scheme, without method.phaseTrim and without a spec. Use fewer elements, or leave those out.");
    }
    int beams = problem.beams().count();
    if (problem.method().phaseTrim() && beams * count * count * count > MAX_TRIM_SIZE) {
      throw InputException.atKey(
          "method.phaseTrim",
          "with "
              + beams
              + (beams == 1 ? " beam" : " beams")
              + " it takes at most "
              + (int) Math.cbrt((double) MAX_TRIM_SIZE / beams)
              + " elements, not "
              + count
              + ". Use fewer beams.scanDeg or a lower array.count, or turn the trim off.");
    }
  }

  /**
   * Refuses a problem of which one layout and the benchmark cannot be analysed and saved.
   *
   * @param solutionBytes what the solver keeps of one layout besides its patterns
   */
  public static void checkAnalysis(Problem problem, double solutionBytes, long heapBytes) {
    Workload work = new Workload(problem);
    work.require(
        Math.min(work.frequencies, Runtime.getRuntime().availableProcessors()) * solutionBytes
            + work.frequencies * (8 * work.patternBytes + 5 * work.fieldBytes),
        heapBytes);
  }

  /** Refuses a problem whose search does not fit the heap, even on one core. */
  public static void checkSearch(Problem problem, double solutionBytes, long heapBytes) {
    Workload work = new Workload(problem);
    work.require(work.sharedBytes() + work.searchBytes(solutionBytes), heapBytes);
  }

  /** How many starts can run side by side, even on the most demanding element. */
  static long startsThatFit(Problem problem, long heapBytes) {
    Workload work = new Workload(problem);
    double patches = 1000 * work.count * work.count;
    return (long) ((USABLE * heapBytes - work.sharedBytes()) / work.searchBytes(patches));
  }

  /** The benchmark, the best so far, and the results of starts that wait to be booked. */
  private double sharedBytes() {
    int starts = problem.method().starts();
    int waiting = isCoupled() ? Math.min(starts, MultiStart.lag(starts)) - 1 : 0;
    return frequencies * (frequencies > 1 ? 4 : 1) * (patternBytes + fieldBytes)
        + (1 + waiting * (problem.method().phaseTrim() ? 2 : 1)) * candidateBytes();
  }

  /** The candidates of one search, its linearised fields and its cone program. */
  private double searchBytes(double solutionBytes) {
    if (!isCoupled()) {
      return solutionBytes + 4 * candidateBytes() + 4 * fieldBytes;
    }
    double slopes =
        solutionBytes > 0
            ? Math.min(2 * COMPLEX_BYTES * Linearisation.BUDGET, beams * patternBytes)
            : 0;
    double cones = problem.method().phaseTrim() ? 200 * beams * count * count : 0;
    return 4 * cases() * solutionBytes + 5 * candidateBytes() + 5 * fieldBytes + slopes + cones;
  }

  private double candidateBytes() {
    return cases()
        * (2 * patternBytes
            + ((problem.method().phaseTrim() ? 2 : 1) + (problem.isExact() ? 1.5 : 0)) * fieldBytes
            + COMPLEX_BYTES * count * count);
  }

  /** A search over a band works on its edges and the design frequency, and seldom on more. */
  private double cases() {
    return Math.min(3, frequencies);
  }

  private boolean isCoupled() {
    return problem.method().type() == Method.Scheme.COUPLED;
  }

  private void require(double bytes, long heapBytes) {
    if (bytes > USABLE * heapBytes) {
      throw InputException.atKey(
          "beams.gridStepDeg",
          problem.array().count()
              + " elements and "
              + problem.beams().count()
              + " beams on "
              + problem.beams().grid().size()
              + " angles need about "
              + Numbers.fixed(bytes / USABLE / 1e6, 0)
              + " MB, but Java may use only "
              + Numbers.fixed(heapBytes / 1e6, 0)
              + " MB. Use a larger step, fewer beams, elements or method.starts, or raise Java's limit with -Xmx in the variable JAVA_TOOL_OPTIONS.");
    }
  }
}
