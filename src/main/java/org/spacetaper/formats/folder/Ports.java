package org.spacetaper.formats.folder;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Phrases;

/**
 * The files to import, and where their elements stand.
 *
 * @param files in the order of the positions, or one file for all ports
 * @param numbers each element's place, from 0, in the order of the files or the index
 * @param layout the positions for the pattern set
 * @param exact whether the layout is known to be in the files' own coordinates
 * @param axis the direction of the layout where an index gives it; otherwise auto
 * @param drivesW each element's drive by frequency, where an index gives it
 */
record Ports(
    List<Path> files,
    List<Integer> numbers,
    Layout layout,
    boolean exact,
    Direction axis,
    List<Map<Double, Double>> drivesW) {
  private static final double SAME_PLACE_WL = 0.05;

  /** Each element's drive at a frequency; empty unless all are given. */
  List<Double> incidentW(double frequencyHz) {
    List<Double> watts =
        drivesW.stream()
            .flatMap(
                drive ->
                    drive.entrySet().stream()
                        .filter(power -> FrequencyUnit.same(power.getKey(), frequencyHz))
                        .limit(1)
                        .map(Map.Entry::getValue))
            .toList();
    return watts.size() == layout.count() ? watts : List.of();
  }

  static Ports at(List<Path> files, Layout positions) {
    return new Ports(
        files,
        IntStream.range(0, positions.count()).boxed().toList(),
        positions,
        true,
        Direction.AUTO,
        List.of());
  }

  /**
   * The indices that put positions in ascending order, with a warning if that renumbers the ports.
   */
  static List<Integer> ascending(double[] positions, Notes notes) {
    List<Integer> order =
        IntStream.range(0, positions.length)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> positions[n]))
            .toList();
    return announced(order, "along the array", notes);
  }

  /**
   * For each expected element of a plane, the port that stands there, with a warning if that
   * renumbers the ports. Ports that stand elsewhere keep their order.
   */
  static List<Integer> matching(Layout stated, Layout expected, Notes notes) {
    Layout ports = stated.centred();
    Layout elements = expected.centred();
    List<Integer> order =
        IntStream.range(0, elements.count())
            .flatMap(
                n ->
                    IntStream.range(0, ports.count())
                        .filter(port -> ports.distance(port, elements, n) < SAME_PLACE_WL)
                        .limit(1))
            .distinct()
            .boxed()
            .toList();
    return order.size() == ports.count()
        ? announced(order, "as the array's elements are", notes)
        : IntStream.range(0, ports.count()).boxed().toList();
  }

  private static List<Integer> announced(List<Integer> order, String how, Notes notes) {
    if (IntStream.range(0, order.size()).anyMatch(n -> order.get(n) != n)) {
      notes.warn(
          "The ports are not numbered "
              + how
              + ". Elements 1, 2, ... are the ports "
              + Phrases.listed(order.stream().map(n -> Integer.toString(n + 1)).toList())
              + ".");
    }
    return order;
  }

  static Layout layout(double[] positions, List<Integer> order) {
    return Layout.of(order.stream().map(n -> positions[n]).toList());
  }

  static Layout layout(Layout plane, List<Integer> order) {
    return Layout.planar(
        order.stream().mapToDouble(plane::position).toArray(),
        order.stream().mapToDouble(plane::positionY).toArray());
  }
}
