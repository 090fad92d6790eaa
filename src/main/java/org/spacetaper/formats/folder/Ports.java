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
    if (IntStream.range(0, positions.length).anyMatch(n -> order.get(n) != n)) {
      notes.warn(
          "The ports are not numbered along the array. Elements 1, 2, ... are the ports "
              + Phrases.listed(order.stream().map(n -> Integer.toString(n + 1)).toList())
              + ".");
    }
    return order;
  }

  static Layout layout(double[] positions, List<Integer> order) {
    return Layout.of(order.stream().map(n -> positions[n]).toList());
  }
}
