package org.spacetaper.em;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.DirectionList;
import org.spacetaper.array.Directions;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.testing.Fixtures;

/** Reads the openEMS results among the test data. */
final class ReferenceFolder {
  static final AngleGrid GRID = new AngleGrid(361);

  private ReferenceFolder() {}

  static PatternSet read(String name) throws IOException {
    Path folder = Fixtures.data("reference/" + name);
    Layout layout =
        Layout.of(rows(folder.resolve("layout.csv")).stream().map(row -> row[1]).toList());
    int count = layout.count();
    ComplexMatrix field = new ComplexMatrix(count, GRID.size());
    for (int port = 0; port < count; port++) {
      List<double[]> rows =
          rows(folder.resolve(String.format(Locale.ROOT, "port_%02d.csv", port + 1)));
      for (int i = 0; i < GRID.size(); i++) {
        field.set(port, i, rows.get(i)[1], rows.get(i)[2]);
      }
    }
    return new PatternSet(
        layout,
        field,
        false,
        Optional.of(new Scattering(scattering(folder, count), 50)),
        Basis.FULL_WAVE,
        "openEMS");
  }

  /** Results in a plane, for their layout and in their directions. */
  record Planar(Layout layout, Directions directions, Planes.Result result) {}

  static Planar readPlanar(String name) throws IOException {
    Path folder = Fixtures.data("reference/" + name);
    List<double[]> places = rows(folder.resolve("layout.csv"));
    Layout layout =
        Layout.planar(
            places.stream().mapToDouble(row -> row[1]).toArray(),
            places.stream().mapToDouble(row -> row[2]).toArray());
    List<DirectionList> each =
        rows(folder.resolve("port_01.csv")).stream()
            .map(row -> DirectionList.ring(row[0], row[1]))
            .toList();
    PolarisedField fields = new PolarisedField(layout.count(), each.size());
    for (int port = 0; port < layout.count(); port++) {
      List<double[]> rows =
          rows(folder.resolve(String.format(Locale.ROOT, "port_%02d.csv", port + 1)));
      for (int i = 0; i < rows.size(); i++) {
        double[] row = rows.get(i);
        fields.setSpherical(
            port, i, row[1], new Complex(row[2], row[3]), new Complex(row[4], row[5]));
      }
    }
    return new Planar(
        layout,
        new DirectionList(
            each.stream().mapToDouble(one -> one.u(0)).toArray(),
            each.stream().mapToDouble(one -> one.v(0)).toArray()),
        new Planes.Result(fields, scattering(folder, layout.count())));
  }

  private static ComplexMatrix scattering(Path folder, int count) throws IOException {
    double[] numbers =
        rows(folder.resolve("array.s" + count + "p")).stream()
            .flatMapToDouble(Arrays::stream)
            .toArray();
    ComplexMatrix scattering = new ComplexMatrix(count, count);
    for (int i = 0; i < count * count; i++) {
      scattering.set(i / count, i % count, numbers[1 + 2 * i], numbers[2 + 2 * i]);
    }
    return scattering;
  }

  private static List<double[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.strip().split("[,\\s]+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }
}
