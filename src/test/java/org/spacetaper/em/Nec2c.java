package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Directions;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.SampledPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/** Runs the installed nec2c on dipoles, with a deck and a reader of its own. */
public final class Nec2c {
  static final AngleGrid GRID = new AngleGrid(361);

  private static final int SEGMENTS = 21;
  private static final int FEED = SEGMENTS / 2 + 1;

  private Nec2c() {}

  /** Writes a deck, with a wavelength of one metre, that drives each port in turn. */
  public static void writeDeck(Element.Dipole dipole, Layout layout, Path folder)
      throws IOException {
    writeDeck(dipole, layout, "361 1 1000 -90 0 0.5 0", folder);
  }

  private static void writeDeck(Element.Dipole dipole, Layout layout, String angles, Path folder)
      throws IOException {
    StringBuilder deck = new StringBuilder("CE\n");
    double z = dipole.heightWl().orElse(0);
    double half = dipole.lengthWl() / 2;
    for (int n = 1; n <= layout.count(); n++) {
      double x = layout.position(n - 1);
      deck.append(
          String.format(
              Locale.ROOT,
              "GW %d %d %.6f %.5f %.5f %.6f %.5f %.5f %.7f\n",
              n,
              SEGMENTS,
              x,
              layout.positionY(n - 1) - half,
              z,
              x,
              layout.positionY(n - 1) + half,
              z,
              dipole.radiusWl()));
    }
    deck.append(dipole.heightWl().isPresent() ? "GE 1\nGN 1\n" : "GE 0\n")
        .append("EK 0\nFR 0 1 0 0 299.8 0\n");
    for (int n = 1; n <= layout.count(); n++) {
      deck.append("LD 4 " + n + " " + FEED + " " + FEED + " " + dipole.portOhm() + " 0\n");
    }
    for (int n = 1; n <= layout.count(); n++) {
      deck.append("EX 0 " + n + " " + FEED + " 0 1 0\nRP 0 " + angles + "\n");
    }
    Files.writeString(folder.resolve("array.nec"), deck.append("EN\n"));
  }

  /** Turns the folder's array.nec into array.out. */
  public static void run(Path folder) {
    try {
      Process process =
          new ProcessBuilder("nec2c", "-iarray.nec", "-oarray.out")
              .directory(folder.toFile())
              .start();
      assertThat(process.onExit().join().exitValue()).as("exit status of nec2c").isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gain-scaled patterns and the S matrix. */
  static PatternSet solve(Element.Dipole dipole, Layout layout, Path folder) throws IOException {
    writeDeck(dipole, layout, folder);
    Planes.Result result = read(dipole, layout, GRID, i -> 0, folder);
    return new PatternSet(
        layout,
        result.ports().alongY(),
        true,
        Optional.of(new Scattering(result.scattering(), dipole.portOhm())),
        Basis.FULL_WAVE,
        "nec2c");
  }

  /** The same in both polarisations over the half space. */
  static Planes.Result solve(
      Element.Dipole dipole, Layout layout, SampledPatterns.Grid grid, Path folder)
      throws IOException {
    String angles =
        IntStream.range(0, grid.thetas())
            .mapToObj(
                ring ->
                    "1 "
                        + grid.phis()
                        + " 1000 "
                        + grid.thetaDeg(ring * grid.phis())
                        + " 0 0 "
                        + grid.phiDeg(1))
            .collect(Collectors.joining("\nRP 0 "));
    writeDeck(dipole, layout, angles, folder);
    return read(dipole, layout, grid, grid::phiDeg, folder);
  }

  private static Planes.Result read(
      Element.Dipole dipole,
      Layout layout,
      Directions directions,
      IntToDoubleFunction phiDeg,
      Path folder)
      throws IOException {
    run(folder);
    String[] runs =
        Files.readString(folder.resolve("array.out")).split("CURRENTS AND LOCATION", -1);
    PolarisedField fields = new PolarisedField(layout.count(), directions.size());
    ComplexMatrix scattering = new ComplexMatrix(layout.count(), layout.count());
    // One volt behind the load makes 1 / (8 R) watts available.
    double gainScale = Math.sqrt(16 * Math.PI * dipole.portOhm() / Wavelength.ETA);
    for (int port = 0; port < layout.count(); port++) {
      String[] tables = runs[port + 1].split("RADIATION PATTERNS", 2);
      List<String[]> currents = numericRows(tables[0]);
      for (int n = 0; n < layout.count(); n++) {
        String[] row = currents.get(n * SEGMENTS + FEED - 1);
        scattering.set(
            n, port, phasor(row, 0).times(-2 * dipole.portOhm()).plus(n == port ? 1 : 0));
      }
      List<String[]> angles = numericRows(tables[1]);
      for (int i = 0; i < directions.size(); i++) {
        double path =
            directions.u(i) * layout.position(port) + directions.v(i) * layout.positionY(port);
        Complex toElement = Complex.phase(-Wavelength.K * path).times(gainScale);
        fields.setSpherical(
            port,
            i,
            phiDeg.applyAsDouble(i),
            phasor(angles.get(i), 1).times(toElement),
            phasor(angles.get(i), 0).times(toElement));
      }
    }
    return new Planes.Result(fields, scattering);
  }

  private static List<String[]> numericRows(String table) {
    return table
        .lines()
        .map(line -> line.strip().split("\\s+"))
        .filter(row -> row.length >= 10 && Numbers.parse(row[0]).isPresent())
        .toList();
  }

  /** The magnitude and phase that so many such pairs follow in their row. */
  private static Complex phasor(String[] row, int following) {
    int end = row.length - 2 * following;
    return Complex.phase(Math.toRadians(Double.parseDouble(row[end - 1])))
        .times(Double.parseDouble(row[end - 2]));
  }
}
