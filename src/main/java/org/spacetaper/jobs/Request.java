package org.spacetaper.jobs;

import java.util.List;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;

/**
 * One array for an external solver to simulate.
 *
 * @param element the project's own, or a tuned one of the same kind
 * @param points the design frequency first
 */
public record Request(Element element, Layout layout, List<OperatingPoint> points) {
  public Request {
    points = List.copyOf(points);
  }

  public static Request of(JobContext context, ArrayState state, List<OperatingPoint> points) {
    return new Request(state.tuned().orElse(context.element()), state.layout(), points);
  }

  /** The project's own element, over its band. */
  public static Request of(JobContext context, Layout layout) {
    return of(context, ArrayState.of(layout), context.points());
  }

  public OperatingPoint design() {
    return points.get(0);
  }

  /** The frequencies, the design frequency first. */
  public List<Double> frequenciesHz() {
    return points.stream().map(OperatingPoint::frequencyHz).toList();
  }

  /** The frequencies from the lowest to the highest, as solvers and users want them. */
  public List<Double> ascendingHz() {
    return frequenciesHz().stream().sorted().toList();
  }
}
